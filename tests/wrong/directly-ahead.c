/* Wrong: a bus waits for the expected time of the one directly ahead, not the latest of all. */
#include "../solutions/ranks.h"

void init(int L, int N, const long long T[], const int W[], int X, int M, const int S[]) {
    (void)L;
    build_ranks(N, T, W, X, M, S, 0);
    Vehicle *bus = zeroed(N, sizeof *bus);
    for (int i = 0; i < N; i++) bus[i] = (Vehicle){T[i], W[i]};
    for (int j = 1; j < M; j++) {
        sort_vehicles(bus, N);
        for (int r = 0; r < N; r++) bus[r].time += bus[r].pace * (S[j] - S[j - 1]);
        for (int r = 0; r < N; r++) *time_at(j, r) = bus[r].time;
        for (int r = N - 1; r > 0; r--)
            if (bus[r].time < bus[r - 1].time) bus[r].time = bus[r - 1].time;
    }
    free(bus);
}

long long arrival_time(long long Y) { return drive(Y); }
