# One row of the benchmark's table, from one line a run: six fields (see bench.sh) for each of
# overtaking.c, the textbook solution and the floor.

function median(column,    sorted, i, k) {
    for (i = 1; i <= NR; i++) {
        for (k = i; k > 1 && sorted[k - 1] > value[i, column]; k--) sorted[k] = sorted[k - 1]
        sorted[k] = value[i, column]
    }
    return sorted[int((NR + 1) / 2)]
}

{
    if ($3 "" != $9 "" || $4 $10 $16 != "OKOKOK") broken = $0
    for (field = 1; field <= NF; field++) value[NR, field] = $field + 0
    value[NR, "solution lead"] = ($7 + $8) / ($1 + $2)
    value[NR, "process lead"] = $11 / $5
}

END {
    if (broken) {
        print label ": a wrong answer or a failed run: " broken
        exit 1
    }
    printf "| %-18s ", label
    printf "| %5.1f + %4.1f / %3.0f, %3.0f MB ", median(1), median(2), median(5) * 1000, median(6)
    printf "| %6.0f + %5.0f / %4.0f, %3.0f MB ", median(7), median(8), median(11) * 1000, median(12)
    printf "| %4.1f / %3.0f, %2.0f MB ", median(14), median(17) * 1000, median(18)
    printf "| %4.1fx / %4.1fx |\n", median("solution lead"), median("process lead")
}
