/* Seeded instances, each named for the shape of its traffic. Any size the grader takes will do. */
#ifndef SHAPES_H
#define SHAPES_H

#include "../kit/instance.h"
#include "random.h"

typedef void Fill(Random *, Instance *);

typedef struct {
    const char *name;
    Fill *road, *queries;
} Shape;

extern const Shape SHAPES[];
extern const int SHAPE_COUNT;

/* NULL if there is none of this name. */
const Shape *find_shape(const char *name);

/* A shape for a small road; most often one that is rich in ties and differences of one. */
const Shape *pick_shape(Random *random);

/* With the shape's own queries. */
Instance generate(Random *random, const Shape *shape, int N, int M, int Q);

/* With the buses in random order, and the queries aimed where the answer changes. */
Instance generate_aimed(Random *random, const Shape *shape, int N, int M, int Q);

/* The same, in any shape, with at most `size` buses and stretches. */
Instance generate_small(Random *random, int size, int Q);

#endif
