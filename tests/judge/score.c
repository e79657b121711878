#include "score.h"

#include "report.h"

static const int POINTS[SUBTASK_COUNT] = {9, 10, 20, 26, 35};

static bool belongs(const Instance *in, int k) { return in->Q > 0 && in_subtask(in, k); }

static bool is_lost(const Subtask *subtask) { return subtask->tally.passed < subtask->tally.tests; }

static int points(const Score *score, int k) {
    const Subtask *subtask = &score->subtasks[k];
    return subtask->tally.tests > 0 && !is_lost(subtask) ? POINTS[k] : 0;
}

static void add_to(Tally *tally, bool passed) {
    tally->tests++;
    tally->passed += passed;
}

void count_test(Score *score, const Instance *in, const Pass *pass) {
    add_to(&score->all, pass != NULL);
    for (int k = 0; k < SUBTASK_COUNT; k++) {
        if (!belongs(in, k)) continue;
        Subtask *subtask = &score->subtasks[k];
        const Limits most = SUBTASKS[k];
        add_to(&subtask->tally, pass != NULL);
        subtask->sizeable |= 2 * in->N >= most.N && 2 * in->M >= most.M && 2 * in->Q >= most.Q;
        if (pass && pass->seconds > subtask->slowest.seconds) subtask->slowest = *pass;
    }
}

bool is_at_stake(const Score *score, const Instance *in) {
    for (int k = 0; k < SUBTASK_COUNT; k++)
        if (belongs(in, k) && !is_lost(&score->subtasks[k])) return true;
    return false;
}

static void doubt_speed(const Score *score, double time_limit) {
    Pass slowest = {"", 0};
    for (int k = 0; k < SUBTASK_COUNT; k++) {
        const Pass pass = score->subtasks[k].slowest;
        if (points(score, k) && pass.seconds > slowest.seconds) slowest = pass;
    }
    if (slowest.seconds <= time_limit / 2) return;
    printf("note: a test that passes took %.1f s, so a slower judge may give TLE: ",
           slowest.seconds);
    print_harmless(slowest.name);
    printf("\n");
}

static void doubt_sizes(const Score *score) {
    int doubted[SUBTASK_COUNT], count = 0;
    for (int k = 0; k < SUBTASK_COUNT; k++)
        if (points(score, k) && !score->subtasks[k].sizeable) doubted[count++] = k + 1;
    if (count == 0) return;
    printf("note: the points for subtask%s %d", plural(count), doubted[0]);
    for (int k = 1; k < count; k++) printf(k + 1 < count ? ", %d" : " and %d", doubted[k]);
    printf(" prove little: no test is even half the size allowed\n");
}

void print_doubts(const Score *score, double time_limit) {
    doubt_speed(score, time_limit);
    doubt_sizes(score);
}

void print_score(const Score *score) {
    int total = 0;
    for (int k = 0; k < SUBTASK_COUNT; k++) {
        const Tally tally = score->subtasks[k].tally;
        total += points(score, k);
        printf("subtask %d: %2d of %2d points, ", k + 1, points(score, k), POINTS[k]);
        if (tally.tests > 0)
            printf("%d of %d tests pass\n", tally.passed, tally.tests);
        else
            printf("no tests\n");
    }
    printf("total: %d of 100 points, %d of %d tests pass\n", total, score->all.passed,
           score->all.tests);
}
