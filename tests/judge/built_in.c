#include "built_in.h"

#include "../generate/set.h"
#include "../kit/instance.h"

#include <stdlib.h>
#include <string.h>

static int count_subtasks(const Test *test) {
    const Instance in = load_instance(test->input);
    int count = 0;
    for (int k = 0; k < SUBTASK_COUNT; k++) count += in_subtask(&in, k);
    free_instance(&in);
    return count;
}

/* A solution that hangs then loses its subtasks with the fewest timeouts. */
static int most_subtasks_first(const void *left, const void *right) {
    const Test *a = left, *b = right;
    const int order = count_subtasks(b) - count_subtasks(a);
    return order != 0 ? order : strcmp(a->name, b->name);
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
    qsort(set->tests, (size_t)set->count, sizeof *set->tests, most_subtasks_first);
    find_tests("tests/examples", set);
    const Names generated = provide_set();
    for (int k = 0; k < generated.count; k++) add_generated(set, generated.names[k]);
    free_names(&generated);
}
