/* Overtaking (IOI 2023, day 2). init takes O(NM + N^2) time, and a query O(log NM).
 * This file is C11 and, unchanged, a C++ submission. tests/ checks it against the definition.
 *
 * Measure every time as a lag: the second on the clock, less X * kilometres from the start. The
 * reserve's lag starts at Y and stands still while it runs freely. The lag of a slower bus grows,
 * and if it grows past the reserve's on a stretch, the bus catches the reserve: they reach the next
 * station with the same lag. A bus delays only faster ones, so the reserve has no effect on the
 * buses slower than itself, and the others have none on it. The answer is the final lag + X * L.
 *
 *   1. find_runs     The first catch is always by a bus that nobody has delayed. That cuts the
 *                    values of Y into O(N) runs, each with one bus that catches it first.
 *   2. place_probes  Reserves first caught at the same station by the same bus end alike, so one
 *                    probe stands for them all. None is needed if no second catch can follow.
 *   3. simulate      All buses and probes travel the road together, once.
 *   4. list_steps    Heavy traffic leaves few distinct answers; if so, they are listed outright.
 *
 * A query finds its run, divides to find the station of its first catch, and reads that probe. */
#include <limits.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* Not taken from overtaking.h: a judge has its own header of that name, or none. */
void init(int L, int N, const long long T[], const int W[], int X, int M, const int S[]);
long long arrival_time(long long Y);

/* No bus is later than the free run of some bus, so every lag is at most 10^18 + 10^9 * 10^9. */
typedef long long Lag;

static long long smaller(long long a, long long b) { return a < b ? a : b; }
static long long larger(long long a, long long b) { return a > b ? a : b; }

/* All memory lasts until the next init. Each block starts with a link to the one before. */
typedef union Block {
    union Block *previous;
    long long alignment;
} Block;
static Block *newest_block;

/* Zeroed memory, or no return. */
static void *allocate(int count, size_t size) {
    Block *block = (Block *)calloc(1, sizeof *block + (size_t)count * size);
    if (!block) {
        fputs("overtaking: out of memory\n", stderr);
        abort();
    }
    block->previous = newest_block;
    newest_block = block;
    return block + 1;
}

/* ---- Searching a sorted array ---------------------------------------------------------------- */

/* Cuts the values in [low, low + span] into equal buckets, up to sixteen for each key. */
typedef struct {
    long long low, span;
    int shift;    /* a bucket is 2^shift values */
    int *buckets; /* the first key in the bucket or after it; or -d, if it has directory d */
} Directory;

/* A bucket with several keys has a directory of its own, so crowded keys are found as quickly as
 * even ones. Each level drops a key and divides the span by 8 * keys: 2^61 allows 12 at most. */
typedef struct {
    long long *keys; /* at least one; strictly ascending, from 0 or more */
    int count, nested;
    Directory top, *inner; /* inner[1..nested] */
} Index;

/* For keys[k..end), none of them below `low`. */
static Directory make_directory(Index *index, int k, int end, long long low) {
    Directory made = {low, index->keys[end - 1] - low, 0, NULL};
    while (made.span >> made.shift > 16LL * (end - k)) made.shift++;
    made.buckets = (int *)allocate((int)(made.span >> made.shift) + 1, sizeof *made.buckets);
    for (int b = 0; k < end; b++) {
        const int first = made.buckets[b] = k;
        while (k < end && (index->keys[k] - low) >> made.shift == b) k++;
        if (k - first < 2) continue;
        const int d = ++index->nested;
        made.buckets[b] = -d;
        index->inner[d] = make_directory(index, first, k, index->keys[first]);
    }
    return made;
}

static void build_index(Index *index) {
    index->inner = (Directory *)allocate(index->count, sizeof *index->inner);
    index->top = make_directory(index, 0, index->count, 0);
}

/* The place of the first key >= value, or of the last key if there is none. Needs value >= 0. */
static inline int search(const Index *index, long long value) {
    value = smaller(value, index->top.span);
    int place = index->top.buckets[value >> index->top.shift];
    while (place < 0) {
        const Directory *inner = &index->inner[-place];
        place = inner->buckets[smaller(larger(value - inner->low, 0), inner->span) >> inner->shift];
    }
    return place + (index->keys[place] < value);
}

