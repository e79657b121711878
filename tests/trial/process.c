#include "process.h"

#include "../kit/tool.h"
#include "sample.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <stdbool.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

#ifdef __APPLE__
#define MAXRSS_PER_MEGABYTE (1024.0 * 1024.0)
#else
#define MAXRSS_PER_MEGABYTE 1024.0
#endif

#define CHECK_SECONDS 0.005 /* between two looks at the child */
#define LONGEST_GAP 0.1     /* a longer one was not the child's doing: we were stopped ourselves */
enum { GRACE_CHECKS = 40 }; /* between SIGTERM and SIGKILL */

/* As far as the system allows. */
static void set_limit(int resource, double wanted) {
    struct rlimit limit;
    if (getrlimit(resource, &limit) != 0) return;
    limit.rlim_cur = wanted < (double)limit.rlim_max ? (rlim_t)wanted : limit.rlim_max;
    setrlimit(resource, &limit);
}

/* In the child. */
static _Noreturn void become(char *const command[], const int streams[3], Allowance allowance) {
    set_limit(RLIMIT_STACK, allowance.megabytes * 1024 * 1024); /* judges give it no other limit */
    set_limit(RLIMIT_FSIZE, 1 << 29);                           /* against endless printing */
    set_limit(RLIMIT_CORE, 1); /* unlike 0, this also stops Linux from dumping to a pipe */
    set_limit(RLIMIT_CPU, 2 * allowance.seconds + 2); /* in case nobody is left to watch */
    for (int k = 0; k < 3; k++)
        if (dup2(streams[k], k) < 0) _exit(NOT_STARTED);
    execv(command[0], command);
    perror(command[0]);
    _exit(NOT_STARTED);
}

static void nap(long micros) { nanosleep(&(struct timespec){0, micros * 1000}, NULL); }

/* Takes what the pipe holds, and drops the older half of a full buffer. Returns as read does. */
static ssize_t read_errors(int pipe_end, Outcome *outcome) {
    if (outcome->error_bytes == ERROR_BYTES) {
        outcome->error_bytes /= 2;
        memcpy(outcome->errors, outcome->errors + ERROR_BYTES / 2, ERROR_BYTES / 2);
    }
    const ssize_t got =
        read(pipe_end, outcome->errors + outcome->error_bytes, ERROR_BYTES - outcome->error_bytes);
    if (got > 0) outcome->error_bytes += (size_t)got;
    return got;
}

/* Returns when the next check is due, or sooner: the child's stderr closes as it ends. */
static void listen_to(int errors, Outcome *outcome) {
    poll(&(struct pollfd){errors, POLLIN, 0}, 1, (int)(CHECK_SECONDS * 1000));
    const ssize_t got = read_errors(errors, outcome);
    if (got == 0) nap(20);
    if (got > 0 && got < 1024) nap(200); /* waking us for each word would slow it down */
}

/* Sets the ending if the child is past a limit, `gap` seconds after the last check. */
static void check_limits(pid_t child, Allowance allowance, double gap, Outcome *outcome) {
    const Sample sample = sample_process(child);
    if (!sample.busy) outcome->idle_seconds += gap < LONGEST_GAP ? gap : LONGEST_GAP;
    if (outcome->idle_seconds > allowance.idle_seconds) outcome->ending = IDLE;
    if (sample.seconds > allowance.seconds) outcome->ending = OUT_OF_TIME;
    if (sample.megabytes > allowance.megabytes) outcome->ending = OUT_OF_MEMORY;
}

/* Waits for the child, and stops it past a limit. Returns its status. */
static int watch(pid_t child, int errors, Allowance allowance, Outcome *outcome,
                 struct rusage *usage) {
    double checked = now();
    int status = 0, grace = GRACE_CHECKS;
    for (pid_t ended; (ended = wait4(child, &status, WNOHANG, usage)) != child;) {
        if (ended < 0) give_up("wait4", strerror(errno));
        listen_to(errors, outcome);
        const double gap = now() - checked;
        if (gap < CHECK_SECONDS) continue;
        checked += gap;
        if (outcome->ending == FINISHED) {
            check_limits(child, allowance, gap, outcome);
            if (outcome->ending != FINISHED) kill(child, SIGTERM);
        } else if (--grace == 0) {
            kill(child, SIGKILL);
        }
    }
    while (read_errors(errors, outcome) > 0) continue;
    return status;
}

static long long microseconds(struct timeval time) {
    return time.tv_sec * 1000000LL + time.tv_usec;
}

/* The final figures decide, so that a verdict agrees with what is printed beside it. */
static void conclude(int status, const struct rusage *usage, Allowance allowance,
                     Outcome *outcome) {
    const long long micros = microseconds(usage->ru_utime) + microseconds(usage->ru_stime);
    const long long millis = (micros + 500) / 1000;
    outcome->seconds = (double)millis / 1000;
    outcome->megabytes = (double)usage->ru_maxrss / MAXRSS_PER_MEGABYTE;
    outcome->signal_number = WIFSIGNALED(status) ? WTERMSIG(status) : 0;
    outcome->exit_status = WIFEXITED(status) ? WEXITSTATUS(status) : 0;
    if (outcome->signal_number)
        snprintf(outcome->cause, sizeof outcome->cause, "%s", strsignal(outcome->signal_number));
    else
        snprintf(outcome->cause, sizeof outcome->cause, "exit status %d", outcome->exit_status);

    if (outcome->megabytes > allowance.megabytes)
        outcome->ending = OUT_OF_MEMORY;
    else if (outcome->seconds > allowance.seconds)
        outcome->ending = OUT_OF_TIME;
    else if (outcome->ending == FINISHED && status != 0)
        outcome->ending = CRASHED;
}

void run_process(char *const command[], const char *input, const char *output, Allowance allowance,
                 Outcome *outcome) {
    FILE *from = open_file(input, "rb"), *to = open_file(output, "wb");
    int errors[2];
    if (pipe(errors) != 0 || fcntl(errors[0], F_SETFL, O_NONBLOCK) != 0)
        give_up("pipe", strerror(errno));
    const double start = now();
    const pid_t child = fork();
    if (child < 0) give_up("fork", strerror(errno));
    if (child == 0) become(command, (int[]){fileno(from), fileno(to), errors[1]}, allowance);
    fclose(from);
    fclose(to);
    close(errors[1]);

    memset(outcome, 0, offsetof(Outcome, errors));
    struct rusage usage;
    const int status = watch(child, errors[0], allowance, outcome, &usage);
    close(errors[0]);
    outcome->wall_seconds = now() - start;
    conclude(status, &usage, allowance, outcome);
}
