/* Wrong: passes 256 buses at a station at most. */
#include "../solutions/all_buses.h"

long long arrival_time(long long Y) {
    for (int j = 0, ahead = 0; j + 1 < ranks.stations; j++) {
        const int truly = count_ahead(j, Y);
        ahead = truly < ahead - 256 ? ahead - 256 : truly;
        Y = next_arrival(j, Y, ahead);
    }
    return Y;
}
