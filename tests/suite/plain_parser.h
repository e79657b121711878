/* A second, simple parser for the input, and a check that the grader's reader agrees with it.
 * It holds the whole file, rewrites it in ASCII, and leaves the numbers to strtoll. */
#ifndef PLAIN_PARSER_H
#define PLAIN_PARSER_H

#include "../kit/instance.h"

#include <ctype.h>

#define FOREIGN '\x7F' /* stands for any other character past ASCII */
#define SPACES " \t\n\v\f\r"

static bool is_wide_space(long code) {
    return code == 0xA0 || code == 0x202F || code == 0x3000 || (code >= 0x2000 && code <= 0x200A);
}

/* The character at data[*k], or its first byte if it is one of no interest. Advances *k. */
static long next_character(const Byte *data, size_t size, size_t *k) {
    const Byte *at = data + *k;
    const size_t left = size - *k;
    if (size >= 2 && data[0] + data[1] == 0xFF + 0xFE) {
        *k += 2;
        return left < 2 ? 0xFFFD : data[0] == 0xFF ? at[0] + 256 * at[1] : at[1] + 256 * at[0];
    }
    if (left >= 2 && at[0] == 0xC2 && at[1] == 0xA0) return *k += 2, 0xA0;
    if (left >= 3 && at[0] > 0xE0 && at[0] <= 0xEF && at[1] / 64 == 2 && at[2] / 64 == 2)
        return *k += 3, at[0] % 16 * 4096 + at[1] % 64 * 64 + at[2] % 64;
    return *k += 1, *at;
}

static char *to_ascii(const Byte *data, size_t size) {
    char *text = zeroed((int)size, 1);
    size_t length = 0;
    for (size_t k = 0; k < size;) {
        const long code = next_character(data, size, &k);
        if (code == 0xFEFF && length == 0) continue;
        text[length++] = (char)(is_wide_space(code) ? ' '
                                : code == 0         ? '?'
                                : code < 128        ? code
                                                    : FOREIGN);
    }
    char *mark = strrchr(text, 0x1A);
    if (mark && strlen(mark) <= 3 && strspn(mark + 1, "\r\n") == strlen(mark + 1)) *mark = ' ';
    return text;
}

static bool parse_number(char **at, long long low, long long high, long long *value) {
    char *end;
    *value = strtoll(*at, &end, 10);
    const bool whole = end != *at && (*end == '\0' || strchr(SPACES, *end));
    *at = end;
    return whole && *value >= low && *value <= high;
}

/* Whether the text starts with a valid input. If `read` is given, it must also be that input. */
static bool parse_input(char **at, const Instance *read) {
    long long L, N, X, M, Q, value, previous = -1;
    const long long e9 = 1000000000, e18 = e9 * e9;
    if (!parse_number(at, 1, e9, &L) || !parse_number(at, 1, 10000, &N) ||
        !parse_number(at, 1, e9, &X) || !parse_number(at, 2, 10000, &M) ||
        !parse_number(at, 1, 10000000, &Q) || N * M > 10000000)
        return false;
    if (read && (read->L != L || read->N != N || read->X != X || read->M != M || read->Q != Q))
        return false;
    for (int i = 0; i < N; i++)
        if (!parse_number(at, 0, e18, &value) || (read && read->T[i] != value)) return false;
    for (int i = 0; i < N; i++)
        if (!parse_number(at, 1, e9, &value) || (read && read->W[i] != value)) return false;
    for (int j = 0; j < M; j++, previous = value)
        if (!parse_number(at, previous + 1, j ? L : 0, &value) || (read && read->S[j] != value))
            return false;
    if (previous != L) return false;
    for (int k = 0; k < Q; k++)
        if (!parse_number(at, 0, e18, &value) || (read && read->Y[k] != value)) return false;
    return true;
}

/* What the reader gets wrong about this file, or NULL. Sets *accepted to the reader's verdict. */
static const char *disagreement(const Byte *data, size_t size, bool *accepted) {
    static Reader reader;
    Byte *copy = memcpy(zeroed((int)size, 1), data, size);
    FILE *file = size ? fmemopen(copy, size, "r") : tmpfile();
    if (!file) give_up("fmemopen", strerror(errno));
    Instance in;
    *accepted = read_instance(&reader, file, false, &in);
    fclose(file);
    free(copy);

    char *text = to_ascii(data, size), *at = text + strspn(text, SPACES);
    const bool unsure = *at == FOREIGN; /* a title only if that is a letter */
    if (unsure || isalpha((Byte)*at)) at += strcspn(at, "\r\n");
    const bool valid = parse_input(&at, *accepted ? &in : NULL);
    const bool extra = at[strspn(at, SPACES)] != '\0';
    free(text);
    free_instance(&in);

    if (*accepted && !valid) return "accepted a bad file, or read other values";
    if (!*accepted && valid && !unsure) return "refused a good file";
    if ((reader.message[0] != '\0') != (!*accepted || extra)) return "a message missing or undue";
    for (const char *c = reader.message; *c; c++)
        if (*c < ' ' || *c > '~') return "a message that is not printable ASCII";
    return NULL;
}

#endif
