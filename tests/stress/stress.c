/* make stress: tries the solution on random instances, or on the input IN, and shrinks the first
 * failure. Each instance gets a process of its own, as on a judge: the solution may crash, hang, or
 * count on a single init. */
#include "../generate/shapes.h"
#include "../kit/progress.h"
#include "../kit/tool.h"
#include "../trial/settings.h"
#include "shrink.h"

#include <limits.h>
#include <stdlib.h>

#define SAVED "build/stress-failure.in"
enum { SMALL = 8, SHOWN_NUMBERS = 200 };

/* Most rounds are tiny, where ties are common and runs are cheap. A few grow, to full size. */
static Instance draw_round(Random *random, long long round, bool growing) {
    const Limits full = CONTEST_LIMITS;
    if (growing && round % 300 == 100)
        return generate_aimed(random, &SHAPES[pick(random, SHAPE_COUNT)], full.N, full.M, 500);
    if (growing && round % 50 == 0) return generate_small(random, 300, 300);
    if (growing && round % 10 == 0) return generate_small(random, 40, 100);
    return generate_small(random, SMALL, 30);
}

static void shrink_and_show(Failure *failure, Allowance allowance) {
    printf(" fails; shrunk, it is:\n\n");
    fflush(stdout);
    const bool finished = shrink(failure, allowance);
    const Instance *in = &failure->in;
    const Result *result = &failure->result;
    save_instance(SAVED, in);
    if (2 * in->N + in->M + in->Q <= SHOWN_NUMBERS)
        write_instance(stdout, in);
    else
        printf("too long to show: N = %d, M = %d, Q = %d\n", in->N, in->M, in->Q);
    printf("\n");
    if (result->verdict != WA) printf("%s: ", verdict_name(result->verdict));
    printf("%s\n%s", result->detail, result->notes);
    printf("to see why: %s explain IN=%s" SAVED " QUERY=%lld\n", setting("PASTED_MAKE"),
           setting("PASTED_FOLDER"), greater(result->call, 0) + 1);
    fflush(stdout);
    if (result->verdict != WA || result->call < 0) print_command("to run it", "run", SAVED);
    if (!finished) print_command("time is up; to shrink it further", "stress", SAVED);
}

/* Each of these two returns whether the solution passed. */
static bool try_given(const char *path, Allowance allowance) {
    Failure failure = {.in = load_instance(path)};
    failure.result = try_instance(&failure.in, allowance);
    const bool passed = failure.result.verdict == AC;
    if (passed) {
        printf("every answer to %s is right, so there is nothing to shrink\n", path);
    } else if (is_only_slow(&failure, allowance)) {
        printf("TLE: %s, with %d of %d queries answered\n"
               "the solution is slow, not stuck, so a smaller input would show nothing\n",
               failure.result.detail, failure.result.call, failure.in.Q);
    } else {
        printf("%s", path);
        shrink_and_show(&failure, allowance);
    }
    free_instance(&failure.in);
    return passed;
}

static bool try_rounds(long long seed, long long rounds, Allowance allowance) {
    Random random = {(uint64_t)seed};
    bool growing = true, passed = true;
    for (long long round = 1; round <= rounds && passed; round++) {
        show_progress("round %lld of %lld", round, rounds);
        Failure failure = {.in = draw_round(&random, round, growing)};
        failure.result = try_instance(&failure.in, allowance);
        passed = failure.result.verdict == AC;
        if (!passed) clear_progress();
        if (!passed && failure.in.N + failure.in.M > 2 * SMALL + 1 &&
            is_only_slow(&failure, allowance)) {
            fprintf(stderr,
                    "too slow for N = %d, M = %d, Q = %d, so from round %lld on, N is at most %d\n",
                    failure.in.N, failure.in.M, failure.in.Q, round--, SMALL);
            growing = false;
            passed = true;
        } else if (!passed) {
            printf("round %lld of seed %lld", round, seed);
            shrink_and_show(&failure, allowance);
        }
        free_instance(&failure.in);
    }
    clear_progress();
    if (passed) printf("%lld rounds of seed %lld agree with the reference\n", rounds, seed);
    return passed;
}

int main(int argc, char **argv) {
    if (argc != 2) give_up("usage", "stress FOLDER");
    const char *solution = setting("SOLUTION"), *path = getenv("IN");
    const Allowance allowance = allowance_setting();
    const long long seed = argument("SEED", setting("SEED"), 0, LLONG_MAX);
    const long long rounds = argument("ROUNDS", setting("ROUNDS"), 1, MAX_VALUE);
    const bool given = path && *path;
    start_trials(argv[1]);
    print_build_notes();
    fprintf(stderr, "trying %s on %s\n", solution, given ? path : "random inputs");
    const bool passed = given ? try_given(path, allowance) : try_rounds(seed, rounds, allowance);
    close_file(stdout, "stress");
    fprintf(stderr, "%s %s on %s\n", solution, passed ? "passed" : "failed",
            given ? path : "random inputs");
    return !passed;
}
