/* For the benchmark: runs a program once, and prints OK, TLE or RE; seconds by the wall clock; and
 * peak megabytes. */
#include "../kit/process.h"
#include "../kit/tool.h"

#include <math.h>
#include <stdbool.h>
#include <stdlib.h>

int main(int argc, char **argv) {
    static Outcome outcome;
    const double limit = argc == 5 ? strtod(argv[4], NULL) : 0;
    if (!(limit > 0)) give_up("usage", "measure PROGRAM INPUT OUTPUT TIME_LIMIT");
    run_process((char *[]){argv[1], NULL}, argv[2], argv[3], (Allowance){limit, limit, HUGE_VAL},
                &outcome);
    const bool crashed = outcome.ending == CRASHED;
    printf("%s %.6f %.1f %s\n",
           outcome.ending == FINISHED ? "OK"
           : crashed                  ? "RE"
                                      : "TLE",
           outcome.wall_seconds, outcome.megabytes, crashed ? outcome.cause : "");
    return 0;
}
