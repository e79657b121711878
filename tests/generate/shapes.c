#include "shapes.h"

#include "../kit/tool.h"
#include "queries.h"

#include <stdlib.h>
#include <string.h>

/* Sets S[first..end) to distinct kilometres in [low, high]. */
static void scatter(Random *random, const Instance *in, int first, int end, int low, int high) {
    const int count = end - first;
    long long *km = allocate(count, sizeof *km);
    for (int k = 0; k < count; k++) km[k] = between(random, low, high - count + 1);
    sort_numbers(km, count);
    for (int k = 0; k < count; k++) in->S[first + k] = (int)km[k] + k;
    free(km);
}

static void lay_road(Random *random, Instance *in, int length, int reserve_pace) {
    in->X = reserve_pace;
    in->L = in->S[in->M - 1] = length;
    scatter(random, in, 1, in->M - 1, 1, length - 1);
}

static void draw_buses(Random *random, const Instance *in, long long last, int fast, int slow) {
    for (int i = 0; i < in->N; i++) {
        in->T[i] = between(random, 0, last);
        in->W[i] = (int)between(random, fast, slow);
    }
}

/* Everything drawn over its whole range. */
static void uniform(Random *random, Instance *in) {
    lay_road(random, in, MAX_VALUE, 1);
    draw_buses(random, in, MAX_TIME, 2, MAX_VALUE);
}

/* No two buses meet: the most distinct answers. */
static void spread(Random *random, Instance *in) {
    const int pace = MAX_VALUE / in->N;
    lay_road(random, in, MAX_VALUE, 1);
    draw_buses(random, in, 0, pace - pace / 10, pace);
    for (int i = 0; i < in->N; i++) in->T[i] = MAX_TIME / in->N * i;
}

/* The slowest leaves first, so nearly every pair of buses swaps. */
static void reversal(Random *random, Instance *in) {
    lay_road(random, in, MAX_VALUE, 1);
    draw_buses(random, in, MAX_TIME / 100, 0, MAX_VALUE / in->N - 2);
    sort_numbers(in->T, in->N);
    for (int i = 0; i < in->N; i++) in->W[i] = MAX_VALUE / in->N * (in->N - i) - in->W[i];
}

/* Close paces and departures: overtaking all along the road. */
static void mixing(Random *random, Instance *in) {
    lay_road(random, in, MAX_VALUE, 1000);
    draw_buses(random, in, MAX_TIME / 1000, 1001, 1000000);
}

/* Five tight groups far apart, against an index that expects even keys. */
static void clusters(Random *random, Instance *in) {
    long long start[5];
    for (int k = 0; k < 5; k++) start[k] = between(random, 0, MAX_TIME - MAX_TIME / 100000);
    lay_road(random, in, 100000, 3);
    draw_buses(random, in, MAX_TIME / 1000000, 4, 10000);
    for (int i = 0; i < in->N; i++) in->T[i] += start[pick(random, 5)];
}

/* Tiny values: equal times and paces everywhere, and some buses faster than the reserve. */
static void ties(Random *random, Instance *in) {
    const int length = in->M - 1 + pick(random, in->M + 1);
    lay_road(random, in, length, 1 + pick(random, 4));
    draw_buses(random, in, 3LL * in->N, 1, 8);
}

/* Tiny values in light traffic: ties, but many distinct answers too. */
static void sparse(Random *random, Instance *in) {
    ties(random, in);
    draw_buses(random, in, (1LL + pick(random, 4)) * in->N * in->L, 1, 10);
}

/* Buses run two by two, so a reserve is caught exactly twice. */
static void pairs(Random *random, Instance *in) {
    const long long gap = MAX_TIME / (in->N / 2 + 1);
    lay_road(random, in, MAX_VALUE, 1);
    for (int i = 0; i < in->N; i++) {
        in->T[i] = gap * (i / 2) + between(random, 0, gap / 500);
        in->W[i] = (int)(gap / MAX_VALUE / 10 * 9);
    }
}

