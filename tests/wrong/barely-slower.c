/* Wrong: drops a bus with W = X + 1 along with the faster ones. */
#include "../solutions/ranks.h"

void init(int L, int N, const long long T[], const int W[], int X, int M, const int S[]) {
    (void)L;
    build_ranks(N, T, W, X, M, S, X + 1);
}

long long arrival_time(long long Y) { return drive(Y); }
