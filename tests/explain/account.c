#include "account.h"

#include "view.h"

enum { PAGE_WIDTH = 100, NAME_WIDTH = 9, CELL_SIZE = 48 };

/* A large instance shows only its two ends and the stations that the reserve reaches late. */
static bool has_column(const Journey *journey, int station) {
    return !is_large(journey) || station == 0 || station == journey->in->M - 1 ||
           journey->holder[station] != NOBODY;
}

/* A cell of the table, the heading being the row of NOBODY. Returns its length. */
static int format_cell(const Journey *journey, int bus, int station, char cell[CELL_SIZE]) {
    if (bus == NOBODY && station == 0) return snprintf(cell, CELL_SIZE, "start");
    if (bus == NOBODY) return snprintf(cell, CELL_SIZE, "station %d", station);
    if (station == 0) return snprintf(cell, CELL_SIZE, "%lld", actual(journey, bus, 0));
    return snprintf(cell, CELL_SIZE, "%lld/%lld", expected(journey, bus, station),
                    actual(journey, bus, station));
}

static void print_row(FILE *out, const Journey *journey, int bus, int first, int last, int width) {
    char cell[CELL_SIZE];
    fprintf(out, "%-*s", NAME_WIDTH, bus == NOBODY ? "" : bus_name(journey, bus, cell));
    for (int j = first; j <= last; j++) {
        if (!has_column(journey, j)) continue;
        format_cell(journey, bus, j, cell);
        fprintf(out, "%*s", width, cell);
    }
    fprintf(out, "\n");
}

/* In blocks of as many stations as fit on the page. */
static void print_table(FILE *out, const Journey *journey) {
    const int finish = journey->in->M - 1;
    char cell[CELL_SIZE];
    int width = 1;
    for (int bus = NOBODY; bus <= journey->reserve; bus++) {
        if (bus != NOBODY && !is_shown(journey, bus, 0, finish)) continue;
        const int needed = format_cell(journey, bus, finish, cell) + 2; /* times only grow */
        if (needed > width) width = needed;
    }
    for (int first = 0, last = -1; first <= finish; first = last + 1) {
        for (int room = (PAGE_WIDTH - NAME_WIDTH) / width; room > 0 && last < finish;)
            room -= has_column(journey, ++last);
        fprintf(out, "\n");
        print_row(out, journey, NOBODY, first, last, width);
        for (int bus = 0; bus <= journey->reserve; bus++)
            if (is_shown(journey, bus, first, last))
                print_row(out, journey, bus, first, last, width);
    }
}

/* Stations `from` and `to` are neighbours, unless nothing happens between them. */
static void print_stretch(FILE *out, const Journey *journey, int from, int to) {
    const int holder = journey->holder[to];
    fprintf(out, "station %d to %d: ", from, to);
    if (holder == NOBODY)
        fprintf(out, "not held up\n");
    else
        fprintf(out, "held up %lld s by bus %d, which left at %lld, before the reserve at %lld\n",
                delay_at(journey, to), holder, actual(journey, holder, from),
                actual(journey, journey->reserve, from));
}

void print_account(FILE *out, const Journey *journey) {
    const int finish = journey->in->M - 1, *holder = journey->holder;
    fprintf(out, "Times are expected/actual%s.\n",
            is_large(journey) ? ", shown only for the buses that delay the reserve, where they do"
                              : "");
    print_table(out, journey);
    fprintf(out, "\n");
    for (int from = 0, to = 1; to <= finish; from = to++) {
        while (is_large(journey) && to < finish && holder[to] == NOBODY && holder[to + 1] == NOBODY)
            to++;
        print_stretch(out, journey, from, to);
    }
}

void print_summary(FILE *out, const Journey *journey) {
    const Instance *in = journey->in;
    long long lost = 0;
    int stretches = 0, buses = 0;
    for (int j = 1; j < in->M; j++) {
        lost += delay_at(journey, j);
        stretches += delay_at(journey, j) > 0;
    }
    for (int bus = 0; bus < in->N; bus++) buses += is_shown(journey, bus, 0, in->M - 1);
    fprintf(out, "On an empty road it would take %lld s.\n", (long long)in->X * in->L);
    fprintf(out, "It is held up for %lld s in all: on %d of %d stretches, by %d of %d buses.\n",
            lost, stretches, in->M - 1, buses, in->N);
    if (stretches > 0)
        fprintf(out, "\nThe %sdelays:\n", stretches > LONGEST_SHOWN ? "longest " : "");
    for (int j = 1; j < in->M; j++)
        if (is_longest(journey, j)) print_stretch(out, journey, j - 1, j);
}
