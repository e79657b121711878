#!/bin/sh
# make bench: overtaking.c beside the textbook solution and the floor, as a Markdown table.
set -eu
. tests/kit/scratch.sh
LC_ALL=C
export LC_ALL
runs=5
input=$scratch/input

# sample TIMER GRADER: prints init ms, query ms, checksum, OK, process seconds, peak MB.
sample() {
    timed=$("$1" "$input")
    measured=$(build/measure "$2" "$input" /dev/null 600)
    printf '%s %s ' "$timed" "$measured"
}

# row LABEL SHAPE N M Q [sorted]
row() {
    build/generate "$2" "$3" "$4" "$5" 1 ${6:+"$6"} >"$input"
    build/textbook "$input" >"$scratch/expected"
    ./grader "$input" | cmp "$scratch/expected" - >&2
    run=0
    while [ $((run += 1)) -le $runs ]; do
        sample build/time-overtaking ./grader
        sample build/time-textbook build/textbook
        sample build/time-floor build/floor
        echo
    done >"$scratch/samples"
    awk -v label="$1" -f tests/bench/bench.awk "$scratch/samples"
}

cat <<END
Medians of $runs runs. Cells are init + queries / whole process in ms, then peak memory.
The lead is over the textbook solution: inside the two functions / as a whole process.

| input              | overtaking.c                | textbook                        | floor             | lead          |
|--------------------|-----------------------------|---------------------------------|-------------------|---------------|
END
for shape in uniform reversal mixing ties spread clusters pairs uneven tail geometric; do
    row $shape $shape 1000 1000 1000000
done
for shape in uniform spread tail geometric; do
    row "$shape, sorted" $shape 1000 1000 1000000 sorted
done
for shape in uniform tail; do
    row "$shape, 10 N" $shape 10000 1000 1000000
    row "$shape, 10 M" $shape 1000 10000 1000000
    row "$shape, 10 Q" $shape 1000 1000 10000000
done