/* No two buses meet, and the stations crowd at the two ends of the road. */
static void uneven(Random *random, Instance *in) {
    spread(random, in);
    scatter(random, in, 1, in->M / 2, 1, 5 * in->M);
    scatter(random, in, in->M / 2, in->M - 1, in->L - 5 * in->M, in->L - 1);
}

/* No two buses meet before a last, very long stretch: the most probes. */
static void tail(Random *random, Instance *in) {
    lay_road(random, in, MAX_VALUE, 1);
    scatter(random, in, 1, in->M - 1, 1, 1000000);
    draw_buses(random, in, 0, 900000, 1000000);
    for (int i = 0; i < in->N; i++) in->T[i] = i * 1000000000000LL;
}

/* Pairs whose times, like the stations, grow geometrically: the longest searches. */
static void geometric(Random *random, Instance *in) {
    in->X = 1;
    for (int j = 1; j < in->M; j++) {
        const long long km = in->S[j - 1] + 1 + in->S[j - 1] * 9LL / in->M;
        in->L = in->S[j] = (int)km;
    }
    long long start = 0, pace = 100;
    for (int i = 0; i < in->N; i++) {
        in->W[i] = (int)pace;
        in->T[i] = start + pace * between(random, 0, in->L / 100);
        if (i % 2 == 0) continue;
        start += pace * (in->L + in->L / 100);
        pace += pace * 24 / (in->N + 1);
    }
}

static long long near_a_bound(Random *random, long long low, long long high) {
    const long long choices[] = {low, low + 1, high - 1, high, between(random, low, high)};
    return choices[pick(random, 5)];
}

/* Values at and beside their bounds. */
static void extremes(Random *random, Instance *in) {
    const int length = (int)near_a_bound(random, in->M - 1, MAX_VALUE);
    lay_road(random, in, length, (int)near_a_bound(random, 1, MAX_VALUE));
    for (int i = 0; i < in->N; i++) {
        in->T[i] = near_a_bound(random, 0, MAX_TIME);
        in->W[i] = (int)near_a_bound(random, 1, MAX_VALUE);
    }
}

/* Tiny values, and paces within two of the reserve's: delays of a second. */
static void barely(Random *random, Instance *in) {
    lay_road(random, in, in->M - 1 + pick(random, in->M), 2);
    draw_buses(random, in, 1 + between(random, 0, 2LL * in->N + in->L), 1, 4);
}

/* Tiny values, with a slower bus every second or so: each few seconds are a small test of their
 * own. */
static void dense(Random *random, Instance *in) {
    const int slowest = 3 + pick(random, 5);
    lay_road(random, in, in->M - 1 + pick(random, in->M + 1), 1);
    draw_buses(random, in, between(random, in->N, 3LL * in->N), 2, slowest);
}

/* A tiny road, scaled up or moved to large odd values, or both. Its ties stay ties or miss by a
 * second, which no float and no 32 bits can tell apart. */
static void magnified(Random *random, Instance *in) {
    enum { TINY_PACE = 10 };
    Fill *const tiny[] = {ties, sparse, barely, dense};
    tiny[pick(random, 4)](random, in);
    long long last = 1;
    for (int i = 0; i < in->N; i++) last = greater(last, in->T[i] + TINY_PACE * in->L);
    const int most_km = MAX_VALUE / in->L;
    const int km = pick(random, 3) ? most_km - pick(random, most_km / 4) : 1;
    const int most_pace = (int)lesser(MAX_VALUE / TINY_PACE, (MAX_TIME - 2) / last / km);
    const int pace = pick(random, 2) ? most_pace - pick(random, (most_pace + 1) / 2) : 1;
    const int spare_pace = MAX_VALUE - TINY_PACE * pace;
    const int added_pace = pick(random, 3) ? spare_pace - pick(random, spare_pace / 8 + 1) : 0;
    const long long span = last * km * pace, spare = MAX_TIME - span;
    const long long starts[] = {0, between(random, 0, spare), spare, spare + span / 2};
    const long long start = starts[pick(random, 4)];
    for (int j = 0; j < in->M; j++) in->L = in->S[j] *= km;
    in->X = in->X * pace + added_pace;
    for (int i = 0; i < in->N; i++) {
        const long long miss = km > 1 || pace > 1 ? between(random, -1, 1) : 0;
        in->T[i] = legal_time(start + in->T[i] * km * pace + miss);
        in->W[i] = in->W[i] * pace + added_pace;
    }
}

