/* Runs a program once and prints: OK, TLE or RE; seconds; peak megabytes; the cause of a failure.
 * It is a program of its own because a child's peak memory starts from its parent's. */
#include "../kit/process.h"

#ifdef __APPLE__
#define RSS_PER_MEGABYTE (1024.0 * 1024.0)
#else
#define RSS_PER_MEGABYTE 1024.0
#endif

int main(int argc, char **argv) {
    if (argc != 5) give_up("usage", "measure PROGRAM INPUT OUTPUT TIME_LIMIT");
    const Outcome outcome = run_program(argv[1], argv[2], argv[3], time_limit(argv[4]));
    struct rusage usage;
    if (getrusage(RUSAGE_CHILDREN, &usage) != 0) give_up("getrusage", strerror(errno));
    printf("%s %.6f %.1f %s\n", outcome.verdict ? outcome.verdict : "OK", outcome.seconds,
           (double)usage.ru_maxrss / RSS_PER_MEGABYTE, outcome.cause);
    return 0;
}
