/* The grader's Instance and reader, and what the tools add: files, arguments and writing one. */
#ifndef INSTANCE_H
#define INSTANCE_H

#define GRADER_READER_ONLY
#include "../../grader.c" /* NOLINT(bugprone-suspicious-include): there is one reader */

#include "zeroed.h"

/* For trouble with a tool's own files or arguments, as opposed to a verdict. */
static inline _Noreturn void give_up(const char *subject, const char *cause) {
    fprintf(stderr, "%s: %s\n", subject, cause);
    exit(2);
}

static inline FILE *open_file(const char *path, const char *mode) {
    FILE *file = fopen(path, mode);
    if (!file) give_up(path, strerror(errno));
    return file;
}

static inline void close_file(FILE *file, const char *path) {
    if (ferror(file) || fclose(file) != 0) give_up(path, strerror(errno));
}

static inline long long argument(const char *name, const char *word, long long low,
                                 long long high) {
    char *end;
    errno = 0;
    const long long value = strtoll(word, &end, 10);
    if (errno == 0 && end != word && *end == '\0' && value >= low && value <= high) return value;
    fprintf(stderr, "%s is \"%s\", but must be a whole number from %lld to %lld\n", name, word, low,
            high);
    exit(2);
}

static inline Instance new_instance(int N, int M, int Q) {
    Instance in = {.N = N, .M = M, .Q = Q};
    if (!allocate_instance(&in)) give_up("instance", "out of memory");
    return in;
}

static inline void write_instance(FILE *file, const Instance *in) {
    fprintf(file, "%d %d %d %d %d\n", in->L, in->N, in->X, in->M, in->Q);
    for (int i = 0; i < in->N; i++) fprintf(file, "%lld%c", in->T[i], i + 1 < in->N ? ' ' : '\n');
    for (int i = 0; i < in->N; i++) fprintf(file, "%d%c", in->W[i], i + 1 < in->N ? ' ' : '\n');
    for (int j = 0; j < in->M; j++) fprintf(file, "%d%c", in->S[j], j + 1 < in->M ? ' ' : '\n');
    for (int k = 0; k < in->Q; k++) fprintf(file, "%lld\n", in->Y[k]);
}

#endif
