/* Finds the tests under a folder, by one rule: an expected file belongs to the input whose path is
 * the same once letter case, punctuation and words such as "in", "output" and "ans" are left out.
 * If several are, it is the one that starts like it for longest; in a tie, the one that has no
 * other expected file, or else none of them. A .inp gives way to another input that would be left
 * with no expected file. A .inp left with none is a spare copy, and not used, only if expected
 * files match it and every one of them has an input; otherwise it is a BAD test. */
#ifndef FIND_H
#define FIND_H

#include "../kit/tool.h"

#include <stdbool.h>

typedef struct {
    char *name;     /* the input's path under the folder, less any ".in" */
    char *input;    /* and from the current folder, like the expected files' */
    Names expected; /* with none, or with several that differ, the test is BAD */
} Test;

typedef struct {
    Test *tests; /* in natural order */
    int count;
    bool built_in;
    int unused;          /* other files */
    char *unused_sample; /* the name of one of them, an archive if there is one; or NULL */
} TestSet;

/* Adds the folder's tests to a set that starts zeroed. Ends the program if there are none. */
void find_tests(const char *folder, TestSet *set);

/* Or adds one test, and then its expected files, by their paths under a folder. */
Test *add_test(TestSet *set, const char *folder, const char *input);
void add_expected(Test *test, const char *folder, const char *name);

void free_tests(const TestSet *set);

/* What to tell a user who hopes that this file holds tests: "", unless it is an archive. */
const char *archive_advice(const char *name);

#endif
