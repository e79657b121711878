#!/bin/sh
# Make is started from another folder, or in a copy of the project without tests/.
. tests/suite/support/check.sh
project=$(pwd -P)
scratch=$project/$scratch
own="$scratch/it's mine"
tools='run test judge stress explain bench lint'

mkdir -p "$own/tests" "$own/build" "$scratch/bare"
cp tests/examples/01.* "$own/tests"
cp overtaking.h "$own"
sed 's|\.\./\.\./||' tests/solutions/floor.c | tee "$own/overtaking.c" >"$own/wrong.c"
cp Makefile overtaking.[ch] grader.c "$scratch/bare"

from_own_folder() {
    cd "$own"
    for goal in $tools; do
        exits 2 make_quietly -f "$project/Makefile" "$goal"
        has "$scratch/err" "^type: make -C .* $goal\$"
    done
}
check "with make -f, every tool stops" from_own_folder

pasted() {
    cd "$own"
    judged 2 -f "$project/Makefile" SOLUTION=wrong.c DIR=tests
    eval "exits 2 make_quietly $(sed -n 's/^type: make //p' "$scratch/err")"
    has "$scratch/out" '^WA .* 01: query 2, Y = 50: expected 130, got 110$'
}
check "and gives a command that can be pasted" pasted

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
    make_quietly CFLAGS=-O0
    make_quietly install PREFIX="$scratch/installed"
    "$scratch/installed/bin/overtaking-grader" "$own/tests/01.in" | diff "$own/tests/01.out" -
}
check "without tests/ every tool stops, but make and make install work" without_tests
