/* The main function that a user's solution is linked with. See harness.h.
 *
 * A solution may call its own globals `open` or `write`, and the linker would take those for the
 * system's. So this file uses standard C alone, and exports only names that C reserves. */
#include "harness.h"

/* Fortified headers call the compiler's own memset, which on Apple Silicon becomes bzero. */
#undef _FORTIFY_SOURCE
#define _FORTIFY_SOURCE 0 /* NOLINT(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp) */

#define GRADER_READER_ONLY
#include "../../grader.c" /* NOLINT(bugprone-suspicious-include) */

#include <signal.h>

/* ASan asks this function for its defaults. Judges do not look for leaks; and its way to disable
 * core dumps, a limit of 0, would undo the judge's better one. */
/* NOLINTBEGIN(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp) */
const char *__lsan_default_options(void);
const char *__lsan_default_options(void) { return "detect_leaks=0:disable_coredump=0"; }
/* NOLINTEND(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp) */

static Instance in;
static FILE *call_file;
static volatile sig_atomic_t current_call;

/* If the stream is closed, the solution did that. */
static _Noreturn void stop_writing(void) {
    perror(errno == EBADF ? "cannot write the answers" : TROUBLE);
    exit(1);
}

static FILE *create(const char *path) {
    FILE *file = fopen(path, "wb");
    if (!file) stop_writing();
    setvbuf(file, NULL, _IONBF, 0);
    return file;
}

static void flush_answers(void) {
    if (ferror(stdout) || fflush(stdout) != 0) stop_writing();
}

static void load_input(const char *path, bool warn) {
    static Reader reader;
    const bool is_stdin = strcmp(path, "-") == 0;
    FILE *file = is_stdin ? stdin : open_input(path);
    if (!file) exit(1);
    const bool valid = read_instance(&reader, file, false, &in) && read_end(&reader, false, &in);
    if (warn || !valid) print_message(&reader, is_stdin ? "<stdin>" : path);
    if (!valid) exit(1);
}

/* Standard C cannot tell where a stream leads, but a shell can, if the system has /dev/fd. Catching
 * the output in a pipe would instead lose what a solution prints just before it crashes. The shell
 * answers in writing, as its status is lost if the solution ignores SIGCHLD. */
static void tell_if_stdout_moved(const FILE *original) {
    const char *ask = "[ ! /dev/fd/9 -ef /dev/fd/9 ] || [ /dev/fd/1 -ef /dev/fd/9 ] || echo >&8";
    system(stdout == original ? ask : "echo >&8"); /* NOLINT(cert-env33-c) */
}

static void run_plainly(const char *path, const char *done_path) {
    const FILE *original = stdout;
    load_input(path, true);
    init(in.L, in.N, in.T, in.W, in.X, in.M, in.S);
    for (int k = 0; k < in.Q; k++) printf("%lld\n", arrival_time(in.Y[k]));
    flush_answers();
    if (!done_path) return;
    tell_if_stdout_moved(original);
    fclose(create(done_path));
}

static void note(int call) {
    if (fwrite(&call, sizeof call, 1, call_file) != 1) stop_writing();
}

/* Only set while nothing else uses the unbuffered call file, which makes fwrite safe in practice.
 * The verdict is in by then, so at worst the note is lost. */
static void note_and_end(int signal_number) {
    const int call = current_call;
    fwrite(&call, sizeof call, 1, call_file); /* NOLINT(bugprone-signal-handler,cert-sig30-c) */
    _Exit(128 + signal_number);
}

static void run_judged(const char *call_path, int noted_queries) {
    call_file = create(call_path);
    load_input("-", false);
    note(INIT_CALL);
    init(in.L, in.N, in.T, in.W, in.X, in.M, in.S);
    long long *answers = in.Y;
    for (int k = 0; k < in.Q; k++) {
        current_call = k;
        if (k < noted_queries) note(k);
        if (k == noted_queries) {
            note(UNNOTED_CALL);
            signal(SIGTERM, note_and_end);
        }
        answers[k] = arrival_time(in.Y[k]);
    }
    signal(SIGTERM, SIG_DFL);
    signal(SIGXFSZ, SIG_IGN); /* from here on, a limit on files is no more than a full disk */
    note(NO_CALL);
    fputs(MARK, stdout);
    fwrite(answers, sizeof *answers, (size_t)in.Q, stdout);
    flush_answers();
}

int main(int argc, char **argv) {
    if (argc == 3 && strcmp(argv[1], JUDGED_OPTION) == 0)
        run_judged(argv[2], NOTED_QUERIES);
    else if (argc == 3 && strcmp(argv[1], TRACED_OPTION) == 0)
        run_judged(argv[2], INT_MAX);
    else
        run_plainly(argc > 1 ? argv[1] : "-", argc > 2 ? argv[2] : NULL);
    return 0;
}
