/* terminal COMMAND...: runs it with a terminal for its output, and copies that to stderr. */
#define _XOPEN_SOURCE 700 /* NOLINT: for posix_openpt */
#include "../../kit/tool.h"

#include <errno.h>
#include <fcntl.h>
#include <stdbool.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

int main(int argc, char **argv) {
    if (argc < 2) give_up("usage", "terminal COMMAND...");
    const int screen = posix_openpt(O_RDWR | O_NOCTTY);
    const bool ready = screen >= 0 && grantpt(screen) == 0 && unlockpt(screen) == 0;
    const int terminal = ready ? open(ptsname(screen), O_RDWR | O_NOCTTY) : -1;
    const pid_t child = terminal >= 0 ? fork() : -1;
    if (child < 0) give_up("terminal", strerror(errno));
    if (child == 0) {
        if (dup2(terminal, STDOUT_FILENO) >= 0 && dup2(terminal, STDERR_FILENO) >= 0)
            execvp(argv[1], argv + 1);
        _exit(127);
    }
    close(terminal);
    char shown[4096];
    for (ssize_t got; (got = read(screen, shown, sizeof shown)) > 0;)
        fwrite(shown, 1, (size_t)got, stderr);
    int status;
    return waitpid(child, &status, 0) != child || status != 0;
}
