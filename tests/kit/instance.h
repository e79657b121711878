/* One input, in memory. */
#ifndef INSTANCE_H
#define INSTANCE_H

#include <stdio.h>

/* As in grader.c. reader.c sees both, so the compiler reports any difference. */
#define MAX_TIME 1000000000000000000LL
#define MAX_VALUE 1000000000
#define MAX_N_TIMES_M 10000000

typedef struct {
    int L, N, X, M, Q;
    long long *T, *Y;
    int *W, *S;
} Instance;

/* All else is zero. */
Instance new_instance(int N, int M, int Q);

/* A copy with Q queries: the instance's own as far as they go, then zeros. */
Instance copy_instance(const Instance *in, int Q);

/* Reads a file as the grader does, and prints any warning. A bad input ends the program with 1. */
Instance load_instance(const char *path);

void write_instance(FILE *file, const Instance *in);
void save_instance(const char *path, const Instance *in);
void free_instance(const Instance *in);

/* The nearest legal value of T or Y. */
long long legal_time(long long time);

#endif
