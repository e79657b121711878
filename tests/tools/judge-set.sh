#!/bin/sh
# Generates the judge's built-in tests into build/judge-set, with the textbook solution's answers.
set -eu
rm -rf build/judge-set
mkdir build/judge-set
number=10

# add N M Q SHAPE...
add() {
    n=$1 m=$2 q=$3
    shift 3
    for shape; do
        number=$((number + 1))
        test=build/judge-set/$number-$shape-${n}x${m}x$q
        build/generate "$shape" "$n" "$m" "$q" "$number" >"$test.in"
        build/textbook "$test.in" >"$test.out"
    done
}

add 1 1000 1000 uniform sparse extremes
add 1000 2 1000 uniform ties extremes
add 100 100 100 reversal ties sparse extremes
add 1000 1000 5000 uniform spread pairs ties extremes
add 1000 1000 1000000 uniform spread reversal clusters ties pairs tail
