/* Wrong: its intervals of Y stop short of 1e18 + 7, which as a double is just 10^18. */
#include "../solutions/all_buses.h"

long long arrival_time(long long Y) {
    const long long infinity = (long long)(double)(1e18 + 7);
    return Y < infinity ? drive(Y) : unhindered(0, Y, ranks.stations - 1);
}
