#include "load.h"

#include "../kit/progress.h"
#include "../kit/reader.h"
#include "../kit/tool.h"

#include <stdlib.h>

/* Whether the test's e-th expected file has the answers of its first. */
static bool agrees(const Test *test, int e, const long long *answers, int count,
                   char fault[DETAIL_SIZE]) {
    long long *others = allocate(count, sizeof *others);
    bool same = grader_load_answers(test->expected.names[e], others, count, fault);
    for (int k = 0; same && k < count; k++) {
        same = others[k] == answers[k];
        if (!same)
            snprintf(fault, DETAIL_SIZE, "%s and %s disagree: answer %d is %lld or %lld",
                     test->expected.names[0], test->expected.names[e], k + 1, answers[k],
                     others[k]);
    }
    free(others);
    return same;
}

long long *load_test(const Test *test, Instance *in, char fault[DETAIL_SIZE]) {
    if (!grader_load(test->input, in, fault)) return NULL;
    if (fault[0]) {
        clear_progress();
        fprintf(stderr, "%s\n", fault);
    }
    if (test->expected.count == 0) {
        snprintf(fault, DETAIL_SIZE, "no expected output: no .out, .ans or the like goes with %s",
                 test->input);
        return NULL;
    }
    long long *answers = allocate(in->Q, sizeof *answers);
    bool valid = grader_load_answers(test->expected.names[0], answers, in->Q, fault);
    for (int e = 1; valid && e < test->expected.count; e++)
        valid = agrees(test, e, answers, in->Q, fault);
    if (valid) return answers;
    free(answers);
    return NULL;
}
