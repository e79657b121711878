#!/bin/sh
# overtaking.c, alone, as judges build it.
. tests/suite/support/check.sh

# submit COMPILER STANDARD HEADER
submit() {
    folder=$scratch/$1-$2-$3
    mkdir "$folder"
    case $3 in
    beside) cp tests/harness/cxx/overtaking.h "$folder" ;;
    prepended) cat tests/harness/cxx/overtaking.h >"$folder/submission.cpp" ;;
    esac
    cat overtaking.c >>"$folder/submission.cpp"
    [ -f "$scratch/$1.o" ] ||
        "$1" -Itests/harness/cxx -c tests/suite/support/scanf_grader.cpp -o "$scratch/$1.o"
    "$1" -std="$2" -O2 -Wall -Werror "$folder/submission.cpp" "$scratch/$1.o" -o "$folder/judged"
    answers_all "$folder/judged"
}

for compiler in g++ clang++; do
    for setup in gnu++11/prepended gnu++17/beside gnu++17/prepended gnu++20/absent; do
        check_with $compiler "$compiler -std=${setup%/*}, the judge's header ${setup#*/}" \
            submit $compiler "${setup%/*}" "${setup#*/}"
    done
done

# together COMPILER: one command, with no options.
together() {
    $1 grader.c overtaking.c -o "$scratch/together"
    answers_all "$scratch/together"
}
for compiler in "$CC" g++ clang++; do
    check_with "$compiler" "$compiler grader.c overtaking.c" together "$compiler"
done

# alone COMPILER FILE OPTION...: builds a copy of the file with nothing beside it.
alone() {
    compiler=$1
    cp "$2" "$scratch/alone.c"
    shift 2
    $compiler -O2 -Wall -Wextra -pedantic -Wshadow -Werror "$@" "$scratch/alone.c" -o "$scratch/alone"
}
check "overtaking.c alone is strict C11" alone "$CC" overtaking.c -std=c11 -c

standalone() {
    make_quietly standalone
    alone "$1" build/standalone.c -x "$2" -std="$3"
    answers_all "$scratch/alone"
}
check "make standalone gives a whole C program" standalone "$CC" c c11
check_with "$CXX" "which is a C++ program too" standalone "$CXX" c++ gnu++17

fits() { [ $(($(wc -c <build/standalone.c) + $(wc -l <build/standalone.c))) -le 51200 ]; }
check "and fits UOJ's 51,200 bytes, even saved with CRLF" fits

# Some judges search the whole text, comments and longer words too.
unbanned() {
    for file in overtaking.c build/standalone.c; do
        tr '[:upper:]' '[:lower:]' <$file >"$scratch/text"
        lacks "$scratch/text" 'system|kill|fork|exec|popen|socket'
    done
}
check "neither file holds a word that some judges ban" unbanned
