/* Runs a program on one input, under limits of time and memory. */
#ifndef PROCESS_H
#define PROCESS_H

#include <stddef.h>

enum { ERROR_BYTES = 1 << 16 };

typedef struct {
    double seconds;      /* of CPU time */
    double wall_seconds; /* the backstop, for a program that sleeps or waits */
    double megabytes;    /* resident, so that a sanitizer's vast address space does not count */
} Allowance;

typedef enum { FINISHED, CRASHED, OUT_OF_TIME, OUT_OF_WALL_TIME, OUT_OF_MEMORY } Ending;

typedef struct {
    Ending ending;
    char cause[64]; /* of a crash */
    double seconds, wall_seconds, megabytes;
    size_t error_bytes;
    char errors[ERROR_BYTES]; /* the end of its stderr */
} Outcome;

/* The peak memory of a child starts from its parent's, so call this from a small process. */
void run_process(char *const command[], const char *input, const char *output, Allowance allowance,
                 Outcome *outcome);

#endif
