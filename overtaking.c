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
 *
 * A query finds its run, divides to find the station of its first catch, and reads that probe.
 *
 * That is the core, and it ends with arrival_time. The four short cuts after it change no answer
 * and only save time: skip them on a first reading. */
#include <limits.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* Not taken from overtaking.h: a judge has its own header of that name, or none. */
void init(int L, int N, const long long T[], const int W[], int X, int M, const int S[]);
long long arrival_time(long long Y);

static long long smaller(long long a, long long b) { return a < b ? a : b; }
static long long larger(long long a, long long b) { return a > b ? a : b; }

/* ---- Memory ---------------------------------------------------------------------------------- */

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

static void free_everything(void) {
    while (newest_block) {
        Block *previous = newest_block->previous;
        free(newest_block);
        newest_block = previous;
    }
}

/* ---- The road -------------------------------------------------------------------------------- */

/* No bus is later than the free run of some bus, so every lag is at most 10^18 + 10^9 * 10^9. */
typedef long long Lag;

typedef struct {
    Lag lag;  /* its departure, until simulate moves the bus */
    Lag pace; /* W - X > 0: the lag it gains in a kilometre */
} Bus;

/* Run k is the values of Y in (end k - 1, end k]; the last run has no upper bound. */
typedef struct {
    Bus bus;         /* the first to catch them, if any bus does */
    int first, last; /* the catches are at stations first..last */
    int probe;       /* the probe for station `first`, the others following; or NO_PROBE */
} Run;
enum { NO_PROBE = -1 };

/* For short cut A: cuts the values in [low, low + span] into equal buckets. */
typedef struct {
    long long low, span;
    int shift;    /* a bucket is 2^shift values */
    int *buckets; /* the first key in the bucket or after it; or -d, if it has inner directory d */
} Directory;

/* A sorted array to search in. */
typedef struct {
    long long *keys; /* at least one; strictly ascending, from 0 or more */
    int count;
    int inner_count; /* short cut A, like the next two */
    Directory top;
    Directory *inner; /* from 1 */
} Index;

static struct {
    Lag free_run;   /* X * L */
    Index stations; /* S */
    int finish;     /* the last station, M - 1 */
    Index run_ends;
    Run *runs;
    Lag *probes; /* ascending: each probe's departure, and after simulate its final lag */
    int probe_count;
    Index step_ends; /* short cut D */
    Lag *steps;
} road;

/* The place of the first key >= value, or of the last key if there is none. Needs value >= 0.
 * Read it as a binary search; short cut A is how it is really done. */
static inline int search(const Index *index, long long value);

/* Short cuts A to D. With a real binary search, the core would be right if they did nothing. */
static void build_directories(Index *index);
static Lag skip_vain_catches(Bus bus, const Bus *latest, Lag end);
static int drop_lone_buses(Bus *buses, int count);
static void list_steps(int N, int M);

/* The lag at a station of a bus that is never delayed. */
static Lag free_lag(Bus bus, int station) {
    return bus.lag + bus.pace * road.stations.keys[station];
}

/* The last Y that such a bus can catch. */
static Lag reach_of(Bus bus) { return free_lag(bus, road.finish); }

/* The first station where free_lag >= departure, or else the last. Needs departure > bus.lag. */
static inline int catch_station(Bus bus, Lag departure) {
    const long long km = (departure - bus.lag - 1) / bus.pace + 1;
    return search(&road.stations, km);
}

static void lay_road(int L, int X, int M, const int S[]) {
    memset(&road, 0, sizeof road);
    road.free_run = (long long)X * L;
    road.finish = M - 1;
    road.stations.keys = (long long *)allocate(M, sizeof *road.stations.keys);
    road.stations.count = M;
    for (int j = 0; j < M; j++) road.stations.keys[j] = S[j];
    build_directories(&road.stations);
}

static bool is_ahead(Bus a, Bus b) { return a.lag != b.lag ? a.lag < b.lag : a.pace < b.pace; }

/* A merge sort; `spare` holds count / 2 buses. Not qsort: some judges stop a program that asks the
 * kernel for anything but memory, and glibc's qsort calls sysinfo. */
static void sort_buses(Bus *buses, int count, Bus *spare) {
    if (count < 2) return;
    const int half = count / 2;
    sort_buses(buses, half, spare);
    sort_buses(buses + half, count - half, spare);
    memcpy(spare, buses, (size_t)half * sizeof *buses);
    for (int rank = 0, left = 0, right = half; left < half; rank++) {
        const bool from_right = right < count && is_ahead(buses[right], spare[left]);
        buses[rank] = from_right ? buses[right++] : spare[left++];
    }
}

