/* Runs a program on one input, under limits of time and memory. The limits count only what the
 * program does: a busy machine, or Ctrl-Z, uses up none of them. */
#ifndef PROCESS_H
#define PROCESS_H

#include <stddef.h>

enum { ERROR_BYTES = 1 << 16 };
enum { NOT_STARTED = 127 }; /* the exit status if the system cannot load the program */

typedef struct {
    double seconds;      /* of CPU time */
    double idle_seconds; /* spent asleep, or waiting for anything but a processor or the disk */
    double megabytes;    /* resident, so that a sanitizer's vast address space does not count */
} Allowance;

typedef enum { FINISHED, CRASHED, OUT_OF_TIME, IDLE, OUT_OF_MEMORY } Ending;

typedef struct {
    Ending ending;
    int signal_number, exit_status; /* of a crash, which has one or the other */
    char cause[64];                 /* the same in words */
    double seconds;                 /* of CPU time, in whole milliseconds */
    double idle_seconds, wall_seconds, megabytes;
    size_t error_bytes;
    char errors[ERROR_BYTES]; /* the end of its stderr */
} Outcome;

/* Past a limit the program gets SIGTERM, and soon after SIGKILL. The peak memory of a child starts
 * from its parent's, so call this from a small process. */
void run_process(char *const command[], const char *input, const char *output, Allowance allowance,
                 Outcome *outcome);

#endif
