/* Seeded instances, each named for the shape of its traffic. Any size the grader takes will do. */
#ifndef SHAPES_H
#define SHAPES_H

#include "instance.h"
#include "random.h"

static int ascending(const void *left, const void *right) {
    const long long a = *(const long long *)left, b = *(const long long *)right;
    return (a > b) - (a < b);
}

/* Sets S[first..end) to distinct kilometres in [low, high]. */
static void scatter(Random *random, const Instance *in, int first, int end, int low, int high) {
    const int count = end - first;
    long long *km = zeroed(count, sizeof *km);
    for (int k = 0; k < count; k++) km[k] = between(random, low, high - count + 1);
    qsort(km, (size_t)count, sizeof *km, ascending);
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
    qsort(in->T, (size_t)in->N, sizeof *in->T, ascending);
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

typedef struct {
    const char *name;
    void (*fill)(Random *, Instance *);
} Shape;

static const Shape SHAPES[] = {
    {"ties", ties},           {"sparse", sparse}, {"extremes", extremes}, {"uniform", uniform},
    {"spread", spread},       {"mixing", mixing}, {"reversal", reversal}, {"clusters", clusters},
    {"geometric", geometric}, {"pairs", pairs},   {"uneven", uneven},     {"tail", tail},
};
enum { SHAPE_COUNT = sizeof SHAPES / sizeof *SHAPES, TIE_HEAVY_SHAPES = 3 };

/* A tenth of the queries are within a second of the edge of a catch, half are within reach of some
 * bus, and the rest fall anywhere in the traffic. */
static void draw_queries(Random *random, Instance *in) {
    long long last = 0;
    for (int i = 0; i < in->N; i++) last = in->T[i] > last ? in->T[i] : last;
    for (int k = 0; k < in->Q; k++) {
        const int i = pick(random, in->N), kind = pick(random, 10);
        const long long slower = in->W[i] > in->X ? in->W[i] - in->X : 0;
        long long Y = in->T[i];
        if (kind == 0) {
            Y += slower * in->S[pick(random, in->M)];
            Y += between(random, -1, 1);
        } else if (kind <= 5) {
            Y += between(random, 0, slower * in->L);
        } else {
            Y = between(random, 0, last + last / 8 + 1);
        }
        in->Y[k] = Y < 0 ? 0 : Y > MAX_TIME ? MAX_TIME : Y;
    }
}

static inline Instance generate(Random *random, const Shape *shape, int N, int M, int Q) {
    Instance in = new_instance(N, M, Q);
    shape->fill(random, &in);
    draw_queries(random, &in);
    return in;
}

/* At most `size` buses and stretches, in any shape; most often one that is rich in ties. */
static inline Instance generate_small(Random *random, int size, int Q) {
    const int choices = pick(random, 3) ? TIE_HEAVY_SHAPES : SHAPE_COUNT;
    const Shape *shape = &SHAPES[pick(random, choices)];
    const int N = 1 + pick(random, size), M = 2 + pick(random, size);
    return generate(random, shape, N, M, Q);
}

static inline void sort_queries(Instance *in) {
    qsort(in->Y, (size_t)in->Q, sizeof *in->Y, ascending);
}

#endif
