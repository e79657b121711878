/* Measures a built-in test, so that the suite can say what the set is made to show without timing
 * anything. Usage: test-judge-set matter|work INPUT. */
#include "../../kit/tool.h"
#include "../../oracle/journey.h"
#include "../../oracle/oracle.h"
#include "../../stress/edit.h"

#include <stdlib.h>
#include <string.h>

/* Prints how many buses and stations can be left out with no answer changing. Past 10^4 pairs of
 * bus and station it tries the two at each end and a sample. */
static void count_idle(const Instance *in) {
    long long *answers = right_answers(in);
    const int stride = in->N * in->M > 10000 ? 499 : 1;
    int idle = 0;
    for (Part part = BUSES; part <= STATIONS; part++)
        for (int k = 0, count = count_of(in, part); k < count; k++) {
            if (k % stride != 0 && k > 1 && k < count - 2) continue;
            const Instance less = without(in, part, k, k + 1);
            long long *others = is_legal(&less) ? answers_of(&TEXTBOOK, &less) : NULL;
            idle += others && memcmp(answers, others, (size_t)in->Q * sizeof *answers) == 0;
            free(others);
            free_instance(&less);
        }
    printf("%d\n", idle);
    free(answers);
}

/* Prints the percentage of distinct queries, then means over a sample of them: the station of the
 * first catch, and the number of catches. */
static void measure_work(const Instance *in) {
    enum { SAMPLE = 20 };
    int first_catches = 0, catches = 0, distinct = 1;
    for (int k = 0; k < SAMPLE; k++) {
        const Journey journey = travel(in, in->Y[k % in->Q]);
        int first = in->M;
        for (int j = in->M - 1; j > 0; j--)
            if (journey.holder[j] != NOBODY) first = j, catches++;
        first_catches += first;
        free_journey(&journey);
    }
    sort_numbers(in->Y, in->Q);
    for (int k = 1; k < in->Q; k++) distinct += in->Y[k] != in->Y[k - 1];
    printf("%lld %d %d\n", 100LL * distinct / in->Q, first_catches / SAMPLE, catches / SAMPLE);
}

int main(int argc, char **argv) {
    if (argc != 3) give_up("usage", "test-judge-set matter|work INPUT");
    const Instance in = load_instance(argv[2]);
    (strcmp(argv[1], "matter") == 0 ? count_idle : measure_work)(&in);
    free_instance(&in);
    return 0;
}
