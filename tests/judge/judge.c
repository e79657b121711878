/* make judge: finds the tests, tries the solution on each, and prints the score.
 * With --score-only, which the suite uses, it is in a hurry from the start. */
#include "../kit/progress.h"
#include "../kit/tool.h"
#include "../trial/settings.h"
#include "../trial/trial.h"
#include "built_in.h"
#include "load.h"
#include "report.h"
#include "score.h"

#include <stdlib.h>
#include <string.h>

typedef struct {
    TestSet set;
    Allowance allowance;
    Score score;
    bool hurried; /* a TLE or MLE was dear, so built-in tests now run only if points are at stake */
    int left_out, bad;
    const Test *smallest; /* of those that the solution fails */
    long long smallest_size;
} Session;

static void note_failure(Session *session, const Test *test, const Instance *in, Verdict verdict) {
    const long long size = (long long)in->N * in->M + in->Q;
    if (verdict == TLE || verdict == MLE) session->hurried = true;
    if (session->smallest && session->smallest_size <= size) return;
    session->smallest = test;
    session->smallest_size = size;
}

static _Noreturn void stop_unscored(const char *fault) {
    clear_progress();
    fprintf(stderr, "%s\n", fault);
    give_up("no score", "a built-in test is damaged; the next run remakes the generated ones");
}

static void judge_test(Session *session, int k) {
    const Test *test = &session->set.tests[k];
    const bool built_in = session->set.built_in;
    Instance in;
    Result result = {.verdict = BAD};
    long long *expected = load_test(test, &in, result.detail);
    if (!expected) {
        if (built_in) stop_unscored(result.detail);
        session->bad++;
        report_test(k, &result);
    } else if (built_in && session->hurried && !is_at_stake(&session->score, &in)) {
        session->left_out++;
    } else {
        result = try_file(test->input, &in, expected, session->allowance);
        report_test(k, &result);
        if (result.verdict != AC) note_failure(session, test, &in, result.verdict);
    }
    const Pass pass = {test->name, result.seconds};
    count_test(&session->score, &in, result.verdict == AC ? &pass : NULL);
    free(expected);
    free_instance(&in);
}

static void print_notes(const Session *session) {
    const TestSet *set = &session->set;
    if (set->unused > 0 && !set->built_in) {
        printf(set->unused == 1 ? "note: %d other file was not used: "
                                : "note: %d other files were not used, such as ",
               set->unused);
        print_harmless(set->unused_sample);
        printf("%s\n", archive_advice(set->unused_sample));
    }
    if (session->bad > 0)
        printf("note: the solution was not run on %d BAD test%s\n", session->bad,
               plural(session->bad));
    if (session->left_out > 0)
        printf(session->left_out == 1
                   ? "note: %d test was not run, as its subtasks were lost already\n"
                   : "note: %d tests were not run, as their subtasks were lost already\n",
               session->left_out);
    print_doubts(&session->score, session->allowance.seconds);
}

int main(int argc, char **argv) {
    static Session session;
    TestSet *set = &session.set;
    session.hurried = argc == 3 && strcmp(argv[1], "--score-only") == 0;
    if (argc != 2 && !session.hurried) give_up("usage", "judge [--score-only] FOLDER");
    const char *solution = setting("SOLUTION"), *folder = setting("DIR");
    session.allowance = allowance_setting();
    start_trials(argv[argc - 1]);
    atexit(print_build_notes); /* they may say why a run ends early */
    if (*folder)
        find_tests(folder, set);
    else
        find_built_in_tests(set);

    char subject[DETAIL_SIZE];
    snprintf(subject, sizeof subject, "%s on %d %stest%s in %s", solution, set->count,
             set->built_in ? "built-in " : "", plural(set->count), folder);
    const char *ours = setting("OUR_FOLDER");
    if (set->built_in)
        append_text(subject, sizeof subject, "%stests/ and %sbuild/judge-set/", ours, ours);
    fprintf(stderr, "judging %s\n", subject);
    start_report(set);
    for (int k = 0; k < set->count; k++) {
        show_progress("test %d of %d", k + 1, set->count);
        judge_test(&session, k);
    }
    const bool shortened = finish_report();

    printf("\n");
    if (shortened) printf("note: to see every failure, add | cat to the command\n");
    print_notes(&session);
    print_build_notes();
    printf("judged ");
    print_harmless(subject);
    printf("\n");
    print_score(&session.score);
    close_file(stdout, "judge");
    if (session.smallest) print_command("to shrink a failure", "stress", session.smallest->input);
    free_tests(set);
    return session.score.all.passed < session.score.all.tests;
}
