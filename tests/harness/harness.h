/* What the judge and the program under test agree on. The program is a solution and harness.c.
 *
 * `program [FILE [DONE_FILE]]` prints one answer a line, and creates DONE_FILE after the last.
 * It then writes to descriptor 8, if 9 is open and stdout no longer leads to the same place.
 *
 * `program --judged CALL_FILE` reads stdin, and like a judge's grader prints nothing until the last
 * query is answered: then MARK, and the answers as they lie in memory. Any other output is thus the
 * solution's. Before a call it appends the call's number, an int, to CALL_FILE, which survives a
 * crash. That is too slow for a million calls, so after NOTED_QUERIES it notes UNNOTED_CALL, and
 * the true number only on SIGTERM. With --traced in place of --judged, it notes them all. */
#ifndef HARNESS_H
#define HARNESS_H

#define JUDGED_OPTION "--judged"
#define TRACED_OPTION "--traced"
#define MARK "\002answers\003"
#define TROUBLE "cannot write the solution's results" /* on stderr, if the machine is at fault */

enum { MARK_BYTES = sizeof MARK - 1, NOTED_QUERIES = 100 };
enum { UNNOTED_CALL = -3, NO_CALL = -2, INIT_CALL = -1 }; /* the queries are calls 0 to Q - 1 */

#endif
