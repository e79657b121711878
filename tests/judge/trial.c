#include "trial.h"

#include "../kit/oracle.h"
#include "../kit/tool.h"
#include "compare.h"
#include "excerpt.h"
#include "harness.h"
#include "launcher.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <unistd.h>

static char *input, *output, *command[4];
static volatile int *call;

void start_trials(const char *folder) {
    static char option[] = JUDGED_OPTION;
    input = join_path(folder, "input");
    output = join_path(folder, "output");
    command[0] = join_path(folder, "program");
    command[1] = option;
    command[2] = join_path(folder, "call");
    const int file = open(command[2], O_RDWR | O_CREAT, 0600);
    if (file < 0 || ftruncate(file, sizeof *call) != 0) give_up(command[2], strerror(errno));
    call = mmap(NULL, sizeof *call, PROT_READ | PROT_WRITE, MAP_SHARED, file, 0);
    if (call == MAP_FAILED) give_up(command[2], strerror(errno));
    close(file);
    start_launcher(command, output);
}

/* For a run that did not finish: the verdict, where it was, and its last words. */
static void explain_ending(const Outcome *outcome, const Instance *in, Allowance allowance,
                           Result *result) {
    const int last = *call;
    result->call = last >= INIT_CALL && last < in->Q ? last : NO_CALL;
    if (result->call == INIT_CALL) append_text(result->notes, NOTES_SIZE, "    in init\n");
    if (result->call >= 0)
        append_text(result->notes, NOTES_SIZE, "    in query %d, Y = %lld\n", last + 1,
                    in->Y[last]);
    struct stat printed;
    if (result->call != NO_CALL && stat(output, &printed) == 0 && printed.st_size > 0)
        append_text(result->notes, NOTES_SIZE, "    it also prints to stdout, which it must not\n");
    if (outcome->ending == CRASHED) {
        const bool report =
            append_errors(result->notes, NOTES_SIZE, outcome->errors, outcome->error_bytes);
        result->verdict = RE;
        append_text(result->detail, DETAIL_SIZE, "%s",
                    report ? "sanitizer report" : outcome->cause);
    } else if (outcome->ending == OUT_OF_MEMORY) {
        result->verdict = MLE;
        append_text(result->detail, DETAIL_SIZE, "over %g MB", allowance.megabytes);
    } else {
        result->verdict = TLE;
        append_text(result->detail, DETAIL_SIZE, "stopped after %g s", allowance.seconds);
    }
    if (outcome->ending == IDLE)
        append_text(result->notes, NOTES_SIZE, "    it waited rather than ran, for %.1f s in all\n",
                    outcome->idle_seconds);
}

Result try_file(const char *path, const Instance *in, const long long *expected,
                Allowance allowance) {
    *call = NO_CALL;
    const Outcome *outcome = launch(path, allowance);
    Result result = {.seconds = outcome->seconds, .megabytes = outcome->megabytes, .call = NO_CALL};
    if (outcome->ending == FINISHED)
        compare_output(output, in, expected, &result);
    else
        explain_ending(outcome, in, allowance, &result);
    return result;
}

Result try_instance(const Instance *in, Allowance allowance) {
    long long *expected = right_answers(in);
    save_instance(input, in);
    const Result result = try_file(input, in, expected, allowance);
    free(expected);
    return result;
}

const char *verdict_name(Verdict verdict) {
    static const char *const names[] = {"AC", "WA", "TLE", "MLE", "RE", "BAD"};
    return names[verdict];
}
