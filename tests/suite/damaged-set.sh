#!/bin/sh
# The judge never scores on a part of its built-in tests. These checks damage them, so they work in
# a copy of the project, with a recipe cut down to its first two groups.
. tests/suite/support/check.sh
project=$scratch/project
set=$project/build/judge-set

copy_project "$project"
sed 's/b < sizeof BATCHES \/ sizeof \*BATCHES/b < 1/' tests/generate/recipe.c >"$project/tests/generate/recipe.c"

# The tests in tests/, 54 at the bounds, and 50 in the first batch.
count=$(($(find tests/examples tests/cases -name '*.in' | wc -l) + 54 + 50))
whole="^total: 100 of 100 points, $count of $count tests pass\$"
judge_there() { make_quietly -C "$project" judge TIME_LIMIT=600; }

overlapping() {
    for run in 1 2 3; do judge_there >"$scratch/run$run" 2>&1 & done
    wait
    for run in 1 2 3; do has "$scratch/run$run" "$whole"; done
    same 1 "$(cat "$scratch"/run? | grep -c '^Generating')"
}
check "runs that overlap in a fresh copy all get the whole set, which is made once" overlapping

# mended COMMAND...
mended() {
    "$@"
    exits 0 judge_there
    has "$scratch/err" '^Generating'
    has "$scratch/out" "$whole"
}
delete_test() { rm "$set"/0-bounds/7-*; }
change_answer() {
    set -- "$set"/0-bounds/7-*.out
    tr 1 2 <"$1" >"$scratch/changed"
    mv "$scratch/changed" "$1"
}
shorten_list() { sed 3d "$set/done" >"$scratch/list" && mv "$scratch/list" "$set/done"; }
interrupt() { mv "$set" "$set.part"; }
change_source() { echo >>"$project/tests/solutions/textbook.c"; }
check "the set is made anew: a test is deleted" mended delete_test
check "the set is made anew: an answer is changed" mended change_answer
check "the set is made anew: a test is off the list" mended shorten_list
check "the set is made anew: its list is empty" mended cp /dev/null "$set/done"
check "the set is made anew: its making was interrupted" mended interrupt
check "the set is made anew: a source has changed" mended change_source

stray_file() {
    cp tests/examples/01.in "$set/mine.in"
    exits 0 judge_there
    lacks "$scratch/err" '^Generating'
    has "$scratch/out" "$whole"
}
check "a whole set is kept, and a user's file in it is no test" stray_file

during_the_run() {
    export SOLUTION=tests/suite/support/faulty.c FAULT=remove VICTIM
    VICTIM=$(cd "$project" && echo build/judge-set/0-bounds/7-*.in)
    exits 2 judge_there
    has "$scratch/err" '^no score: a built-in test is damaged'
    lacks "$scratch/out" 'points'
}
check "a test that goes during the run ends it with no score" during_the_run

no_room() {
    rm -r "$set"
    (cd "$project" && trap '' XFSZ && ulimit -f 1 && ! build/make-judge-set)
    [ ! -e "$set" ]
    [ ! -e "$set.part" ]
}
check "a set that does not fit on the disk leaves nothing behind" no_room