/* Lists the buses that are slower than the reserve, as they leave, and returns their number. */
static int line_up(Bus *buses, int N, const long long T[], const int W[], int X) {
    int count = 0;
    for (int i = 0; i < N; i++) {
        const Bus bus = {T[i], W[i] - X};
        if (bus.pace > 0) buses[count++] = bus;
    }
    sort_buses(buses, count, (Bus *)allocate(count / 2, sizeof *buses));
    return count;
}

/* ---- 1. Which bus catches the reserve first? ------------------------------------------------- */

/* Only buses that leave before Y can catch the reserve, and the first catch is at the first station
 * where the latest of them has a lag of Y or more. The latest bus (the slowest, in a tie) has never
 * been delayed, as whatever delayed it would be slower and no earlier: its lag is its free_lag.
 * So take the buses as they leave, and keep latest[j], the latest so far at station j. */

/* The bus that leaves last starts as the latest. One that gets later is slower, and stays later. */
static void update_latest(Bus *latest, Bus bus) {
    for (int j = 0; j <= road.finish; j++) {
        if (free_lag(bus, j) < free_lag(latest[j], j)) break;
        latest[j] = bus;
    }
}

/* Appends the run of Y in (after, end]. If `probed`, it gets a probe for each of its stations. */
static void add_run(Lag after, Lag end, Bus bus, bool probed) {
    Run run = {bus, catch_station(bus, after + 1), catch_station(bus, end), NO_PROBE};
    if (probed) {
        run.probe = road.probe_count;
        road.probe_count += run.last - run.first + 1;
    }
    const int k = road.run_ends.count++;
    road.runs[k] = run;
    road.run_ends.keys[k] = end;
}

/* Cuts Y in (after, end] into runs with probes: a new one wherever the latest bus changes, and with
 * it the pace. The latest bus at the finish must reach `end`. */
static void add_probed_runs(Lag after, Lag end, const Bus *latest) {
    for (int j = 1; after < end; j++) {
        const Lag caught = smaller(free_lag(latest[j], j), end); /* the last Y, by station j */
        const bool goes_on = caught < end && latest[j + 1].pace == latest[j].pace;
        if (caught <= after || goes_on) continue;
        add_run(after, caught, latest[j], true);
        after = caught;
    }
}

/* Adds the runs for Y in (bus.lag, end], the gap behind this bus. Within the reach of the earlier
 * buses a second catch may follow. Beyond it this bus catches the reserve once, or nobody does. */
static void add_gap(Bus bus, Lag end, Bus *latest) {
    const Lag reach = reach_of(latest[road.finish]);
    const Lag probed_end = larger(bus.lag, smaller(reach, end));
    const Lag done = skip_vain_catches(bus, latest, probed_end); /* bus.lag, if it skips none */
    update_latest(latest, bus);
    add_probed_runs(done, probed_end, latest);
    if (probed_end < end) add_run(probed_end, end, bus, false);
}

/* A gap adds one run without probes, one of vain catches, one for the latest bus at its end, and
 * one for each latest bus that it uses up, which is never the latest again. */
enum { RUNS_PER_BUS = 4 };

static void find_runs(const Bus *buses, int count) {
    const int most = 1 + RUNS_PER_BUS * count;
    road.runs = (Run *)allocate(most, sizeof *road.runs);
    road.run_ends.keys = (Lag *)allocate(most, sizeof *road.run_ends.keys);

    const Bus nobody = {-1 - road.stations.keys[road.finish], 1}; /* its lag never reaches 0 */
    Bus *latest = (Bus *)allocate(road.stations.count, sizeof *latest);
    for (int j = 0; j <= road.finish; j++) latest[j] = nobody;

    add_run(-1, count > 0 ? buses[0].lag : 0, nobody, false);
    Lag reach = 0; /* of the buses so far: nobody catches a later Y */
    for (int i = 0; i < count; i++) {
        reach = larger(reach, reach_of(buses[i]));
        add_gap(buses[i], i + 1 < count ? buses[i + 1].lag : reach, latest);
    }
    build_directories(&road.run_ends);
}

/* ---- 2. Probes ------------------------------------------------------------------------------- */

/* The last Y of run k whose catch_station is this one. */
static Lag last_departure(int k, int station) {
    const Run *run = &road.runs[k];
    return station < run->last ? free_lag(run->bus, station) : road.run_ends.keys[k];
}

