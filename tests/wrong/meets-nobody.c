/* Wrong: assumes that a reserve with buses ahead and behind always meets one. */
#include "../solutions/all_buses.h"

long long arrival_time(long long Y) {
    const int finish = ranks.stations - 1, ahead = count_ahead(0, Y);
    const long long arrival = drive(Y);
    if (ahead > 0 && ahead < ranks.buses && arrival == unhindered(0, Y, finish))
        return *time_at(finish, ahead - 1);
    return arrival;
}
