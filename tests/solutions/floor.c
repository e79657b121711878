/* No solution: it ignores the other buses, to show what the calls and the grader cost alone. */
#include "overtaking.h"

static long long free_run;

void init(int L, int N, const long long T[], const int W[], int X, int M, const int S[]) {
    (void)N, (void)T, (void)W, (void)M, (void)S;
    free_run = (long long)X * L;
}

long long arrival_time(long long Y) { return Y + free_run; }
