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
    fflush(stdout);
    if (notes) fputs(notes, stderr);
    unsetenv("BUILD_NOTES");
}

/* The name, after the folder if there is one, quoted for the shell. */
static void print_word(FILE *out, const char *folder, const char *name) {
    char *word = join_path(folder, name);
    bool plain = true;
    for (const char *c = word; *c; c++) plain &= isalnum((unsigned char)*c) || strchr("+-./_", *c);
    if (!plain) fputc('\'', out);
    for (const char *c = word; *c; c++) {
        if (*c == '\'') fputs("'\\'", out);
        fputc(*c, out);
    }
    if (!plain) fputc('\'', out);
    free(word);
}

void print_path(FILE *out, const char *lead, const char *path) {
    fputs(lead, out);
    print_word(out, *path == '/' ? "" : setting("OUR_FOLDER"), path);
}

void print_make(FILE *out, const char *purpose, const char *target) {
    fprintf(out, "%s: make", purpose);
    if (*setting("OUR_FOLDER")) print_path(out, " -s -C ", "");
    fprintf(out, " %s", target);
}

void print_command(const char *purpose, const char *target, const char *input) {
    print_make(stderr, purpose, target);
    print_path(stderr, " SOLUTION=", setting("SOLUTION"));
    print_path(stderr, " IN=", input);
    char names[256] = "";
    append_text(names, sizeof names, "%s", setting("CHOSEN"));
    for (const char *name = strtok(names, " "); name; name = strtok(NULL, " ")) {
        fprintf(stderr, " %s=", name);
        print_word(stderr, "", setting(name));
    }
    fputc('\n', stderr);
}
