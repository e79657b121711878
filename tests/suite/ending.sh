#!/bin/sh
# How a command ends. These checks work in a copy of the project, with a build/ of their own.
. tests/suite/support/check.sh
scratch=$PWD/$scratch
copy_project "$scratch/project"
mkdir "$scratch/tests"
pipe=$scratch/tests/a.out
# Not every file system has named pipes: a Windows drive under WSL has none.
if mkfifo "$pipe" 2>/dev/null; then pipes='mkfifo'; else pipes='named-pipes'; fi
cp tests/examples/01.in "$scratch/tests/a.in"

# C leaves the flush of a closed stream undefined, and most libraries let it pass. This one does not.
$CC -c -x c - -o "$scratch/strict.o" <<'END' || exit
#include <stdio.h>
#include <stdlib.h>
#include <sys/stat.h>
int strict_fflush(FILE *file) {
    struct stat status;
    if (file == stdout && fstat(1, &status) != 0) abort();
    return fflush(file);
}
END
unset CPPFLAGS
export CFLAGS=-O0 KIT_CFLAGS=-Dfflush=strict_fflush LDFLAGS=../strict.o TIME_LIMIT=600

in_copy() { exits 0 make_quietly -C "$scratch/project" "$@"; }
check "make judge does not flush stdout once it is closed" in_copy judge DIR=tests/examples
check "nor does make stress" in_copy stress ROUNDS=1

# terminated FILE WORD...: make gets SIGTERM while its command waits to read the pipe, which has the
# file's text a second later. Nothing may be printed once make has returned.
terminated() {
    file=$1
    shift
    {
        "$MAKE" -s -C "$scratch/project" "$@" &
        make=$!
        { kill $make && sleep 1 && cat "$file"; } >"$pipe" &
        status=0
        wait $make || status=$?
        echo "make returned $status"
        : <>"$pipe" # frees the writer, if the command never came to read
    } 2>&1 | cat >"$scratch/out"
    same 'make returned 143' "$(tail -n 1 "$scratch/out")"
}
check_with $pipes "SIGTERM to make alone leaves nothing running: make judge" \
    terminated tests/examples/01.out judge DIR="$scratch/tests"
for words in stress run 'run SOLUTION=overtaking.c' explain; do
    # shellcheck disable=SC2086 # A list of words.
    check_with $pipes "SIGTERM to make alone leaves nothing running: make $words" \
        terminated tests/examples/01.in $words IN="$pipe"
done
