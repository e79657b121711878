/* Wrong: follows 64 catches at most. */
#include "../solutions/all_buses.h"

long long arrival_time(long long Y) {
    for (int j = 0, catches = 0; j + 1 < ranks.stations; j++) {
        const long long arrival = next_arrival(j, Y, catches < 64 ? count_ahead(j, Y) : 0);
        catches += arrival > unhindered(j, Y, j + 1);
        Y = arrival;
    }
    return Y;
}
