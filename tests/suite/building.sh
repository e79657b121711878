#!/bin/sh
# How a user's solution is built, and make run.
. tests/suite/support/check.sh

# own_file NAME HEADER: the user's file has a byte-order mark, and lies beside the header for the
# other language.
own_file() {
    mkdir -p "$scratch/it's mine"
    cp "$2" "$scratch/it's mine"
    cp overtaking.c "$scratch/it's mine/part.h"
    { printf '\357\273\277' && printf '#include "%s"\n' overtaking.h part.h; } >"$scratch/it's mine/$1"
    judged 0 DIR=tests/cases SOLUTION="$scratch/it's mine/$1"
}
check "a .c solution at any path" own_file 'a b.c' tests/harness/cxx/overtaking.h
check_with "$CXX" "a .cpp solution at any path" own_file 'a b.cpp' overtaking.h

# beside_ours INCLUDE: a header of the user's includes ours, as in a checkout.
beside_ours() {
    mkdir -p "$scratch/checkout/mine"
    cp overtaking.h "$scratch/checkout"
    echo '#include "overtaking.h"' >"$scratch/checkout/common.h"
    sed "s|\"overtaking.h\"|\"$2\"|" tests/solutions/interval_map.cpp >"$scratch/checkout/$1"
    judged 0 DIR=tests/examples SOLUTION="$scratch/checkout/$1"
}
check_with "$CXX" "a .cpp solution gets the judges' header through its own" beside_ours a.cpp common.h
check_with "$CXX" "and from the folder above" beside_ours mine/a.cpp ../overtaking.h

# among_programs FILE NAME: something else in the folder has a standard header's name.
among_programs() {
    mkdir -p "$scratch/cluttered"
    cp overtaking.c "$scratch/cluttered/$1"
    cp grader "$scratch/cluttered/$2"
    judged 0 DIR=tests/examples SOLUTION="$scratch/cluttered/$1"
    rm "$scratch/cluttered/$2"
}
check "a file beside a .c solution is no standard header" among_programs a.c stdio.h
check_with "$CXX" "nor is a program beside a .cpp solution" among_programs a.cpp vector

# flags FILE CONDITION VARIABLE...: the preprocessor finds the condition true.
flags() {
    printf '#if !(%s)\n#error\n#endif\n' "$2" | cat - overtaking.c >"$scratch/$1"
    file=$scratch/$1
    shift 2
    judged 0 DIR=tests/examples SOLUTION="$file" "$@"
}
check "CPPFLAGS reach a .c solution, and not the tools" flags a.c 'Test == 7' CPPFLAGS='-D Test=7'
check_with "$CXX" "they reach a .cpp solution" flags a.cpp 'MINE == 7' CPPFLAGS=-DMINE=7
check "other CFLAGS keep the optimiser on" flags a.c __OPTIMIZE__ CFLAGS="$(echo "$CFLAGS" | sed 's/-O[0-9a-z]*//g')"
check_with "$CXX" "so do other CXXFLAGS" flags a.cpp '__OPTIMIZE__ && __cplusplus > 201703' CXXFLAGS=-std=c++2a
check_with "$CXX" "unless they name a level" flags a.cpp '!__OPTIMIZE__' CXXFLAGS=-O0

mkdir "$scratch/faster"
cp tests/cases/only-faster-buses.* "$scratch/faster"
as_judges() {
    judged 0 DIR="$scratch/faster" SOLUTION=tests/suite/support/own.cpp "$@"
    lacks "$scratch/err" 'note: some judges'
}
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
check "a main is pointed out" fails 'int main(void) { return 0; }' \
    ': the judge has its own main, so put yours under #if !defined\(EVAL\) && !defined\(ONLINE_JUDGE\)$'
missing() {
    fails 'int x;' ': it must define init and arrival_time'
    has "$scratch/err" '^but it defines neither'
}
check "so is a missing function" missing
check "but not for another failed link" fails '#include "../../tests/solutions/floor.c"
void absent(void); void f(void) { absent(); }' '$'

