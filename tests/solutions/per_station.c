/* Drives the reserve from station to station: O(M log N) a query, which is worth 65 points. */
#include "all_buses.h"

long long arrival_time(long long Y) { return drive(Y); }