/* A tiny road whose times are all multiples of 2^32, so that they agree in their low bits. */
static void binary(Random *random, Instance *in) {
    enum { KM = 1 << 15, PACE = 1 << 17 };
    (pick(random, 2) ? ties : sparse)(random, in);
    for (int j = 0; j < in->M; j++) in->L = in->S[j] *= KM;
    in->X *= PACE;
    for (int i = 0; i < in->N; i++) {
        in->T[i] = legal_time(in->T[i] * KM * PACE);
        in->W[i] *= PACE;
    }
}

/* Large random values, but each bus is due at some station within a second of an earlier one. */
static void grazing(Random *random, Instance *in) {
    const int length = (int)between(random, MAX_VALUE / 2, MAX_VALUE);
    lay_road(random, in, length, (int)between(random, 1, MAX_VALUE / 2));
    draw_buses(random, in, MAX_TIME / 2, in->X - in->X / 8, MAX_VALUE);
    for (int i = 1; i < in->N; i++) {
        const int other = pick(random, i), km = in->S[pick(random, in->M)];
        const long long tie = in->T[other] + (long long)(in->W[other] - in->W[i]) * km;
        if (tie > 0 && tie < MAX_TIME) in->T[i] = tie + between(random, -1, 1);
    }
}

/* The slowest buses leave at the last moment on the longest road: times close to 2 * 10^18. */
static void latest(Random *random, Instance *in) {
    const int length = MAX_VALUE - pick(random, 2), fast = MAX_VALUE - 2 * in->N;
    lay_road(random, in, length, pick(random, 2) ? 1 + pick(random, 3) : fast);
    draw_buses(random, in, pick(random, 2) ? in->N : (long long)in->N * length, fast, MAX_VALUE);
    for (int i = 0; i < in->N; i++) in->T[i] = MAX_TIME - in->T[i];
}

/* Three bunches, each stuck behind its slowest bus or leaving in the same second. The reserve
 * passes a whole bunch at a station, and runs into the one ahead. */
static void bunches(Random *random, Instance *in) {
    enum { COUNT = 3 };
    lay_road(random, in, MAX_VALUE - 1, 1001);
    draw_buses(random, in, 1000, 1002, MAX_VALUE / 1000);
    for (int i = 0; i < in->N; i++) {
        const int bunch = i % COUNT;
        if (i < COUNT) in->W[i] = MAX_VALUE - 1 - 2 * bunch;
        in->T[i] = bunch * (MAX_TIME / 8 + 1) + (i < COUNT || bunch == 1 ? 0 : 1 + in->T[i]);
    }
}

/* Buses of one pace leave in the same second, and stay together. The last bus is faster: it runs
 * into them some way along, and passes them all at one station. */
static void platoon(Random *random, Instance *in) {
    const int gain = (int)between(random, 1000, MAX_VALUE / 10);
    lay_road(random, in, MAX_VALUE, 1);
    draw_buses(random, in, 0, in->X + 5 * gain, in->X + 5 * gain);
    in->T[in->N - 1] = (long long)gain * in->S[in->M / 4];
    in->W[in->N - 1] -= gain;
}

/* The same buses leave one by one, behind a slower one. It holds them all up to the first station,
 * where they all pass it, and the last passes them. */
static void jam(Random *random, Instance *in) {
    platoon(random, in);
    for (int i = 0; i < in->N; i++) in->T[i] = i;
    in->W[0] += in->W[0] / 4;
}

/* No bus is slower than the reserve. */
static void faster(Random *random, Instance *in) {
    lay_road(random, in, MAX_VALUE - 1, (int)between(random, MAX_VALUE / 2, MAX_VALUE));
    draw_buses(random, in, MAX_TIME, 1, in->X);
    for (int i = 0; i < in->N; i += 3) in->W[i] = in->X - pick(random, 2);
}