half_guarded() {
    printf '#ifndef EVAL\nint main(void) { return 0; }\n#endif\n' | cat overtaking.c - >"$scratch/a.c"
    judged 0 DIR=tests/examples SOLUTION="$scratch/a.c"
    has "$scratch/err" 'a.c: note: some judges do not define EVAL; '
}
check "a main that only some judges hide gets a note" half_guarded

# mistyped BEFORE_HEADER AFTER_HEADER VECTOR_OF_INT DEFINED_PATTERN
mistyped() {
    printf '%s\n' "$1" '#include "overtaking.h"' "$2" 'long long arrival_time(long long Y) { return Y; }' \
        "void init(int, int, std::vector<long long>, $3, int, int, $3) {}" >"$scratch/a.cpp"
    judged 2 DIR=tests/examples SOLUTION="$scratch/a.cpp"
    has "$scratch/err" '^    void init\(int L, int N, std::vector<long long> T, std::vector<int> W,'
    has "$scratch/err" '^    long long arrival_time\(long long Y\);$'
    has "$scratch/err" "^    init\\($4"
    has "$scratch/err" '^    arrival_time\(long long\)$'
    lacks "$scratch/err" '[Uu]ndefined (reference|symbol)'
}
check_with "$CXX" "the signatures are shown: #define int long long" \
    mistyped '' '#define int long long' 'std::vector<int>' 'long long, long long, '
check_with "$CXX" "the signatures are shown: const &" \
    mistyped '' '' 'const std::vector<int> &' 'int, int, std::vector<long long>, std::vector<int> const&, '

libstdcxx=libstdc++
if echo '#include <vector>' | $CXX -x c++ -dM -E - 2>/dev/null | grep -q __GLIBCXX__; then libstdcxx=$CXX; fi
check_with "$libstdcxx" "the signatures are shown: _GLIBCXX_DEBUG" \
    mistyped '#define _GLIBCXX_DEBUG' '' 'std::vector<int>' 'int, int, std::__debug::vector<long long>, '

# With the flags that the README gives.
past_the_size() {
    printf '%s\n' '#include "overtaking.h"' 'static std::vector<int> v;' \
        'void init(int, int, std::vector<long long>, std::vector<int>, int, int, std::vector<int>) {}' \
        'long long arrival_time(long long) { v.reserve(9); return v[1]; }' >"$scratch/a.cpp"
    judged 2 DIR=tests/examples SOLUTION="$scratch/a.cpp" \
        CXXFLAGS="$(sed -n "s/^make judge .*CXXFLAGS='\(.*-fsanitize.*\)'.*/\1/p" README.md)"
    has "$scratch/out" '^RE '
}
[ "$libstdcxx" = libstdc++ ] || libstdcxx=$(with_sanitizers "$CXX")
check_with "$libstdcxx" "an index between a vector's size and capacity is caught" past_the_size

runs() {
    rm -f build/solution build/solution.o
    exits 0 make_quietly run SOLUTION=tests/solutions/floor.c
    same '60 110' "$(xargs <"$scratch/out")"
    same '60 110' "$(build/solution <tests/examples/01.in | xargs)"
    [ -f build/solution.o ]
    has "$scratch/err" '^tests/solutions/floor.c: note: compiled as '
    exits 2 env FAULT=babble SOLUTION=tests/suite/support/faulty.c "$MAKE" -s run IN=tests/cases/one-bus.in
    has "$scratch/err" '^line 1$'
}
check "make run SOLUTION=file runs that, shows its stderr, and keeps the program" runs

quits() {
    exits 2 env FAULT="$1" "$MAKE" -s run SOLUTION=tests/suite/support/faulty.c
    has "$scratch/err" 'faulty.c: the solution calls exit before the last answer$'
}
check "make run fails a solution that calls exit(0)" quits quit
check "or _Exit(0)" quits vanish

