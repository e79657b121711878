#include "diagram.h"

#include "view.h"

/* In pixels. Not an enum, whose constants newer compilers will not mix with floating point. */
#define WIDTH 880
#define HEIGHT 460
#define LEFT 170
#define RIGHT 830
#define TOP 24
#define BOTTOM 404
#define LINE_HEIGHT 16
#define LABEL_WIDTH 56
#define TICK_GAP 6 /* between marks */
#define NEAR 14    /* shown around a delay */

enum { MAX_LABELS = 40 };

/* Seconds near 10^18 lose their last digits in a double, so the origin comes off first. */
typedef long double Real;
typedef struct {
    Real x, y;
} Point;

typedef struct {
    Real left, right, top, bottom;
} Box;
static const Box PLOT = {LEFT, RIGHT, 0, HEIGHT};

typedef struct {
    FILE *svg;
    const Journey *journey;
    long long origin, span, tick; /* seconds: at the left edge, across, and between marks */
    Box box;                      /* what the path is cut to */
    Point pen, from, to;          /* the path so far, and its longest visible piece */
    bool pen_down;
    Point labels[MAX_LABELS];
    int label_buses[MAX_LABELS], label_count;
} Canvas;

static const char *bus_colour(const Journey *journey, int bus) {
    static const char *const colours[] = {"#1565c0", "#d84315", "#2e7d32", "#8e24aa",
                                          "#b28704", "#00838f", "#c2185b", "#6d4c41"};
    return bus == journey->reserve ? "black" : colours[bus % 8];
}

/* All the buses, unless that would squeeze the reserve's trip; then a close-up of it. A large
 * journey shows just the trip. */
static void choose_window(Canvas *canvas) {
    const Journey *journey = canvas->journey;
    const int finish = journey->in->M - 1;
    const long long leaves = actual(journey, journey->reserve, 0);
    const long long trip = actual(journey, journey->reserve, finish) - leaves;
    long long start = leaves, end = leaves + trip;
    for (int bus = 0; bus < journey->reserve && !is_large(journey); bus++) {
        if (actual(journey, bus, 0) < start) start = actual(journey, bus, 0);
        if (actual(journey, bus, finish) > end) end = actual(journey, bus, finish);
    }
    if ((end - start) / 8 > trip) {
        start = leaves > trip ? leaves - trip : 0;
        end = leaves + 2 * trip;
    }
    canvas->tick = 1;
    for (int k = 0; (end - start) / canvas->tick >= 10; k++) /* 1, 2, 5, 10, 20, ... */
        canvas->tick = k % 3 == 1 ? canvas->tick / 2 * 5 : canvas->tick * 2;
    canvas->origin = start / canvas->tick * canvas->tick;
    canvas->span = (end - canvas->origin + canvas->tick - 1) / canvas->tick * canvas->tick;
}

static Point locate(const Canvas *canvas, Real since_origin, Real km) {
    return (Point){LEFT + (RIGHT - LEFT) * since_origin / (Real)canvas->span,
                   BOTTOM - (BOTTOM - TOP) * km / canvas->journey->in->L};
}

static void draw_time_axis(const Canvas *canvas) {
    const long long base = canvas->origin < 1000000 && canvas->tick < 100000 ? 0 : canvas->origin;
    long long unit = 1;
    int exponent = 0;
    for (; canvas->tick / unit >= 100000; unit *= 1000) exponent += 3;
    for (long long time = 0; time <= canvas->span; time += canvas->tick) {
        const Real x = locate(canvas, (Real)time, 0).x;
        fprintf(canvas->svg, "<path d='M%.1Lf %dv5' stroke='#555'/>", x, BOTTOM);
        fprintf(canvas->svg, "<text x='%.1Lf' y='%d'>%lld</text>\n", x, BOTTOM + 20,
                (canvas->origin - base + time) / unit);
    }
    fprintf(canvas->svg, "<text x='%d' y='%d'>", (LEFT + RIGHT) / 2, BOTTOM + 44);
    if (exponent > 0) fprintf(canvas->svg, "units of 10^%d ", exponent);
    fprintf(canvas->svg, "seconds");
    if (base > 0) fprintf(canvas->svg, " after second %lld", base);
    fprintf(canvas->svg, "</text>\n");
}

