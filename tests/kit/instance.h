/* One input, in memory. Instance itself, the limits and the subtasks are the grader's. */
#ifndef INSTANCE_H
#define INSTANCE_H

#define GRADER_RULES_ONLY
#include "../../grader.c" /* NOLINT(bugprone-suspicious-include) */
#undef GRADER_RULES_ONLY

/* All else is zero. */
Instance new_instance(int N, int M, int Q);

/* A copy with Q queries: the instance's own as far as they go, then zeros. */
Instance copy_instance(const Instance *in, int Q);

/* Reads a file as the grader does, and prints any warning. A bad input ends the program with 1. */
Instance load_instance(const char *path);

void write_instance(FILE *file, const Instance *in);
void save_instance(const char *path, const Instance *in);

/* The nearest legal value of T or Y. */
long long legal_time(long long time);

#endif
