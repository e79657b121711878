/* Right but slow: rebuilds the whole list of intervals of Y at every station, from the last to the
 * first. That is N * M^2 work when no two buses meet. */
#include "ranks.h"

#include <limits.h>

/* A reserve whose time less X * S[j] is in (end of the interval before, end] finishes no earlier
 * than `finish`, on the same clock. */
typedef struct {
    long long end, finish;
} Interval;

static Interval *list;
static int length;

static long long shifted(int station, int rank) {
    return rank < ranks.buses ? *time_at(station, rank) - ranks.free_run[station] : LLONG_MAX;
}

static long long look_up(long long time) {
    int low = 0, high = length - 1;
    while (low < high) {
        const int middle = (low + high) / 2;
        if (list[middle].end < time)
            low = middle + 1;
        else
            high = middle;
    }
    return list[low].finish > time ? list[low].finish : time;
}

static void merge_stretch(int station) {
    Interval *merged = zeroed(length + 2 * ranks.buses, sizeof *merged);
    int count = 0, old = 0;
    for (int r = 0; r < ranks.buses; r++) {
        const long long start = shifted(station, r), caught = shifted(station + 1, r);
        const long long end = caught < shifted(station, r + 1) ? caught : shifted(station, r + 1);
        if (start == end) continue;
        while (list[old].end < start) merged[count++] = list[old++];
        if (count == 0 || merged[count - 1].end < start)
            merged[count++] = (Interval){start, list[old].finish};
        merged[count++] = (Interval){end, look_up(caught)};
        while (list[old].end <= end) old++;
    }
    while (old < length) merged[count++] = list[old++];
    free(list);
    list = merged;
    length = count;
}

void init(int L, int N, const long long T[], const int W[], int X, int M, const int S[]) {
    (void)L;
    build_ranks(N, T, W, X, M, S, X);
    free(list);
    list = zeroed(length = 1, sizeof *list);
    list[0].end = LLONG_MAX;
    for (int j = M - 2; j >= 0; j--) merge_stretch(j);
}

long long arrival_time(long long Y) { return look_up(Y) + ranks.free_run[ranks.stations - 1]; }
