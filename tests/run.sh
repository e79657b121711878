#!/bin/sh
# Runs the scripts in tests/suite, or the named ones, and counts their verdicts. Start it through
# `make test`, which builds what they need.
set -u
# The tests call make as a user would. The compiler and its flags reach it by the environment, and
# none of the user's other choices does.
unset MAKEFLAGS MFLAGS MAKELEVEL MAKEOVERRIDES
for name in $(command -p env | cut -d= -f1 |
    grep -Eix 'SOLUTION|DIR|IN|QUERY|TIME_LIMIT|MEMORY_LIMIT|SEED|ROUNDS|PREFIX|DESTDIR'); do
    unset "$name"
done
[ $# -gt 0 ] || set -- tests/suite/*.sh

# The scripts run side by side, so no two may write the same file. Their results come in order.
. tests/kit/scratch.sh
log=build/test.log
workers=''
count=0
trap 'kill $workers 2>/dev/null; exit 2' HUP INT TERM
for script; do
    count=$((count + 1))
    sh "$script" </dev/null >"$scratch/$count" 2>&1 &
    workers="$workers $!"
done
: >"$log"
count=0
for worker in $workers; do
    count=$((count + 1))
    wait "$worker" || echo "FAIL $1 stopped early" >>"$scratch/$count"
    tee -a "$log" <"$scratch/$count"
    shift
done
passed=$(grep -c '^ok ' "$log")
failed=$(grep -c '^FAIL ' "$log")
echo "$passed passed, $failed failed"
[ "$failed" -eq 0 ] && [ "$passed" -gt 0 ]
