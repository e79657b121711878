#!/bin/sh
# A bad input gets exit 1, no answers, and exactly this message.
. tests/suite/support/check.sh

# says TEXT MESSAGE: TEXT is a printf format.
says() {
    # shellcheck disable=SC2059
    printf -- "$1" >"$scratch/a.in"
    exits 1 ./grader "$scratch/a.in"
    same "" "$(cat "$scratch/out")"
    same "$scratch/a.in:$2" "$(cat "$scratch/err")"
}
refused() { check "refused: $1" says "$2" "$3"; }

H='6 4 10 4 2\n' T='20 10 40 0\n' W='5 20 20 30\n' S='0 1 3 6\n' Y='0\n50\n'
times='from 0 to 1000000000000000000'
values='from 1 to 1000000000'
not_time="but must be a whole number $times, in plain digits"
not_value="but must be a whole number $values, in plain digits"

refused "an empty file" '' "1: the input ends before L, which must be $values"
refused "no W row" "$H$T" "2: the input ends before W[0], which must be $values"
refused "too few queries" "$H$T$W${S}0\n" '5: the input ends before Y of query 2, but Q = 2'

refused "L = 0" '0 4 10 4 2' "1: L is 0, but must be $values"
refused "X too large" '6 4 1000000001 4 2' "1: X is 1000000001, but must be $values"
refused "N too large" '6 10001 10 4 2' '1: N is 10001, but must be from 1 to 10000'
refused "N wraps 32 bits" '6 4294967300' '1: N is 4294967300, but must be from 1 to 10000'
refused "M = 1" '6 4 10 1 2' '1: M is 1, but must be from 2 to 10000'
refused "N * M too large" '9999 10000 1 1001 1' \
    '1: M is 1001, but must be at most 1000, as N = 10000 and N * M is limited to 10000000'
refused "Q too large" '6 4 10 4 10000001' '1: Q is 10000001, but must be from 1 to 10000000'
refused "negative T" "${H}20 -10 40 0\n$W$S$Y" "2: T[1] is -10, but must be $times"
refused "W = 0" "$H${T}0 20 20 30\n$S$Y" "3: W[0] is 0, but must be $values"
for value in -1 1000000000000000001 9999999999999999999 18446744073709551666; do
    refused "Y = $value" "$H$T$W${S}0\n$value\n" "6: Y of query 2 is $value, but must be $times"
done

refused "S[0] is not 0" "$H$T${W}1 2 3 6\n$Y" '4: S[0] is 1, but must be 0'
refused "stations repeat" "$H$T${W}0 3 3 6\n$Y" '4: S[2] is 3, but must be greater than S[1] = 3'
refused "a station past the end" "$H$T${W}0 1 7 6\n$Y" \
    '4: S[2] is 7, but must be less than L = 6, as it is not the last'
refused "the last station is not L" "$H$T${W}0 1 3 5\n$Y" \
    '4: S[3] is 5, but must be L = 6, as it is the last station'

for word in 5.5 1e18 5O 1,000 0x10 + +-5 5-; do
    refused "Y = $word" "$H$T$W${S}0\n$word\n" "6: Y of query 2 is \"$word\", $not_time"
done
refused "control bytes are escaped" "$H\033[2J\177" "2: T[0] is \"\\x1B[2J\\x7F\", $not_time"
refused "a long word is cut" "${H}abcdefghijklmnopqrstuvwxyz" \
    "2: T[0] is \"abcdefghijklmnopqrstuvwx...\", $not_time"
refused "Ctrl-Z in the middle" "$H\032$T" "2: T[0] is \"\\x1A20\", $not_time"
refused "a zero-width space in a number" "${H}2\342\200\2130" \
    "2: T[0] is \"2\\xE2\\x80\\x8B0\", $not_time"
