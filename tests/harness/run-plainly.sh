#!/bin/sh
# run-plainly.sh INPUT FOLDER: make run with a SOLUTION. Runs the program that build.sh left in
# the folder, with as deep a stack as make judge gives.
set -u

fail() {
    printf '%s: the solution %s\n' "$SOLUTION" "$1" >&2
    exit 1
}

case $MEMORY_LIMIT in '' | 0* | *[!0-9]*)
    printf 'MEMORY_LIMIT is "%s", but must be a whole number of megabytes\n' "$MEMORY_LIMIT" >&2
    exit 2
    ;;
esac
printf %s "$BUILD_NOTES" >&2
printf 'running %s, built as %sbuild/solution, on %s\n' "$SOLUTION" "$OUR_FOLDER" "$1" >&2
# shellcheck disable=SC3045 # Not POSIX, but every sh has it.
ulimit -s $((MEMORY_LIMIT * 1024)) 2>/dev/null || ulimit -s "$(ulimit -Hs)"
"$2/program" "$1" "$2/done" 9>&1 8>"$2/moved" || exit
[ -e "$2/done" ] || fail 'calls exit before the last answer'
[ ! -s "$2/moved" ] || fail 'redirects stdout, as with freopen, so its answers went elsewhere'
