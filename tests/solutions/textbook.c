/* The usual full-score solution: a final answer for every station and rank, and two binary searches
 * a query. O(NM log NM) to build, and 16 bytes a cell. */
#include "ranks.h"

static long long *answers; /* [station][rank]: of a reserve that is there with that bus */

static long long answer_from(int station, long long time) {
    const int rank = count_ahead(station, time) - 1;
    const int met = rank < 0 ? ranks.stations : meeting_station(station, time, rank);
    if (met == ranks.stations) return unhindered(station, time, ranks.stations - 1);
    return answers[met * ranks.buses + rank];
}

void init(int L, int N, const long long T[], const int W[], int X, int M, const int S[]) {
    (void)L;
    build_ranks(N, T, W, X, M, S, X);
    free(answers);
    answers = zeroed(M * ranks.buses, sizeof *answers);
    for (int j = M - 1; j > 0; j--)
        for (int r = 0; r < ranks.buses; r++)
            answers[j * ranks.buses + r] = answer_from(j, *time_at(j, r));
}

long long arrival_time(long long Y) { return answer_from(0, Y); }