/* A station gets a mark, a line and a name as far as there is room for them. */
static void draw_stations(const Canvas *canvas) {
    const Instance *in = canvas->journey->in;
    Real marked = HEIGHT, named = HEIGHT;
    for (int j = 0; j < in->M; j++) {
        const Real y = locate(canvas, 0, in->S[j]).y;
        if (j < in->M - 1 && marked - y < TICK_GAP && is_large(canvas->journey)) continue;
        marked = y;
        fprintf(canvas->svg, "<path d='M%d %.1Lfh-5' stroke='#555'/>\n", LEFT, y);
        if (j < in->M - 1 && (named - y < LINE_HEIGHT || y - TOP < LINE_HEIGHT)) continue;
        named = y;
        fprintf(canvas->svg, "<path d='M%d %.1LfH%d' stroke='#ccc'/>", LEFT, y, RIGHT);
        fprintf(canvas->svg, "<text x='%d' y='%.1Lf' text-anchor='end'>S[%d] = %d km</text>\n",
                LEFT - 9, y + 4, j, in->S[j]);
    }
}

static Point at_x(Point a, Point b, Real x) {
    return (Point){x, a.y + (b.y - a.y) * (x - a.x) / (b.x - a.x)};
}

static Point at_y(Point a, Point b, Real y) {
    return (Point){a.x + (b.x - a.x) * (y - a.y) / (b.y - a.y), y};
}

/* Extends the path, cut to the box: a renderer cannot be trusted with a point 10^18 away. */
static void line_to(Canvas *canvas, Point point) {
    Point from = canvas->pen, to = point;
    canvas->pen = point;
    const Box box = canvas->box;
    if (to.y > box.bottom || from.y < box.top) return;
    if (from.y > box.bottom) from = at_y(from, to, box.bottom);
    if (to.y < box.top) to = at_y(from, to, box.top);
    if (to.x <= box.left || from.x >= box.right) return;
    if (from.x < box.left) from = at_x(from, to, box.left);
    if (to.x > box.right) to = at_x(from, to, box.right);
    if (!canvas->pen_down) fprintf(canvas->svg, "M%.1Lf %.1Lf", from.x, from.y);
    fprintf(canvas->svg, " L%.1Lf %.1Lf", to.x, to.y);
    if (!canvas->pen_down || from.y - to.y + to.x - from.x >
                                 canvas->from.y - canvas->to.y + canvas->to.x - canvas->from.x) {
        canvas->from = from;
        canvas->to = to;
    }
    canvas->pen_down = true;
}

/* A bus that is held up runs until it meets a slower one, follows that until they meet a slower one
 * still, and so on to the station. Draws to each such bend. */
static void draw_bends(Canvas *canvas, int bus, int station) {
    const Journey *journey = canvas->journey;
    const int from = station - 1, start = journey->in->S[from];
    for (int leader = bus; expected(journey, leader, station) < actual(journey, bus, station);) {
        const long long left = actual(journey, leader, from), pace = pace_of(journey, leader);
        int met = NOBODY;
        Real nearest = 0;
        for (int k = 0; k <= journey->reserve; k++) {
            if (actual(journey, k, from) >= left || pace_of(journey, k) <= pace) continue;
            const Real km =
                (Real)(left - actual(journey, k, from)) / (Real)(pace_of(journey, k) - pace);
            if (met == NOBODY || km < nearest) met = k, nearest = km;
        }
        if (met == NOBODY) return;
        line_to(canvas, locate(canvas, (Real)(left - canvas->origin) + (Real)pace * nearest,
                               start + nearest));
        leader = met;
    }
}

static bool add_label(Canvas *canvas, int bus, Point point) {
    for (int k = 0; k < canvas->label_count; k++) {
        const Real dx = point.x - canvas->labels[k].x, dy = point.y - canvas->labels[k].y;
        if (dx * dx < LABEL_WIDTH * LABEL_WIDTH && dy * dy < LINE_HEIGHT * LINE_HEIGHT)
            return false;
    }
    if (canvas->label_count == MAX_LABELS) return false;
    canvas->labels[canvas->label_count] = point;
    canvas->label_buses[canvas->label_count++] = bus;
    return true;
}

/* On the longest straight piece of the path just drawn, clear of other labels; or nowhere. */
static void place_label(Canvas *canvas, int bus) {
    static const int tenths[] = {6, 3, 8, 4, 2, 7, 5, 9, 1};
    const Point from = canvas->from, to = canvas->to;
    for (int k = 0; k < 9 && canvas->pen_down; k++) {
        const Point point = {from.x + (to.x - from.x) * tenths[k] / 10,
                             from.y + (to.y - from.y) * tenths[k] / 10};
        if (add_label(canvas, bus, point)) return;
    }
}

