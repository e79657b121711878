/* What every tool needs. Whatever can fail here ends the program with a message and status 2. */
#ifndef TOOL_H
#define TOOL_H

#include <stdio.h>

/* For trouble with a tool's own files or arguments, as opposed to a verdict. */
_Noreturn void give_up(const char *subject, const char *cause);

/* Zeroed memory. */
void *allocate(int count, size_t size);

/* As realloc, for an array. */
void *resize(void *memory, int count, size_t size);

/* "folder/name", or just the name if the folder is "", for the caller to free. */
char *join_path(const char *folder, const char *name);

/* A list of file names, which starts zeroed and owns them. */
typedef struct {
    char **names;
    int count;
} Names;

void add_name(Names *list, const char *name);
void free_names(const Names *list);

/* Adds to a string in a buffer of this size, as far as it fits. */
void append_text(char *text, size_t size, const char *format, ...);

/* The ending of a noun that there are this many of: "" or "s". */
const char *plural(int count);

FILE *open_file(const char *path, const char *mode);
void close_file(FILE *file, const char *path);

/* The word as a whole number in [low, high]. */
long long argument(const char *name, const char *word, long long low, long long high);

/* Seconds by the wall clock. */
double now(void);

long long lesser(long long a, long long b);
long long greater(long long a, long long b);

/* Ascending. */
void sort_numbers(long long *numbers, int count);

#endif
