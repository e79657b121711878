#include "trial.h"

#include "../harness/harness.h"
#include "../kit/progress.h"
#include "../kit/tool.h"
#include "../oracle/oracle.h"
#include "excerpt.h"
#include "launcher.h"
#include "output.h"

#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#define SECONDS_TO_NOTE_A_CALL 2e-5 /* at most */
enum { JUDGED, TRACED };            /* the launcher's commands */

static char *input, *output, *calls, *program;

void start_trials(const char *folder) {
    static char judged_option[] = JUDGED_OPTION, traced_option[] = TRACED_OPTION;
    input = join_path(folder, "input");
    output = join_path(folder, "output");
    calls = join_path(folder, "calls");
    program = join_path(folder, "program");
    char *const judged[] = {program, judged_option, calls, NULL};
    char *const traced[] = {program, traced_option, calls, NULL};
    start_launcher((char *const *[]){[JUDGED] = judged, [TRACED] = traced}, output);
}

/* What the harness noted last. */
static int last_call(void) {
    int call = NO_CALL;
    FILE *file = fopen(calls, "rb");
    if (!file) return NO_CALL;
    const bool noted =
        fseek(file, -(long)sizeof call, SEEK_END) == 0 && fread(&call, sizeof call, 1, file) == 1;
    fclose(file);
    return noted ? call : NO_CALL;
}

/* Why a crash is the machine's fault and not the solution's; or NULL. */
static const char *trouble(const Outcome *outcome) {
    if (outcome->signal_number == SIGKILL)
        return "the solution was killed from outside; if the machine ran out of memory, lower "
               "MEMORY_LIMIT";
    if (outcome->exit_status == NOT_STARTED && last_call() == NO_CALL)
        return "the system cannot start the program";
    if (has_words(outcome->errors, outcome->error_bytes, TROUBLE))
        return "make room on the disk, and try again";
    return NULL;
}

static const Outcome *run(int command, const char *path, Allowance allowance) {
    remove(calls);
    const Outcome *outcome = launch(command, path, allowance);
    const char *cause = outcome->ending == CRASHED ? trouble(outcome) : NULL;
    if (!cause) return outcome;
    char errors[NOTES_SIZE] = "";
    append_errors(errors, sizeof errors, outcome->errors, outcome->error_bytes);
    clear_progress();
    fputs(errors, stderr);
    give_up("no verdict", cause);
}

/* For a run that did not finish: the verdict, and its last words. */
static void explain_ending(const Outcome *outcome, Allowance allowance, Result *result) {
    struct stat printed;
    if (last_call() != NO_CALL && stat(output, &printed) == 0 && printed.st_size > 0)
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

/* The call in which the last run ended. If it died unnoted, a traced run must die again. */
static int find_call(const char *path, const Instance *in, Allowance allowance, Verdict verdict) {
    if (last_call() == UNNOTED_CALL && verdict != TLE) {
        allowance.seconds += in->Q * SECONDS_TO_NOTE_A_CALL;
        const Ending ending = run(TRACED, path, allowance)->ending;
        if (ending != CRASHED && ending != OUT_OF_MEMORY) return NO_CALL;
    }
    const int call = last_call();
    return call >= INIT_CALL && call < in->Q ? call : NO_CALL;
}

/* Puts the call first in the notes. */
static void name_call(const Instance *in, Result *result) {
    const int call = result->call;
    char notes[NOTES_SIZE] = "";
    if (call == INIT_CALL) append_text(notes, NOTES_SIZE, "    in init\n");
    if (call >= 0)
        append_text(notes, NOTES_SIZE, "    in query %d, Y = %lld\n", call + 1, in->Y[call]);
    append_text(notes, NOTES_SIZE, "%s", result->notes);
    memcpy(result->notes, notes, NOTES_SIZE);
}

Result try_file(const char *path, const Instance *in, const long long *expected,
                Allowance allowance) {
    const Outcome *outcome = run(JUDGED, path, allowance);
    Result result = {.seconds = outcome->seconds, .megabytes = outcome->megabytes, .call = NO_CALL};
    if (outcome->ending == FINISHED) {
        compare_output(output, in, expected, &result);
    } else {
        explain_ending(outcome, allowance, &result);
        result.call = find_call(path, in, allowance, result.verdict);
        name_call(in, &result);
    }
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
