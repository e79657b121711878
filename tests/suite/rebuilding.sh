#!/bin/sh
# A change of flags rebuilds, whatever the clock says. These checks work in a copy of the project.
. tests/suite/support/check.sh
project=$scratch/project
copy_project "$project"
product='grader build/libovertaking.a'
tools='build/compare build/floor'

# build CFLAGS GOALS
build() {
    unset KIT_CFLAGS CPPFLAGS LDFLAGS
    # shellcheck disable=SC2086 # A list of goals.
    exits 0 "$MAKE" -C "$project" CFLAGS="$1" $2
}

# As seen by a make that compares whole seconds, nothing built from now on is newer than these.
postdate() { find "$project/build" "$project/grader" -type f -exec touch -t 203701010000 {} +; }

# The files that the last build wrote, by their last names.
written() { sed -En 's/.* (-o|rcs) ([^ $]*[^ $.]).*/\2/p' "$scratch/out" | sed 's|.*/||' | LC_ALL=C sort | xargs; }
everything='compare compare.o floor floor.o grader grader.o instance.o libovertaking.a overtaking.o'
everything="$everything progress.o reader.o tool.o"

at_once() {
    build -O0 "$product $tools"
    postdate
    build '-O0 -g' "$product $tools"
    same "$everything" "$(written)"
}
check "other flags rebuild all that is asked for" at_once

later() {
    postdate
    build "-O0 -DA='#,\"'" 'build/grader.o build/objects/kit/tool.o'
    same 'grader.o tool.o' "$(written)"
    build "-O0 -DA='#,\"'" "$product $tools"
    same "$(echo "$everything" | sed 's/ grader.o//; s/ tool.o//')" "$(written)"
}
check "and the rest when it is asked for" later

unchanged() {
    build "-O0 -DA='#,\"'" "$product $tools"
    same "" "$(written)"
}
check "the same flags rebuild nothing" unchanged

# As make -j may, this rm lets every other job go first.
in_order() {
    stand_in rm "sleep 1; exec \"$(command -v rm)\" \"\$@\""
    build -O0 all
    build -O0 '-j2 clean all'
    answers_all "$project/grader"
    build -O0 '-j2 clean judge DIR=tests/examples TIME_LIMIT=600'
    has "$scratch/out" ' 1 of 1 tests pass$'
    [ ! -e "$project/grader" ]
}
check "under -j, the goals after clean wait for it" in_order

cleaned_last() {
    export MAKEFLAGS=-j2
    build -O0 'all clean'
    [ ! -e "$project/grader" ]
    [ ! -e "$project/build" ]
}
check "and clean waits for those before it" cleaned_last

twice() {
    exits 2 "$MAKE" -C "$project" run clean all
    has "$scratch/err" 'type the goals after clean as a second command'
    build -O0 'standalone clean all'
    answers_all "$project/grader"
}
check "a grader that is wanted on both sides of clean stops the command" twice
