#!/bin/sh
# make stress: builds $SOLUTION and hands it to the stress tester.
set -u
. tests/kit/solution.sh
build/stress "$program" "$scratch/input" "$scratch/output" "$TIME_LIMIT" "$SEED" "$ROUNDS" \
    build/stress-failure.in
