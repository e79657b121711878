/* Runs a program on one input, under a time limit. POSIX. */
#ifndef PROCESS_H
#define PROCESS_H

#include "instance.h"

#include <fcntl.h>
#include <signal.h>
#include <sys/resource.h>
#include <sys/time.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

typedef struct {
    const char *verdict; /* "TLE", "RE", or NULL if it exited with 0 */
    char cause[PHRASE_SIZE];
    double seconds; /* by the wall clock */
} Outcome;

static inline double now(void) {
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return (double)time.tv_sec + (double)time.tv_nsec / 1e9;
}

static inline double time_limit(const char *word) {
    char *end;
    const double seconds = strtod(word, &end);
    if (*end == '\0' && seconds >= 0.001 && seconds <= 86400) return seconds;
    fprintf(stderr, "TIME_LIMIT is \"%s\", but must be from 0.001 to 86400 seconds\n", word);
    exit(2);
}

static inline void set_limit(int resource, rlim_t bytes) {
    struct rlimit limit;
    if (getrlimit(resource, &limit) != 0) return;
    limit.rlim_cur = bytes < limit.rlim_max ? bytes : limit.rlim_max;
    setrlimit(resource, &limit);
}

/* In the child. The stack is deep, as on judges, and endless printing cannot fill the disk. */
static inline _Noreturn void become(const char *program, int input, int output, double limit) {
    const long long micros = (long long)(limit * 1e6);
    const struct itimerval timer = {{0, 0}, {micros / 1000000, (suseconds_t)(micros % 1000000)}};
    set_limit(RLIMIT_STACK, 1 << 29);
    set_limit(RLIMIT_FSIZE, 1 << 29);
    set_limit(RLIMIT_CORE, 0);
    signal(SIGALRM, SIG_DFL);
    if (dup2(input, STDIN_FILENO) >= 0 && dup2(output, STDOUT_FILENO) >= 0 &&
        dup2(open("/dev/null", O_WRONLY), STDERR_FILENO) >= 0 &&
        setitimer(ITIMER_REAL, &timer, NULL) == 0)
        execl(program, program, (char *)NULL);
    _exit(127);
}

static inline Outcome run_program(const char *program, const char *input_path,
                                  const char *output_path, double limit) {
    FILE *input = open_file(input_path, "rb"), *output = open_file(output_path, "wb");
    const double start = now();
    const pid_t child = fork();
    if (child == 0) become(program, fileno(input), fileno(output), limit);
    int status;
    if (child < 0 || waitpid(child, &status, 0) < 0) give_up(program, strerror(errno));
    Outcome outcome = {"RE", "", now() - start};
    fclose(input);
    fclose(output);
    if (WIFEXITED(status) && WEXITSTATUS(status) == 0) {
        outcome.verdict = NULL;
    } else if (WIFEXITED(status)) {
        snprintf(outcome.cause, sizeof outcome.cause, "exit status %d", WEXITSTATUS(status));
    } else if (WTERMSIG(status) == SIGALRM) {
        outcome.verdict = "TLE";
        snprintf(outcome.cause, sizeof outcome.cause, "stopped after %g s", limit);
    } else {
        snprintf(outcome.cause, sizeof outcome.cause, "%s", strsignal(WTERMSIG(status)));
    }
    return outcome;
}

#endif
