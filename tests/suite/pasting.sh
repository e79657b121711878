#!/bin/sh
# What we print can be pasted or opened where the user stands. These checks work in a copy of the
# project, from a folder beside it.
. tests/suite/support/check.sh
scratch=$(pwd -P)/$scratch
project="$scratch/bus's \$road"
own="$scratch/it's mine"
export TIME_LIMIT=600 KIT_CFLAGS=-O2

copy_project "$project"
mkdir -p "$own/tests"
cp tests/examples/01.* "$own/tests"
cp tests/solutions/floor.c "$own/wrong.c"
build/generate mixing 20 20 1 1 >"$own/large.in"

# from_own STATUS WORD...
from_own() {
    code=$1
    shift
    cd "$own"
    exits "$code" make_quietly -C "$project" "$@"
}

# opens LEAD: the last command printed a file's path after these words.
opens() { ls "$(sed -n "s/^$1: //p" "$scratch/out")"; }

to_diagram() {
    from_own 2 judge "$@"
    follow 2 'to shrink a failure'
    has "$scratch/out" 'fails; shrunk, it is:$'
    answer=$(sed -n 's/.*: expected \([0-9]*\), got .*/\1/p' "$scratch/out")
    follow 0 'to see why' out
    has "$scratch/out" "arrives at $answer\\.\$"
    opens Diagram
}
check "after make -C, each command leads to the next" to_diagram SOLUTION="$own/wrong.c" DIR="$own/tests"
check "also with paths in our folder" to_diagram SOLUTION=tests/wrong/ties.c DIR=tests/cases

crash() {
    from_own 2 stress SOLUTION=tests/suite/support/faulty.c
    follow 2 'to run it'
    grep -F ", built as $project/build/solution, on $project/build/stress-failure.in" "$scratch/err"
}
check "a crash can be run again, and its program found" crash

chosen_by_us() {
    from_own 0 explain IN="$own/large.in"
    opens 'Full account'
    from_own 0 judge DIR="$own/tests"
    grep -Fx "judged $project/overtaking.c on 1 test in $own/tests" "$scratch/out"
    from_own 0 run SOLUTION="$own/wrong.c"
    grep -F " on $project/tests/examples/01.in" "$scratch/err"
}
check "the paths that we choose are whole" chosen_by_us

stray() {
    from_own 2 run wrong.c
    eval "from_own 0 run $(sed -n 's/.*: write \(.*\)\.  Stop\.$/\1/p' "$scratch/err")"
    same '60 110' "$(xargs <"$scratch/out")"
}
check "the advice for a stray file names the user's" stray

# at_home PWD FLAG...
at_home() {
    cd "$project"
    told=$1
    shift
    exits 2 env PWD="$told" "$MAKE" -s "$@" judge SOLUTION=tests/wrong/ties.c DIR=tests/cases
    has "$scratch/err" '^to shrink a failure: make stress SOLUTION=tests/wrong/ties.c IN=tests/cases/'
    exits 2 env PWD="$told" "$MAKE" -s "$@" stress SOLUTION=tests/wrong/ties.c
    has "$scratch/out" '^to see why: make explain IN=build/stress-failure.in QUERY=1$'
    exits 0 env PWD="$told" "$MAKE" -s "$@" explain
    has "$scratch/out" '^Diagram: build/explain.svg$'
}
ln -s "$project" "$scratch/link"
check "in our folder they stay short, even by a link and with -C" at_home "$scratch/link" -C "$project"
check_with ps "or if a script went there and left PWD behind" at_home "$own"
