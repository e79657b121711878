/* An init that puts every bus in the table, for solutions that differ only in the query. */
#include "ranks.h"

void init(int L, int N, const long long T[], const int W[], int X, int M, const int S[]) {
    (void)L;
    build_ranks(N, T, W, X, M, S, 0);
}
