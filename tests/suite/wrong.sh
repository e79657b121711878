#!/bin/sh
# Each solution in tests/wrong loses exactly the subtasks in which it is wrong.
. tests/suite/support/check.sh

# loses MISTAKE SUBTASKS [CASE]: and it fails the edge case that is named for its mistake.
loses() {
    exits 1 env SOLUTION="tests/wrong/$1.c" DIR= TIME_LIMIT=600 MEMORY_LIMIT=1024 \
        sh tests/harness/build.sh build/judge --score-only
    same "$2" "$(sed -n 's/^subtask \(.\):  0 of.*/\1/p' "$scratch/out" | tr -d '\n')"
    lacks "$scratch/out" '^(TLE|MLE|RE|BAD)'
    [ -n "$3" ] || return 0
    judged 2 DIR=tests/cases SOLUTION="tests/wrong/$1.c"
    has "$scratch/out" "^WA .* MB  $3: query [0-9]+, Y = [0-9]+: expected [0-9]+, got [0-9]+\$"
}

listed=0
while read -r mistake subtasks edge; do
    check "$mistake loses subtasks $subtasks" loses "$mistake" "$subtasks" "$edge"
    listed=$((listed + 1))
done <<END
32-bits 12345 beyond-32-bits
barely-slower 12345
cache-key 12345
directly-ahead 2345 latest-of-all-ahead
double-product 12345
faster-buses 345 faster-bus-overtakes-from-behind
large-bunch 45
last-bus 245
last-stretch 145
long-chain 345
meets-nobody 2345 meets-nobody-in-the-middle
no-overtaking 1345 overtakes-at-a-middle-station
small-infinity 12345
ties 12345 tie-at-a-station
y-largest 12345 y-largest
y-zero 12345 y-zero
END
set -- tests/wrong/*
check "every wrong solution is listed" same $# $listed
