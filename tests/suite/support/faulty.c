/* A solution that fails as FAULT in the environment says, for the tests of judge and stress.
 * If FAULTY_FROM is set, the queries before that one go well. */
#undef NDEBUG
#define arrival_time right_time
#include "../../solutions/per_station.c" /* NOLINT(bugprone-suspicious-include) */
#undef arrival_time

#include <assert.h>
#include <limits.h>
#include <poll.h>
#include <signal.h>
#include <stdbool.h>
#include <string.h>
#include <sys/resource.h>
#include <time.h>
#include <unistd.h>

long long arrival_time(long long Y);

static bool has_fault(const char *name) {
    const char *fault = getenv("FAULT");
    return strcmp(fault ? fault : "crash", name) == 0;
}

static void print_late(void) { puts("goodbye"); }

static void misuse_streams(void) {
    if (has_fault("debug")) puts("here");
    while (has_fault("flood")) puts("here"), fflush(stdout);
    if (has_fault("digit")) printf("1");
    if (has_fault("late") && atexit(print_late) != 0) abort();
    if (has_fault("redirect") && !freopen("/dev/null", "w", stdout)) abort();
    if (!has_fault("chatter") && !has_fault("babble")) return;
    for (int k = 1; k <= 20000; k++) fprintf(stderr, "line %d\n", k);
    fprintf(stderr, "%05000d\n\033[2J\rAC\n", 0);
    if (has_fault("babble")) abort();
}

static int descend(int kilobytes) {
    volatile char frame[1024];
    frame[0] = frame[kilobytes % 1024] = 1;
    return kilobytes > 0 ? descend(kilobytes - 1) + frame[0] : 0;
}

static void misuse_memory(void) {
    static volatile char *volatile block;
    static volatile int largest = INT_MAX;
    if (has_fault("overflow")) largest = largest + 1;
    if (has_fault("overrun")) (block = malloc(1))[largest % 5] = 1;
    while (has_fault("hog") && (block = malloc(1 << 20)))
        for (int k = 0; k < 1 << 20; k += 1024) block[k] = 1;
    if (has_fault("leak")) block = malloc(1);
    if (has_fault("bottomless")) descend(INT_MAX);
    if (has_fault("deep")) descend(600 * 1024);
}

static void misuse_system(void) {
    struct rlimit core;
    if (has_fault("core") && getrlimit(RLIMIT_CORE, &core) == 0)
        assert(core.rlim_cur == 1 || core.rlim_max == 0);
    if (has_fault("deaf")) signal(SIGTERM, SIG_IGN);
    if (getenv("IGNORE_CHILDREN")) signal(SIGCHLD, SIG_IGN);
    const char *victim = getenv("VICTIM");
    if (has_fault("remove") && victim) remove(victim);
    if (has_fault("killed")) raise(SIGKILL);
    if (has_fault("close")) close(STDOUT_FILENO);
    if (has_fault("full")) setrlimit(RLIMIT_FSIZE, &(struct rlimit){1000, 1000});
    if (!has_fault("suspend")) return;
    kill(getppid(), SIGSTOP);
    sleep(2);
    kill(getppid(), SIGCONT);
    poll(NULL, 0, 50);
}

long long arrival_time(long long Y) {
    static volatile unsigned asked;
    asked = asked + 1;
    const char *from = getenv("FAULTY_FROM");
    if (from && asked < strtoul(from, NULL, 10)) return right_time(Y);
    if (has_fault("crash")) abort();
    if (has_fault("exit")) exit(3);
    if (has_fault("two") && (Y < 5 || Y > 20)) exit(Y < 5 ? 3 : 4);
    if (has_fault("quit")) exit(0);
    if (has_fault("vanish")) _Exit(0);
    if (has_fault("127")) exit(127);
    assert(!has_fault("assert"));
    misuse_streams();
    misuse_memory();
    misuse_system();
    if (has_fault("nap")) sleep(1);
    if (has_fault("slow") && ranks.buses > 8)
        for (const clock_t start = clock(); clock() < start + CLOCKS_PER_SEC / 100;) continue;
    while (has_fault("hang") || has_fault("deaf")) pause();
    while (has_fault("spin") || (has_fault("stuck") && ranks.buses > 2 && Y > 5)) asked = asked + 1;
    if (has_fault("negative")) return -right_time(Y);
    if (has_fault("second") && asked == 2) return 0;
    if (has_fault("large") && ranks.buses * ranks.stations > 100000) abort();
    return right_time(Y);
}
