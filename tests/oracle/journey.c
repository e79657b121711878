#include "journey.h"

#include "../kit/tool.h"

#include <stdlib.h>

long long pace_of(const Journey *journey, int bus) {
    return bus == journey->reserve ? journey->in->X : journey->in->W[bus];
}

long long actual(const Journey *journey, int bus, int station) {
    return journey->times[station * (journey->reserve + 1) + bus];
}

long long expected(const Journey *journey, int bus, int station) {
    const int km = journey->in->S[station] - journey->in->S[station - 1];
    return actual(journey, bus, station - 1) + pace_of(journey, bus) * km;
}

long long lag_of(const Journey *journey, int bus, int station) {
    return actual(journey, bus, station) - (long long)journey->in->X * journey->in->S[station];
}

/* Fills in one station. `order` holds every bus, nearly sorted by its time at the one before. */
static void reach_station(const Journey *journey, int station, int *order) {
    const int buses = journey->reserve + 1;
    const long long *left = &journey->times[(station - 1) * buses];
    for (int r = 1; r < buses; r++) {
        const int bus = order[r];
        int k = r;
        for (; k > 0 && left[order[k - 1]] > left[bus]; k--) order[k] = order[k - 1];
        order[k] = bus;
    }
    long long latest = 0; /* expected, of order[0..ahead): all that left strictly earlier */
    for (int r = 0, ahead = 0, latest_bus = NOBODY; r < buses; r++) {
        for (; left[order[ahead]] < left[order[r]]; ahead++) {
            if (expected(journey, order[ahead], station) <= latest) continue;
            latest_bus = order[ahead];
            latest = expected(journey, latest_bus, station);
        }
        const long long own = expected(journey, order[r], station);
        journey->times[station * buses + order[r]] = latest > own ? latest : own;
        if (order[r] == journey->reserve && latest > own) journey->holder[station] = latest_bus;
    }
}

Journey travel(const Instance *in, long long Y) {
    const Journey journey = {in, in->N, allocate(in->M * (in->N + 1), sizeof(long long)),
                             allocate(in->M, sizeof(int))};
    int *order = allocate(in->N + 1, sizeof *order);
    for (int i = 0; i <= in->N; i++) {
        order[i] = i;
        journey.times[i] = i < in->N ? in->T[i] : Y;
    }
    for (int j = 0; j < in->M; j++) journey.holder[j] = NOBODY;
    for (int j = 1; j < in->M; j++) reach_station(&journey, j, order);
    free(order);
    return journey;
}

void free_journey(const Journey *journey) {
    free(journey->times);
    free(journey->holder);
}
