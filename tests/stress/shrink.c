#include "shrink.h"

#include "../generate/queries.h"
#include "../kit/progress.h"
#include "../kit/tool.h"
#include "edit.h"

#include <string.h>

enum { AIMED_QUERIES = 100, FEW_NUMBERS = 100, MOST_RUNS = 32, MOST_CELLS = 4000000 };

typedef struct {
    Failure best;
    Allowance full;
    double startup; /* the solution's seconds on the least input */
    bool waits;     /* the hang uses no CPU time, so only the clock can stop it */
    double deadline;
    int gains;
} Shrinker;

/* How much of the largest legal input's time limit this one deserves, up to 1. */
static double share_of_limit(const Instance *in) {
    const Limits most = CONTEST_LIMITS;
    const double share = (double)in->N * in->M / most.N / most.M + (double)in->Q / most.Q;
    return share < 1 ? share : 1;
}

/* A step gets far less than the full limit: a hang is given up on once it has used its share, and
 * any other failure once it takes much longer than it did. */
static Allowance step_allowance(const Shrinker *shrinker, const Instance *in) {
    const Result *last = &shrinker->best.result;
    const double full = shrinker->full.seconds;
    const double seconds = last->verdict == TLE
                               ? 0.02 + 3 * shrinker->startup + full * share_of_limit(in)
                               : 0.2 + 3 * last->seconds;
    if (seconds >= full) return shrinker->full;
    return (Allowance){seconds, shrinker->waits ? 3 * seconds : shrinker->full.idle_seconds,
                       shrinker->full.megabytes};
}

static bool in_time(const Shrinker *shrinker) { return now() < shrinker->deadline; }

/* A solution may have several faults, and shrinking must not wander from one to another. */
static bool fails_alike(const Result *a, const Result *b) {
    if (a->verdict != b->verdict) return false;
    if (a->verdict == WA) return (a->call < 0) == (b->call < 0);
    return a->verdict != RE || strcmp(a->detail, b->detail) == 0;
}

/* For a candidate that is not worth a run. Always false. */
static bool discard(const Instance *candidate) {
    free_instance(candidate);
    return false;
}

/* Takes the candidate, and keeps it if it still fails. */
static bool keep(Shrinker *shrinker, Instance candidate) {
    Failure *best = &shrinker->best;
    show_progress("shrinking: N = %d, M = %d, Q = %d", best->in.N, best->in.M, best->in.Q);
    Result result = {.verdict = AC};
    if (is_legal(&candidate) && in_time(shrinker))
        result = try_instance(&candidate, step_allowance(shrinker, &candidate));
    const bool fails = fails_alike(&result, &best->result);
    free_instance(fails ? &best->in : &candidate);
    if (fails) *best = (Failure){candidate, result};
    shrinker->gains += fails;
    return fails;
}

/* The same for a changed road. A failure that hangs on an exact second moves with the road, so a
 * lone query is moved too: to the least Y that fails, among those where the answer changes. */
static bool keep_road(Shrinker *shrinker, Instance candidate) {
    const Result *last = &shrinker->best.result;
    const bool cheap = last->verdict != TLE || count_numbers(&candidate) <= FEW_NUMBERS;
    if (candidate.Q == 1 && last->call == 0 && cheap && is_legal(&candidate) && in_time(shrinker)) {
        Instance aimed = copy_instance(&candidate, AIMED_QUERIES);
        aim_queries(&(Random){1}, &aimed);
        aimed.Y[0] = candidate.Y[0];
        sort_numbers(aimed.Y, aimed.Q);
        const Result result = try_instance(&aimed, step_allowance(shrinker, &aimed));
        if (fails_alike(&result, last) && result.call >= 0) candidate.Y[0] = aimed.Y[result.call];
        free_instance(&aimed);
        if (result.verdict == AC) return discard(&candidate);
    }
    return keep(shrinker, candidate);
}

/* The failing query alone; or, if the fault needs earlier ones, none after it. */
static void isolate_query(Shrinker *shrinker) {
    const Instance *in = &shrinker->best.in;
    const int failing = (int)greater(shrinker->best.result.call, 0);
    if (in->Q == 1) return;
    const Instance alone = copy_instance(in, 1);
    alone.Y[0] = in->Y[failing];
    if (!keep(shrinker, alone) && failing > 0 && failing + 1 < in->Q)
        keep(shrinker, copy_instance(in, failing + 1));
}

/* Tries to do without each run of `size`, from the last to the first. If many runs of a large road
 * are left, the failure needs size itself, and finer cuts would cost much and gain little. */
static void cut_runs(Shrinker *shrinker, Part part, int size) {
    const Instance *in = &shrinker->best.in;
    const long long runs = count_of(in, part) / size;
    if (runs > MOST_RUNS && runs * (in->N * in->M + in->Q) > MOST_CELLS) return;
    for (int to = count_of(in, part); to > 0 && in_time(shrinker); to -= size) {
        const Instance candidate = without(in, part, (int)greater(to - size, 0), to);
        (part == QUERIES ? keep : keep_road)(shrinker, candidate);
    }
    if (part == STATIONS && in->Q == 1 && size < in->M - 1 && in_time(shrinker))
        keep_road(shrinker, advanced(in, size));
}

