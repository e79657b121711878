/* Wrong: its intervals of Y start at 1, so Y = 0 lands in the wrong one. */
#include "../solutions/all_buses.h"

long long arrival_time(long long Y) { return drive(Y < 1 ? 1 : Y); }
