/* Wrong: the reserve stays behind the buses that left before it, all the way. */
#include "../solutions/all_buses.h"

long long arrival_time(long long Y) {
    const int ahead = count_ahead(0, Y);
    for (int j = 0; j + 1 < ranks.stations; j++) Y = next_arrival(j, Y, ahead);
    return Y;
}
