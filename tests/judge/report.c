#include "report.h"

#include "../kit/progress.h"
#include "../kit/tool.h"
#include "excerpt.h"
#include "trial.h"

#include <string.h>

static struct {
    char name[256];
    int passed, failed;
    Result summary;
} group;

void print_harmless(const char *text) {
    char shown[2 * DETAIL_SIZE] = "";
    append_harmless(shown, sizeof shown, text, strlen(text));
    fputs(shown, stdout);
}

static void print_verdict(const char *name, const Result *result, bool notes) {
    char cost[64] = "";
    if (result->verdict != BAD)
        snprintf(cost, sizeof cost, "%6.3f s %6.1f MB", result->seconds, result->megabytes);
    clear_progress();
    printf("%-3s %18s  ", verdict_name(result->verdict), cost);
    print_harmless(name);
    if (result->detail[0]) printf(": ");
    print_harmless(result->detail);
    printf("\n%s", notes ? result->notes : "");
    fflush(stdout);
}

void finish_report(void) {
    snprintf(group.summary.detail, DETAIL_SIZE, "%s%d test%s", group.failed ? "the other " : "",
             group.passed, group.passed == 1 ? "" : "s");
    if (group.passed > 0) print_verdict(group.name, &group.summary, false);
    memset(&group, 0, sizeof group);
    clear_progress();
}

void report_test(const char *name, bool grouped, const Result *result) {
    const char *slash = grouped ? strrchr(name, '/') : NULL;
    char folder[sizeof group.name] = "";
    if (slash) append_text(folder, sizeof folder, "%.*s/", (int)(slash - name), name);
    if (strcmp(folder, group.name) != 0) {
        finish_report();
        memcpy(group.name, folder, sizeof folder);
    }
    if (!slash || result->verdict != AC) {
        print_verdict(name, result, !slash || group.failed++ == 0);
        return;
    }
    group.passed++;
    if (result->seconds > group.summary.seconds) group.summary.seconds = result->seconds;
    if (result->megabytes > group.summary.megabytes) group.summary.megabytes = result->megabytes;
}
