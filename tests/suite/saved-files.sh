#!/bin/sh
# Files as people save them get the answers of the clean file.
. tests/suite/support/check.sh

# Each of these rewrites a clean input, as a filter.
one_line() { tr '\n' ' '; }
one_number_a_line() { tr ' ' '\n'; }
tabs_and_blank_lines() { awk '{ gsub(/ /, "\t"); printf "\n \f%s  \n\v\n", $0 }'; }
crlf() { awk '{ printf "%s\r\n", $0 }'; }
cr() { tr '\n' '\r'; }
no_final_newline() { printf %s "$(cat)"; }
ctrl_z() { crlf && printf '\032'; }
ctrl_z_on_the_last_number() { no_final_newline && printf '\032'; }
no_break_spaces() { awk '{ gsub(/ /, "\302\240"); print $0 "\342\200\257" }'; }
latin1_no_break_spaces() { tr ' ' '\240'; }
ideographic_spaces() { awk '{ gsub(/ /, "\343\200\200"); print }'; }
plus_and_leading_zeros() { sed 's/^/+00000000000000000000000000/; s/ / 0/g'; }
utf8_mark() { printf '\357\273\277' && crlf; }
utf16_little() { printf '\377\376' && crlf | iconv -f UTF-8 -t UTF-16LE; }
utf16_big() { printf '\376\377' && no_break_spaces | iconv -f UTF-8 -t UTF-16BE; }
judge_token() { echo k7Hq2LmZx09PbTc4Vw8NsDy1Rf6GjA3e && cat; }
title() { printf '\n  Sample input 1\n' && cr; }
cyrillic_title() { echo 'Гасирање 1' && cat; }
chinese_title_in_utf16() { { echo '样例 1' && cat; } | utf16_little; }
code_page_title() { printf '\303\340\361\350\360\340\234\345 1\n' && cat; }
code_fence() { echo '```text' && cat && echo '```'; }
markdown_heading() { printf '### Input\n\n---\n- one\n' && cat; }
two_headings() { printf 'Example 1\nInput:\n' && cat; }
long_title() { printf 'Title %0200000d\n' 0 && cat; }
zero_width_spaces() { awk '{ gsub(/ /, "\342\200\213 \342\200\213"); print "\342\200\213" $0 "\357\273\277" }'; }

LC_ALL=C
export LC_ALL
build/generate ties 20 20 20000 1 >"$scratch/short.in"
build/generate uniform 20 20 10000 1 >"$scratch/long.in"
cp tests/examples/01.in tests/examples/01.out "$scratch"
for size in short long; do build/textbook "$scratch/$size.in" >"$scratch/$size.out"; done

same_answers() {
    for clean in 01 short long; do
        "$1" <"$scratch/$clean.in" >"$scratch/saved.in"
        exits 0 ./grader "$scratch/saved.in"
        cmp "$scratch/$clean.out" "$scratch/out"
        same "" "$(cat "$scratch/err")"
        "$1" <"$scratch/$clean.in" | ./grader | cmp "$scratch/$clean.out" -
    done
}

for filter in one_line one_number_a_line tabs_and_blank_lines crlf cr no_final_newline ctrl_z \
    ctrl_z_on_the_last_number no_break_spaces latin1_no_break_spaces ideographic_spaces \
    plus_and_leading_zeros utf8_mark utf16_little utf16_big judge_token title cyrillic_title \
    chinese_title_in_utf16 code_page_title code_fence markdown_heading two_headings long_title \
    zero_width_spaces; do
    check "same answers: $filter" same_answers $filter
done

# held_open FILTER: the writer closes the pipe only when all the answers are out, or after a minute.
held_open() {
    for clean in 01 short long; do
        rm -f "$scratch/answered" "$scratch/gave-up"
        {
            "$1" <"$scratch/$clean.in"
            wait_for "$scratch/answered" || : >"$scratch/gave-up"
            echo 70 | "$1" | tail -c +"$2"
        } | ./grader 2>"$scratch/err" | {
            head -n $(($(wc -l <"$scratch/$clean.out"))) >"$scratch/out"
            : >"$scratch/answered"
        }
        [ ! -e "$scratch/gave-up" ]
        cmp "$scratch/$clean.out" "$scratch/out"
        has "$scratch/err" 'warning: 70 follows the last query'
    done
}
wait_for() {
    deadline=$(($(date +%s) + 60))
    until [ -e "$1" ]; do [ "$(date +%s)" -lt $deadline ] || return; done
}
check "answers come before the input ends, and the warning after" held_open cat 1
check "the same in UTF-16 with CRLF" held_open utf16_little 3

check "every byte of a file, at the buffer's boundary" build/test-reader boundaries
check "damaged files: the reader agrees with a plain parser" build/test-reader mutations
