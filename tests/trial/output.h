/* Checks what the program under test printed, in the form that harness.h describes. */
#ifndef OUTPUT_H
#define OUTPUT_H

#include "../kit/instance.h"
#include "trial.h"

/* Sets the verdict to AC or WA, and for WA the detail and the call. */
void compare_output(const char *path, const Instance *in, const long long *expected,
                    Result *result);

#endif