refused "an overlong space" "${H}2\340\200\2110" "2: T[0] is \"2\\xE0\\x80\\x890\", $not_time"
refused "nothing but titles" 'Input\nfile' "2: the input ends before L, which must be $values \
(line 2, which starts with \"file\", was skipped as a title)"
refused "a full-width digit" "６ 4 10 4 2\n$T$W$S$Y" "2: M is 0, but must be from 2 to 10000 \
(line 1, which starts with \"\\xEF\\xBC\\x96\", was skipped as a title)"
refused "UTF-16 cut in half a character" '\377\3766\0000' "1: L is \"6\\xEF\\xBF\\xBD\", $not_value"
refused "UTF-16 with no mark" '6\000 \000' "1: L is \"6\\x00\", $not_value (zero bytes suggest \
UTF-32, or UTF-16 with no mark: save it as UTF-8)"
refused "big-endian UTF-16 with no mark" '\0006\000 ' "1: L is \"\\x006\\x00\", $not_value (zero \
bytes suggest UTF-32, or UTF-16 with no mark: save it as UTF-8)"
refused "a header taken for a title" "Input\nb 4 10 4 2\n$T$W$S$Y" \
    '3: M is 0, but must be from 2 to 10000 (line 2, which starts with "b", was skipped as a title)'
refused "and one whose T row could be a header" 'b 5 1 2 1\n9 1 9 2 1\n1 2 3 4 5\n0 6\n0\n' \
    '3: S[0] is 3, but must be 0 (line 1, which starts with "b", was skipped as a title)'
refused "a real title is not blamed" "Input\n$H${T}0 20 20 30\n$S$Y" "4: W[0] is 0, but must be $values"

titles() {
    { yes Title | head -n 100 && cat tests/examples/01.in; } >"$scratch/a.in"
    ./grader "$scratch/a.in" | diff tests/examples/01.out -
    { echo One more && cat "$scratch/a.in"; } | exits 1 ./grader
    has "$scratch/err" '^<stdin>:101: L is "Title"'
}
check "100 lines of titles are skipped, and no more" titles
long_title() {
    { yes "$(printf 'x%0999d' 0)" | head -n 17000 | tr -d '\n' && echo && cat tests/examples/01.in; } >"$scratch/a.in"
    ./grader "$scratch/a.in" | diff tests/examples/01.out -
}
check "in a file, a title may have any length" long_title
endless() { yes junk | tr -d "$1" | exits 1 ./grader; }
check "refused: endless lines of junk" endless x
check "refused: one endless line" endless '\n'

refused "a short first row" "6 4 10 4\n$T$W$S$Y" \
    "1: the first row has 4 numbers, but L N X M Q are 5 (so W[3] is 0, but must be $values)"
refused "a short T row" "${H}20 10 40\n$W$S$Y" \
    "2: the T row has 3 numbers, but N = 4 (so W[3] is 0, but must be $values)"
refused "a long T row" "${H}20 10 40 0 7\n$W$S$Y" \
    '2: the T row has 5 numbers, but N = 4 (so S[0] is 30, but must be 0)'
refused "a short W row" "$H${T}5\n$S$Y" \
    "3: the W row has 1 number, but N = 4 (so W[1] is 0, but must be $values)"
refused "a short S row" "$H$T${W}0 1 3\n$Y" \
    '4: the S row has 3 numbers, but M = 4 (so S[3] is 0, but must be greater than S[2] = 3)'
refused "a long S row" "$H$T${W}0 1 2 3 6\n$Y" \
    '4: the S row has 5 numbers, but M = 4 (so S[3] is 3, but must be L = 6, as it is the last station)'
refused "wrapped rows are not blamed" "${H}20 10\n40 0\n0 20\n20 30\n$S$Y" \
    "4: W[0] is 0, but must be $values"

# counts_lines LINE_END: a fault at the very end of a file that spans many buffers.
counts_lines() {
    awk -v end="$1" 'BEGIN {
        printf "1 1 1 2 100000 0 1 0 1%s", end
        for (k = 1; k < 100000; k++) printf "%d%s", k, end
        print "x"
    }' >"$scratch/a.in"
    exits 1 ./grader <"$scratch/a.in"
    same "" "$(cat "$scratch/out")"
    same "<stdin>:100001: Y of query 100000 is \"x\", $not_time" "$(cat "$scratch/err")"
}
for end in '\n' '\r\n' '\r'; do check "refused: the last of many lines ($end)" counts_lines "$end"; done
