#include "process.h"

#include "tool.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <stdbool.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/time.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

#define MEGABYTE (1024.0 * 1024.0)
enum { CHECK_MILLISECONDS = 10 };

#ifdef __APPLE__
#include <libproc.h>
#define MAXRSS_BYTES 1.0

static double resident_bytes(pid_t child) {
    struct proc_taskinfo task;
    if (proc_pidinfo(child, PROC_PIDTASKINFO, 0, &task, sizeof task) <= 0) return 0;
    return (double)task.pti_resident_size;
}
#else
#define MAXRSS_BYTES 1024.0

static double resident_bytes(pid_t child) {
    char text[64];
    snprintf(text, sizeof text, "/proc/%ld/statm", (long)child);
    FILE *file = fopen(text, "r");
    if (!file) return 0;
    const char *pages = fgets(text, sizeof text, file) ? strchr(text, ' ') : NULL;
    fclose(file);
    return pages ? strtod(pages, NULL) * (double)sysconf(_SC_PAGESIZE) : 0;
}
#endif

static void set_limit(int resource, rlim_t bytes) {
    struct rlimit limit;
    if (getrlimit(resource, &limit) != 0) return;
    limit.rlim_cur = bytes < limit.rlim_max ? bytes : limit.rlim_max;
    setrlimit(resource, &limit);
}

/* In the child. The stack is deep, as on judges, and endless printing cannot fill the disk. */
static _Noreturn void become(char *const command[], const int streams[3], double seconds) {
    const long long micros = (long long)(seconds * 1e6);
    const struct itimerval timer = {{0, 0}, {micros / 1000000, (suseconds_t)(micros % 1000000)}};
    set_limit(RLIMIT_STACK, 1 << 29);
    set_limit(RLIMIT_FSIZE, 1 << 29);
    set_limit(RLIMIT_CORE, 0);
    signal(SIGPROF, SIG_DFL);
    for (int k = 0; k < 3; k++)
        if (dup2(streams[k], k) < 0) _exit(127);
    if (setitimer(ITIMER_PROF, &timer, NULL) == 0) execv(command[0], command);
    perror(command[0]);
    _exit(127);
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

/* Waits for the child, and kills it past a limit. Its stderr closes as it ends, and wakes us. */
static int watch(pid_t child, int errors, Allowance allowance, Outcome *outcome,
                 struct rusage *usage) {
    const double start = now();
    double checked = start;
    int status = 0;
    bool open = true;
    for (pid_t ended; (ended = wait4(child, &status, WNOHANG, usage)) != child;) {
        if (ended < 0) give_up("wait4", strerror(errno));
        if (open) {
            poll(&(struct pollfd){errors, POLLIN, 0}, 1, CHECK_MILLISECONDS);
            const ssize_t got = read_errors(errors, outcome);
            open = got != 0;
            if (got > 0 && got < 1024) nap(200); /* waking us for each word would slow it down */
        } else {
            nap(20);
        }
        if (outcome->ending != FINISHED || now() < checked + CHECK_MILLISECONDS / 1e3) continue;
        checked = now();
        if (checked - start > allowance.wall_seconds) outcome->ending = OUT_OF_WALL_TIME;
        if (resident_bytes(child) > allowance.megabytes * MEGABYTE) outcome->ending = OUT_OF_MEMORY;
        if (outcome->ending != FINISHED) kill(child, SIGKILL);
    }
    while (read_errors(errors, outcome) > 0) continue;
    return status;
}

static double seconds_of(struct timeval time) {
    return (double)time.tv_sec + (double)time.tv_usec / 1e6;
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
    if (child == 0)
        become(command, (int[]){fileno(from), fileno(to), errors[1]}, allowance.seconds);
    fclose(from);
    fclose(to);
    close(errors[1]);

    struct rusage usage;
    outcome->ending = FINISHED;
    outcome->error_bytes = 0;
    const int status = watch(child, errors[0], allowance, outcome, &usage);
    close(errors[0]);
    outcome->wall_seconds = now() - start;
    outcome->seconds = seconds_of(usage.ru_utime) + seconds_of(usage.ru_stime);
    outcome->megabytes = (double)usage.ru_maxrss * MAXRSS_BYTES / MEGABYTE;

    const int signal_number = WIFSIGNALED(status) ? WTERMSIG(status) : 0;
    if (signal_number)
        snprintf(outcome->cause, sizeof outcome->cause, "%s", strsignal(signal_number));
    else
        snprintf(outcome->cause, sizeof outcome->cause, "exit status %d", WEXITSTATUS(status));
    if (outcome->megabytes > allowance.megabytes)
        outcome->ending = OUT_OF_MEMORY;
    else if (signal_number == SIGPROF || outcome->seconds > allowance.seconds)
        outcome->ending = OUT_OF_TIME;
    else if (outcome->ending == FINISHED && status != 0)
        outcome->ending = CRASHED;
}
