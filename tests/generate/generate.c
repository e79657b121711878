/* Prints a seeded input of a named shape. */
#include "../kit/tool.h"
#include "shapes.h"

#include <limits.h>
#include <string.h>

int main(int argc, char **argv) {
    const bool sorted = argc == 7 && strcmp(argv[6], "sorted") == 0;
    const Shape *shape = argc == 6 || sorted ? find_shape(argv[1]) : NULL;
    if (!shape) {
        fputs("usage: generate SHAPE N M Q SEED [sorted]\nshapes:", stderr);
        for (int k = 0; k < SHAPE_COUNT; k++) fprintf(stderr, " %s", SHAPES[k].name);
        fputs("\n", stderr);
        return 2;
    }
    const int N = (int)argument("N", argv[2], 1, GRADER_LIMITS.N);
    const int M = (int)argument("M", argv[3], 2, lesser(MAX_N_TIMES_M / N, GRADER_LIMITS.M));
    const int Q = (int)argument("Q", argv[4], 1, GRADER_LIMITS.Q);
    Random random = {(uint64_t)argument("SEED", argv[5], 0, LLONG_MAX)};
    const Instance in = generate(&random, shape, N, M, Q);
    if (sorted) sort_numbers(in.Y, Q);
    write_instance(stdout, &in);
    free_instance(&in);
    close_file(stdout, "generate");
    return 0;
}
