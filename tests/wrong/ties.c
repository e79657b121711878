/* Wrong: <= for <, so a bus that leaves a station with the reserve holds it up. */
#include "../solutions/all_buses.h"

long long arrival_time(long long Y) {
    for (int j = 0; j + 1 < ranks.stations; j++) Y = next_arrival(j, Y, count_ahead(j, Y + 1));
    return Y;
}
