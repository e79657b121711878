/* What the judge's built-in tests are. Each is a NAME.in and a NAME.out. */
#ifndef RECIPE_H
#define RECIPE_H

#include "../kit/tool.h"

/* Writes them into a folder that exists. Returns each NAME, a path under it, for the caller to
 * free. */
Names write_tests(const char *folder);

#endif
