/* Overtaking (IOI 2023): when does the reserve bus reach the end of the road?
 * For C and C++ programs; link with -lovertaking, or with overtaking.c. */
#if defined(OVERTAKING_AS_JUDGED)
/* `make judge` is building C++: step aside for the judges' header, which it puts on the path. */
#include <overtaking.h>
#elif !defined(OVERTAKING_H)
#define OVERTAKING_H

#ifdef __cplusplus
extern "C" {
#endif

/* Describes the road: L km with stations at S[0..M), and N buses, of which bus i leaves at second
 * T[i] and needs W[i] seconds for a kilometre. The reserve bus needs X.
 *
 * Requires, and does not check:
 *     1 <= L, X, W[i] <= 10^9        0 <= T[i] <= 10^18
 *     0 = S[0] < ... < S[M-1] = L    1 <= N, 2 <= M, N * M <= 10^8
 *
 * Takes O(NM + N^2) time. Memory is O(N + M), plus a table of at most 8 * N * M bytes.
 * If memory runs out, prints a message on stderr and calls abort().
 *
 * Keeps no pointer to the arrays. Another call replaces the road and frees the old one, so it must
 * not overlap a call from another thread. */
void init(int L, int N, const long long T[], const int W[], int X, int M, const int S[]);

/* The second at which the reserve bus arrives if it leaves at second Y; at most 2 * 10^18.
 * Requires an earlier init, and 0 <= Y <= 10^18. Takes O(log NM) time and changes no state. */
long long arrival_time(long long Y);

#ifdef __cplusplus
}
#endif

#endif
