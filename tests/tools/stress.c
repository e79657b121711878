/* Runs a program on small random instances against the reference, which is linked in, and shrinks
 * the first one it fails. Each instance gets a process of its own, as on a judge: the solution may
 * crash, hang, or count on a single init. */
#include "../kit/answers.h"
#include "../kit/process.h"
#include "../kit/shapes.h"

enum { SIZE = 8, QUERIES = 30 };

typedef struct {
    const char *program, *input, *output;
    double limit;
    int query; /* of the last failure, from 0, and what went wrong */
    char message[MESSAGE_SIZE];
} Trial;

static void save(const Instance *in, const char *path) {
    FILE *file = open_file(path, "wb");
    write_instance(file, in);
    close_file(file, path);
}

static bool fails(Trial *trial, const Instance *in) {
    save(in, trial->input);
    const Outcome outcome = run_program(trial->program, trial->input, trial->output, trial->limit);
    if (outcome.verdict) {
        snprintf(trial->message, MESSAGE_SIZE, "%s: %s", outcome.verdict, outcome.cause);
        trial->query = 0;
        return true;
    }
    long long expected[QUERIES] = {0};
    init(in->L, in->N, in->T, in->W, in->X, in->M, in->S);
    for (int k = 0; k < in->Q; k++) expected[k] = arrival_time(in->Y[k]);
    const int wrong = first_difference(in, expected, trial->output, trial->message);
    if (wrong >= 0) trial->query = wrong < in->Q ? wrong : 0;
    return wrong >= 0;
}

typedef enum { ALL_OTHER_QUERIES, QUERY, BUS, STATION } Cut;

/* A copy without one part. Without its first or last station, the road is that much shorter. */
static Instance without(const Instance *in, Cut cut, int place) {
    Instance out = new_instance(in->N, in->M, in->Q);
    out.N = out.M = out.Q = 0;
    for (int i = 0; i < in->N; i++) {
        if (cut == BUS && i == place) continue;
        out.T[out.N] = in->T[i];
        out.W[out.N++] = in->W[i];
    }
    const int start = in->S[cut == STATION && place == 0];
    for (int j = 0; j < in->M; j++)
        if (cut != STATION || j != place) out.L = out.S[out.M++] = in->S[j] - start;
    for (int k = 0; k < in->Q; k++)
        if (k == place ? cut != QUERY : cut != ALL_OTHER_QUERIES) out.Y[out.Q++] = in->Y[k];
    out.X = in->X;
    return out;
}

/* Makes the cut if what is left is a legal instance that still fails. */
static bool try_cut(Trial *trial, Instance *in, Cut cut, int place) {
    const Instance smaller = without(in, cut, place);
    const bool kept = smaller.N >= 1 && smaller.M >= 2 && smaller.Q >= 1 && fails(trial, &smaller);
    free_instance(kept ? in : &smaller);
    if (kept) *in = smaller;
    return kept;
}

/* Cuts until no single query, bus or station can go. A fault that needs an earlier query keeps it.
 */
static void shrink(Trial *trial, Instance *in) {
    try_cut(trial, in, ALL_OTHER_QUERIES, trial->query);
    for (bool smaller = true; smaller;) {
        smaller = false;
        for (int k = in->Q - 1; k >= 0; k--) smaller |= try_cut(trial, in, QUERY, k);
        for (int i = in->N - 1; i >= 0; i--) smaller |= try_cut(trial, in, BUS, i);
        for (int j = in->M - 1; j >= 0; j--) smaller |= try_cut(trial, in, STATION, j);
    }
}

int main(int argc, char **argv) {
    if (argc != 8) give_up("usage", "stress PROGRAM INPUT OUTPUT TIME_LIMIT SEED ROUNDS SAVE_AS");
    Trial trial = {argv[1], argv[2], argv[3], time_limit(argv[4]), 0, ""};
    const long long seed = argument("SEED", argv[5], 0, LLONG_MAX);
    const long long rounds = argument("ROUNDS", argv[6], 1, MAX_VALUE);
    Random random = {(uint64_t)seed};
    for (long long round = 1; round <= rounds; round++) {
        Instance in = generate_small(&random, SIZE, QUERIES);
        const bool failed = fails(&trial, &in);
        if (failed) {
            printf("round %lld of seed %lld fails; shrunk, it is:\n\n", round, seed);
            fflush(stdout);
            shrink(&trial, &in);
            save(&in, argv[7]);
            write_instance(stdout, &in);
            printf("\n%s\nto see why: make explain IN=%s QUERY=%d\n", trial.message, argv[7],
                   trial.query + 1);
        }
        free_instance(&in);
        if (failed) return 1;
    }
    printf("%lld rounds of seed %lld agree with the reference\n", rounds, seed);
    return 0;
}
