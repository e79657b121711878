#!/bin/sh
# make explain.
. tests/suite/support/check.sh
example=tests/examples/01.in

explained() { exits 0 make_quietly explain IN="$1" QUERY="$2"; }
rows() { grep -E '^(bus|reserve)' "$scratch/out" | tr -s ' '; }

# statement QUERY BUS_0_AT_THE_END RESERVE_ROW: the table printed in the statement.
statement() {
    explained $example "$1"
    same "bus 0 20 25/30 40/40 $2
bus 1 10 30/30 70/70 130/130
bus 2 40 60/60 100/100 160/180
bus 3 0 30/30 90/90 180/180
reserve $3" "$(rows)"
}
check "the statement's table for Y = 0" statement 1 55/60 '0 10/10 30/30 60/60'
check "the statement's table for Y = 50" statement 2 55/55 '50 60/60 80/90 120/130'

holders() {
    explained $example 2
    has "$scratch/out" '^station 0 to 1: not held up$'
    has "$scratch/out" '^station 1 to 2: held up 10 s by bus 3,'
    has "$scratch/out" '^station 2 to 3: held up 10 s by bus 1,'
}
check "which bus holds the reserve up" holders

current() {
    explained $example 2
    cmp tests/examples/01.svg build/explain.svg
    has README.md '\(tests/examples/01\.svg\)'
}
check "the README's diagram is current" current

# In the example the reserve meets bus 3 at (75 s, 2.5 km) and bus 1 at (110 s, 5 km). The plot has
# 0 to 180 s at x = 170 to 830, and 0 to 6 km at y = 404 to 24. Near 10^18 it must look the same.
bends() {
    echo "6 4 10 4 1 ${1}20 ${1}10 ${1}40 ${1}00 5 20 20 30 0 1 3 6 ${1}50" >"$scratch/a.in"
    explained "$scratch/a.in" 1
    has build/explain.svg "d='M353.3 404.0 L445.0 245.7 L500.0 214.0 L573.3 87.3 L646.7 24.0'.*dash"
}
check "the dotted reserve bends where it meets a bus" bends 0
check "and does so near 10^18" bends 9999999999999999

far_apart() {
    echo '6 2 1 2 1 0 999999999999999990 1000000000 3 0 6 999999999999999991' >"$scratch/a.in"
    explained "$scratch/a.in" 1
    has build/explain.svg '>bus 1</text>'
    same "" "$(grep -E '[ML](-|[0-9]{4})|nan|inf' build/explain.svg)"
}
check "a bus far from the reserve is cut from the picture" far_apart

large() {
    build/generate "$1" 60 30 5 3 >"$scratch/a.in"
    build/reference "$scratch/a.in" >"$scratch/answers"
    for k in 1 2 3 4 5; do
        explained "$scratch/a.in" $k
        has "$scratch/out" "arrives at $(sed -n ${k}p "$scratch/answers")\\.\$"
        [ "$(wc -l <"$scratch/out")" -le 20 ]
        has "$scratch/out" '^Full account: build/explain.txt$'
        cp build/explain.txt "$scratch/out"
        holding=$(sed -n 's/.* by bus \([0-9]*\),.*/\1/p' "$scratch/out" | sort -u)
        same "$holding" "$(rows | sed -n 's/^bus \([0-9]*\) .*/\1/p' | sort -u)"
        same "$holding" "$(sed -n 's/.*<title>bus \([0-9]*\)<.*/\1/p' build/explain.svg | sort -u)"
    done
}
check "a large instance shows just the buses that delay the reserve: ties" large ties
check "a large instance shows just the buses that delay the reserve: uniform" large uniform

# The totals and the five longest delays must be those of the full account.
summary() {
    build/generate chain 200 200 1 4 >"$scratch/a.in"
    explained "$scratch/a.in" 1
    sed -n 's/.* held up \([0-9]*\) s by.*/\1/p' build/explain.txt | sort -n >"$scratch/delays"
    count=$(($(wc -l <"$scratch/delays")))
    [ $count -gt 20 ]
    total=$(awk '{ sum += $1 } END { print sum }' "$scratch/delays")
    has "$scratch/out" "held up for $total s in all: on $count of 199 stretches, by $count of 200 buses"
    same "$(tail -n 5 "$scratch/delays")" \
        "$(sed -n 's/.* held up \([0-9]*\) s by.*/\1/p' "$scratch/out" | sort -n)"
    [ "$(grep -c 'h-5' build/explain.svg)" -le 100 ]
}
check "a large instance gets totals, the longest delays, and fewer ticks" summary

no_such_query() {
    exits 2 make_quietly explain IN=$example QUERY=3
    has "$scratch/err" '^QUERY is "3", but must be a whole number from 1 to 2$'
}
check "a query that is not there" no_such_query
