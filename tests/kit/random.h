/* SplitMix64, so that a seed gives the same numbers everywhere. */
#ifndef RANDOM_H
#define RANDOM_H

#include <stdint.h>

typedef struct {
    uint64_t state;
} Random;

/* A number in [low, high], for 0 <= high - low < 2^63. Call it once an expression: compilers differ
 * in the order they evaluate operands. */
static inline long long between(Random *random, long long low, long long high) {
    uint64_t bits = random->state += 0x9E3779B97F4A7C15ULL;
    bits = (bits ^ bits >> 30) * 0xBF58476D1CE4E5B9ULL;
    bits = (bits ^ bits >> 27) * 0x94D049BB133111EBULL;
    return low + (long long)((bits ^ bits >> 31) % ((uint64_t)(high - low) + 1));
}

/* A number in [0, count). */
static inline int pick(Random *random, int count) { return (int)between(random, 0, count - 1); }

#endif
