#include "edit.h"

#include "../kit/tool.h"
#include "../oracle/journey.h"

#include <string.h>

bool is_legal(const Instance *in) {
    bool legal = in->N >= 1 && in->M >= 2 && in->Q >= 1 && in->S[0] == 0;
    for (int j = 1; j < in->M; j++) legal &= in->S[j] > in->S[j - 1];
    return legal;
}

int count_of(const Instance *in, Part part) {
    return part == QUERIES ? in->Q : part == BUSES ? in->N : in->M;
}

static void close_gap(void *array, size_t size, int count, int from, int to) {
    char *bytes = array;
    memmove(bytes + (size_t)from * size, bytes + (size_t)to * size, (size_t)(count - to) * size);
}

Instance without(const Instance *in, Part part, int from, int to) {
    Instance out = copy_instance(in, in->Q);
    if (part == QUERIES) {
        close_gap(out.Y, sizeof *out.Y, in->Q, from, to);
        out.Q -= to - from;
    } else if (part == BUSES) {
        close_gap(out.T, sizeof *out.T, in->N, from, to);
        close_gap(out.W, sizeof *out.W, in->N, from, to);
        out.N -= to - from;
    } else {
        close_gap(out.S, sizeof *out.S, in->M, from, to);
        out.M -= to - from;
        const int start = out.S[0];
        for (int j = 0; j < out.M; j++) out.L = out.S[j] -= start;
    }
    return out;
}

Instance advanced(const Instance *in, int station) {
    const Instance out = without(in, STATIONS, 0, station);
    const Journey journey = travel(in, in->Y[0]);
    const long long reserve = actual(&journey, journey.reserve, station);
    out.Y[0] = legal_time(reserve);
    for (int i = 0; i < in->N; i++)
        out.T[i] = legal_time(actual(&journey, i, station) - (reserve - out.Y[0]));
    free_journey(&journey);
    return out;
}

int count_numbers(const Instance *in) { return 2 * in->N + in->Q + 1 + in->M; }

static Kind kind_of(const Instance *in, int k) {
    return k < in->N + in->Q ? TIMES : k <= 2 * in->N + in->Q ? PACES : KILOMETRES;
}

long long number(const Instance *in, int k) {
    if (kind_of(in, k) == TIMES) return k < in->N ? in->T[k] : in->Y[k - in->N];
    k -= in->N + in->Q;
    return k < in->N ? in->W[k] : k == in->N ? in->X : in->S[k - in->N - 1];
}

static void set_number(Instance *in, int k, long long value) {
    if (kind_of(in, k) == TIMES) {
        *(k < in->N ? &in->T[k] : &in->Y[k - in->N]) = value;
        return;
    }
    k -= in->N + in->Q;
    *(k < in->N ? &in->W[k] : k == in->N ? &in->X : &in->S[k - in->N - 1]) = (int)value;
    in->L = in->S[in->M - 1];
}

/* The least that number k can be, if the others stay. */
static long long least(const Instance *in, int k) {
    if (kind_of(in, k) != KILOMETRES) return kind_of(in, k) == PACES;
    return kind_of(in, k - 1) == KILOMETRES ? number(in, k - 1) + 1 : 0;
}

Instance divided(const Instance *in, int kinds, long long divisor) {
    Instance out = copy_instance(in, in->Q);
    for (int k = 0; k < count_numbers(in); k++)
        if ((int)kind_of(in, k) & kinds)
            set_number(&out, k, greater(least(&out, k), number(in, k) / divisor));
    return out;
}

Instance lowered(const Instance *in, int k, bool alone, long long by) {
    Instance out = copy_instance(in, in->Q);
    for (int other = 0; other < count_numbers(in); other++) {
        const bool follows =
            kind_of(in, other) == kind_of(in, k) && number(in, other) >= number(in, k);
        if (alone ? other == k : follows) set_number(&out, other, number(in, other) - by);
    }
    return out;
}

long long room(const Instance *in, int k, bool alone) {
    long long floor = least(in, k);
    for (int other = 0; !alone && other < count_numbers(in); other++)
        if (kind_of(in, other) == kind_of(in, k) && number(in, other) < number(in, k))
            floor = greater(floor, number(in, other) + 1);
    return number(in, k) - floor;
}
