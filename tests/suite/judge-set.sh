#!/bin/sh
# The built-in tests: right solutions pass, and the set holds what it is made to hold.
. tests/suite/support/check.sh
tests=build/judge-set

full_marks() {
    judged 0
    has "$scratch/out" '^total: 100 of 100 points'
    has "$scratch/out" '^AC .* MB  1-one-bus/: [0-9]+ tests$'
    lacks "$scratch/out" '^note'
    [ "$(wc -l <"$scratch/out")" -lt 50 ]
}
check "ours earns 100, with each group on one line" full_marks
check "merged_lists is right, however slow" judged 0 DIR=$tests/3-up-to-100 \
    SOLUTION=tests/solutions/merged_lists.c
check_with "$CXX" "so is the solution on std::map" judged 0 DIR=$tests/3-up-to-100 \
    SOLUTION=tests/solutions/interval_map.cpp

small_enough() { [ "$(cat $tests/*.* $tests/*/* | wc -c)" -lt 250000000 ]; }
check "the set is under 250 MB" small_enough

# A solution that always runs out of memory stands in for one that always hangs.
gives_up() {
    export FAULT=hog
    judged 2 SOLUTION=tests/suite/support/faulty.c MEMORY_LIMIT=1
    same 1 "$(grep -c '^MLE ' "$scratch/out")"
    has "$scratch/out" '^note: [0-9]+ tests were not run'
    has "$scratch/out" '^total: 0 of 100 points, 0 of '
    judged 2 SOLUTION=tests/suite/support/faulty.c MEMORY_LIMIT=1 DIR=tests/cases
    same $(($(find tests/cases -name '*.in' | wc -l))) "$(grep -c '^MLE ' "$scratch/out")"
}
check "a hopeless solution is not run hundreds of times, though it is on every test in DIR" gives_up

one_timeout() {
    export FAULT=stuck
    judged 2 SOLUTION=tests/suite/support/faulty.c TIME_LIMIT=1
    same 1 "$(grep -c '^TLE ' "$scratch/out")"
    has "$scratch/out" '^total: 9 of 100 points'
}
check "one that hangs with three buses times out once, and keeps subtask 1" one_timeout

largest='1x1000x1000 1000x2x1000 100x100x100 1000x1000x5000' # in subtasks 1 to 4

all_matter() { same 0 "$(build/test-judge-set matter "$1")"; }
for size in $largest; do
    check "every bus and station changes an answer at $size" all_matter "$tests"/*/*-everyone-"$size".in
done

# shows COUNT MOST SUBTASK SHAPE: with this cap on this count, a solution fails the shape's test of
# the subtask's full size. With no cap it passes.
shows() {
    size=$(echo "$largest" | cut -d ' ' -f "$3")
    input=$(printf '%s\n' "$tests"/*/*-"$4-$size".in | tail -n 1)
    build/test-capped "$input" | cmp - "${input%.in}.out"
    COUNT=$1 MOST=$2 build/test-capped "$input" >"$scratch/capped"
    exits 1 cmp -s "$scratch/capped" "${input%.in}.out"
}
while read -r count most subtask shape; do
    check "an answer in subtask $subtask needs over $most $count" shows "$count" "$most" "$subtask" "$shape"
done <<END
free 990 1 everyone
unsorted 950 2 uniform
held 990 2 jam
ties 990 2 platoon
unsorted 90 3 uniform
passes 97 3 jam
passes 97 3 platoon
passed 97 3 jam
held 97 3 jam
skips 97 3 jam
ties 97 3 jam
catches 75 3 chain
free 97 3 everyone
sorts 990 4 magnified
passes 990 4 jam
passed 990 4 jam
held 990 4 jam
skips 990 4 jam
ties 990 4 jam
catches 790 4 chain
free 990 4 everyone
END

# costs SHAPE LEAST_STATION MOST_STATION LEAST_CATCHES: where the first catch is, on average.
costs() {
    for input in "$tests"/*-"$1"-*x1000000.in; do
        build/test-judge-set work "$input" >"$scratch/work"
        read -r distinct station catches <"$scratch/work"
        echo "$input: $distinct% distinct, first caught at $station, $catches catches"
        [ "$distinct" -ge 95 ]
        [ "$station" -ge "$2" ]
        [ "$station" -le "$3" ]
        [ "$catches" -ge "$4" ]
    done
}
check "a scan from the end goes nearly all the way, with few queries repeated" costs early 1 50 1
check "a scan from both ends goes to the middle" costs midway 470 530 1
check "a scan from the start goes nearly all the way" costs late 950 999 1
check "there are hundreds of catches to follow" costs chain 50 200 300
