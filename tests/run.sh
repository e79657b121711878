#!/bin/sh
# Runs the scripts in tests/suite, or the named ones, and counts their verdicts. Start it through
# `make test`, which builds what they need.
set -u
# The tests call make as a user would. The compiler and its flags reach it by the environment.
unset MAKEFLAGS MFLAGS MAKELEVEL
[ $# -gt 0 ] || set -- tests/suite/*.sh
log=build/test.log
for script; do
    sh "$script" </dev/null || echo "FAIL $script stopped early"
done | tee "$log"
passed=$(grep -c '^ok ' "$log")
failed=$(grep -c '^FAIL ' "$log")
echo "$passed passed, $failed failed"
[ "$failed" -eq 0 ] && [ "$passed" -gt 0 ]
