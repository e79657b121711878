#!/bin/sh
# Make is started from another folder, or in a copy of the project without tests/.
. tests/suite/support/check.sh
project=$(pwd -P)
scratch=$project/$scratch
own="$scratch/it's mine"
tools='run test judge stress explain bench lint'

mkdir -p "$own/tests" "$own/build" "$scratch/bare"
cp tests/examples/01.* "$own/tests"
cp tests/solutions/floor.c "$own/wrong.c"
cp tests/solutions/floor.c "$own/overtaking.c"
cp Makefile overtaking.[ch] grader.c "$scratch/bare"

from_own_folder() {
    cd "$own"
    for goal in $tools; do
        exits 2 make_quietly -f "$project/Makefile" "$goal"
        has "$scratch/err" "^type: make -s -C .* $goal\$"
    done
}
check "with make -f, every tool stops" from_own_folder

pasted() {
    cd "$own"
    judged 2 -f "$project/Makefile" SOLUTION=wrong.c DIR=tests
    follow 2 type
    has "$scratch/out" '^WA .* 01: query 2, Y = 50: expected 130, got 110$'
}
check "and gives a command that can be pasted" pasted

diffed() {
    cd "$own"
    exits 2 make_quietly -f "$project/Makefile" run IN=tests/01.in
    follow 0 type
    diff tests/01.out "$scratch/out"
}
check "whose answers can be diffed" diffed

not_cleaned() {
    cd "$own"
    exits 2 make_quietly -f "$project/Makefile" clean
    [ -d build ]
}
check "make -f does not clean the user's folder" not_cleaned

without_tests() {
    cd "$scratch/bare"
    for goal in $tools; do
        exits 2 make_quietly "$goal"
        has "$scratch/err" "'git checkout tests'"
    done
    (cd "$own" && exits 2 make_quietly -C "$scratch/bare" run)
    grep -F "'git -C '$scratch/bare' checkout tests'" "$scratch/err"
    make_quietly CFLAGS=-O0
    make_quietly install PREFIX="$scratch/installed"
    "$scratch/installed/bin/overtaking-grader" "$own/tests/01.in" | diff "$own/tests/01.out" -
}
check "without tests/ every tool stops, but make and make install work" without_tests

# looks STATUS GOAL ASSIGNMENT ADVICE
looks() {
    cd "$own"
    exits "$1" env TIME_LIMIT=600 ROUNDS=1 "$MAKE" -s -C "$project" "$2" "$3"
    same "note: $3 is looked for in $project$4" "$(grep 'looked for' "$scratch/err")"
}
yours() { printf "; for the one in your folder, write '%s'" "$(printf %s "$1=$own/$2" | sed "s/'/'\\\\''/g")"; }
check "with make -C, we say where we looked: a solution" looks 2 stress SOLUTION=wrong.c "$(yours SOLUTION wrong.c)"
check "an input" looks 2 explain IN=tests/01.in "$(yours IN tests/01.in)"
check "a folder that is nowhere" looks 2 judge DIR=none ''
check "a name that both folders have" looks 0 stress SOLUTION=overtaking.c "$(yours SOLUTION overtaking.c)"

# beside_result ROWS NAME PATH WORD...: the note is within so many rows of the end.
beside_result() {
    cd "$own"
    rows=$1 variable=$2 path=$3
    shift 3
    "$MAKE" -s -C "$project" TIME_LIMIT=600 "$variable=$path" "$@" >"$scratch/both" 2>&1
    tail -n "$rows" "$scratch/both" | grep -F "$(yours "$variable" "$path")"
}
mkdir "$own/tests/cases"
cp tests/examples/01.in "$own/tests/cases/one-bus.in"
check "that note stands beside the score" beside_result 10 SOLUTION overtaking.c judge DIR="$project/tests/cases"
check "also for a folder" beside_result 10 DIR tests/cases judge
check "and after the answers to an input" beside_result 1 IN tests/cases/one-bus.in run

no_surprise() {
    exits 0 env DIR=none "$MAKE" -s run IN=tests/examples/01.in
    lacks "$scratch/err" 'looked for'
    cd "$own"
    exits 0 make_quietly -C "$project" run IN=tests/examples/01.in
    lacks "$scratch/err" 'looked for'
    ln -s "$project/tests/examples" tests/examples
    exits 0 make_quietly -C "$project" run IN=tests/examples/01.in
    lacks "$scratch/err" 'looked for'
}
check "but not for a path that can mean only one thing" no_surprise