/* ---- The road -------------------------------------------------------------------------------- */

typedef struct {
    Lag lag;  /* its departure, until simulate moves the bus */
    Lag pace; /* W - X > 0: the lag it gains in a kilometre */
} Bus;

/* Run k is the values of Y in (end k - 1, end k]; the last run has no upper bound. */
typedef struct {
    Bus bus;         /* the first to catch them, if any bus does, and not in vain */
    int first, last; /* the catches are at stations first..last */
    int probe;       /* the probe for station `first`, the others following; or NO_PROBE */
} Run;
enum { NO_PROBE = -1 };

static struct {
    Lag free_run;   /* X * L */
    Index stations; /* S */
    Index run_ends;
    Run *runs;
    Lag *probes; /* ascending: each probe's departure, and after simulate its final lag */
    int probe_count;
    Index step_ends; /* steps divide Y as runs do, and step k ends at lag max(Y, steps[k]) */
    Lag *steps;      /* NULL if there are too many */
} road;

/* The lag at a station of a bus that is never delayed. */
static Lag free_lag(Bus bus, int station) {
    return bus.lag + bus.pace * road.stations.keys[station];
}

/* The first station where free_lag >= departure, or else the last. Needs departure > bus.lag. */
static inline int catch_station(Bus bus, Lag departure) {
    const long long km = (departure - bus.lag - 1) / bus.pace + 1;
    return search(&road.stations, km);
}

static int by_lag_then_pace(const void *left, const void *right) {
    const Bus *a = (const Bus *)left, *b = (const Bus *)right;
    if (a->lag != b->lag) return a->lag < b->lag ? -1 : 1;
    return (a->pace > b->pace) - (a->pace < b->pace);
}

/* ---- 1. Which bus catches the reserve first? ------------------------------------------------- */

/* Appends the run of Y in (after, end]. */
static void add_run(Lag after, Lag end, Bus bus, bool probed) {
    const Run run = {bus, catch_station(bus, after + 1), catch_station(bus, end),
                     probed ? road.probe_count : (int)NO_PROBE};
    if (probed) road.probe_count += run.last - run.first + 1;
    road.runs[road.run_ends.count] = run;
    road.run_ends.keys[road.run_ends.count++] = end;
}

/* A catch is vain if an earlier bus then catches the reserve just where it would have anyway, as
 * happens on many short stretches before a long one. Puts the first values of Y after this bus, up
 * to `end` at most, in a run of that earlier bus, with a single probe; returns the last of them.
 * `latest` is of the earlier buses, and must reach `end` by the finish. */
static Lag skip_vain_catches(Bus bus, const Bus *latest, Lag end) {
    int next = 1;
    while (free_lag(latest[next], next) <= bus.lag) next++;
    const int beyond = catch_station(bus, free_lag(latest[next], next) + 1);
    const int last = (int)smaller(next, beyond) - 1;    /* the vain catches are at 1..last */
    if (8 * last < road.stations.count) return bus.lag; /* too few to be worth a run */
    end = smaller(end, free_lag(bus, last));
    add_run(bus.lag, end, latest[next], true);
    return end;
}

/* Only buses that leave before Y can catch the reserve, and the first catch is at the first station
 * where the latest of them has a lag of Y or more. The latest bus (the slowest, in a tie) has never
 * been delayed, as whatever delayed it would be slower and no earlier: its lag is its free_lag.
 *
 * A gap between departures adds a run of vain catches, one without probes, one for the latest bus
 * at its end, and one for each latest bus it uses up, which is never the latest again: 4N + 1.
 * Drops the buses that meet no bus and no probe, and returns how many are left. */
