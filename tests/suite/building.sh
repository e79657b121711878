#!/bin/sh
# How a user's solution is built, and make run.
. tests/kit/check.sh

# own_file NAME HEADER: the user's file has a byte-order mark, and lies beside the header for the
# other language.
own_file() {
    mkdir -p "$scratch/it's mine"
    cp "$2" "$scratch/it's mine"
    cp overtaking.c "$scratch/it's mine/part.h"
    { printf '\357\273\277' && printf '#include "%s"\n' overtaking.h part.h; } >"$scratch/it's mine/$1"
    judged 0 DIR=tests/cases SOLUTION="$scratch/it's mine/$1"
}
check "a .c solution at any path" own_file 'a b.c' tests/cxx/overtaking.h
check_with "$CXX" "a .cpp solution at any path" own_file 'a b.cpp' overtaking.h

mkdir "$scratch/faster"
cp tests/cases/only-faster-buses.* "$scratch/faster"
as_judges() { judged 0 DIR="$scratch/faster" SOLUTION=tests/suite/own.cpp "$@"; }
check_with "$CXX" "EVAL and ONLINE_JUDGE are defined" as_judges CXXFLAGS=-O0

libcxx=libc++
if echo '#include <vector>' | clang++ -stdlib=libc++ -x c++ -E - >/dev/null 2>&1; then libcxx=clang++; fi
check_with $libcxx "<bits/stdc++.h> works with libc++" as_judges CXX=clang++ \
    CXXFLAGS='-stdlib=libc++ -std=c++20' CFLAGS=-O2

# fails SOURCE PATTERN
fails() {
    printf '#include "overtaking.h"\n%s\n' "$1" >"$scratch/a.c"
    judged 2 DIR=tests/examples SOLUTION="$scratch/a.c"
    has "$scratch/err" "^$scratch/a.c: does not build$2"
}
typo() {
    fails 'int x = y;' '$'
    has "$scratch/err" "^$scratch/a.c:2:[0-9]+: error"
    lacks "$scratch/err" 'source/|main'
}
check "a compiler's message names the user's file and line" typo
check "a main is pointed out" fails 'int main(void) { return 0; }' ': the judge has its own main'
check "so is a missing function" fails 'int x;' ': it must define init and arrival_time'
check "but not for another failed link" fails '#include "../../tests/solutions/floor.c"
void absent(void); void f(void) { absent(); }' '$'

runs() {
    rm -f build/solution
    exits 0 make_quietly run SOLUTION=tests/solutions/floor.c
    same '60 110' "$(xargs <"$scratch/out")"
    same '60 110' "$(build/solution <tests/examples/01.in | xargs)"
    exits 2 env FAULT=babble SOLUTION=tests/suite/faulty.c "$MAKE" -s run IN=tests/cases/one-bus.in
    has "$scratch/err" '^line 1$'
}
check "make run SOLUTION=file runs that, shows its stderr, and keeps the program" runs

quits() {
    exits 2 env FAULT="$1" "$MAKE" -s run SOLUTION=tests/suite/faulty.c
    has "$scratch/err" 'faulty.c: the solution calls exit before the last answer$'
}
check "make run fails a solution that calls exit(0)" quits quit
check "or _Exit(0)" quits vanish

# own_names EXTENSION: globals with names that POSIX has, and that our tools have.
own_names() {
    printf 'int %s = 1;\n' open mmap write close grader_load bridged_init >"$scratch/names.$1"
    echo '#include "overtaking.c"' >>"$scratch/names.$1"
    cp overtaking.c "$scratch"
    judged 0 DIR=tests/examples SOLUTION="$scratch/names.$1"
}
check "a .c solution may call a global open or mmap" own_names c
check_with "$CXX" "so may a .cpp solution" own_names cpp

# Some systems put an underscore before every name, or a version after it.
standard_names() {
    standard='main|std(in|out|err)|calloc|free|exit|signal|perror|setvbuf|v?sn?printf|f?printf'
    standard="$standard|f(open|close|read|write|flush|error|tell|puts)|mem(chr|cmp|cpy|move|set)"
    standard="$standard|str(cmp|error|len)"
    nm -gP build/kit/harness-cxx.o | sed 's/[ $].*//' >"$scratch/names"
    has "$scratch/names" '^_?main$'
    same "" "$(grep -Ev "^_[_A-Z]|^_?($standard)\$" "$scratch/names")"
}
check "the harness has no name that standard C leaves to the user" standard_names
