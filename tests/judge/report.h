/* Prints the verdict lines. The passing tests of a group share one line, with their largest time
 * and memory; each failing test has its own. */
#ifndef REPORT_H
#define REPORT_H

#include "result.h"

#include <stdbool.h>

/* If `grouped`, a test's folder is its group. Only a group's first failure gets its notes. */
void report_test(const char *name, bool grouped, const Result *result);

/* Prints what is still owed for the last group. */
void finish_report(void);

/* Prints the text, which may hold a file's name, with its control characters made harmless. */
void print_harmless(const char *text);

#endif
