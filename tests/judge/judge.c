/* make judge: finds the tests, tries the solution on each, and prints the score.
 * With --score-only, which the suite uses, it leaves out tests that cannot change the score. */
#include "../kit/progress.h"
#include "../kit/tool.h"
#include "load.h"
#include "report.h"
#include "score.h"
#include "settings.h"
#include "trial.h"

#include <stdlib.h>
#include <string.h>

/* A solution that hangs would cost a full limit on each of hundreds of built-in tests. After this
 * many TLE or MLE, those that cannot change the score are left out. */
enum { PATIENCE = 10 };

typedef struct {
    bool built_in;
    Allowance allowance;
    Score score;
    int patience, left_out, bad;
    double slowest;       /* of the tests that pass */
    const Test *smallest; /* of those that the solution fails */
    long long smallest_size;
} Session;

static void judge_test(Session *session, const Test *test) {
    Instance in;
    Result result = {.verdict = BAD};
    long long *expected = load_test(test, &in, result.detail);
    if (!expected && session->built_in) {
        clear_progress();
        fprintf(stderr, "%s\n", result.detail);
        give_up("no score", "a built-in test is damaged; the next run remakes any in build/");
    }
    if (expected && session->built_in && session->patience <= 0 &&
        !is_at_stake(&session->score, &in)) {
        session->left_out++;
    } else {
        if (expected) result = try_file(test->input, &in, expected, session->allowance);
        report_test(test->name, session->built_in, &result);
        session->patience -= result.verdict == TLE || result.verdict == MLE;
        if (result.verdict == AC && result.seconds > session->slowest)
            session->slowest = result.seconds;
        session->bad += result.verdict == BAD;
    }
    count_test(&session->score, in.Q > 0 ? &in : NULL, result.verdict == AC);
    const long long size = (long long)in.N * in.M + in.Q;
    if (result.verdict != AC && result.verdict != BAD &&
        (!session->smallest || size < session->smallest_size)) {
        session->smallest = test;
        session->smallest_size = size;
    }
    free(expected);
    free_instance(&in);
}

static void print_notes(const Session *session, const TestSet *set) {
    if (set->unused > 0 && !session->built_in) {
        printf("note: %d other file%s not used%s", set->unused,
               set->unused == 1 ? " was" : "s were", set->unused == 1 ? ": " : ", such as ");
        print_harmless(set->unused_sample);
        printf("%s\n", archive_advice(set->unused_sample));
    }
    if (session->bad > 0)
        printf("note: the solution was not run on %d BAD test%s\n", session->bad,
               session->bad == 1 ? "" : "s");
    if (session->left_out > 0)
        printf("note: %d tests were not run, as their subtasks were lost already\n",
               session->left_out);
    if (session->slowest > session->allowance.seconds / 2)
        printf("note: a test that passes took %.1f s, so a slower judge may give TLE\n",
               session->slowest);
    print_doubts(&session->score);
}

int main(int argc, char **argv) {
    static TestSet set;
    const bool score_only = argc == 3 && strcmp(argv[1], "--score-only") == 0;
    if (argc != 2 && !score_only) give_up("usage", "judge [--score-only] FOLDER");
    const char *solution = setting("SOLUTION"), *folder = setting("DIR");
    Session session = {.built_in = !*folder,
                       .allowance = allowance_setting(),
                       .patience = score_only ? 0 : PATIENCE};
    start_trials(argv[argc - 1]);
    if (session.built_in)
        find_built_in_tests(&set);
    else
        find_tests(folder, &set);

    char subject[DETAIL_SIZE];
    snprintf(subject, sizeof subject, "%s on %d %stest%s in %s", solution, set.count,
             session.built_in ? "built-in " : "", set.count == 1 ? "" : "s",
             session.built_in ? "tests/ and build/judge-set/" : folder);
    fprintf(stderr, "judging %s\n", subject);
    for (int k = 0; k < set.count; k++) {
        show_progress("test %d of %d", k + 1, set.count);
        judge_test(&session, &set.tests[k]);
    }
    finish_report();
    printf("\n");
    print_notes(&session, &set);
    printf("judged ");
    print_harmless(subject);
    printf("\n");
    print_score(&session.score);
    close_file(stdout, "judge");
    if (session.smallest) print_command("to shrink a failure", "stress", session.smallest->input);
    free_tests(&set);
    return session.score.all.passed < session.score.all.tests;
}
