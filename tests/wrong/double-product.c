/* Wrong: multiplies the reserve's pace by the distance in a double. */
#include "../solutions/ranks.h"

void init(int L, int N, const long long T[], const int W[], int X, int M, const int S[]) {
    (void)L;
    build_ranks(N, T, W, X, M, S, X);
    for (int j = 0; j < M; j++) ranks.free_run[j] = (long long)((double)X * S[j]);
}

long long arrival_time(long long Y) { return drive(Y); }
