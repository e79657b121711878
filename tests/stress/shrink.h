/* Turns a failure into one with the same verdict that can be checked on paper. */
#ifndef SHRINK_H
#define SHRINK_H

#include "../trial/trial.h"

#include <stdbool.h>

typedef struct {
    Instance in;
    Result result;
} Failure;

/* Whether a TLE comes of many slow queries, and not of one call that never ends. */
bool is_only_slow(const Failure *failure, Allowance allowance);

/* Cuts queries, buses and stations, and lowers numbers, for as long as the failure survives.
 * Returns false if it ran out of time first; a second call would get further. */
bool shrink(Failure *failure, Allowance allowance);

#endif
