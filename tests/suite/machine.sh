#!/bin/sh
# A verdict depends on the solution alone, and not on the machine that it runs on.
. tests/suite/support/check.sh
example=DIR=tests/examples
faulty=SOLUTION=tests/suite/support/faulty.c

spins() {
    export FAULT=spin
    judged 2 $example $faulty TIME_LIMIT=0.3
    awk '$1 == "TLE" && $2 > 0.3 { over = 1 } END { exit !over }' "$scratch/out"
}
check "a TLE shows a time that is over the limit" spins

deaf() {
    export FAULT=deaf
    judged 2 $example $faulty TIME_LIMIT=0.1
    has "$scratch/out" '^TLE '
}
check "a solution that ignores SIGTERM is still stopped" deaf

# The solution stops the process that watches it, as Ctrl-Z would, and then sleeps for longer than
# the 2.5 s that this limit allows.
suspended() {
    export FAULT=suspend
    judged 0 $example $faulty TIME_LIMIT=0.5
}
check "time in which the judge is suspended does not count" suspended

check "waiting for a processor is not idling, but sleeping is" build/test-sample

# It recurses through 600 MB, which macOS does not allow.
deep() {
    export FAULT=deep
    judged 0 $example $faulty
    exits 0 make_quietly run $faulty
    exits 2 make_quietly run $faulty MEMORY_LIMIT=500
    judged 2 $example $faulty MEMORY_LIMIT=500
    has "$scratch/out" '^(MLE|RE) '
}
# shellcheck disable=SC3045 # Not POSIX, but every sh has it.
if (ulimit -s 1048576) 2>/dev/null; then deep_stack=$CC; else deep_stack=a-deep-stack; fi
check_with "$deep_stack" "the stack follows the memory limit" deep

no_core() {
    export FAULT=core
    judged 0 $example $faulty
}
check "core dumps are limited to one byte, which Linux takes as none" no_core

mkdir "$scratch/long"
build/generate ties 2 2 200 1 >"$scratch/long/a.in"
build/reference "$scratch/long/a.in" >"$scratch/long/a.out"

# no_verdict FAULT PATTERN
no_verdict() {
    export FAULT="$1"
    judged 2 DIR="$scratch/long" $faulty
    has "$scratch/err" "$2"
    same "" "$(cat "$scratch/out")"
}
check "a full disk ends the run with no score" no_verdict full '^no verdict: make room on the disk'
check "so does a kill from outside" no_verdict killed '^no verdict: .*killed from outside'

unstartable() {
    : >"$scratch/program"
    exits 2 env SOLUTION=a.c DIR=tests/examples TIME_LIMIT=600 MEMORY_LIMIT=1024 build/judge "$scratch"
    has "$scratch/err" '^no verdict: the system cannot start the program$'
    same "" "$(cat "$scratch/out")"
}
check "so does a program that the system will not start" unstartable

# own_fault FAULT CAUSE
own_fault() {
    export FAULT="$1"
    judged 2 $example $faulty
    has "$scratch/out" "^RE .*: $2\$"
}
check "but a solution that closes stdout is at fault itself" own_fault close 'exit status 1'
check "as is one that exits with the status of a failed start" own_fault 127 'exit status 127'

# pipeless CI PATTERN: the suite's own verdicts where mkfifo fails. MAKE=true saves it a build.
pipeless() {
    stand_in mkfifo 'exit 1'
    CI=$1 MAKE=true sh tests/suite/ending.sh >"$scratch/out"
    same 5 "$(grep -c "$2" "$scratch/out")"
}
check "without named pipes, the SIGTERM checks are skipped" pipeless '' '^skip SIGTERM.* without named-pipes$'
check "and fail in CI" pipeless true '^FAIL SIGTERM.*: CI needs named-pipes$'
