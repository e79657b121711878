/* The statement's definition, word for word, with all N + 1 buses. O(N^2 M) a query. */
#include "overtaking.h"
#include "zeroed.h"

#include <string.h>

static int buses, stations;
static long long *departure, *actual, *expected;
static int *pace, *position;

void init(int L, int N, const long long T[], const int W[], int X, int M, const int S[]) {
    (void)L;
    free(departure);
    free(actual);
    free(expected);
    free(pace);
    free(position);
    buses = N + 1;
    stations = M;
    departure = zeroed(buses, sizeof *departure);
    actual = zeroed(buses, sizeof *actual);
    expected = zeroed(buses, sizeof *expected);
    pace = zeroed(buses, sizeof *pace);
    position = zeroed(M, sizeof *position);
    memcpy(departure, T, (size_t)N * sizeof *T);
    memcpy(pace, W, (size_t)N * sizeof *W);
    memcpy(position, S, (size_t)M * sizeof *S);
    pace[N] = X;
}

long long arrival_time(long long Y) {
    long long *before = zeroed(buses, sizeof *before);
    departure[buses - 1] = Y;
    for (int i = 0; i < buses; i++) actual[i] = departure[i];
    for (int j = 1; j < stations; j++) {
        for (int i = 0; i < buses; i++) {
            before[i] = actual[i];
            expected[i] = before[i] + (long long)pace[i] * (position[j] - position[j - 1]);
        }
        for (int i = 0; i < buses; i++) {
            actual[i] = expected[i];
            for (int k = 0; k < buses; k++)
                if (before[k] < before[i] && expected[k] > actual[i]) actual[i] = expected[k];
        }
    }
    free(before);
    return actual[buses - 1];
}
