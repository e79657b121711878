#!/bin/sh
# The tools test what the user meant, or stop.
. tests/suite/support/check.sh
wrong=tests/wrong/no-overtaking.c

from_environment() {
    exits 2 env SOLUTION=$wrong DIR=tests/cases TIME_LIMIT=600 "$MAKE" -s judge
    has "$scratch/out" "^judged $wrong on [0-9]+ tests in tests/cases\$"
    has "$scratch/out" '^WA '
    exits 0 env SEED=5 ROUNDS=2 TIME_LIMIT=600 "$MAKE" -s stress
    has "$scratch/out" '^2 rounds of seed 5 '
    IN=tests/cases/one-bus.in "$MAKE" -s run | diff tests/cases/one-bus.out -
}
check "variables come from the environment too" from_environment

unswayed() {
    # shellcheck disable=SC2016
    echo 'echo "ok ${SOLUTION-}${DIR-}${IN-}${in-}${SEED-}${PREFIX-}."' >"$scratch/probe.sh"
    mkdir -p "$scratch/project"
    cp -R tests "$scratch/project"
    (cd "$scratch/project" && SOLUTION=a DIR=b IN=c in=d SEED=e PREFIX=f sh tests/run.sh ../probe.sh) \
        >"$scratch/out"
    same 'ok . 1 passed, 0 failed' "$(xargs <"$scratch/out")"
    SUITE=none "$MAKE" -n test | grep -x 'sh tests/run.sh *'
}
check "but they do not sway make test" unswayed

# uv's installer leaves a script named env that ignores its arguments.
past_idle_env() {
    stand_in env 'exit 0'
    "$@"
}
check "an env that runs nothing does not stop judge or stress" past_idle_env from_environment
check "nor let variables into make test" past_idle_env unswayed

# stops PATTERN COMMAND...
stops() {
    pattern=$1
    shift
    exits 2 "$@"
    has "$scratch/err" "$pattern"
    same "" "$(cat "$scratch/out")"
}
check "a stray solution" stops "write SOLUTION=$wrong" make_quietly stress $wrong
check "a stray folder" stops 'write DIR=tests/cases' make_quietly judge tests/cases
check "a stray input" stops 'write IN=build/a.in' make_quietly run build/a.in
check "a variable in lower case" stops 'solution is not a variable: write SOLUTION' \
    make_quietly judge solution=$wrong
check "or in mixed case" stops 'write TIME_LIMIT' make_quietly stress Time_Limit=1
check "or in the environment" stops 'write DIR' env dir=tests/cases "$MAKE" -s judge
check "a solution under another name" stops "write SOLUTION=$wrong" make_quietly judge SOL=$wrong
check "a folder under another name" stops 'write DIR=tests/cases' make_quietly judge TESTS=tests/cases
check "an input that judge would ignore" stops 'does not use IN; it takes DIR' make_quietly judge IN=a
check "a folder that stress would ignore" stops 'does not use DIR' make_quietly stress DIR=tests
check "a missing solution" stops '^none.c: no such file$' make_quietly stress SOLUTION=none.c
check "a time limit that is no number" stops '^TIME_LIMIT is "2s"' make_quietly stress TIME_LIMIT=2s
check "a memory limit that is no number" stops '^MEMORY_LIMIT is "1G"' make_quietly stress MEMORY_LIMIT=1G
check "ROUNDS must be positive" stops '^ROUNDS is "0", but must be' make_quietly stress ROUNDS=0

own='never SOLUTION=mine.cpp'
check "a solution that standalone would ignore" stops "$own" make_quietly standalone SOLUTION=mine.cpp
check "also from the environment" stops "$own" env SOLUTION=mine.cpp "$MAKE" -s build/standalone.c
check "or under another name" stops 'write SOLUTION=' make_quietly standalone FILE=mine.cpp

unused() {
    exits 0 make_quietly -n SOLUTION=mine.cpp
    has "$scratch/err" '^make does not use SOLUTION$'
}
check "one that the plain build ignores gets a warning" unused

attachment() {
    mkdir "$scratch/unpacked"
    cp -R Makefile overtaking.c grader.c tests tests/harness/cxx/overtaking.h "$scratch/unpacked"
    for goal in all run judge standalone dist; do
        stops "overtaking.h is not ours.*git -C .*/unpacked/'? checkout overtaking.h" \
            make_quietly -C "$scratch/unpacked" --no-print-directory $goal
    done
    (cd "$scratch/unpacked" && exec "$MAKE") 2>&1 | grep -F "'git checkout overtaking.h'"
}
check "the judges' header in place of ours" attachment

unknown() {
    exits 0 make_quietly run QUIET=1
    has "$scratch/err" 'make run does not use QUIET$'
}
check "any other unknown variable gets a warning" unknown

# named NAME [PREFIX]: a solution, a folder and an input are all found under this name.
# shellcheck disable=SC2016,SC2088 # The $ and ~ are for make.
named() {
    HOME=$PWD/$scratch
    place=${2:-$scratch}/$1
    mkdir -p "$scratch/$1"
    cp tests/examples/01.* "$scratch/$1"
    cp overtaking.c "$scratch/$1.c"
    judged 0 SOLUTION="$place.c" DIR="$place"
    grep -F "$1.c on 1 test in " "$scratch/out"
    make_quietly run IN="$place/01.in" | diff tests/examples/01.out -
}
check "~ is the home folder" named home '~'
# shellcheck disable=SC2016
check "\$, quotes and brackets in a name" named 'a$b $(error c) "d'\''s" `e` \f #g $(' '~'

for_make() {
    # shellcheck disable=SC2016
    make_quietly run 'IN=$(CURDIR)/tests/cases/one-bus.in' | diff tests/cases/one-bus.out -
}
check "make's own variables still work in a path" for_make
