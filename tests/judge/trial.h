/* Runs the program under test on one input, and gives the verdict. */
#ifndef TRIAL_H
#define TRIAL_H

#include "../kit/instance.h"
#include "../kit/process.h"
#include "result.h"

/* Call first, and once. `folder` holds the program, as build.sh leaves it, and takes work files. */
void start_trials(const char *folder);

/* The file at `path` must hold the instance. Trouble with the machine, such as a full disk, is no
 * verdict: it ends the program. */
Result try_file(const char *path, const Instance *in, const long long *expected,
                Allowance allowance);

/* The same for an instance that has no file, against the oracle. */
Result try_instance(const Instance *in, Allowance allowance);

const char *verdict_name(Verdict verdict);

#endif
