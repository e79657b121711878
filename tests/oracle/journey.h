/* The statement's times for one query, for all N + 1 buses. Bus N is the reserve. */
#ifndef JOURNEY_H
#define JOURNEY_H

#include "../kit/instance.h"

enum { NOBODY = -1 };

typedef struct {
    const Instance *in;
    int reserve;
    long long *times; /* [station][bus] */
    int *holder;      /* [station]: the bus that held the reserve up on the way there, or NOBODY */
} Journey;

Journey travel(const Instance *in, long long Y);
void free_journey(const Journey *journey);

long long pace_of(const Journey *journey, int bus);
long long actual(const Journey *journey, int bus, int station);

/* The actual time less X * S[station]: the Y of a reserve that would get there with the bus. */
long long lag_of(const Journey *journey, int bus, int station);

/* Needs station >= 1. */
long long expected(const Journey *journey, int bus, int station);

#endif