# redirects SOLUTION
redirects() {
    exits 2 env FAULT=redirect "$MAKE" -s run SOLUTION="$1"
    has "$scratch/err" "^$1: the solution redirects stdout"
}
check "or that does freopen on stdout" redirects tests/suite/support/faulty.c
before_main() {
    printf '#include <cstdio>\nstatic FILE *early = std::freopen("%s", "w", stdout);\n' "$scratch/answers" |
        cat - overtaking.c >"$scratch/early.cpp"
    redirects "$scratch/early.cpp"
    diff tests/examples/01.out "$scratch/answers"
}
check_with "$CXX" "even before main" before_main
replaced() {
    # Not every C library allows this, so elsewhere it stays a freopen.
    printf '%s\n' '#include <stdio.h>' '#ifdef __GLIBC__' '#define freopen(path, mode, file) (file = fopen(path, mode))' \
        '#endif' '#include "../../tests/suite/support/faulty.c"' >"$scratch/replaced.c"
    redirects "$scratch/replaced.c"
}
check "or that assigns to stdout" replaced

childless() {
    export IGNORE_CHILDREN=yes
    exits 0 env FAULT=none "$MAKE" -s run SOLUTION=tests/suite/support/faulty.c
    diff tests/examples/01.out "$scratch/out"
    redirects tests/suite/support/faulty.c
}
check "to ignore SIGCHLD is no redirection, and hides none" childless

any_stdout() {
    make_quietly run SOLUTION=overtaking.c >/dev/null
    build/test-terminal "$MAKE" -s run SOLUTION=overtaking.c
    { make_quietly run SOLUTION=overtaking.c && echo passed; } | xargs | grep -x '60 130 passed'
}
check "but the user may send the answers anywhere" any_stdout

# own_names EXTENSION: globals with names that POSIX has, and that our tools have.
own_names() {
    printf 'int %s = 1;\n' open write close grader_load bridged_init >"$scratch/names.$1"
    # ASan's own runtime calls mmap by that name, behind any grader.
    case "$CFLAGS $CXXFLAGS" in *-fsanitize=*) ;; *) echo 'int mmap = 1;' >>"$scratch/names.$1" ;; esac
    echo '#include "overtaking.c"' >>"$scratch/names.$1"
    cp overtaking.c "$scratch"
    judged 0 DIR=tests/examples SOLUTION="$scratch/names.$1"
}
check "a .c solution may call a global open or mmap" own_names c
check_with "$CXX" "so may a .cpp solution" own_names cpp

# Some systems put an underscore before every name.
standard_names() {
    standard='main|std(in|out|err)|calloc|free|exit|signal|system|perror|setvbuf|v?sn?printf|f?printf'
    standard="$standard|f(open|close|read|write|flush|error|tell|puts)|mem(chr|cmp|cpy|move|set)"
    standard="$standard|str(cmp|error|len)"
    symbols build/objects/harness-cxx.o | sed 's/ .*//' >"$scratch/names"
    has "$scratch/names" '^_?main$'
    same "" "$(grep -Ev "^_[_A-Z]|^_?($standard)\$" "$scratch/names")"
}
check "the harness has no name that standard C leaves to the user" standard_names

# Fortified headers, which are Apple's default, bring back the built-in functions.
apple_silicon() {
    clang -std=c11 -O2 -D_FORTIFY_SOURCE=2 -fno-builtin -E tests/harness/harness.c >"$scratch/harness.i"
    clang --target=arm64-apple-macos13 -w -O2 -fno-builtin -S "$scratch/harness.i" -o "$scratch/harness.s"
    lacks "$scratch/harness.s" bzero
    has "$scratch/harness.s" _memset
}
check_with clang "nor does its memset become bzero on Apple Silicon" apple_silicon
