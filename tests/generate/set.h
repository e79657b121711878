/* Keeps the built-in tests on the disk, whole or not at all.
 *
 * The file "done" among them lists their names, and ends with a seal: a hash of the files of those
 * names, and of the sources that make them. A set whose seal is wrong counts as absent. */
#ifndef SET_H
#define SET_H

#include "../kit/tool.h"

#define SET_FOLDER "build/judge-set"

/* Returns the tests' names, as write_tests does, after making the set anew if it is not whole.
 * Processes that call this at the same time take turns. */
Names provide_set(void);

#endif
