/* Reads a test's own files, before any solution can be blamed for them. */
#ifndef LOAD_H
#define LOAD_H

#include "../kit/instance.h"
#include "../trial/trial.h"
#include "find.h"

/* Returns the expected answers; or NULL, and then `fault` says why the test is BAD. The caller
 * frees them and *in, whose Q is 0 if the input itself is bad. A warning goes to stderr. */
long long *load_test(const Test *test, Instance *in, char fault[DETAIL_SIZE]);

#endif
