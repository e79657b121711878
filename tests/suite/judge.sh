#!/bin/sh
# make judge. Only the solution that never ends gets a time limit that can be reached.
. tests/kit/check.sh
folder="$scratch/my tests"

# judged STATUS VARIABLE...
judged() {
    code=$1
    shift
    exits "$code" make_quietly judge DIR="$folder" TIME_LIMIT=600 "$@"
}

# A folder with one test, whose answer is 10^18 + 1. The argument is the expected file, for printf.
one_test() {
    rm -rf "$folder"
    mkdir "$folder"
    echo '1 1 1 2 1 0 1 0 1 1000000000000000000' >"$folder/a b.in"
    # shellcheck disable=SC2059
    printf "$1" >"$folder/a b.out"
}
right=1000000000000000001

full_marks() {
    judged 0 DIR=tests/cases "$@"
    has "$scratch/out" '^AC +[0-9.]+ s +[0-9.]+ MB  y-zero$'
    has "$scratch/out" '^total: 100 of 100 points'
    same "" "$(tr -d ' -~\n' <"$scratch/out")"
}
check "ours passes the edge cases, in plain text" full_marks
check "merged_lists is right, however slow" full_marks SOLUTION=tests/solutions/merged_lists.c

# own_file NAME HEADER: the user's file lies beside the header for the other language.
own_file() {
    mkdir -p "$scratch/it's mine"
    cp "$2" "$scratch/it's mine"
    cp overtaking.c "$scratch/it's mine/part.h"
    printf '#include "%s"\n' overtaking.h part.h >"$scratch/it's mine/$1"
    full_marks SOLUTION="$scratch/it's mine/$1"
}
check "a .c solution at any path" own_file 'a b.c' tests/cxx/overtaking.h
check_with "$CXX" "a .cpp solution at any path" own_file 'a b.cpp' overtaking.h

caught() {
    judged 2 DIR=tests/cases SOLUTION="tests/wrong/$1.c"
    has "$scratch/out" "^WA .* MB  $2: query [0-9]+, Y = [0-9]+: expected [0-9]+, got [0-9]+\$"
    has "$scratch/out" '^subtask 5:  0 of 35'
}
while read -r mistake test; do
    check "the wrong solution $mistake fails $test" caught "$mistake" "$test"
done <<END
meets-nobody meets-nobody-in-the-middle
y-zero y-zero
y-largest y-largest
no-overtaking overtakes-at-a-middle-station
directly-ahead latest-of-all-ahead
faster-buses faster-bus-overtakes-from-behind
32-bits beyond-32-bits
ties tie-at-a-station
END

accepts() {
    one_test "$2"
    mv "$folder/a b.out" "$scratch/expected"
    case $1 in
    utf16) printf '\377\376' && iconv -f UTF-8 -t UTF-16LE ;;
    *) cat ;;
    esac <"$scratch/expected" >"$folder/a b.ans"
    judged 0
}
check "expected: a mark, CRLF, stray space" accepts plain "\357\273\277 \r\n$right \t\r\n\r\n"
check "expected: no final newline" accepts plain $right
check "expected: the judge's two lines, in UTF-16" accepts utf16 "x9Token\r\nOK\r\n$right\r\n"

# rejects EXPECTED PATTERN [VARIABLE...]
rejects() {
    one_test "$1"
    pattern=$2
    shift 2
    judged 2 "$@"
    has "$scratch/out" "$pattern"
    has "$scratch/out" '^total: 0 of 100 points, 0 of 1 tests pass$'
}
check "10^18 is not 10^18 + 1" rejects 1000000000000000000 \
    "^WA .*a b: query 1, Y = 1000000000000000000: expected 1000000000000000000, got $right\$"
check "too few expected answers" rejects '' '^BAD .*too few answers: 0, but Q = 1$'
check "too many expected answers" rejects "$right 5" '^BAD .*too many answers: 2, but Q = 1$'
check "an expected answer that is no integer" rejects 1e18 '^BAD .*b.out:1: answer 1 is "1e18"'

faulty() {
    export FAULT="$1"
    rejects $right "$2" SOLUTION=tests/suite/faulty.c TIME_LIMIT="${3:-600}"
}
check "a crash is RE" faulty crash '^RE .*a b: Abort'
check "an exit is RE" faulty exit '^RE .*a b: exit status 3$'
check "a hang is TLE" faulty hang '^TLE .*a b: stopped after 0.1 s$' 0.1
check "a negative answer is WA" faulty negative "^WA .*got -$right\$"
check "stray output is WA" faulty debug '^WA .*got "here"$'

miscounts() {
    echo "$1" >"$scratch/got"
    exits 1 build/compare tests/examples/01.in tests/examples/01.out "$scratch/got"
    same "$2" "$(cat "$scratch/out")"
}
check "too few answers" miscounts 60 'query 2, Y = 50: expected 130, got nothing'
check "too many answers" miscounts '60 130 7' 'too many answers: 7 follows the last of 2'

broken_tests() {
    one_test $right
    cp tests/examples/01.in "$folder/lonely.in"
    echo 0 | tee "$folder/bad.in" >"$folder/bad.out"
    judged 2
    has "$scratch/out" '^BAD +lonely: no expected output'
    has "$scratch/out" '^BAD +bad: .*bad.in:1: L is 0'
    has "$scratch/out" '^subtask 2: 10 of 10 points, 1 of 1 tests pass$'
    has "$scratch/out" '^subtask 3:  0 of 20 points, 1 of 2 tests pass$'
    has "$scratch/out" '^total: 19 of 100 points, 1 of 3 tests pass$'
}
check "a missing expected file or a bad input fails, and costs its subtasks" broken_tests

extra_data() {
    one_test $right
    { cat tests/examples/01.in && echo 70; } >"$folder/lonely.in"
    judged 2
    has "$scratch/out" '^total: 19 of 100 points, 1 of 2 tests pass$'
}
check "it costs them even if its input has extra data" extra_data

no_tests() {
    one_test $right
    rm "$folder"/*
    judged 2
    has "$scratch/err" 'my tests: no tests'
    { echo Title && tr '\n' '\r' <tests/examples/01.in; } >"$folder/01.in"
    cp tests/examples/01.out "$folder"
    judged 0
    has "$scratch/out" '^subtask 1:  0 of  9 points, no tests$'
    has "$scratch/out" '^total: 81 of 100 points'
}
check "an empty folder fails; a subtask with no tests earns nothing" no_tests

stops() {
    judged 2 DIR=tests/examples "$1"
    has "$scratch/err" "$2"
}
check "a missing solution" stops SOLUTION=none.c '^none.c: no such file$'
check "a solution that does not build" stops SOLUTION=grader.c '^grader.c: does not build'
check "a time limit that is no number" stops TIME_LIMIT=2s '^TIME_LIMIT is "2s"'
