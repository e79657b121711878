#include "launcher.h"

#include "../kit/tool.h"

#include <errno.h>
#include <fcntl.h>
#include <stdbool.h>
#include <string.h>
#include <unistd.h>

typedef struct {
    int command;
    Allowance allowance;
    char input[4096];
} Request;

enum { READ_END, WRITE_END, OUTCOME_HEAD = offsetof(Outcome, errors) };

static FILE *requests, *outcomes;
static Outcome outcome;

static FILE *keep_end(const int ends[2], int end) {
    close(ends[1 - end]);
    fcntl(ends[end], F_SETFD, FD_CLOEXEC);
    FILE *file = fdopen(ends[end], end == READ_END ? "r" : "w");
    if (!file) give_up("fdopen", strerror(errno));
    return file;
}

static bool send_bytes(FILE *to, const void *data, size_t size) {
    return fwrite(data, 1, size, to) == size && fflush(to) == 0;
}

static bool receive_bytes(FILE *from, void *data, size_t size) {
    return fread(data, 1, size, from) == size;
}

void start_launcher(char *const *const commands[], const char *output) {
    int down[2], up[2];
    fflush(NULL);
    const pid_t child = pipe(down) == 0 && pipe(up) == 0 ? fork() : -1;
    if (child < 0) give_up("the launcher", strerror(errno));
    requests = keep_end(down, child == 0 ? READ_END : WRITE_END);
    outcomes = keep_end(up, child == 0 ? WRITE_END : READ_END);
    if (child > 0) return;
    for (Request request; receive_bytes(requests, &request, sizeof request);) {
        remove(output); /* some file systems wait for the disk when a file is overwritten */
        run_process(commands[request.command], request.input, output, request.allowance, &outcome);
        if (!send_bytes(outcomes, &outcome, OUTCOME_HEAD + outcome.error_bytes)) break;
    }
    _exit(0);
}

const Outcome *launch(int command, const char *input, Allowance allowance) {
    Request request = {command, allowance, ""};
    if (strlen(input) >= sizeof request.input) give_up(input, strerror(ENAMETOOLONG));
    append_text(request.input, sizeof request.input, "%s", input);
    if (!send_bytes(requests, &request, sizeof request) ||
        !receive_bytes(outcomes, &outcome, OUTCOME_HEAD) ||
        !receive_bytes(outcomes, outcome.errors, outcome.error_bytes))
        give_up(input, "the solution could not be run");
    return &outcome;
}
