#!/bin/sh
# make lint: format, lint, and the compilers' strictest warnings as errors, on all code.
# shellcheck disable=SC2086 # The flags and the file names are lists of words.
set -eu
product='overtaking.c grader.c'
c_files="$product $(find tests -name '*.c' | sort)"
cxx_files=$(find tests -name '*.cpp' | sort)
cxx_header=-Itests/harness/cxx

# Beside the default clang, the newest one that is installed as clang-VERSION.
compilers='gcc clang'
version=99
until [ $version -eq 0 ] || command -v clang-$version >/dev/null; do version=$((version - 1)); done
[ $version -eq 0 ] || compilers="$compilers clang-$version"

newest_standard() {
    for standard in c++2c c++2b c++2a; do
        if "$1" -x c++ -std=$standard -E /dev/null >/dev/null 2>&1; then break; fi
    done
    echo $standard
}

echo 'clang-format, shellcheck'
find overtaking.h $product tests -name '*.[ch]' -o -name '*.cpp' | sort | xargs clang-format --dry-run --Werror
find .ci tests -name run -o -name '*.sh' | sort | xargs shellcheck -x

for compiler in $compilers; do
    newest=$(newest_standard "$compiler")
    echo "$compiler: C11, c++11, $newest"
    strict="$compiler -Werror -fsyntax-only"
    $strict $C11 -include overtaking.h $product
    $strict $C11 build/standalone.c
    $strict $C11 $POSIX $c_files
    for standard in c++11 $newest; do
        $strict $WARNINGS -x c++ -std=$standard $product build/standalone.c
        $strict $WARNINGS -x c++ -std=$standard $cxx_header $cxx_files
    done
done

echo 'clang-tidy'
for file in $c_files; do clang-tidy --quiet "$file" -- $C11 $POSIX; done
clang-tidy --quiet $cxx_files -- -std=c++11 $cxx_header
