/* Prints a seeded input of a named shape. */
#include "../kit/shapes.h"

int main(int argc, char **argv) {
    const bool sorted = argc == 7 && strcmp(argv[6], "sorted") == 0;
    for (int k = 0; k < SHAPE_COUNT && (argc == 6 || sorted); k++) {
        if (strcmp(argv[1], SHAPES[k].name) != 0) continue;
        const int N = (int)argument("N", argv[2], 1, GRADER_LIMITS.N);
        const int most = MAX_N_TIMES_M / N;
        const int M =
            (int)argument("M", argv[3], 2, most < GRADER_LIMITS.M ? most : GRADER_LIMITS.M);
        const int Q = (int)argument("Q", argv[4], 1, GRADER_LIMITS.Q);
        Random random = {(uint64_t)argument("SEED", argv[5], 0, LLONG_MAX)};
        Instance in = generate(&random, &SHAPES[k], N, M, Q);
        if (sorted) sort_queries(&in);
        write_instance(stdout, &in);
        free_instance(&in);
        close_file(stdout, "generate");
        return 0;
    }
    fputs("usage: generate SHAPE N M Q SEED [sorted]\nshapes:", stderr);
    for (int k = 0; k < SHAPE_COUNT; k++) fprintf(stderr, " %s", SHAPES[k].name);
    fputs("\n", stderr);
    return 2;
}
