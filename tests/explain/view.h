/* What to show of a journey. */
#ifndef VIEW_H
#define VIEW_H

#include "../oracle/journey.h"

#include <stdbool.h>

enum { NAME_SIZE = 16, LONGEST_SHOWN = 5 };

/* Whether it has too many buses or stations to show them all. */
bool is_large(const Journey *journey);

/* Whether a bus is shown beside stations first..last: in a large journey, only if it holds the
 * reserve up on the way to one of them. */
bool is_shown(const Journey *journey, int bus, int first, int last);

/* The seconds that the reserve loses on the way to this station, from 1. */
long long delay_at(const Journey *journey, int station);

/* Whether that is one of the LONGEST_SHOWN longest delays; an earlier one wins a tie. */
bool is_longest(const Journey *journey, int station);

const char *bus_name(const Journey *journey, int bus, char name[NAME_SIZE]);

#endif
