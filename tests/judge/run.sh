#!/bin/sh
# run.sh INPUT FOLDER: make run with a SOLUTION. Keeps the program that build.sh left in the folder,
# and runs it with the judge's deep stack.
set -u
mv -f "$2/program" build/solution || exit 2
printf 'running %s, built as build/solution, on %s\n' "$SOLUTION" "$1" >&2
# shellcheck disable=SC3045 # Not POSIX, but every sh has it.
ulimit -s 524288 2>/dev/null || ulimit -s "$(ulimit -Hs)"
build/solution "$1"
