/* A solution that is right until one count passes a cap, as if an array or a loop were too short.
 * COUNT in the environment names the count, and MOST is the cap. */
#include "../../solutions/ranks.h"

#include <limits.h>
#include <stdbool.h>
#include <string.h>

static struct {
    int unsorted; /* places that a bus moves when the input is sorted */
    int passes;   /* buses that one bus passes at a station */
    int passed;   /* buses that pass one bus at a station */
    int held;     /* buses that one bus holds up on a stretch */
    int sorts;    /* stations where some bus passes another */
    int skips;    /* buses that the reserve passes at a station */
    int ties;     /* buses that leave a station with the reserve */
    int catches;  /* of the reserve */
    int free;     /* stations that the reserve reaches unhindered before a catch */
} most;

static int cap(const char *name) {
    const char *count = getenv("COUNT"), *value = getenv("MOST");
    return count && value && strcmp(count, name) == 0 ? (int)strtol(value, NULL, 10) : INT_MAX / 2;
}

/* Returns whether the bus and the one behind it were out of order. */
static bool put_in_order(Vehicle *bus) {
    const Vehicle first = bus[0], second = bus[1];
    if (first.time != second.time ? first.time < second.time : first.pace <= second.pace)
        return false;
    bus[0] = second;
    bus[1] = first;
    return true;
}

/* Two insertion sorts, in which a bus moves so many places at most. */
static bool sort_forwards(Vehicle *bus, int places) {
    bool moved = false;
    for (int i = 0; i + 1 < ranks.buses; i++)
        for (int k = i; k >= 0 && i - k < places && put_in_order(&bus[k]); k--) moved = true;
    return moved;
}

static bool sort_backwards(Vehicle *bus, int places) {
    bool moved = false;
    for (int i = ranks.buses - 2; i >= 0; i--)
        for (int k = i; k + 1 < ranks.buses && k - i < places && put_in_order(&bus[k]); k++)
            moved = true;
    return moved;
}

static void move_buses(Vehicle *bus, int km) {
    for (int r = 0, held = 0; r < ranks.buses; r++) {
        bus[r].time += bus[r].pace * km;
        held = r > 0 && bus[r].time < bus[r - 1].time && held < most.held ? held + 1 : 0;
        if (held > 0) bus[r].time = bus[r - 1].time;
    }
}

void init(int L, int N, const long long T[], const int W[], int X, int M, const int S[]) {
    (void)L;
    most.unsorted = cap("unsorted");
    most.passes = cap("passes");
    most.passed = cap("passed");
    most.held = cap("held");
    most.sorts = cap("sorts");
    most.skips = cap("skips");
    most.ties = cap("ties");
    most.catches = cap("catches");
    most.free = cap("free");

    build_ranks(N, T, W, X, M, S, X);
    Vehicle *bus = zeroed(N, sizeof *bus);
    for (int i = 0, count = 0; i < N; i++)
        if (W[i] > X) bus[count++] = (Vehicle){T[i], W[i]};
    sort_forwards(bus, most.unsorted);
    for (int j = 0, sorts = 0; j < M; j++) {
        if (j > 0) move_buses(bus, S[j] - S[j - 1]);
        for (int r = 0; r < ranks.buses; r++) *time_at(j, r) = bus[r].time;
        if (j == 0 || sorts == most.sorts) continue;
        sorts += most.passed < most.passes ? sort_backwards(bus, most.passed)
                                           : sort_forwards(bus, most.passes);
    }
    free(bus);
}

long long arrival_time(long long Y) {
    for (int j = 0, ahead = 0, catches = 0, unhindered_for = 0; j + 1 < ranks.stations; j++) {
        const int before = ahead, tied_or_ahead = count_ahead(j, Y + 1);
        ahead = count_ahead(j, Y);
        if (ahead < before - most.skips) ahead = before - most.skips;
        if (ahead < tied_or_ahead - most.ties) ahead = tied_or_ahead - most.ties;
        if (catches == most.catches || unhindered_for > most.free) ahead = 0;
        const long long arrival = next_arrival(j, Y, ahead);
        const bool caught = arrival > unhindered(j, Y, j + 1);
        catches += caught;
        unhindered_for = caught ? 0 : unhindered_for + 1;
        Y = arrival;
    }
    return Y;
}
