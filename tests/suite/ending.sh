#!/bin/sh
# How a command ends. These checks work in a copy of the project, with a build/ of their own.
. tests/suite/support/check.sh
scratch=$PWD/$scratch
copy_project "$scratch/project"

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
