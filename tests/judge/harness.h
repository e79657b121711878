/* What the judge and the program under test agree on.
 *
 * The program is the user's solution and harness.c. `program [FILE]` prints one answer a line.
 * `program --judged CALL_FILE` reads stdin, and like a judge's grader prints nothing until the last
 * query is answered: then MARK, and the answers as they lie in memory. Any other output is thus the
 * solution's. It keeps the current call, an int, in CALL_FILE, where that survives a crash. */
#ifndef HARNESS_H
#define HARNESS_H

#define JUDGED_OPTION "--judged"
#define MARK "\002answers\003"

enum { MARK_BYTES = sizeof MARK - 1 };
enum { NO_CALL = -2, INIT_CALL = -1 }; /* the queries are calls 0 to Q - 1 */

#endif
