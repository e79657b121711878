/* The user's variables, which the Makefile puts in the environment. */
#ifndef SETTINGS_H
#define SETTINGS_H

#include "process.h"

/* One that has a default. Ends the program if the Makefile did not set it. */
const char *setting(const char *name);

/* From TIME_LIMIT and MEMORY_LIMIT. */
Allowance allowance_setting(void);

/* Prints on stderr, once only, the notes that build.sh hands over. A later call does nothing, so
 * it may come after stdout is closed. */
void print_build_notes(void);

/* Prints a line, ready to paste, that runs this make target on the solution and this input, with
 * the limits and compiler flags that the user chose. */
void print_command(const char *purpose, const char *target, const char *input);

#endif
