/* For the benchmark: runs a program once, and prints OK, TLE or RE; seconds by the wall clock; and
 * peak megabytes. */
#include "../kit/tool.h"
#include "../trial/process.h"

#include <stdlib.h>

#define AMPLE_MEGABYTES 65536.0

int main(int argc, char **argv) {
    static Outcome outcome;
    const double limit = argc == 5 ? strtod(argv[4], NULL) : 0;
    if (!(limit > 0)) give_up("usage", "measure PROGRAM INPUT OUTPUT TIME_LIMIT");
    run_process((char *[]){argv[1], NULL}, argv[2], argv[3],
                (Allowance){limit, limit, AMPLE_MEGABYTES}, &outcome);
    const char *verdict = "TLE", *cause = "";
    if (outcome.ending == FINISHED && outcome.wall_seconds <= limit) verdict = "OK";
    if (outcome.ending == CRASHED) {
        verdict = "RE";
        cause = outcome.cause;
    }
    printf("%s %.6f %.1f %s\n", verdict, outcome.wall_seconds, outcome.megabytes, cause);
    return 0;
}
