#!/bin/sh
# What make judge shows: on a terminal, in a pipe, and in its notes.
. tests/suite/support/check.sh
folder=$scratch/tests

# on_screen STATUS VARIABLE...: leaves what a terminal shows in $scratch/screen, less the progress.
on_screen() {
    code=$1
    shift
    exits "$code" build/test-terminal "$MAKE" -s judge TIME_LIMIT=600 "$@"
    awk -F '\r' '{ print $(NF - 1) }' "$scratch/err" >"$scratch/screen"
    [ "$(wc -l <"$scratch/screen")" -le 60 ]
}

# The failures that have a line, and those that are counted, must be all of them.
all_counted() {
    awk '/^(WA|RE) / { shown++ } /^    and [0-9]+ more failures? in / { shown += $2 }
        /^total: / { failed = $8 - $6 } END { exit !(failed > 0 && shown == failed) }' "$1"
}

progress() {
    on_screen 0 DIR=tests/examples
    has "$scratch/err" '^test 1 of 1.  +.'
    has "$scratch/screen" '^AC .* MB  01$'
}
check "a terminal shows progress, and clears it" progress

wrong_everywhere() {
    on_screen 1 SOLUTION=tests/solutions/floor.c
    all_counted "$scratch/screen"
    for group in build/judge-set/*/; do
        has "$scratch/screen" "^WA .* MB  $(basename "$group")/"
    done
    has "$scratch/screen" '^note: to see every failure'
}
check "a terminal gets 60 lines at most: the first failures of each group, and a count" wrong_everywhere

piped() {
    judged 2 SOLUTION=tests/solutions/floor.c
    all_counted "$scratch/out"
    lacks "$scratch/out" 'more failure|^note'
}
check "a pipe gets a line for every failure" piped

# many FORMAT: seventy tests that it fails, with notes, at the paths that printf makes.
many() {
    rm -rf "$folder"
    k=0
    while [ $((k += 1)) -le 70 ]; do
        # shellcheck disable=SC2059
        place=$folder/$(printf "$1" $k)
        mkdir -p "${place%/*}"
        cp tests/examples/01.in "$place.in"
        cp tests/examples/01.out "$place.out"
    done
    export FAULT=assert
    on_screen 1 SOLUTION=tests/suite/support/faulty.c DIR="$folder"
    all_counted "$scratch/screen"
    same 1 "$(grep -c '^    in query 1,' "$scratch/screen")"
}
check "a DIR of many tests fits in them too" many '%d'
check "and so does one of many folders" many '%d/test'

# It spends 10 ms of CPU time on a query if there are over 8 buses, so 0.6 s on this test.
slow_pass() {
    export FAULT=slow
    rm -rf "$folder"
    mkdir "$folder"
    build/generate ties 9 3 60 1 >"$folder/slow.in"
    build/reference "$folder/slow.in" >"$folder/slow.out"
    judged 0 SOLUTION=tests/suite/support/faulty.c DIR="$folder" TIME_LIMIT=1.1
    has "$scratch/out" '^note: a test that passes took [0-9.]+ s, so a slower judge may give TLE: slow$'
    cp tests/examples/01.in "$folder/lost.in"
    echo 1 2 >"$folder/lost.out"
    judged 2 SOLUTION=tests/suite/support/faulty.c DIR="$folder" TIME_LIMIT=1.1
    has "$scratch/out" '^AC .* slow$'
    lacks "$scratch/out" 'slower judge'
}
check "a slow pass is named, unless its subtasks are lost anyway" slow_pass
