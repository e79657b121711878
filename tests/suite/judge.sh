#!/bin/sh
# make judge: verdicts, their reasons, and the score. Only a solution that never ends gets a time
# limit that can be reached.
. tests/suite/support/check.sh
folder="$scratch/my tests"
quick=SOLUTION=tests/solutions/reference.c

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
    judged 0 DIR=tests/cases
    has "$scratch/out" '^AC +[0-9.]+ s +[0-9.]+ MB  y-zero$'
    has "$scratch/err" '^judging overtaking.c on [0-9]+ tests in tests/cases$'
    tail -n 7 "$scratch/out" >"$scratch/end"
    has "$scratch/end" '^judged overtaking.c on [0-9]+ tests in tests/cases$'
    tail -n 1 "$scratch/out" | grep '^total: 100 of 100 points'
    same "" "$(cat "$scratch/out" "$scratch/err" | tr -d ' -~\n')"
}
check "ours passes the edge cases, in plain text that names what was judged" full_marks

accepts() {
    one_test "$2"
    mv "$folder/a b.out" "$scratch/expected"
    case $1 in
    utf16) printf '\377\376' && iconv -f UTF-8 -t UTF-16LE ;;
    *) cat ;;
    esac <"$scratch/expected" >"$folder/a b.ans"
    judged 0 DIR="$folder" $quick
}
check "expected: a mark, CRLF, stray space" accepts plain "\357\273\277 \r\n$right \t\r\n\r\n"
check "expected: no final newline" accepts plain $right
check "expected: the judge's two lines, in UTF-16" accepts utf16 "x9Token\r\nOK\r\n$right\r\n"
check "expected: OK on the answers' line" accepts plain "x9Token\nOK $right\n"
check "expected: pasted from Markdown" accepts plain "### Output\n\140\140\140\n$right\n\140\140\140\n"

# rejects EXPECTED PATTERN [VARIABLE...]
rejects() {
    one_test "$1"
    pattern=$2
    shift 2
    judged 2 DIR="$folder" $quick "$@"
    has "$scratch/out" "$pattern"
    has "$scratch/out" '^total: 0 of 100 points, 0 of 1 tests pass$'
}
check "10^18 is not 10^18 + 1" rejects 1000000000000000000 \
    "^WA .*a b: query 1, Y = 1000000000000000000: expected 1000000000000000000, got $right\$"
check "too few expected answers" rejects '' '^BAD .*too few answers: 0, but Q = 1$'
check "too many expected answers" rejects "$right 5" '^BAD .*too many answers: 2, but Q = 1$'
check "an expected answer that is no integer" rejects 1e18 '^BAD .*b.out:1: answer 1 is "1e18"'

# faulty FAULT VERDICT_LINE OTHER_LINE [VARIABLE...]
faulty() {
    export FAULT="$1"
    verdict=$2 other=$3
    shift 3
    rejects $right "$verdict" SOLUTION=tests/suite/support/faulty.c CFLAGS="$CFLAGS -O0" "$@"
    has "$scratch/out" "$other"
}
where='^    in query 1, Y = 1000000000000000000$'
check "a crash is RE" faulty crash '^RE .*a b: Abort' "$where"
check "an exit is RE" faulty exit '^RE .*a b: exit status 3$' "$where"
# Apple's assert leaves out the folder, and writes "file F, line N".
line=$(grep -n 'has_fault("assert")' tests/suite/support/faulty.c | cut -d: -f1)
check "a failed assert is shown, with the user's own file and line" faulty assert '^RE ' \
    "^    \\| .*[ (](tests/suite/support/faulty.c:|file (tests/suite/support/)?faulty.c, line )${line}[^0-9]"
check "a loop is TLE" faulty spin '^TLE .*a b: stopped after 0.1 s$' '^TLE' TIME_LIMIT=0.1
check "so is waiting for ever" faulty hang '^TLE .*a b: stopped after 0.1 s$' \
    '^    it waited rather than ran' TIME_LIMIT=0.1
check "a runaway is MLE" faulty hog '^MLE .*a b: over 60 MB$' "$where" MEMORY_LIMIT=60
check "a negative answer is WA" faulty negative "^WA .*got -$right\$" '^WA'
check "exit(0) is WA" faulty quit '^WA .*a b: no answers: the solution calls exit' '^WA'
check "so is a stray freopen" faulty redirect '^WA .*a b: no answers: .* redirects stdout' '^WA'
prints='^WA .*a b: the solution prints to stdout, which it must not:'
check "printing a word" faulty debug "$prints \"here\"\$" 'belongs on stderr'
check "printing a digit with no newline" faulty digit "$prints \"1\"\$" 'belongs on stderr'
check "printing after the answers" faulty late "$prints \"goodbye\"\$" 'belongs on stderr'
check "printing for ever" faulty flood '^TLE ' 'it also prints to stdout' TIME_LIMIT=0.2

last_words() {
    faulty babble '^RE ' '^    \| line 20000$'
    has "$scratch/out" '^    \| \\x1B\[2J\\x0DAC$'
    same 5 "$(grep -c '^    |' "$scratch/out")"
    [ "$(wc -c <"$scratch/out")" -lt 1500 ]
}
check "RE shows the last lines of stderr, short and harmless" last_words

