#include "tool.h"

#include <errno.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

void give_up(const char *subject, const char *cause) {
    fprintf(stderr, "%s: %s\n", subject, cause);
    exit(2);
}

void *allocate(int count, size_t size) {
    void *memory = calloc((size_t)greater(count, 1), size);
    if (!memory) give_up("calloc", "out of memory");
    return memory;
}

void *resize(void *memory, int count, size_t size) {
    void *resized = realloc(memory, (size_t)greater(count, 1) * size);
    if (!resized) give_up("realloc", "out of memory");
    return resized;
}

char *join_path(const char *folder, const char *name) {
    const size_t length = strlen(folder), size = length + strlen(name) + 2;
    char *path = allocate(1, size);
    snprintf(path, size, "%s%s%s", folder, length && folder[length - 1] != '/' ? "/" : "", name);
    return path;
}

void add_name(Names *list, const char *name) {
    list->names = resize(list->names, list->count + 1, sizeof *list->names);
    list->names[list->count++] = join_path("", name);
}

void free_names(const Names *list) {
    for (int k = 0; k < list->count; k++) free(list->names[k]);
    free(list->names);
}

void append_text(char *text, size_t size, const char *format, ...) {
    const size_t used = strlen(text);
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(text + used, size - used, format, arguments);
    va_end(arguments);
}

const char *plural(int count) { return count == 1 ? "" : "s"; }

FILE *open_file(const char *path, const char *mode) {
    FILE *file = fopen(path, mode);
    if (!file) give_up(path, strerror(errno));
    return file;
}

void close_file(FILE *file, const char *path) {
    if (ferror(file) || fclose(file) != 0) give_up(path, strerror(errno));
}

long long argument(const char *name, const char *word, long long low, long long high) {
    char *end;
    errno = 0;
    const long long value = strtoll(word, &end, 10);
    if (errno == 0 && end != word && *end == '\0' && value >= low && value <= high) return value;
    fprintf(stderr, "%s is \"%s\", but must be a whole number from %lld to %lld\n", name, word, low,
            high);
    exit(2);
}

double now(void) {
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return (double)time.tv_sec + (double)time.tv_nsec / 1e9;
}

long long lesser(long long a, long long b) { return a < b ? a : b; }
long long greater(long long a, long long b) { return a > b ? a : b; }

static int ascending(const void *left, const void *right) {
    const long long a = *(const long long *)left, b = *(const long long *)right;
    return (a > b) - (a < b);
}

void sort_numbers(long long *numbers, int count) {
    qsort(numbers, (size_t)count, sizeof *numbers, ascending);
}
