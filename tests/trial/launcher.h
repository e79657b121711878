/* Starts the program under test from a small process of its own. A child's peak memory starts from
 * its parent's, and the judge holds whole tests. */
#ifndef LAUNCHER_H
#define LAUNCHER_H

#include "process.h"

/* Call once, before anything large is allocated. The launcher ends when its caller does. */
void start_launcher(char *const *const commands[], const char *output);

/* run_process on one of the commands, in the launcher. The outcome lasts until the next call. */
const Outcome *launch(int command, const char *input, Allowance allowance);

#endif
