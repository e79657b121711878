/* Ways to choose the Q values of Y for a road. */
#ifndef QUERIES_H
#define QUERIES_H

#include "../kit/instance.h"
#include "random.h"

/* A tenth are within a second of the edge of a catch by a free-running bus, half are within reach
 * of some bus, and the rest fall anywhere in the traffic. */
void draw_queries(Random *random, Instance *in);

/* On and beside every Y where the answer can change, as far as Q allows; then both bounds, other
 * real lags, repeats, and pairs that agree in their low 32 bits. */
void aim_queries(Random *random, Instance *in);

/* For buses that never meet. Each bus and each station gets a catch, if Q >= N and Q >= M - 1. */
void ask_everyone(Random *random, Instance *in);

/* For buses that never meet: catches in the first, the middle or the last twentieth of the road. */
void ask_early(Random *random, Instance *in);
void ask_midway(Random *random, Instance *in);
void ask_late(Random *random, Instance *in);

/* Evenly over the time in which the buses leave, so that few repeat. */
void ask_evenly(Random *random, Instance *in);

/* 0, 1, 2 and so on. */
void ask_each_second(Random *random, Instance *in);

#endif