/* Halves, then quarters, and so on, of each part in turn; at last one by one. */
static void cut_parts(Shrinker *shrinker) {
    int sizes[PARTS];
    for (Part part = QUERIES; part < PARTS; part++)
        sizes[part] = count_of(&shrinker->best.in, part);
    while (sizes[QUERIES] > 1 || sizes[BUSES] > 1 || sizes[STATIONS] > 1)
        for (Part part = QUERIES; part < PARTS; part++) {
            if (sizes[part] == 1) continue;
            sizes[part] = (int)(lesser(sizes[part], count_of(&shrinker->best.in, part)) + 1) / 2;
            cut_runs(shrinker, part, sizes[part]);
        }
}

static bool same_road(const Instance *a, const Instance *b) {
    return a->X == b->X && memcmp(a->T, b->T, (size_t)a->N * sizeof *a->T) == 0 &&
           memcmp(a->W, b->W, (size_t)a->N * sizeof *a->W) == 0 &&
           memcmp(a->S, b->S, (size_t)a->M * sizeof *a->S) == 0;
}

/* For a candidate of the same size. Y may rise only as the road's numbers fall, so this ends. */
static bool keep_numbers(Shrinker *shrinker, Instance candidate) {
    const Instance *in = &shrinker->best.in;
    if (!same_road(in, &candidate)) return keep_road(shrinker, candidate);
    const bool unchanged = memcmp(in->Y, candidate.Y, (size_t)in->Q * sizeof *in->Y) == 0;
    return unchanged ? discard(&candidate) : keep(shrinker, candidate);
}

/* A time is a pace times a distance, so dividing it with either keeps the picture the same. */
static void divide_numbers(Shrinker *shrinker) {
    const int kinds[] = {TIMES | KILOMETRES, TIMES | PACES, TIMES, PACES, KILOMETRES};
    const long long divisors[] = {1000000000, 10000, 100, 10, 2};
    for (size_t k = 0; k < sizeof kinds / sizeof *kinds; k++)
        for (size_t d = 0; d < sizeof divisors / sizeof *divisors; d++)
            while (keep_numbers(shrinker, divided(&shrinker->best.in, kinds[k], divisors[d])))
                continue;
}

/* A point in (low, high) that halves the gap in digits while it is wide, and then in value. */
static long long midpoint(long long low, long long high) {
    long long point = low + 1;
    for (long long ratio = high / point; ratio >= 4; ratio /= 4) point *= 2;
    return point > low + 1 ? point : low + (high - low) / 2;
}

/* All the way; or else bisects the room that it must keep, while that would show in the number. */
static void lower_number(Shrinker *shrinker, int k, bool alone) {
    const Instance *in = &shrinker->best.in;
    if (room(in, k, alone) <= number(in, k) / 32) return;
    if (keep_numbers(shrinker, lowered(in, k, alone, room(in, k, alone)))) return;
    for (long long too_little = 0; room(in, k, alone) > too_little + 1 + number(in, k) / 32;) {
        const long long left = room(in, k, alone), target = midpoint(too_little, left);
        if (!keep_numbers(shrinker, lowered(in, k, alone, left - target))) too_little = target;
    }
}

static void lower_numbers(Shrinker *shrinker, bool alone) {
    const int count = count_numbers(&shrinker->best.in);
    for (int k = 0; k < count && count <= FEW_NUMBERS; k++) lower_number(shrinker, k, alone);
}

bool is_only_slow(const Failure *failure, Allowance allowance) {
    if (failure->result.verdict != TLE || failure->result.call <= 0) return false;
    allowance.seconds /= 2; /* a hang is at the same call by then */
    allowance.idle_seconds /= 2;
    return try_instance(&failure->in, allowance).call != failure->result.call;
}

static Instance least_instance(void) {
    Instance in = new_instance(1, 2, 1);
    in.L = in.X = in.W[0] = in.S[1] = 1;
    return in;
}

bool shrink(Failure *failure, Allowance allowance) {
    Failure least = {.in = least_instance()};
    least.result = try_instance(&least.in, allowance);
    const bool least_fails = fails_alike(&least.result, &failure->result);
    free_instance(least_fails ? &failure->in : &least.in);
    if (least_fails) {
        *failure = least;
        return true;
    }

    const double budget = allowance.seconds > 2.5 ? 8 * allowance.seconds : 20;
    Shrinker shrinker = {.best = {copy_instance(&failure->in, failure->in.Q), failure->result},
                         .full = allowance,
                         .startup = least.result.seconds,
                         .waits = failure->result.verdict == TLE &&
                                  failure->result.seconds < allowance.seconds / 2,
                         .deadline = now() + budget};
    do {
        shrinker.gains = 0;
        isolate_query(&shrinker);
        cut_parts(&shrinker);
        divide_numbers(&shrinker);
        lower_numbers(&shrinker, false);
        lower_numbers(&shrinker, true);
    } while (shrinker.gains > 0 && in_time(&shrinker));
    const bool finished = in_time(&shrinker);

    /* What timed out in a step must time out under the full limit too. */
    Failure *best = &shrinker.best;
    if (best->result.verdict == TLE) best->result = try_instance(&best->in, allowance);
    const bool confirmed = best->result.verdict != AC;
    free_instance(confirmed ? &failure->in : &best->in);
    if (confirmed) *failure = *best;
    clear_progress();
    return finished || !confirmed;
}
