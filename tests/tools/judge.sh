#!/bin/sh
# make judge: runs $SOLUTION on every test in $DIR, or on the built-in set, and scores it.
set -u
. tests/kit/solution.sh

if [ -n "$DIR" ]; then
    [ -d "$DIR" ] || stop "$DIR: no such folder"
    set -- "${DIR%/}"/*.in
    [ -e "$1" ] || [ -L "$1" ] || stop "$DIR: no tests: there is no NAME.in"
else
    set -- tests/examples/*.in tests/cases/*.in build/judge-set/*.in
fi

# judge INPUT: sets verdict, cost, detail and subtasks. BAD is a fault in the test's own files.
judge() {
    verdict=BAD cost=''
    expected=${1%.in}.out
    [ -e "$expected" ] || expected=${1%.in}.ans
    if ! subtasks=$(build/compare "$1" "$expected" 2>"$scratch/remarks"); then
        detail=$(tail -n 1 "$scratch/remarks")
        [ -e "$expected" ] || detail="no expected output: neither $name.out nor $name.ans"
        return
    fi
    cat "$scratch/remarks" >&2
    build/measure "$program" "$1" "$scratch/output" "$TIME_LIMIT" >"$scratch/run" || exit 2
    read -r verdict seconds megabytes detail <"$scratch/run"
    cost=$(awk -v s="$seconds" -v m="$megabytes" 'BEGIN { printf "%6.3f s %6.1f MB", s, m }')
    [ "$verdict" = OK ] || return
    verdict=AC
    detail=$(build/compare "$1" "$expected" "$scratch/output" 2>/dev/null) || verdict=WA
}

LC_ALL=C
export LC_ALL
for input; do
    name=${input##*/}
    name=${name%.in}
    judge "$input"
    printf '%-3s %18s  %s%s\n' "$verdict" "$cost" "$name" "${detail:+: $detail}"
    echo "$verdict ${subtasks#subtasks:}" >>"$scratch/verdicts"
done

# A subtask earns its points if it has tests and all of them pass.
awk '{
    failed += $1 != "AC"
    for (k = 2; k <= NF; k++) { tests[$k]++; passed[$k] += $1 == "AC" }
}
END {
    print ""
    count = split("9 10 20 26 35", worth)
    for (k = 1; k <= count; k++) {
        points = tests[k] && passed[k] == tests[k] ? worth[k] : 0
        total += points
        printf "subtask %d: %2d of %2d points, ", k, points, worth[k]
        print tests[k] ? passed[k] " of " tests[k] " tests pass" : "no tests"
    }
    printf "total: %d of 100 points, %d of %d tests pass\n", total, NR - failed, NR
    exit failed > 0
}' "$scratch/verdicts"
