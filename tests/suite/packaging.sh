#!/bin/sh
# The make targets that run, install and pack the project.
. tests/suite/support/check.sh

stage="$scratch/staging area"
prefix=$stage/opt/bus

installs() {
    make_quietly install DESTDIR="$stage" PREFIX=/opt/bus
    same "./bin/overtaking-grader ./include/overtaking.h ./lib/libovertaking.a" \
        "$(cd "$prefix" && find . -type f | sort | xargs)"
    answers_all "$prefix/bin/overtaking-grader"
}
check "make install" installs

links() {
    # shellcheck disable=SC2086 # These are lists of options.
    $1 $3 -I"$prefix/include" -x "$2" -c tests/suite/support/installed.c -o "$scratch/user.o"
    # shellcheck disable=SC2086
    $CC $CFLAGS $LDFLAGS "$scratch/user.o" -L"$prefix/lib" -lovertaking -o "$scratch/user"
    "$scratch/user" | diff tests/examples/01.out -
}
check "the installed library works from C" links "$CC" c -std=c11
check_with "$CXX" "the installed library works from C++" links "$CXX" c++ -std=c++11

shared() {
    # shellcheck disable=SC2086 # These are lists of options.
    $CC $CFLAGS $LDFLAGS -shared -fPIC -I"$prefix/include" tests/suite/support/installed.c \
        -L"$prefix/lib" -lovertaking -o "$scratch/libuser.so"
}
check "the library can go into a shared object" shared

uninstalls() {
    make_quietly uninstall DESTDIR="$stage" PREFIX=/opt/bus
    same "" "$(find "$stage" -type f)"
}
check "make uninstall" uninstalls

# shellcheck disable=SC2016,SC2088 # The $ and ~ are for make.
at_home() {
    HOME=$PWD/$scratch/home
    make_quietly install PREFIX='~/.local'
    [ -x "$HOME/.local/bin/overtaking-grader" ]
    make_quietly install DESTDIR='~' PREFIX='/a$b "c'
    [ -x "$HOME"/'a$b "c/bin/overtaking-grader' ]
    make_quietly uninstall PREFIX='$$HOME/.local'
    same "" "$(find "$HOME/.local" -type f)"
    exits 2 make_quietly install PREFIX='~nobody/x'
    [ ! -e './~' ] && [ ! -e './~nobody' ]
}
check "~ in PREFIX and DESTDIR is the home folder" at_home

runs() {
    cp tests/cases/one-bus.in "$scratch/it's a file.in"
    make_quietly run IN="$scratch/it's a file.in" | diff tests/cases/one-bus.out -
}
check "make run IN=file, with a space and a quote in the name" runs

packs() {
    make_quietly dist
    gzip -dc build/overtaking.tar.gz | (cd "$scratch" && tar xf -)
    diff -r tests "$scratch/overtaking/tests"
    (cd "$scratch/overtaking" && "$MAKE" run) >"$scratch/out"
    diff tests/examples/01.out "$scratch/out"
}
check "make dist; in the unpacked copy, make run prints 60 and 130 and nothing else" packs

as_built() {
    scratch=$PWD/$scratch
    cd "$scratch/overtaking"
    make_quietly CFLAGS=-O0
    cp grader "$scratch/built"
    make_quietly install PREFIX="$scratch/first"
    cmp "$scratch/built" "$scratch/first/bin/overtaking-grader"
    has build/flags ' -O0'
    make_quietly install PREFIX="$scratch/second" CFLAGS='-O0 -g'
    has build/flags ' -O0 -g'
    : >grader.exe
    make_quietly clean
    [ ! -e grader.exe ]
}
check "make install keeps the flags of the last build, unless it is given others" as_built

helps() {
    exits 0 make_quietly help
    targets=$(sed -n 's/^\.PHONY: all //p' Makefile)
    [ -n "$targets" ]
    for target in $targets; do has "$scratch/out" "^make $target( |$)"; done
}
check "make help names every target" helps
