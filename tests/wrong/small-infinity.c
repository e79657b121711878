/* Wrong: its infinity is one short of the largest answer. */
#include "../solutions/all_buses.h"

long long arrival_time(long long Y) {
    const long long infinity = 1999999999999999999, arrival = drive(Y);
    return arrival < infinity ? arrival : infinity;
}
