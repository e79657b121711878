/* Allocation for the test solutions, each of which must build with nothing linked in. */
#ifndef ZEROED_H
#define ZEROED_H

#include <stdio.h>
#include <stdlib.h>

/* Zeroed memory, or no return. */
static inline void *zeroed(int count, size_t size) {
    void *memory = calloc((size_t)count + 1, size);
    if (!memory) {
        fputs("out of memory\n", stderr);
        abort();
    }
    return memory;
}

#endif