static void place_probes(void) {
    road.probes = (Lag *)allocate(road.probe_count + 1, sizeof *road.probes);
    for (int k = 0; k < road.run_ends.count; k++) {
        const Run *run = &road.runs[k];
        if (run->probe == NO_PROBE) continue;
        Lag *probes = &road.probes[run->probe];
        for (int j = run->first; j <= run->last; j++) probes[j - run->first] = last_departure(k, j);
    }
    road.probes[road.probe_count] = LLONG_MAX; /* never caught, so every scan stops here */
}

/* ---- 3. One journey for everybody ------------------------------------------------------------ */

/* Buses that arrive together leave fastest first. Moves the one at this rank to its place among
 * them. A bus only ever moves ahead of a slower one, so the whole road takes O(N^2) moves. */
static void join_bunch(Bus *buses, int rank) {
    const Bus bus = buses[rank];
    while (rank > 0 && buses[rank - 1].lag == bus.lag && buses[rank - 1].pace > bus.pace) {
        buses[rank].pace = buses[rank - 1].pace;
        rank--;
    }
    buses[rank].pace = bus.pace;
}

/* Moves the buses over one stretch, keeping them sorted by (lag, pace). In that order each arrives
 * with the latest of those before it; one that left with it is no slower, so does it no harm. */
static void move_buses(Bus *buses, int count, long long km) {
    Lag latest = 0;
    for (int rank = 0; rank < count; rank++) {
        const Lag expected = buses[rank].lag + buses[rank].pace * km;
        if (expected > latest) {
            latest = expected;
            buses[rank].lag = expected;
        } else {
            buses[rank].lag = latest;
            join_bunch(buses, rank);
        }
    }
}

/* Probes caught together stay together, so only a group's first slot has to keep its lag. The
 * second slot, if there is one, holds minus the group's end: links cost no memory of their own. */
static int next_group(const Lag *probes, int group) {
    return probes[group + 1] < 0 ? (int)-probes[group + 1] : group + 1;
}

