/* Asks the system how a live process is doing: Linux through /proc, macOS through libproc. */
#ifndef SAMPLE_H
#define SAMPLE_H

#include <stdbool.h>
#include <sys/types.h>

typedef struct {
    double seconds;   /* of CPU time; never more than the process is charged in the end */
    double megabytes; /* resident */
    bool busy;        /* a thread runs, or waits only for a processor or the disk */
} Sample;

/* All zero if the system does not say. */
Sample sample_process(pid_t process);

#endif
