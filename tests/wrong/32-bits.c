/* Wrong: keeps the reserve's time in 32 bits. */
#include "../solutions/all_buses.h"

long long arrival_time(long long Y) { return (unsigned)drive((unsigned)Y); }
