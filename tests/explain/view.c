#include "view.h"

enum { SMALL = 12 };

bool is_large(const Journey *journey) { return journey->in->N > SMALL || journey->in->M > SMALL; }

bool is_shown(const Journey *journey, int bus, int first, int last) {
    bool shown = !is_large(journey) || bus == journey->reserve;
    for (int j = first; j <= last && !shown; j++) shown = journey->holder[j] == bus;
    return shown;
}

long long delay_at(const Journey *journey, int station) {
    return actual(journey, journey->reserve, station) -
           expected(journey, journey->reserve, station);
}

bool is_longest(const Journey *journey, int station) {
    const long long delay = delay_at(journey, station);
    int longer = 0;
    for (int j = 1; j < journey->in->M && longer < LONGEST_SHOWN; j++)
        longer += delay_at(journey, j) + (j < station) > delay;
    return delay > 0 && longer < LONGEST_SHOWN;
}

const char *bus_name(const Journey *journey, int bus, char name[NAME_SIZE]) {
    snprintf(name, NAME_SIZE, "bus %d", bus);
    return bus == journey->reserve ? "reserve" : name;
}
