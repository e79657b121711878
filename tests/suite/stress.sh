#!/bin/sh
# make stress.
. tests/kit/check.sh

stressed() {
    code=$1
    shift
    exits "$code" make_quietly stress TIME_LIMIT=600 "$@"
}

agrees() {
    stressed 0 SEED=7 ROUNDS=50
    same '50 rounds of seed 7 agree with the reference' "$(cat "$scratch/out")"
}
check "ours survives" agrees

# shrinks SOLUTION 'N M Q': the least that can show its fault.
shrinks() {
    stressed 2 SOLUTION="$1"
    read -r _ n _ m q <build/stress-failure.in
    same "$2" "$n $m $q"
}

# The saved case must really fail, and the printed command must explain the expected answer.
wrong_answer() {
    shrinks "$@"
    expected=$(build/reference build/stress-failure.in)
    has "$scratch/out" ": expected $expected, got "
    has "$scratch/out" '^to see why: make explain IN=build/stress-failure.in QUERY=1$'
    exits 0 make_quietly explain IN=build/stress-failure.in QUERY=1
    has "$scratch/out" "arrives at $expected\\.\$"
    cp build/stress-failure.in "$scratch/a.in"
    echo "$expected" >"$scratch/a.out"
    exits 2 make_quietly judge DIR="$scratch" SOLUTION="$1" TIME_LIMIT=600
    has "$scratch/out" '^WA '
}
check "a tie shrinks to one bus and two stations" wrong_answer tests/wrong/ties.c '1 2 1'
check "no overtaking needs a third station" wrong_answer tests/wrong/no-overtaking.c '1 3 1'
check "the bus directly ahead needs a second bus" wrong_answer tests/wrong/directly-ahead.c '2 2 1'

faulty() {
    export FAULT="$1"
    shrinks tests/suite/faulty.c "$2"
    has "$scratch/out" "$3"
}
check "a crash is shrunk too" faulty crash '1 2 1' '^RE: Abort'
check "a fault in the second query keeps two" faulty second '1 2 2' 'QUERY=2$'

bad_rounds() {
    stressed 2 ROUNDS=0
    has "$scratch/err" '^ROUNDS is "0", but must be'
}
check "ROUNDS must be positive" bad_rounds
