/* Runs overtaking.c on a counting allocator. With no argument, checks that init frees the road it
 * replaces and prints how many allocations that took. With an argument k, the k-th one fails. */
#include <stdio.h>
#include <stdlib.h>

static long calls, live, failing;

static void *counted_calloc(size_t count, size_t size) {
    if (++calls == failing) return NULL;
    live++;
    return calloc(count, size);
}

static void counted_free(void *memory) {
    live -= memory != NULL;
    free(memory);
}

#define calloc counted_calloc
#define free counted_free
#include "../../../overtaking.c" /* NOLINT(bugprone-suspicious-include) */

int main(int argc, char **argv) {
    enum { SIZE = 10 };
    long long T[SIZE];
    int W[SIZE], S[SIZE];
    for (int k = 0; k < SIZE; k++) T[k] = 100LL * k, W[k] = 3, S[k] = k;
    if (argc > 1) failing = strtol(argv[1], NULL, 10);

    /* One bus leaves few enough answers for a list of steps; all of them do not. */
    init(SIZE - 1, 1, T, W, 1, SIZE, S);
    const long first = live;
    init(SIZE - 1, SIZE, T, W, 1, SIZE, S);
    init(SIZE - 1, 1, T, W, 1, SIZE, S);
    if (live != first) {
        fprintf(stderr, "%ld blocks after one init, but %ld after three\n", first, live);
        return 1;
    }
    printf("%ld\n", calls);
    return 0;
}
