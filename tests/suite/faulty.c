/* A solution that fails as FAULT in the environment says, for the tests of judge and stress. */
#define arrival_time right_time
#include "../solutions/per_station.c" /* NOLINT(bugprone-suspicious-include) */
#undef arrival_time

#include <string.h>
#include <unistd.h>

long long arrival_time(long long Y);

long long arrival_time(long long Y) {
    static int asked;
    const char *fault = getenv("FAULT");
    if (!fault || strcmp(fault, "crash") == 0) abort();
    if (strcmp(fault, "exit") == 0) exit(3);
    if (strcmp(fault, "negative") == 0) return -right_time(Y);
    if (strcmp(fault, "debug") == 0) puts("here");
    if (strcmp(fault, "second") == 0 && ++asked == 2) return 0;
    while (strcmp(fault, "hang") == 0) pause();
    return right_time(Y);
}
