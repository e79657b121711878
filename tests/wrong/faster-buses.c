/* Wrong: binary-searches the stations with faster buses left in, where nothing is monotone. */
#include "../solutions/all_buses.h"

long long arrival_time(long long Y) {
    for (int station = 0;;) {
        const int rank = count_ahead(station, Y) - 1;
        const int met = rank < 0 ? ranks.stations : meeting_station(station, Y, rank);
        if (met == ranks.stations) return unhindered(station, Y, ranks.stations - 1);
        Y = *time_at(met, rank);
        station = met;
    }
}
