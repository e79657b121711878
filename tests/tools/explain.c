/* Shows why the answer to one query is what it is, as a table, stretch by stretch, and as a
 * diagram. */
#include "diagram.h"

enum { PAGE_WIDTH = 100, NAME_WIDTH = 9, CELL_SIZE = 48 };

/* A large instance shows only its two ends and the stations that the reserve reaches late. */
static bool has_column(const Journey *journey, int station) {
    return !journey->large || station == 0 || station == journey->in->M - 1 ||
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

static void print_row(const Journey *journey, int bus, int first, int last, int width) {
    char cell[CELL_SIZE];
    printf("%-*s", NAME_WIDTH, bus == NOBODY ? "" : bus_name(journey, bus, cell));
    for (int j = first; j <= last; j++) {
        if (!has_column(journey, j)) continue;
        format_cell(journey, bus, j, cell);
        printf("%*s", width, cell);
    }
    printf("\n");
}

/* In blocks of as many stations as fit on the page. */
static void print_table(const Journey *journey) {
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
        printf("\n");
        print_row(journey, NOBODY, first, last, width);
        for (int bus = 0; bus <= journey->reserve; bus++)
            if (is_shown(journey, bus, first, last)) print_row(journey, bus, first, last, width);
    }
}

static void print_stretches(const Journey *journey) {
    const int reserve = journey->reserve, finish = journey->in->M - 1;
    printf("\n");
    for (int from = 0, to = 1; to <= finish; from = to++) {
        const int holder = journey->holder[to];
        while (journey->large && holder == NOBODY && to < finish &&
               journey->holder[to + 1] == NOBODY)
            to++;
        printf("station %d to %d: ", from, to);
        if (holder == NOBODY)
            printf("not held up\n");
        else
            printf("held up %lld s by bus %d, which left at %lld, before the reserve at %lld\n",
                   actual(journey, reserve, to) - expected(journey, reserve, to), holder,
                   actual(journey, holder, from), actual(journey, reserve, from));
    }
}

int main(int argc, char **argv) {
    if (argc != 4) give_up("usage", "explain INPUT QUERY DIAGRAM.svg");
    Instance in;
    if (!load_instance(argv[1], false, &in)) return 1;
    const int number = (int)argument("QUERY", argv[2], 1, in.Q);
    const long long Y = in.Y[number - 1];
    const Journey journey = travel(&in, Y);
    FILE *svg = open_file(argv[3], "wb");
    draw_diagram(svg, &journey);
    close_file(svg, argv[3]);

    printf("Query %d: the reserve leaves at %lld and arrives at %lld.\n", number, Y,
           actual(&journey, journey.reserve, in.M - 1));
    printf("Times are expected/actual%s.\n",
           journey.large ? ", shown only for the buses that delay the reserve, where they do" : "");
    print_table(&journey);
    print_stretches(&journey);
    printf("\nDiagram: %s\n", argv[3]);
    free_journey(&journey);
    free_instance(&in);
    close_file(stdout, "explain");
    return 0;
}
