// Lets our grader, compiled to call these two names, run a solution with the judge's signatures.
#include "overtaking.h"

extern "C" void bridged_init(int L, int N, const long long T[], const int W[], int X, int M,
                             const int S[]) {
    init(L, N, std::vector<long long>(T, T + N), std::vector<int>(W, W + N), X, M,
         std::vector<int>(S, S + M));
}

extern "C" long long bridged_arrival_time(long long Y) { return arrival_time(Y); }
