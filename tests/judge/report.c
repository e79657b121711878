#include "report.h"

#include "../kit/progress.h"
#include "../kit/tool.h"
#include "../trial/excerpt.h"
#include "../trial/trial.h"

#include <limits.h>
#include <string.h>
#include <unistd.h>

enum { SCREEN_LINES = 40 }; /* for verdicts; the notes and the score bring it to about 60 */
enum { COUNT_LINES = 2 };   /* a group's counts: of the failures not shown, and of the passes */
enum { MOST_GROUPS = 10 };  /* on a screen; with more, all the tests are one group */

static struct {
    const TestSet *set;
    bool on_screen, one_group, hid_failures;
    int lines;
    bool explained[VERDICTS]; /* a failure of this kind has been shown with its notes */
} report;

static struct {
    char name[256];
    int end; /* the first test after it */
    bool lists_passes;
    int failure_lines;
    int passed, failed, hidden;
    Result summary; /* of the passes */
} group;

void print_harmless(const char *text) {
    char shown[2 * DETAIL_SIZE] = "";
    append_harmless(shown, sizeof shown, text, strlen(text));
    fputs(shown, stdout);
}

static void print_verdict(const char *name, const Result *result, const char *notes) {
    char cost[64] = "";
    if (result->verdict != BAD)
        snprintf(cost, sizeof cost, "%6.3f s %6.1f MB", result->seconds, result->megabytes);
    clear_progress();
    printf("%-3s %18s  ", verdict_name(result->verdict), cost);
    print_harmless(name);
    if (result->detail[0]) printf(": ");
    print_harmless(result->detail);
    printf("\n%s", notes);
    fflush(stdout);
    report.lines++;
    for (const char *c = notes; *c; c++) report.lines += *c == '\n';
}

/* The length of the path's folder, with its last slash. */
static int folder_length(const char *path) {
    const char *slash = strrchr(path, '/');
    return slash ? (int)(slash - path) + 1 : 0;
}

static bool share_folder(const char *a, const char *b) {
    return folder_length(a) == folder_length(b) && strncmp(a, b, (size_t)folder_length(a)) == 0;
}

static int group_end(int first) {
    const TestSet *set = report.set;
    if (report.one_group) return set->count;
    int end = first + 1;
    while (end < set->count && share_folder(set->tests[first].input, set->tests[end].input)) end++;
    return end;
}

static int count_groups(int first) {
    int groups = 1;
    for (int k = group_end(first); k < report.set->count; k = group_end(k)) groups++;
    return groups;
}

void start_report(const TestSet *set) {
    report.set = set;
    report.on_screen = isatty(STDOUT_FILENO);
    report.one_group = report.on_screen && count_groups(0) > MOST_GROUPS;
}

static void open_group(int first) {
    const Test *test = &report.set->tests[first];
    const bool in_subfolder = folder_length(test->name) > 0;
    const char *path = in_subfolder ? test->name : test->input;
    if (report.one_group) path = "*/";
    snprintf(group.name, sizeof group.name, "%.*s", folder_length(path), path);
    group.end = group_end(first);
    group.lists_passes = !(report.set->built_in && in_subfolder);
    group.failure_lines = INT_MAX;
    if (!report.on_screen) return;

    const int share = (SCREEN_LINES - report.lines) / count_groups(first);
    if (group.end - first <= greater(share, COUNT_LINES)) return;
    group.lists_passes = false;
    group.failure_lines = (int)greater(share - COUNT_LINES, 1);
}

static void close_group(void) {
    clear_progress();
    if (group.hidden > 0) {
        printf("    and %d more failure%s in ", group.hidden, plural(group.hidden));
        print_harmless(group.name);
        printf("\n");
        report.lines++;
        report.hid_failures = true;
    }
    snprintf(group.summary.detail, DETAIL_SIZE, "%s%d test%s", group.failed ? "the other " : "",
             group.passed, plural(group.passed));
    if (group.passed > 0) print_verdict(group.name, &group.summary, "");
    memset(&group, 0, sizeof group);
}

static void count_pass(const Result *result) {
    group.passed++;
    if (result->seconds > group.summary.seconds) group.summary.seconds = result->seconds;
    if (result->megabytes > group.summary.megabytes) group.summary.megabytes = result->megabytes;
}

/* On a screen, the first failure of each kind is always shown, and it alone has its notes. */
static void report_failure(const char *name, const Result *result) {
    const bool with_notes = report.on_screen ? !report.explained[result->verdict]
                                             : group.lists_passes || group.failed == 0;
    if (with_notes || group.failed < group.failure_lines)
        print_verdict(name, result, with_notes ? result->notes : "");
    else
        group.hidden++;
    group.failed++;
    report.explained[result->verdict] = true;
}

void report_test(int k, const Result *result) {
    if (k >= group.end) {
        close_group();
        open_group(k);
    }
    const char *name = report.set->tests[k].name;
    if (result->verdict != AC)
        report_failure(name, result);
    else if (group.lists_passes)
        print_verdict(name, result, "");
    else
        count_pass(result);
}

bool finish_report(void) {
    close_group();
    return report.hid_failures;
}
