// Stands in for a judge's grader: scanf, printf and the std::vector signature.
#include "overtaking.h"

#include <cstdio>
#include <cstdlib>

template <typename Number> static std::vector<Number> read_row(int count) {
    std::vector<Number> row;
    for (long long value; count > 0; count--) {
        // NOLINTNEXTLINE(cert-err34-c): reading as the judges do is the point
        if (std::scanf("%lld", &value) != 1) std::exit(1);
        row.push_back(static_cast<Number>(value));
    }
    return row;
}

int main() {
    const std::vector<int> header = read_row<int>(5);
    const int L = header[0], N = header[1], X = header[2], M = header[3], Q = header[4];
    const std::vector<long long> T = read_row<long long>(N);
    const std::vector<int> W = read_row<int>(N), S = read_row<int>(M);
    init(L, N, T, W, X, M, S);
    for (const long long Y : read_row<long long>(Q)) std::printf("%lld\n", arrival_time(Y));
}