static int find_runs(Bus *buses, int count) {
    road.runs = (Run *)allocate(4 * count + 1, sizeof *road.runs);
    road.run_ends.keys = (Lag *)allocate(4 * count + 1, sizeof *road.run_ends.keys);
    const int finish = road.stations.count - 1;
    const Bus nobody = {-1 - road.stations.keys[finish], 1}; /* its lag never reaches 0 */
    add_run(-1, count > 0 ? buses[0].lag : 0, nobody, false);

    Bus *latest = (Bus *)allocate(finish + 1, sizeof *latest); /* at each station, so far */
    for (int j = 0; j <= finish; j++) latest[j] = nobody;
    int kept = 0;
    for (int i = 0; i < count; i++) {
        const Bus bus = buses[i];
        const Lag reach = free_lag(latest[finish], finish); /* no earlier bus catches a later Y */
        /* The gap is the values of Y in (bus.lag, gap_end]; those up to `done` have their runs. */
        const Lag gap_end = i + 1 < count ? buses[i + 1].lag : larger(reach, free_lag(bus, finish));
        const Lag probed_end = smaller(gap_end, reach);
        Lag done = probed_end > bus.lag ? skip_vain_catches(bus, latest, probed_end) : bus.lag;

        /* This bus starts as the latest. One that gets later still is slower, and stays later. */
        for (int j = 0; j <= finish && free_lag(bus, j) >= free_lag(latest[j], j); j++)
            latest[j] = bus;
        /* A run ends where the latest bus changes, and with it the pace. */
        for (int j = 1; done < probed_end; j++) {
            const Lag end = smaller(free_lag(latest[j], j), probed_end);
            if (end <= done || (end < probed_end && latest[j + 1].pace == latest[j].pace)) continue;
            add_run(done, end, latest[j], true);
            done = end;
        }
        /* Beyond the reach of the others, this bus catches the reserve once, or nobody does. */
        if (done < gap_end) add_run(done, gap_end, bus, false);
        if (reach > bus.lag || free_lag(bus, finish) > gap_end) buses[kept++] = bus;
    }
    build_index(&road.run_ends);
    return kept;
}

/* ---- 2. Probes ------------------------------------------------------------------------------- */

/* The last Y of run k whose catch_station is this one. */
static Lag last_departure(int k, int station) {
    const Run *run = &road.runs[k];
    return station < run->last ? free_lag(run->bus, station) : road.run_ends.keys[k];
}

static void place_probes(void) {
    Lag *probe = road.probes = (Lag *)allocate(road.probe_count + 1, sizeof *road.probes);
    for (int k = 0; k < road.run_ends.count; k++) {
        const Run *run = &road.runs[k];
        if (run->probe == NO_PROBE) continue;
        for (int j = run->first; j <= run->last; j++) *probe++ = last_departure(k, j);
    }
    *probe = LLONG_MAX; /* never caught, so every scan stops here */
}

/* ---- 3. One journey for everybody ------------------------------------------------------------ */

/* Moves the buses over one stretch, keeping them sorted by (lag, pace). In that order each arrives
 * with the latest of those before it; one that left with it is no slower, so does it no harm.
 * A bus only ever moves ahead of a slower one, so all the stretches together take O(N^2) moves. */
static void move_buses(Bus *buses, int count, long long km) {
    Lag latest = 0;
    for (int rank = 0; rank < count; rank++) {
        const Lag pace = buses[rank].pace;
        const Lag expected = buses[rank].lag + pace * km;
        if (expected > latest) {
            buses[rank].lag = latest = expected;
            continue;
        }
        buses[rank].lag = latest; /* it joins a bunch, which will leave fastest first */
        int place = rank;
        for (; place > 0 && buses[place - 1].lag == latest && buses[place - 1].pace > pace; place--)
            buses[place].pace = buses[place - 1].pace;
        buses[place].pace = pace;
    }
}

/* Joins the groups of probes from `first` on that are no later than `lag`; returns the next group.
 * Probes caught together stay together, so only a group's first slot has to keep its lag. The
 * second slot, if there is one, holds minus the group's end: links cost no memory of their own. */
static int catch_probes(Lag *probes, int first, Lag lag) {
    int end = first;
    while (probes[end] <= lag) end = probes[end + 1] < 0 ? (int)-probes[end + 1] : end + 1;
    probes[first] = lag;
    if (end > first + 1) probes[first + 1] = -end;
    return end;
}

/* The lag at each rank only grows, so each rank works its way through the probes behind it. All
 * but one of the groups it catches on a stretch cease to exist, so the catches take O(NM) time. */
