// Lets the harness, compiled to call these two names, run a solution with the judge's signatures.
// They are reserved names, so that no solution can have taken them.
#include "overtaking.h"

// NOLINTBEGIN(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp)
extern "C" void __bridge_init(int L, int N, const long long T[], const int W[], int X, int M,
                              const int S[]) {
    init(L, N, std::vector<long long>(T, T + N), std::vector<int>(W, W + N), X, M,
         std::vector<int>(S, S + M));
}

extern "C" long long __bridge_arrival_time(long long Y) { return arrival_time(Y); }
// NOLINTEND(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp)
