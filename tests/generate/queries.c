#include "queries.h"

#include "../kit/tool.h"
#include "../oracle/journey.h"

#include <stdbool.h>
#include <stdlib.h>

static long long last_departure(const Instance *in) {
    long long last = 0;
    for (int i = 0; i < in->N; i++) last = greater(last, in->T[i]);
    return last;
}

/* The last Y that bus i, running freely, catches within this many kilometres. */
static long long reach(const Instance *in, int i, int km) {
    return in->T[i] + greater(in->W[i] - in->X, 0) * km;
}

void draw_queries(Random *random, Instance *in) {
    const long long last = last_departure(in);
    for (int k = 0; k < in->Q; k++) {
        const int i = pick(random, in->N), kind = pick(random, 10);
        long long Y;
        if (kind == 0) {
            Y = reach(in, i, in->S[pick(random, in->M)]);
            Y += between(random, -1, 1);
        } else if (kind <= 5) {
            Y = between(random, in->T[i], reach(in, i, in->L));
        } else {
            Y = between(random, 0, last + last / 8 + 1);
        }
        in->Y[k] = legal_time(Y);
    }
}

/* The answer can change only just after a slower bus's departure, or after the real lag at some
 * station of the latest bus among those that have left. Lists these, at most N * M of them. */
static int list_turning_points(const Journey *journey, long long *points) {
    const Instance *in = journey->in;
    int *order = allocate(in->N, sizeof *order), slower = 0, count = 0;
    for (int i = 0; i < in->N; i++) {
        if (in->W[i] <= in->X) continue;
        int place = slower++;
        for (; place > 0 && in->T[order[place - 1]] > in->T[i]; place--)
            order[place] = order[place - 1];
        order[place] = i;
    }
    for (int j = 0; j < in->M; j++) {
        long long latest = 0;
        for (int r = 0; r < slower; r++) {
            latest = greater(latest, lag_of(journey, order[r], j));
            const long long next = r + 1 < slower ? in->T[order[r + 1]] : MAX_TIME + 1;
            if (latest < next) points[count++] = latest;
        }
    }
    free(order);
    return count;
}

/* Replaces the k-th query, or leaves it as it was drawn. */
static void vary_query(Random *random, const Journey *journey, long long *Y, int k) {
    const long long low_bits = 0xFFFFFFFF, earlier = Y[pick(random, k + 1)];
    const int kind = pick(random, 8), bus = pick(random, journey->in->N);
    const long long lag = lag_of(journey, bus, pick(random, journey->in->M));
    if (kind == 0) Y[k] = earlier;
    if (kind == 1) Y[k] = ((Y[k] + low_bits) & ~low_bits) | (earlier & low_bits);
    if (kind == 2 || kind == 3) Y[k] = lag + between(random, -1, 1);
    Y[k] = legal_time(Y[k]);
}

void aim_queries(Random *random, Instance *in) {
    const Journey journey = travel(in, MAX_TIME);
    long long *points = allocate(in->N * in->M, sizeof *points);
    const int count = list_turning_points(&journey, points), room = in->Q - in->Q / 5;
    shuffle(random, points, count);
    draw_queries(random, in);
    int k = 0;
    for (int p = 0; p < count && k + 3 <= room; p++)
        for (int step = -1; step <= 1; step++) in->Y[k++] = legal_time(points[p] + step);
    const long long bounds[] = {0, MAX_TIME, 1, MAX_TIME - 1};
    for (int b = 0; b < 4 && k + 1 < in->Q; b++) in->Y[k++] = bounds[b];
    for (; k < in->Q; k++) vary_query(random, &journey, in->Y, k);
    shuffle(random, in->Y, in->Q);
    free(points);
    free_journey(&journey);
}

/* A Y that bus i delays on the way to this station. With `edges`, half are the first or last. */
static long long caught_at(Random *random, const Instance *in, int i, int station, bool edges) {
    const long long first = reach(in, i, in->S[station - 1]) + 1;
    const long long last = reach(in, i, in->S[station]) - 1;
    const int kind = edges ? pick(random, 4) : 2;
    return legal_time(kind == 0 ? first : kind == 1 ? last : between(random, first, last));
}

void ask_everyone(Random *random, Instance *in) {
    const int lap = (int)greater(in->N, in->M - 1);
    for (int k = 0; k < in->Q; k++) {
        const int place = k % lap, turn = k / lap * (lap / 5 + 1);
        in->Y[k] = caught_at(random, in, (place + turn) % in->N, 1 + place % (in->M - 1), true);
    }
}

static void ask_around(Random *random, Instance *in, int percent) {
    const int width = (in->M - 2) / 20, first = 1 + (in->M - 2 - width) * percent / 100;
    for (int k = 0; k < in->Q; k++) {
        const int i = pick(random, in->N), station = first + pick(random, width + 1);
        in->Y[k] = caught_at(random, in, i, station, false);
    }
}

void ask_early(Random *random, Instance *in) { ask_around(random, in, 0); }
void ask_midway(Random *random, Instance *in) { ask_around(random, in, 50); }
void ask_late(Random *random, Instance *in) { ask_around(random, in, 100); }

void ask_evenly(Random *random, Instance *in) {
    const long long last = last_departure(in);
    for (int k = 0; k < in->Q; k++) in->Y[k] = legal_time(between(random, 0, last + 1));
}

void ask_each_second(Random *random, Instance *in) {
    (void)random;
    for (int k = 0; k < in->Q; k++) in->Y[k] = k;
}