static void draw_bus(Canvas *canvas, int bus) {
    const Journey *journey = canvas->journey;
    const Instance *in = journey->in;
    char name[NAME_SIZE];
    fprintf(canvas->svg, "<path d='");
    canvas->pen = locate(canvas, (Real)(actual(journey, bus, 0) - canvas->origin), 0);
    canvas->pen_down = false;
    for (int j = 1; j < in->M; j++) {
        const long long arrival = actual(journey, bus, j);
        draw_bends(canvas, bus, j);
        if (j == in->M - 1 || arrival > expected(journey, bus, j))
            line_to(canvas, locate(canvas, (Real)(arrival - canvas->origin), in->S[j]));
    }
    fprintf(canvas->svg, "' fill='none' stroke='%s' %s><title>%s</title></path>\n",
            bus_colour(journey, bus),
            bus == journey->reserve
                ? "stroke-width='3.5' stroke-dasharray='0.1 6' stroke-linecap='round'"
            : is_large(journey) ? "stroke-opacity='0.5'"
                                : "stroke-width='2' stroke-opacity='0.7'",
            bus_name(journey, bus, name));
}

static void draw_everybody(Canvas *canvas) {
    const int reserve = canvas->journey->reserve;
    for (int k = 0; k <= reserve; k++) {
        const int bus = k == 0 ? reserve : k - 1; /* first, so that its label always finds room */
        draw_bus(canvas, bus);
        place_label(canvas, bus);
    }
}

static Point reserve_at(const Canvas *canvas, int station) {
    const Journey *journey = canvas->journey;
    return locate(canvas, (Real)(actual(journey, journey->reserve, station) - canvas->origin),
                  journey->in->S[station]);
}

/* Each bus only near the stretch where it delays the reserve, and the reserve on top. Labels stand
 * beside its path, and only at the longest delays. */
static void draw_delays(Canvas *canvas) {
    const Journey *journey = canvas->journey;
    const Point end = reserve_at(canvas, journey->in->M - 1);
    add_label(canvas, journey->reserve, (Point){end.x, end.y - NEAR});
    for (int j = 1; j < journey->in->M; j++) {
        if (journey->holder[j] == NOBODY) continue;
        const Point from = reserve_at(canvas, j - 1), to = reserve_at(canvas, j);
        canvas->box = (Box){from.x > LEFT + NEAR ? from.x - NEAR : LEFT, to.x + NEAR, to.y - NEAR,
                            from.y + NEAR};
        draw_bus(canvas, journey->holder[j]);
        const int beside = to.x > LEFT + 2 * LABEL_WIDTH ? -LABEL_WIDTH : LABEL_WIDTH;
        if (is_longest(journey, j))
            add_label(canvas, journey->holder[j],
                      (Point){to.x + beside * 0.7L, to.y - NEAR / 2.0L});
    }
    canvas->box = PLOT;
    draw_bus(canvas, journey->reserve);
}

/* Each is written twice, the first time as a white halo against the lines. */
static void draw_labels(const Canvas *canvas) {
    char name[NAME_SIZE];
    for (int k = 0; k < 2 * canvas->label_count; k++) {
        const int bus = canvas->label_buses[k / 2];
        fprintf(canvas->svg, "<text x='%.1Lf' y='%.1Lf' fill='%s'%s>%s</text>\n",
                canvas->labels[k / 2].x, canvas->labels[k / 2].y + 4,
                bus_colour(canvas->journey, bus),
                k % 2 ? "" : " stroke='white' stroke-width='5' stroke-linejoin='round'",
                bus_name(canvas->journey, bus, name));
    }
}

void draw_diagram(FILE *svg, const Journey *journey) {
    Canvas canvas = {.svg = svg, .journey = journey, .box = PLOT};
    choose_window(&canvas);
    fprintf(svg,
            "<svg xmlns='http://www.w3.org/2000/svg' width='%d' height='%d' viewBox='0 0 %d %d'\n"
            " font-family='sans-serif' font-size='12' text-anchor='middle'>\n"
            "<rect width='100%%' height='100%%' fill='white'/>\n",
            WIDTH, HEIGHT, WIDTH, HEIGHT);
    draw_time_axis(&canvas);
    draw_stations(&canvas);
    (is_large(journey) ? draw_delays : draw_everybody)(&canvas);
    draw_labels(&canvas);
    fprintf(svg, "</svg>\n");
}
