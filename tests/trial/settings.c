#include "settings.h"

#include "../kit/tool.h"

#include <ctype.h>
#include <stdbool.h>
#include <stdlib.h>
#include <string.h>

const char *setting(const char *name) {
    const char *value = getenv(name);
    if (!value) give_up(name, "is not set; start this program through make");
    return value;
}

Allowance allowance_setting(void) {
    const char *word = setting("TIME_LIMIT");
    char *end;
    const double seconds = strtod(word, &end);
    if (*end != '\0' || !(seconds >= 0.001 && seconds <= 86400)) {
        fprintf(stderr, "TIME_LIMIT is \"%s\", but must be from 0.001 to 86400 seconds\n", word);
        exit(2);
    }
    const long long megabytes = argument("MEMORY_LIMIT", setting("MEMORY_LIMIT"), 1, 1 << 20);
    return (Allowance){seconds, 3 * seconds + 1, (double)megabytes};
}

void print_build_notes(void) {
    const char *notes = getenv("BUILD_NOTES");
    if (!notes) return;
    fflush(stdout);
    fputs(notes, stderr);
    unsetenv("BUILD_NOTES");
}

static void print_assignment(const char *name, const char *value, bool is_path) {
    const char *folder = is_path && *value != '/' ? setting("PASTED_FOLDER") : "";
    bool plain = true;
    for (const char *c = value; *c; c++) plain &= isalnum((unsigned char)*c) || strchr("+-./_", *c);
    fprintf(stderr, " %s=%s%s", name, folder, plain ? "" : "'");
    for (const char *c = value; *c; c++) {
        if (*c == '\'') fputs("'\\'", stderr);
        fputc(*c, stderr);
    }
    if (!plain) fputc('\'', stderr);
}

void print_command(const char *purpose, const char *target, const char *input) {
    fprintf(stderr, "%s: %s %s", purpose, setting("PASTED_MAKE"), target);
    print_assignment("SOLUTION", setting("SOLUTION"), true);
    print_assignment("IN", input, true);
    char names[256] = "";
    append_text(names, sizeof names, "%s", setting("CHOSEN"));
    for (const char *name = strtok(names, " "); name; name = strtok(NULL, " "))
        print_assignment(name, setting(name), false);
    fputc('\n', stderr);
}
