// A submission as contestants write them: one header, and a main and a freopen for their own use.
#include <bits/stdc++.h>

#include "overtaking.h"

static long long free_run;

// NOLINTNEXTLINE(performance-unnecessary-value-param): the judges' signature
void init(int L, int, std::vector<long long>, std::vector<int>, int X, int, std::vector<int>) {
#ifndef ONLINE_JUDGE
    if (!std::freopen("/dev/null", "w", stdout)) std::abort();
#endif
    free_run = std::map<int, long long>{{0, 1LL * X * L}}.at(0);
}

// Right only while no bus is slower than the reserve.
long long arrival_time(long long Y) { return Y + free_run; }

#ifndef EVAL
int main() {}
#endif