harmless() {
    export FAULT="$1"
    one_test $right
    judged 0 DIR="$folder" SOLUTION=tests/suite/support/faulty.c
    has "$scratch/out" '^AC +0\.[0-9]+ s'
}
check "much stderr does no harm" harmless chatter
check "the time is CPU time: a second's sleep is not counted" harmless nap

# deep_in FAULT VERDICT VARIABLE...: past the calls that the harness notes one by one.
deep_in() {
    one_test $right
    build/generate ties 2 2 5000 1 >"$folder/a b.in"
    build/reference "$folder/a b.in" >"$folder/a b.out"
    export FAULT="$1" FAULTY_FROM=4321
    verdict=$2
    shift 2
    judged 2 DIR="$folder" SOLUTION=tests/suite/support/faulty.c "$@"
    has "$scratch/out" "^$verdict "
    has "$scratch/out" "^    in query 4321, Y = $(sed -n 4325p "$folder/a b.in")\$"
}
check "the query is named far into a test: a crash" deep_in crash RE
check "the query is named far into a test: a loop" deep_in spin TLE TIME_LIMIT=0.5
check "the query is named far into a test: endless recursion" deep_in bottomless '(MLE|RE)' \
    MEMORY_LIMIT=60

sanitizers=$(with_sanitizers "$CC")
report='^RE .*a b: sanitizer report$'
check_with "$sanitizers" "signed overflow fails under UBSan" faulty overflow "$report" \
    '^    \| tests/suite/support/faulty.c:[0-9:]+ runtime error: signed integer overflow' \
    CFLAGS="$CFLAGS -fsanitize=undefined"
check_with "$sanitizers" "ASan's report is shown from its head, whichever flags ask for it" \
    faulty overrun "$report" '^    \| .*ERROR: AddressSanitizer: heap-buffer-overflow' \
    CXXFLAGS=-fsanitize=address
check_with "$sanitizers" "MLE works under ASan" faulty hog '^MLE ' "$where" MEMORY_LIMIT=100 \
    CFLAGS="$CFLAGS -fsanitize=address"
check_with "$sanitizers" "and a right solution passes there" judged 0 DIR=tests/examples $quick \
    CFLAGS=-fsanitize=address,undefined

leaky() {
    export FAULT=leak
    judged 0 DIR=tests/cases SOLUTION=tests/suite/support/faulty.c CFLAGS="$CFLAGS -fsanitize=address"
}
check_with "$sanitizers" "a leak is no fault, as on judges" leaky

# compares STATUS OUTPUT MESSAGE
compares() {
    echo "$2" >"$scratch/got"
    exits "$1" build/compare tests/examples/01.in tests/examples/01.out "$scratch/got"
    same "$3" "$(cat "$scratch/out")"
}
check "compare: the same answers" compares 0 '60 130' ''
check "compare: too few answers" compares 1 60 'query 2, Y = 50: expected 130, got nothing'
check "compare: too many answers" compares 1 '60 130 7' 'too many answers: 7 follows the last of 2'
check "compare: the subtasks" same 'subtasks: 3 4 5' "$(build/compare tests/examples/01.in tests/examples/01.out)"

broken_tests() {
    one_test $right
    cp tests/examples/01.in "$folder/lonely.in"
    echo 0 | tee "$folder/bad.in" >"$folder/bad.out"
    judged 2 DIR="$folder" $quick
    has "$scratch/out" '^BAD +lonely: no expected output'
    has "$scratch/out" '^BAD +bad: .*bad.in:1: L is 0'
    has "$scratch/out" '^note: the solution was not run on 2 BAD tests$'
    has "$scratch/out" '^subtask 2: 10 of 10 points, 1 of 1 tests pass$'
    has "$scratch/out" '^subtask 3:  0 of 20 points, 1 of 2 tests pass$'
    has "$scratch/out" '^total: 19 of 100 points, 1 of 3 tests pass$'
}
check "a missing expected file or a bad input fails, and costs its subtasks" broken_tests

extra_data() {
    one_test $right
    { cat tests/examples/01.in && echo 70; } >"$folder/lonely.in"
    judged 2 DIR="$folder" $quick
    has "$scratch/out" '^total: 19 of 100 points, 1 of 2 tests pass$'
}
check "it costs them even if its input has extra data" extra_data

small_tests() {
    one_test $right
    rm "$folder"/*
    { echo Title && tr '\n' '\r' <tests/examples/01.in; } >"$folder/01.in"
    cp tests/examples/01.out "$folder"
    judged 0 DIR="$folder" $quick
    has "$scratch/out" '^subtask 1:  0 of  9 points, no tests$'
    has "$scratch/out" '^note: the points for subtasks 3, 4 and 5 prove little'
    has "$scratch/out" '^total: 81 of 100 points'
    build/generate ties 60 60 60 1 >"$folder/02.in"
    build/reference "$folder/02.in" >"$folder/02.out"
    judged 0 DIR="$folder" $quick
    has "$scratch/out" '^note: the points for subtasks 4 and 5 prove little'
}
check "a subtask with no tests earns nothing, and small tests prove little" small_tests

own_memory() {
    one_test $right
    build/generate faster 1 2 3000000 1 >"$folder/0.in"
    build/textbook "$folder/0.in" >"$folder/0.out"
    judged 2 DIR="$folder" $quick MEMORY_LIMIT=22
    has "$scratch/out" '^MLE .* 0: over 22 MB$'
    has "$scratch/out" '^AC .* a b$'
}
check "the memory of a large test is not charged to the next" own_memory
