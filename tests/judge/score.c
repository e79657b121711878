#include "score.h"

static const int POINTS[SUBTASK_COUNT] = {9, 10, 20, 26, 35};

static void tally(Tally *counts, bool passed) {
    counts->tests++;
    counts->passed += passed;
}

void count_test(Score *score, const Instance *in, bool passed) {
    tally(&score->all, passed);
    const unsigned subtasks = in ? grader_subtasks(in) : 0;
    if (!passed) score->lost |= subtasks;
    for (int k = 0; in && k < SUBTASK_COUNT; k++) {
        if (!(subtasks >> k & 1)) continue;
        const Limits most = grader_subtask_limits(k);
        tally(&score->subtasks[k], passed);
        if (2 * in->N >= most.N && 2 * in->M >= most.M && 2 * in->Q >= most.Q)
            score->sizeable |= 1U << k;
    }
}

bool is_at_stake(const Score *score, const Instance *in) {
    return (grader_subtasks(in) & ~score->lost) != 0;
}

static int points(const Score *score, int k) {
    return score->subtasks[k].tests > 0 && !(score->lost >> k & 1) ? POINTS[k] : 0;
}

void print_doubts(const Score *score) {
    int doubted = 0;
    for (int k = 0; k < SUBTASK_COUNT; k++)
        if (points(score, k) && !(score->sizeable >> k & 1))
            printf(doubted++ ? ", %d" : "note: the points for subtask %d", k + 1);
    if (doubted) printf(" prove little: no test is even half the size allowed\n");
}

void print_score(const Score *score) {
    int total = 0;
    for (int k = 0; k < SUBTASK_COUNT; k++) {
        const Tally counts = score->subtasks[k];
        total += points(score, k);
        printf("subtask %d: %2d of %2d points, ", k + 1, points(score, k), POINTS[k]);
        if (counts.tests > 0)
            printf("%d of %d tests pass\n", counts.passed, counts.tests);
        else
            printf("no tests\n");
    }
    printf("total: %d of 100 points, %d of %d tests pass\n", total, score->all.passed,
           score->all.tests);
}
