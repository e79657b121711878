/* Smaller versions of an instance. Each is new, for the caller to free, and may be illegal. */
#ifndef EDIT_H
#define EDIT_H

#include "../kit/instance.h"

#include <stdbool.h>

bool is_legal(const Instance *in);

typedef enum { QUERIES, BUSES, STATIONS, PARTS } Part;

int count_of(const Instance *in, Part part);

/* Without those in [from, to). The road gets shorter if it loses a station at either end. */
Instance without(const Instance *in, Part part, int from, int to);

/* The road from this station on, where everybody leaves when they got there for the first query. */
Instance advanced(const Instance *in, int station);

/* The numbers of an instance are counted T, Y, W, X, S; each is of one kind. */
typedef enum { TIMES = 1, PACES = 2, KILOMETRES = 4 } Kind;

int count_numbers(const Instance *in);
long long number(const Instance *in, int k);

/* With every number of these kinds divided. Stations stay apart. */
Instance divided(const Instance *in, int kinds, long long divisor);

/* With number k lowered: alone, or together with all of its kind that are no smaller, which keeps
 * the differences among them. `room` is how far it can go. */
Instance lowered(const Instance *in, int k, bool alone, long long by);
long long room(const Instance *in, int k, bool alone);

#endif
