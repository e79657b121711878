#include "built_in.h"

#include "../generate/set.h"
#include "../kit/instance.h"

#include <stdlib.h>

static int count_subtasks(const Test *test) {
    const Instance in = load_instance(test->input);
    int count = 0;
    for (int k = 0; k < SUBTASK_COUNT; k++) count += in_subtask(&in, k);
    free_instance(&in);
    return count;
}

/* A solution that hangs then loses its subtasks with the fewest timeouts. */
static void put_most_subtasks_first(const TestSet *set) {
    int *counts = allocate(set->count, sizeof *counts);
    for (int k = 0; k < set->count; k++) {
        const Test test = set->tests[k];
        const int count = count_subtasks(&test);
        int place = k;
        for (; place > 0 && counts[place - 1] < count; place--) {
            set->tests[place] = set->tests[place - 1];
            counts[place] = counts[place - 1];
        }
        set->tests[place] = test;
        counts[place] = count;
    }
    free(counts);
}

static void add_generated(TestSet *set, const char *name) {
    char input[FILENAME_MAX], expected[FILENAME_MAX];
    snprintf(input, sizeof input, "%s.in", name);
    snprintf(expected, sizeof expected, "%s.out", name);
    add_expected(add_test(set, SET_FOLDER, input), SET_FOLDER, expected);
}

void find_built_in_tests(TestSet *set) {
    set->built_in = true;
    find_tests("tests/cases", set);
    put_most_subtasks_first(set);
    find_tests("tests/examples", set);
    const Names generated = provide_set();
    for (int k = 0; k < generated.count; k++) add_generated(set, generated.names[k]);
    free_names(&generated);
}
