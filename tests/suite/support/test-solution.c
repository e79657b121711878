/* Checks overtaking.c against the other solutions, which are linked in under their own names.
 * Runs the test named by its argument, and prints the failing input. */
#include "../../generate/shapes.h"
#include "../../kit/tool.h"
#include "../../oracle/journey.h"
#include "../../oracle/oracle.h"
#include "overtaking.h"

#include <stdlib.h>
#include <string.h>

static const Solution OURS = {"overtaking.c", init, arrival_time};

static void start(Solution solution, const Instance *in) {
    solution.init(in->L, in->N, in->T, in->W, in->X, in->M, in->S);
}

static _Noreturn void fail(const Instance *in, long long Y) {
    Instance single = *in;
    single.Q = 1;
    single.Y[0] = Y;
    write_instance(stdout, &single);
    exit(1);
}

static void agree(Solution solution, Solution oracle, const Instance *in) {
    start(solution, in);
    start(oracle, in);
    for (int k = 0; k < in->Q; k++) {
        const long long Y = in->Y[k];
        const long long got = solution.arrival_time(Y), expected = oracle.arrival_time(Y);
        if (got == expected) continue;
        printf("%s says %lld, but %s says %lld, for:\n", solution.name, got, oracle.name, expected);
        fail(in, Y);
    }
}

/* Up to 3 buses with T in 0..4 and W in 1..4, X in 1..2, every road of up to 4 km, Y in 0..17: no
 * bus can catch a later Y. Buses go in ascending order only; the random tests shuffle them. */
static void sweep_buses(Instance *in, int least) {
    if (in->N > 0) agree(OURS, REFERENCE, in);
    if (in->N == 3) return;
    const int i = in->N++;
    for (int bus = least; bus < 5 * 4; bus++) {
        in->T[i] = bus / 4;
        in->W[i] = 1 + bus % 4;
        sweep_buses(in, bus);
    }
    in->N--;
}

static void exhaustive(void) {
    Instance in = new_instance(3, 5, 18);
    for (int k = 0; k < in.Q; k++) in.Y[k] = k;
    in.N = 0;
    for (int stations = 1; stations < 1 << 4; stations++) {
        in.M = 1;
        for (int km = 1; km <= 4; km++)
            if (stations >> (km - 1) & 1) in.L = in.S[in.M++] = km;
        for (in.X = 1; in.X <= 2; in.X++) sweep_buses(&in, 0);
    }
    free_instance(&in);
}

static void random_rounds(Solution solution, Solution oracle, int rounds, int size, int Q) {
    Random random = {(uint64_t)size};
    for (int round = 0; round < rounds; round++) {
        const Instance in = generate_small(&random, size, Q);
        agree(solution, oracle, &in);
        free_instance(&in);
    }
}

static void small(void) { random_rounds(OURS, REFERENCE, 20000, 8, 30); }
static void medium(void) { random_rounds(OURS, PER_STATION, 3000, 50, 500); }

/* Every Y that is, or is next to, the real lag of any bus at any station. */
static void every_lag_on(int rounds, int size, Solution oracle) {
    Random random = {(uint64_t)size};
    for (int round = 0; round < rounds; round++) {
        const Instance road = generate_small(&random, size, 1);
        const Instance in = copy_instance(&road, 3 * road.N * road.M);
        const Journey journey = travel(&road, MAX_TIME);
        for (int k = 0; k < in.Q; k++)
            in.Y[k] = legal_time(lag_of(&journey, k / 3 % in.N, k / 3 / in.N) + k % 3 - 1);
        agree(OURS, oracle, &in);
        free_journey(&journey);
        free_instance(&in);
        free_instance(&road);
    }
}

static void every_lag(void) {
    every_lag_on(8000, 7, REFERENCE);
    every_lag_on(4000, 24, TEXTBOOK);
    every_lag_on(300, 150, TEXTBOOK);
}

static void oracles(void) {
    random_rounds(PER_STATION, REFERENCE, 5000, 8, 30);
    random_rounds(TEXTBOOK, REFERENCE, 5000, 8, 30);
    random_rounds(TEXTBOOK, PER_STATION, 500, 50, 500);
}

/* Two buses, with every value at or beside each of its bounds. */
static void bounds(void) {
    const long long times[] = {0, 1, MAX_TIME - 1, MAX_TIME};
    const int values[] = {1, 2, MAX_VALUE - 1, MAX_VALUE};
    Instance in = new_instance(2, 3, 4);
    for (int k = 0; k < in.Q; k++) in.Y[k] = times[k];
    for (int choice = 0; choice < 1 << 14; choice++) {
        const int middle = values[choice >> 12];
        for (int i = 0; i < 2; i++) {
            in.T[i] = times[choice >> 4 * i & 3];
            in.W[i] = values[choice >> (4 * i + 2) & 3];
        }
        in.X = values[choice >> 8 & 3];
        in.L = values[choice >> 10 & 3];
        in.M = middle < in.L ? 3 : 2;
        in.S[1] = middle;
        in.S[in.M - 1] = in.L;
        agree(OURS, REFERENCE, &in);
    }
    free_instance(&in);
}

static void check_properties(const Instance *in) {
    start(OURS, in);
    long long previous = 0;
    for (int k = 0; k < in->Q; k++) {
        const long long Y = in->Y[k], got = arrival_time(Y);
        if (got < previous || got < Y + (long long)in->X * in->L) {
            printf("%lld is below Y + X * L, or below %lld for an earlier Y, in:\n", got, previous);
            fail(in, Y);
        }
        previous = got;
    }
}

static void every_shape(int N, int M, int sampled) {
    Random random = {1};
    for (int k = 0; k < SHAPE_COUNT; k++) {
        Instance in = generate(&random, &SHAPES[k], N, M, 100000), sample = in;
        sample.Q = sampled;
        agree(OURS, PER_STATION, &sample);
        sort_numbers(in.Y, in.Q);
        check_properties(&in);
        free_instance(&in);
    }
}

static void full_size(void) { every_shape(1000, 1000, 1000); }

static void oversize(void) {
    every_shape(GRADER_LIMITS.N, 20, 2000);
    every_shape(20, GRADER_LIMITS.M, 200);
}

/* The example, with its arrays wiped and freed before the queries. */
static void arrays(void) {
    const Instance in = load_instance("tests/examples/01.in");
    start(OURS, &in);
    memset(in.T, 0, (size_t)in.N * sizeof *in.T);
    memset(in.W, 0, (size_t)in.N * sizeof *in.W);
    memset(in.S, 0, (size_t)in.M * sizeof *in.S);
    free_instance(&in);
    if (arrival_time(0) != 60 || arrival_time(50) != 130) give_up("arrays", "the answers changed");
}

int main(int argc, char **argv) {
    static const struct {
        const char *name;
        void (*run)(void);
    } tests[] = {{"exhaustive", exhaustive}, {"small", small},   {"medium", medium},
                 {"oracles", oracles},       {"bounds", bounds}, {"full-size", full_size},
                 {"oversize", oversize},     {"arrays", arrays}, {"every-lag", every_lag}};
    for (size_t k = 0; argc == 2 && k < sizeof tests / sizeof *tests; k++) {
        if (strcmp(argv[1], tests[k].name) != 0) continue;
        tests[k].run();
        return 0;
    }
    give_up("solution", "no such test");
}