static void simulate(Bus *buses, int count) {
    Lag *probes = road.probes;
    int *behind = (int *)allocate(count, sizeof *behind); /* the first probe later than each rank */
    for (int rank = 0, p = 0; rank < count; rank++) {
        while (probes[p] <= buses[rank].lag) p++;
        behind[rank] = p;
    }
    for (int j = 1; j < road.stations.count; j++) {
        move_buses(buses, count, road.stations.keys[j] - road.stations.keys[j - 1]);
        /* Last rank first, so that a probe is caught by the latest of the buses ahead of it. */
        for (int rank = count - 1; rank >= 0; rank--)
            if (probes[behind[rank]] <= buses[rank].lag)
                behind[rank] = catch_probes(probes, behind[rank], buses[rank].lag);
    }
    /* A group's other slots hold links or old lags, none above the lag in its first. */
    for (int p = 1; p < road.probe_count; p++) probes[p] = larger(probes[p], probes[p - 1]);
}

/* The final lag of a reserve of this run that is first caught at this station. */
static inline Lag final_lag(const Run *run, int station) {
    if (run->probe == NO_PROBE) return free_lag(run->bus, station);
    return road.probes[run->probe + station - run->first];
}

/* ---- 4. A short cut for heavy traffic -------------------------------------------------------- */

/* Lists the final lag as a step function of Y, unless that takes more than `limit` steps. A query
 * is then one search instead of two and a division. */
static void list_steps(int limit) {
    Lag *steps = (Lag *)allocate(limit, sizeof *steps);
    Lag *ends = (Lag *)allocate(limit, sizeof *ends);
    int count = 0;
    for (int k = 0; k < road.run_ends.count; k++) {
        for (int j = road.runs[k].first; j <= road.runs[k].last; j++) {
            const Lag lag = final_lag(&road.runs[k], j);
            if (count == 0 || lag != steps[count - 1]) count++;
            if (count > limit) return;
            steps[count - 1] = lag;
            ends[count - 1] = last_departure(k, j);
        }
    }
    road.steps = steps;
    road.step_ends.keys = ends;
    road.step_ends.count = count;
    build_index(&road.step_ends);
}

/* ---- The interface --------------------------------------------------------------------------- */

void init(int L, int N, const long long T[], const int W[], int X, int M, const int S[]) {
    for (Block *block; (block = newest_block) != NULL; free(block)) newest_block = block->previous;
    memset(&road, 0, sizeof road);
    road.free_run = (long long)X * L;
    road.stations.keys = (long long *)allocate(M, sizeof *road.stations.keys);
    road.stations.count = M;
    for (int j = 0; j < M; j++) road.stations.keys[j] = S[j];
    build_index(&road.stations);

    Bus *buses = (Bus *)allocate(N, sizeof *buses);
    int count = 0;
    for (int i = 0; i < N; i++) {
        const Bus bus = {T[i], W[i] - X};
        if (bus.pace > 0) buses[count++] = bus;
    }
    qsort(buses, (size_t)count, sizeof *buses, by_lag_then_pace);

    count = find_runs(buses, count);
    place_probes();
    simulate(buses, count);
    list_steps(2 * (N + M));
}

/* A reserve that nobody catches finds a lag below Y, and keeps Y. */
long long arrival_time(long long Y) {
    if (road.steps) return larger(Y, road.steps[search(&road.step_ends, Y)]) + road.free_run;
    const Run *run = &road.runs[search(&road.run_ends, Y)];
    return larger(Y, final_lag(run, catch_station(run->bus, Y))) + road.free_run;
}

#ifdef __cplusplus
#include <vector>

/* The signature that judges call. */
void init(int L, int N, std::vector<long long> T, std::vector<int> W, int X, int M,
          std::vector<int> S) {
    init(L, N, T.data(), W.data(), X, M, S.data());
}

#ifndef OVERTAKING_H /* our header's C names, so that `g++ grader.c overtaking.c` links */
namespace as_c {
extern "C" void init(int L, int N, const long long T[], const int W[], int X, int M,
                     const int S[]) {
    ::init(L, N, T, W, X, M, S);
}
extern "C" long long arrival_time(long long Y) { return ::arrival_time(Y); }
} // namespace as_c
#endif
#endif
