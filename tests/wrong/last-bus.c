/* Wrong: has room for 999 buses. */
#include "../solutions/ranks.h"

void init(int L, int N, const long long T[], const int W[], int X, int M, const int S[]) {
    (void)L;
    build_ranks(N < 999 ? N : 999, T, W, X, M, S, X);
}

long long arrival_time(long long Y) { return drive(Y); }
