#include "random.h"

long long between(Random *random, long long low, long long high) {
    uint64_t bits = random->state += 0x9E3779B97F4A7C15ULL;
    bits = (bits ^ bits >> 30) * 0xBF58476D1CE4E5B9ULL;
    bits = (bits ^ bits >> 27) * 0x94D049BB133111EBULL;
    return low + (long long)((bits ^ bits >> 31) % ((uint64_t)(high - low) + 1));
}

int pick(Random *random, int count) { return (int)between(random, 0, count - 1); }

void shuffle(Random *random, long long *numbers, int count) {
    for (int k = 1; k < count; k++) {
        const int other = pick(random, k + 1);
        const long long moved = numbers[k];
        numbers[k] = numbers[other];
        numbers[other] = moved;
    }
}
