/* Checks sample_process on a child that sleeps, and on one that spins among so many others that it
 * mostly waits for a processor. */
#include "../../kit/tool.h"
#include "../../trial/sample.h"

#include <errno.h>
#include <signal.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

enum { SPINNERS = 12, LOOKS = 200 };
static const unsigned PATIENCE_SECONDS = 60;

static pid_t start_child(bool spins) {
    const pid_t child = fork();
    if (child < 0) give_up("fork", strerror(errno));
    if (child > 0) return child;
    alarm(PATIENCE_SECONDS);
    for (;;)
        if (!spins) pause();
}

static void end_child(pid_t child) {
    kill(child, SIGKILL);
    waitpid(child, NULL, 0);
}

static bool falls_idle(pid_t child) {
    for (const double start = now(); now() < start + PATIENCE_SECONDS / 2.0;)
        if (!sample_process(child).busy) return true;
    return false;
}

int main(void) {
    const pid_t sleeper = start_child(false);
    const bool idle = falls_idle(sleeper);
    end_child(sleeper);

    pid_t spinners[SPINNERS];
    int busy = 0;
    for (int k = 0; k < SPINNERS; k++) spinners[k] = start_child(true);
    for (int k = 0; k < LOOKS; k++) busy += sample_process(spinners[k % SPINNERS]).busy;
    for (int k = 0; k < SPINNERS; k++) end_child(spinners[k]);

    printf("the sleeper is %s; a spinner is busy in %d of %d looks\n", idle ? "idle" : "busy", busy,
           LOOKS);
    return !idle || busy < LOOKS * 9 / 10;
}
