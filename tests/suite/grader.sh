#!/bin/sh
# The grader as a command: options, exit codes, --validate, and the numbers it prints.
. tests/suite/support/check.sh
example=tests/examples/01.in

# complains STATUS PATTERN ARGUMENT...
complains() {
    code=$1 pattern=$2
    shift 2
    exits "$code" ./grader "$@"
    has "$scratch/err" "$pattern"
    same "" "$(cat "$scratch/out")"
}
check "an unknown option" complains 2 '^grader: unknown option: --fast$' --fast
check "two files" complains 2 '^grader: more than one file: b$' a b
check "a missing file" complains 1 '^no/such: cannot open: No such file' no/such
check "a directory" complains 1 '^tests: cannot (read|open): Is a directory' tests

helps() {
    exits 0 ./grader --help
    has "$scratch/out" '^usage: grader'
}
check "--help" helps

read_error() { complains 1 '^<stdin>: cannot read: ' - 0>"$scratch/write-only"; }
check "a read error" read_error

# A limit on file size fills the "disk" on any system. The message goes through a pipe.
write_error() {
    build/generate uniform 5 5 "$1" 1 >"$scratch/a.in"
    (
        trap '' XFSZ
        ulimit -f 0
        ./grader "$scratch/a.in" 2>&1 >"$scratch/full" || echo "exit $?"
    ) | cat >"$scratch/out"
    has "$scratch/out" '^grader: cannot write the output: File too large$'
    has "$scratch/out" '^exit 1$'
}
check "a failed write, of one answer" write_error 1
check "a failed write, of many" write_error 20000

extra_data() {
    { cat $example && echo 70; } >"$scratch/a.in"
    message='70 follows the last query, but Q = 2, so the input should end there'
    exits 0 ./grader "$scratch/a.in"
    diff tests/examples/01.out "$scratch/out"
    same "$scratch/a.in:7: warning: $message" "$(cat "$scratch/err")"
    complains 1 "a.in:7: $message" --validate "$scratch/a.in"
}
check "extra data is a warning, and under --validate an error" extra_data

# With X = L = 1 and no slower bus the answer is Y + 1, so 99..9 gives 100..0.
every_length() {
    nines='' zeros='' mixed=1
    echo '1 1 1 2 54 0 1 0 1' >"$scratch/a.in"
    for digit in 2 3 4 5 6 7 8 9 0 1 2 3 4 5 6 7 8 9; do
        printf '%s\n' "${nines}8" "${nines}9" "$mixed" >>"$scratch/a.in"
        printf '%s\n' "${nines}9" "1${zeros}0" $((mixed + 1))
        nines=${nines}9 zeros=${zeros}0 mixed=$mixed$digit
    done >"$scratch/expected"
    ./grader "$scratch/a.in" | diff "$scratch/expected" -
}
check "numbers of every length are read and printed" every_length

full_size() {
    build/generate "$1" 1000 1000 1000000 1 >"$scratch/a.in"
    build/textbook "$scratch/a.in" >"$scratch/expected"
    same 1000000 $(($(wc -l <"$scratch/expected")))
    ./grader "$scratch/a.in" | cmp "$scratch/expected" -
}
check "N = M = 1000, Q = 10^6: every answer is the textbook's" full_size clusters

# sized N M Q
sized() { build/generate ties "$1" "$2" "$3" 1 >"$scratch/a.in"; }

belongs() {
    sized "$1" "$2" "$3"
    same "subtasks: $4" "$(./grader --validate "$scratch/a.in")"
}
check "--validate on the example" same "subtasks: 3 4 5" "$(./grader --validate <$example)"
while read -r n m q subtasks; do
    check "--validate: N = $n, M = $m, Q = $q" belongs "$n" "$m" "$q" "$subtasks"
done <<END
1 2 100 1 2 3 4 5
1 1000 1000 1 4 5
1000 2 1000 2 4 5
1 2 1001 4 5
2 3 100 3 4 5
100 100 100 3 4 5
101 100 100 4 5
100 101 100 4 5
100 100 101 4 5
1000 1000 5000 4 5
1 2 5001 5
END

oversize() {
    sized "$1" "$2" "$3"
    exits 0 ./grader "$scratch/a.in"
    complains 1 "a.in:1: $4\$" --validate "$scratch/a.in"
}
check "N past the contest's" oversize 10000 2 1 'N is 10000, but must be from 1 to 1000'
check "M past the contest's" oversize 1 10000 1 'M is 10000, but must be from 2 to 1000'
check "Q past the contest's" oversize 1 2 1000001 'Q is 1000001, but must be from 1 to 1000000'
