/* SplitMix64, so that a seed gives the same numbers everywhere. Draw once an expression: compilers
 * differ in the order they evaluate operands. */
#ifndef RANDOM_H
#define RANDOM_H

#include <stdint.h>

typedef struct {
    uint64_t state;
} Random;

/* A number in [low, high], for 0 <= high - low < 2^63. */
long long between(Random *random, long long low, long long high);

/* A number in [0, count). */
int pick(Random *random, int count);

void shuffle(Random *random, long long *numbers, int count);

#endif
