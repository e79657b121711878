#!/bin/sh
# make stress.
. tests/suite/support/check.sh

stressed() {
    code=$1
    shift
    exits "$code" make_quietly stress TIME_LIMIT=600 "$@"
}

agrees() {
    stressed 0 SEED=7 ROUNDS=50
    same '50 rounds of seed 7 agree with the reference' "$(cat "$scratch/out")"
    same 'trying overtaking.c on random inputs
overtaking.c passed on random inputs' "$(grep -v '^overtaking.c: note: ' "$scratch/err")"
}
check "ours survives, and is named" agrees

progress() {
    exits 0 build/test-terminal "$MAKE" -s stress ROUNDS=3 TIME_LIMIT=600
    has "$scratch/err" '^round 1 of 3'
}
check "a terminal shows progress" progress

# shrinks SOLUTION 'N M Q' [VARIABLE...]: the least that can show its fault.
shrinks() {
    solution=$1 sizes=$2
    shift 2
    stressed 2 SOLUTION="$solution" "$@"
    read -r _ n _ m q <build/stress-failure.in
    same "$sizes" "$n $m $q"
}

# The saved case must really fail, with numbers below 100, and explain must agree.
wrong_answer() {
    shrinks "$@"
    expected=$(build/reference build/stress-failure.in)
    has "$scratch/out" ": expected $expected, got "
    has "$scratch/out" '^to see why: make explain IN=build/stress-failure.in QUERY=1$'
    lacks build/stress-failure.in '[0-9]{3}'
    exits 0 build/explain build/stress-failure.in 1 "$scratch/a.svg"
    has "$scratch/out" "arrives at $expected\\.\$"
    cp build/stress-failure.in "$scratch/a.in"
    echo "$expected" >"$scratch/a.out"
    judged 2 DIR="$scratch" SOLUTION="$1"
    has "$scratch/out" '^WA '
}
check "a tie shrinks to one bus and two stations" wrong_answer tests/wrong/ties.c '1 2 1'
check "no overtaking needs a third station" wrong_answer tests/wrong/no-overtaking.c '1 3 1'
check "the bus directly ahead needs a second bus" wrong_answer tests/wrong/directly-ahead.c '2 2 1'

faulty() {
    export FAULT="$1"
    shrinks tests/suite/support/faulty.c "$2"
    has "$scratch/out" "$3"
}
check "a crash is shrunk too" faulty crash '1 2 1' '^RE: Abort'
check "a fault in the second query keeps two" faulty second '1 2 2' 'QUERY=2$'

build/generate mixing 1000 1000 20 1 >"$scratch/full.input"
check "IN=file: full size shrinks to a few small numbers" \
    wrong_answer tests/wrong/no-overtaking.c '1 3 1' IN="$scratch/full.input"

two_faults() {
    export FAULT=two
    echo '1 1 1 2 1 0 1 0 1 1000' >"$scratch/two.input"
    stressed 2 SOLUTION=tests/suite/support/faulty.c IN="$scratch/two.input"
    has "$scratch/out" '^RE: exit status 4$'
    has "$scratch/out" 'Y = 2[12]$'
}
check "shrinking does not wander to another fault" two_faults

nothing_wrong() {
    stressed 0 IN=tests/examples/01.in
    has "$scratch/out" 'nothing to shrink$'
    has "$scratch/err" '^overtaking.c passed on tests/examples/01.in$'
}
check "IN=file: an input that passes" nothing_wrong

pasted() {
    mkdir "$scratch/it's \$here"
    cp tests/cases/* "$scratch/it's \$here"
    judged 2 SOLUTION=tests/wrong/ties.c DIR="$scratch/it's \$here" MEMORY_LIMIT=900
    has "$scratch/err" ' MEMORY_LIMIT=900( |$)'
    follow 2 'to shrink a failure'
    has "$scratch/out" 'fails; shrunk, it is:$'
}
check "the command that make judge prints can be pasted" pasted

# It hangs only with three buses and Y > 5, and would hang for ever on any machine.
hang() {
    export FAULT=stuck
    build/generate uniform 30 30 50 1 >"$scratch/hang.input"
    shrinks tests/suite/support/faulty.c '3 2 1' IN="$scratch/hang.input" TIME_LIMIT=1
    has "$scratch/out" '^TLE: stopped after 1 s$'
}
check "a hang is shrunk" hang

# It spends 10 ms of CPU time on a query if there are over 8 buses.
slow() {
    export FAULT=slow
    stressed 0 SOLUTION=tests/suite/support/faulty.c ROUNDS=60 TIME_LIMIT=0.4
    has "$scratch/err" '^too slow for N = .* N is at most 8$'
    build/generate ties 20 5 100 1 >"$scratch/slow.input"
    stressed 2 SOLUTION=tests/suite/support/faulty.c IN="$scratch/slow.input" TIME_LIMIT=0.4
    has "$scratch/out" 'slow, not stuck'
}
check "a slow solution is told from a stuck one" slow

grows() {
    export FAULT=large
    stressed 0 SOLUTION=tests/suite/support/faulty.c ROUNDS=99
    stressed 2 SOLUTION=tests/suite/support/faulty.c ROUNDS=100
    has "$scratch/out" '^round 100 of seed 1 fails'
    has "$scratch/out" '^too long to show'
}
check "some rounds grow to full size" grows
