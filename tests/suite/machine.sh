#!/bin/sh
# A verdict depends on the solution alone, and not on the machine that it runs on.
. tests/kit/check.sh
example=DIR=tests/examples
faulty=SOLUTION=tests/suite/faulty.c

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
if (ulimit -s 1048576) 2>/dev/null; then deep_stack=sh; else deep_stack=a-deep-stack; fi
check_with $deep_stack "the stack follows the memory limit" deep

no_core() {
    export FAULT=core
    judged 0 $example $faulty
}
check "core dumps are limited to one byte, which Linux takes as none" no_core