/* Joins the groups from `first` on that are no later than `lag`, and returns the next group. */
static int catch_probes(Lag *probes, int first, Lag lag) {
    int end = first;
    while (probes[end] <= lag) end = next_group(probes, end);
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
    for (int j = 1; j <= road.finish; j++) {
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

/* ---- The interface --------------------------------------------------------------------------- */

void init(int L, int N, const long long T[], const int W[], int X, int M, const int S[]) {
    free_everything();
    lay_road(L, X, M, S);
    Bus *buses = (Bus *)allocate(N, sizeof *buses);
    int count = line_up(buses, N, T, W, X);

    find_runs(buses, count);
    place_probes();
    count = drop_lone_buses(buses, count);
    simulate(buses, count);
    list_steps(N, M);
}

/* A reserve that nobody catches finds a lag below Y, and keeps Y. */
long long arrival_time(long long Y) {
    Lag lag;
    if (road.steps) { /* short cut D */
        lag = road.steps[search(&road.step_ends, Y)];
    } else {
        const Run *run = &road.runs[search(&road.run_ends, Y)];
        lag = final_lag(run, catch_station(run->bus, Y));
    }
    return larger(Y, lag) + road.free_run;
}

/* ==== The core ends here. tests/README.md has what each short cut and constant buys. ========== */

/* ---- Short cut A: directories in place of a binary search ------------------------------------ */

/* A shift finds a value's bucket in the top directory. A bucket with several keys has a directory
 * of its own, so crowded keys are found as quickly as even ones. */

/* At most. With fewer, searches often need a second directory; more only fill the cache. Each level
 * drops a key and divides the span by 8 * keys or more, so 2^61 allows 12 levels. */
enum { BUCKETS_PER_KEY = 16 };

/* For keys[k..end), none of them below `low`. */
static Directory make_directory(Index *index, int k, int end, long long low) {
    const long long *keys = index->keys;
    const long long span = keys[end - 1] - low;
    int shift = 0;
    while (span >> shift > BUCKETS_PER_KEY * (long long)(end - k)) shift++;
    int *buckets = (int *)allocate((int)(span >> shift) + 1, sizeof *buckets);
    for (int b = 0; k < end; b++) {
        const int first = k;
        while (k < end && (keys[k] - low) >> shift == b) k++;
        if (k - first <= 1) {
            buckets[b] = first;
        } else {
            const int d = ++index->inner_count;
            buckets[b] = -d;
            index->inner[d] = make_directory(index, first, k, keys[first]);
        }
    }
    const Directory made = {low, span, shift, buckets};
    return made;
}

static void build_directories(Index *index) {
    index->inner = (Directory *)allocate(index->count, sizeof *index->inner);
    index->top = make_directory(index, 0, index->count, 0);
}

static inline int search(const Index *index, long long value) {
    value = smaller(value, index->top.span);
    int place = index->top.buckets[value >> index->top.shift];
    while (place < 0) {
        const Directory *inner = &index->inner[-place];
        const long long offset = smaller(larger(value - inner->low, 0), inner->span);
        place = inner->buckets[offset >> inner->shift];
    }
    return place + (index->keys[place] < value);
}

/* ---- Short cut B: one probe for many vain catches -------------------------------------------- */

/* Take a reserve that leaves just after `bus`. But for that bus, an earlier one would catch it at
 * station `next`, with lag `target`. A catch by `bus` before then, to a lag no later than `target`,
 * is vain: the reserve still gets to `next` with lag `target`. In the statement's example:
 *
 *     station          0    1    2
 *     bus 2           40   50   70    catches Y = 41..50 at station 1, in vain,
 *     earlier buses   10   20   60    since next = 2 and target = 60
 *
 * All such Y end as if the earlier bus had caught them first, so they share a run of that bus, with
 * one probe. Before a long stretch, that is most of the probes. */

/* More runs crowd the directory, so this one must stand for an eighth of the stations at least. */
enum { VAIN_FRACTION = 8 };

/* Adds that run, up to `end` at most, and returns its last Y; or else returns bus.lag.
 * `latest` is of the earlier buses, which must reach any Y in (bus.lag, end] by the finish. */
static Lag skip_vain_catches(Bus bus, const Bus *latest, Lag end) {
    if (end == bus.lag) return bus.lag;
    int next = 1;
    while (free_lag(latest[next], next) <= bus.lag) next++;
    const Lag target = free_lag(latest[next], next);
    const int past_target = catch_station(bus, target + 1);
    const int last_vain = (int)smaller(next, past_target) - 1;
    if (last_vain * VAIN_FRACTION < road.stations.count) return bus.lag;

    const Lag vain_end = smaller(free_lag(bus, last_vain), end);
    add_run(bus.lag, vain_end, latest[next], true);
    return vain_end;
}

/* ---- Short cut C: no simulation for a bus that meets nobody ---------------------------------- */

/* A bus meets no bus and no probe if no earlier bus reaches past its departure, and it does not
 * reach past the next. Drops those, and returns how many buses are left. */
static int drop_lone_buses(Bus *buses, int count) {
    int kept = 0;
    Lag reach = 0; /* of the earlier buses */
    for (int i = 0; i < count; i++) {
        const Bus bus = buses[i];
        const Lag own_reach = reach_of(bus);
        const bool is_reached = reach > bus.lag;
        const bool reaches_next = i + 1 < count && own_reach > buses[i + 1].lag;
        if (is_reached || reaches_next) buses[kept++] = bus;
        reach = larger(reach, own_reach);
    }
    return kept;
}

/* ---- Short cut D: few answers are listed outright -------------------------------------------- */

/* In heavy traffic most probes merge, and the final lag is a function of Y with few steps. These
 * divide Y as runs do, and make a query one search instead of two and a division. One bus can make
 * M steps, and one stretch N. Far past that, the list takes longer to build than it saves. */
enum { STEPS_PER_BUS_OR_STATION = 2 };

/* Leaves road.steps NULL if there are too many. */
static void list_steps(int N, int M) {
    const int most = STEPS_PER_BUS_OR_STATION * (N + M);
    Lag *steps = (Lag *)allocate(most, sizeof *steps);
    Lag *ends = (Lag *)allocate(most, sizeof *ends);
    int count = 0;
    for (int k = 0; k < road.run_ends.count; k++) {
        const Run *run = &road.runs[k];
        for (int j = run->first; j <= run->last; j++) {
            const Lag lag = final_lag(run, j);
            if (count == 0 || lag != steps[count - 1]) count++;
            if (count > most) return;
            steps[count - 1] = lag;
            ends[count - 1] = last_departure(k, j);
        }
    }
    road.steps = steps;
    road.step_ends.keys = ends;
    road.step_ends.count = count;
    build_directories(&road.step_ends);
}

/* ---- For judges, which take C++ -------------------------------------------------------------- */

#ifdef __cplusplus
#include <vector>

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
