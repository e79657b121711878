/* Wrong: looks for buses on 998 stretches at most. */
#include "../solutions/all_buses.h"

long long arrival_time(long long Y) {
    for (int j = 0; j + 1 < ranks.stations; j++)
        Y = next_arrival(j, Y, j < 998 ? count_ahead(j, Y) : 0);
    return Y;
}
