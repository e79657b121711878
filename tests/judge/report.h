/* Prints the verdict lines. A group is the tests of one folder.
 *
 * In a pipe, every failure has a line, and so does every pass outside the built-in tests' groups.
 * On a terminal the groups share a fixed number of lines: each shows what it has room for, and
 * counts the rest. Passes with no line of their own share one, with their largest time and
 * memory. */
#ifndef REPORT_H
#define REPORT_H

#include "../trial/trial.h"
#include "find.h"

void start_report(const TestSet *set);

/* For test k of the set. Tests come in order, but some may be left out. */
void report_test(int k, const Result *result);

/* Prints what is still owed. Returns whether any failure went without a line. */
bool finish_report(void);

/* Prints the text, which may hold a file's name, with its control characters made harmless. */
void print_harmless(const char *text);

#endif
