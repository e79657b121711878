/* The tests that the judge uses unless it is given a folder. */
#ifndef BUILT_IN_H
#define BUILT_IN_H

#include "find.h"

/* Fills a set that starts zeroed: the edge cases, the example, and the generated tests. These last
 * come from their list and not from their folder, so a missing one cannot go unseen. */
void find_built_in_tests(TestSet *set);

#endif