/* Buses of one pace, a gap apart, on stations a kilometre apart. */
static void lay_convoy(Instance *in, int gain, int gap_km) {
    in->X = 1;
    for (int j = 0; j < in->M; j++) in->L = in->S[j] = j;
    for (int i = 0; i < in->N; i++) {
        in->T[i] = (long long)i * gain * gap_km;
        in->W[i] = in->X + gain;
    }
}

/* No two buses meet, and a reserve is caught once. Its numbers are short, to keep files small. */
static void convoy(Random *random, Instance *in) {
    (void)random;
    lay_convoy(in, 1000, in->M);
}

/* The first catch can come at any of many stations. Then the stretches grow longer than the gaps,
 * and each brings a catch by the next bus ahead. */
static void chain(Random *random, Instance *in) {
    const int gap_km = in->M / 5 + 2;
    lay_convoy(in, 101, gap_km);
    for (int j = gap_km - 1; j < in->M; j++)
        in->L = in->S[j] = in->S[j - 1] + gap_km + 1 + pick(random, gap_km);
}

enum { CLOSE_SHAPES = 8 }; /* the first few, rich in ties and differences of one */
enum { CROWD_SHAPES = 2 }; /* the last few, which show nothing new with few buses */
const Shape SHAPES[] = {
    {"ties", ties, draw_queries},
    {"sparse", sparse, draw_queries},
    {"barely", barely, draw_queries},
    {"magnified", magnified, draw_queries},
    {"dense", dense, ask_each_second},
    {"binary", binary, draw_queries},
    {"grazing", grazing, draw_queries},
    {"extremes", extremes, draw_queries},
    {"latest", latest, draw_queries},
    {"uniform", uniform, draw_queries},
    {"spread", spread, draw_queries},
    {"mixing", mixing, draw_queries},
    {"reversal", reversal, draw_queries},
    {"clusters", clusters, draw_queries},
    {"geometric", geometric, draw_queries},
    {"pairs", pairs, draw_queries},
    {"uneven", uneven, draw_queries},
    {"tail", tail, draw_queries},
    {"bunches", bunches, draw_queries},
    {"faster", faster, draw_queries},
    {"everyone", spread, ask_everyone},
    {"chain", chain, ask_evenly},
    {"early", convoy, ask_early},
    {"midway", convoy, ask_midway},
    {"late", convoy, ask_late},
    {"platoon", platoon, draw_queries},
    {"jam", jam, draw_queries},
};
const int SHAPE_COUNT = sizeof SHAPES / sizeof *SHAPES;

const Shape *find_shape(const char *name) {
    for (int k = 0; k < SHAPE_COUNT; k++)
        if (strcmp(name, SHAPES[k].name) == 0) return &SHAPES[k];
    return NULL;
}

const Shape *pick_shape(Random *random) {
    const int choices = pick(random, 4) ? CLOSE_SHAPES : SHAPE_COUNT - CROWD_SHAPES;
    return &SHAPES[pick(random, choices)];
}

Instance generate(Random *random, const Shape *shape, int N, int M, int Q) {
    Instance in = new_instance(N, M, Q);
    shape->road(random, &in);
    shape->queries(random, &in);
    return in;
}

Instance generate_aimed(Random *random, const Shape *shape, int N, int M, int Q) {
    Instance in = new_instance(N, M, Q);
    shape->road(random, &in);
    for (int i = 1; i < N; i++) {
        const int other = pick(random, i + 1), pace = in.W[i];
        const long long departure = in.T[i];
        in.T[i] = in.T[other], in.W[i] = in.W[other];
        in.T[other] = departure, in.W[other] = pace;
    }
    aim_queries(random, &in);
    return in;
}

Instance generate_small(Random *random, int size, int Q) {
    const Shape *shape = pick_shape(random);
    const int N = 1 + pick(random, size), M = 2 + pick(random, size);
    return generate_aimed(random, shape, N, M, Q);
}
