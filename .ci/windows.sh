#!/bin/sh
# The grader as the README builds it for Windows, run under Wine. This is no part of make test, as
# Wine unpacks 700 MB before it starts.
. tests/suite/support/check.sh
export WINEPREFIX="$PWD/$scratch/wine" WINEDEBUG=-all WINEDLLOVERRIDES='mscoree,mshtml='

check "MinGW builds it with no warning" \
    x86_64-w64-mingw32-gcc -O2 -Wall -Wextra -Werror grader.c overtaking.c -o "$scratch/grader.exe"

# In UTF-16 this title holds the byte 0x1A, which ends a stream in text mode.
{ printf '\377\376' && echo 'Крај' | cat - tests/examples/01.in | iconv -f UTF-8 -t UTF-16LE; } \
    >"$scratch/utf16.in"

by_name() { wine "$scratch/grader.exe" "$1"; }
redirected() { wine "$scratch/grader.exe" <"$1"; }

# The README's diff for Windows, where lines end in CRLF.
# shellcheck disable=SC2016 # Backquotes, as in Markdown.
compare=$(sed -n 's/.*`\(diff -[^`]*\)`.*/\1/p' README.md)
answers() {
    exits 0 "$@"
    has "$scratch/out" "$(printf '\r$')"
    ${compare:-diff} - tests/examples/01.out <"$scratch/out"
}
for way in by_name redirected; do
    check "the example, $way" answers $way tests/examples/01.in
    check "UTF-16 with a byte 0x1A, $way" answers $way "$scratch/utf16.in"
done
wineserver --wait
