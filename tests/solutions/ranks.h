/* The table that most solutions start from: at each station, the buses' times in ascending order,
 * with no reserve on the road. Shares no code with overtaking.c. */
#ifndef RANKS_H
#define RANKS_H

#include "overtaking.h"
#include "zeroed.h"

typedef struct {
    long long time, pace;
} Vehicle;

static struct {
    int buses, stations;
    long long *times;    /* [station][rank] */
    long long *free_run; /* X * S[station] */
} ranks;

static inline long long *time_at(int station, int rank) {
    return &ranks.times[station * ranks.buses + rank];
}

/* By time, then pace. Insertion sort, as the order changes little from station to station. */
static inline void sort_vehicles(Vehicle *bus, int count) {
    for (int i = 1; i < count; i++) {
        const Vehicle moved = bus[i];
        int k = i;
        for (; k > 0 && (bus[k - 1].time > moved.time ||
                         (bus[k - 1].time == moved.time && bus[k - 1].pace > moved.pace));
             k--)
            bus[k] = bus[k - 1];
        bus[k] = moved;
    }
}

/* Leaves out the buses with W <= too_fast. */
static inline void build_ranks(int N, const long long T[], const int W[], int X, int M,
                               const int S[], int too_fast) {
    Vehicle *bus = zeroed(N, sizeof *bus);
    int count = 0;
    for (int i = 0; i < N; i++)
        if (W[i] > too_fast) bus[count++] = (Vehicle){T[i], W[i]};
    free(ranks.times);
    free(ranks.free_run);
    ranks.buses = count;
    ranks.stations = M;
    ranks.times = zeroed(M * count, sizeof *ranks.times);
    ranks.free_run = zeroed(M, sizeof *ranks.free_run);
    for (int j = 0; j < M; j++) {
        ranks.free_run[j] = (long long)X * S[j];
        for (int r = 0; j > 0 && r < count; r++) {
            bus[r].time += bus[r].pace * (S[j] - S[j - 1]);
            if (r > 0 && bus[r].time < bus[r - 1].time) bus[r].time = bus[r - 1].time;
        }
        sort_vehicles(bus, count);
        for (int r = 0; r < count; r++) *time_at(j, r) = bus[r].time;
    }
    free(bus);
}

/* How many buses reach the station strictly before this time. */
static inline int count_ahead(int station, long long time) {
    int low = 0, high = ranks.buses;
    while (low < high) {
        const int middle = (low + high) / 2;
        if (*time_at(station, middle) < time)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

/* When a reserve that is at station `from` at this time would reach `to` on an empty road. */
static inline long long unhindered(int from, long long time, int to) {
    return time + (ranks.free_run[to] - ranks.free_run[from]);
}

/* When it does reach the next station, behind this many buses. */
static inline long long next_arrival(int from, long long time, int ahead) {
    const long long expected = unhindered(from, time, from + 1);
    const long long blocked = ahead > 0 ? *time_at(from + 1, ahead - 1) : 0;
    return blocked > expected ? blocked : expected;
}

/* Its arrival at the end, a station at a time. */
static inline long long drive(long long time) {
    for (int j = 0; j + 1 < ranks.stations; j++) time = next_arrival(j, time, count_ahead(j, time));
    return time;
}

/* The first station after `from` where the bus of this rank is no earlier than the reserve would
 * be, or ranks.stations. The search is sound only if every bus is slower than the reserve. */
static inline int meeting_station(int from, long long time, int rank) {
    int low = from + 1, high = ranks.stations;
    while (low < high) {
        const int middle = (low + high) / 2;
        if (*time_at(middle, rank) < unhindered(from, time, middle))
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

#endif
