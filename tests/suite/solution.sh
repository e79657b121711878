#!/bin/sh
# The library's answers, memory and symbols.
. tests/suite/support/check.sh

check "the reference gives the statement's answers and the edge cases'" answers_all build/reference
check "overtaking.c gives them too" answers_all ./grader
check "per_station and textbook agree with the reference" build/test-solution oracles
check "every tiny instance" build/test-solution exhaustive
check "small random instances, rich in ties" build/test-solution small
check "medium random instances" build/test-solution medium
check "at and beside every real lag at every station" build/test-solution every-lag
check "values at every bound" build/test-solution bounds
check "every shape at full size: sampled, monotone, at least Y + X * L" build/test-solution full-size
check "ten times the contest's N or M" build/test-solution oversize
check "init keeps no pointer to its arguments" build/test-solution arrays
check "a second init leaks nothing" build/test-memory

out_of_memory() {
    allocations=$(build/test-memory)
    [ "$allocations" -gt 0 ]
    while [ "$allocations" -gt 0 ]; do
        if build/test-memory "$allocations" >"$scratch/out" 2>"$scratch/err"; then return 1; fi
        has "$scratch/err" '^overtaking: out of memory$'
        allocations=$((allocations - 1))
    done
}
check "whichever allocation fails, init says so and stops" out_of_memory

exports() {
    # Sanitizers add names with two underscores, and some systems put one before every name.
    names=$(nm -gP build/overtaking.o | awk '$2 != "U" && $1 !~ /^__/ { sub(/^_/, ""); print $1 }')
    same "arrival_time init" "$(echo "$names" | sort | xargs)"
}
check "only init and arrival_time are exported" exports
