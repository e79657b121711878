// The other usual full-score solution: a std::map from intervals of Y to final answers, built from
// the last stretch to the first. O(NM log NM), with a node for each interval.
#include "overtaking.h"

#include <algorithm>
#include <map>

// Times are lags, that is, less X * S[j]. A reserve in (after, the key] finishes at `finish`.
struct Interval {
    long long after, finish;
};
static std::map<long long, Interval> intervals;
static long long free_run;

static long long look_up(long long lag) {
    const auto found = intervals.lower_bound(lag);
    return found != intervals.end() && found->second.after < lag ? found->second.finish : lag;
}

// Makes `lag` the end of an interval, if it is inside one.
static void split(long long lag) {
    const auto found = intervals.upper_bound(lag);
    if (found == intervals.end() || found->second.after >= lag) return;
    intervals.emplace_hint(found, lag, found->second);
    found->second.after = lag;
}

// A bus's lags at the two ends of a stretch, and the final lag of a reserve that it catches there.
struct Catch {
    long long from, to, finish;
};

// NOLINTBEGIN(performance-unnecessary-value-param): the judges' signature
void init(int L, int N, std::vector<long long> T, std::vector<int> W, int X, int M,
          std::vector<int> S) {
    // NOLINTEND(performance-unnecessary-value-param)
    std::vector<std::pair<long long, long long>> buses; // lag and pace
    for (size_t i = 0; i < static_cast<size_t>(N); i++)
        if (W[i] > X) buses.emplace_back(T[i], W[i] - X);
    std::vector<std::vector<Catch>> stretches(static_cast<size_t>(M - 1));
    for (size_t j = 0; j < stretches.size(); j++) {
        std::sort(buses.begin(), buses.end());
        long long latest = 0;
        for (auto &bus : buses) {
            const long long expected = bus.first + bus.second * (S[j + 1] - S[j]);
            if (expected > latest) stretches[j].push_back({bus.first, latest = expected, 0});
            bus.first = latest;
        }
    }
    intervals.clear();
    for (; !stretches.empty(); stretches.pop_back()) {
        for (Catch &one : stretches.back()) one.finish = look_up(one.to);
        for (const Catch &one : stretches.back()) {
            split(one.from);
            split(one.to);
            intervals.erase(intervals.upper_bound(one.from), intervals.upper_bound(one.to));
            intervals[one.to] = {one.from, one.finish};
        }
    }
    free_run = static_cast<long long>(X) * L;
}

long long arrival_time(long long Y) { return look_up(Y) + free_run; }
