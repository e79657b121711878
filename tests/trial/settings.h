/* The user's variables, which the Makefile puts in the environment. */
#ifndef SETTINGS_H
#define SETTINGS_H

#include "process.h"

#include <stdio.h>

/* One that has a default. Ends the program if the Makefile did not set it. */
const char *setting(const char *name);

/* From TIME_LIMIT and MEMORY_LIMIT. */
Allowance allowance_setting(void);

/* Prints on stderr, once only, the notes that build.sh hands over. */
void print_build_notes(void);

/* Parts of a command for the user's folder: "PURPOSE: make TARGET"; and a path, after its lead. */
void print_make(FILE *out, const char *purpose, const char *target);
void print_path(FILE *out, const char *lead, const char *path);

/* Prints a line, ready to paste, that runs this make target on the solution and this input, with
 * the limits and compiler flags that the user chose. */
void print_command(const char *purpose, const char *target, const char *input);

#endif
