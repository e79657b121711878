#include "plain_parser.h"

#include "../../kit/reader.h"
#include "../../kit/tool.h"

#include <ctype.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>

#define FOREIGN '\x7F' /* stands for any other character past ASCII */
#define HIDDEN '\x01'  /* for one of no width */
#define ZERO '\x02'    /* for a zero byte */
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

static char ascii_for(long code) {
    if ((code >= 0x200B && code <= 0x200F) || code == 0x2060 || code == 0xFEFF) return HIDDEN;
    if (is_wide_space(code)) return ' ';
    if (code == 0) return ZERO;
    return (char)(code < 128 && code > ZERO ? code : FOREIGN);
}

static char *to_ascii(const Byte *data, size_t size) {
    char *text = allocate((int)size + 2, 1);
    size_t length = 0;
    for (size_t k = 0; k < size;) text[length++] = ascii_for(next_character(data, size, &k));
    for (size_t k = 0; k < length; k++)
        if (text[k] == 0x1A && (k + 1 == length || text[k + 1] == '\r' || text[k + 1] == '\n'))
            text[k] = ' ';
    for (size_t k = 0; k < length; k++)
        if (text[k] == HIDDEN && (k == 0 || isspace((Byte)text[k - 1]))) text[k] = ' ';
    for (size_t k = length; k-- > 0;)
        if (text[k] == HIDDEN && (k + 1 == length || isspace((Byte)text[k + 1]))) text[k] = ' ';
    return text;
}

static char *after_titles(char *at) {
    for (int titles = 0; titles < 100; titles++) {
        at += strspn(at, SPACES);
        if (*at == ZERO || isdigit((Byte)at[*at == '+' || *at == '-'])) break;
        at += strcspn(at, "\r\n");
    }
    return at;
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

const char *disagreement(const Byte *data, size_t size, bool *accepted) {
    Byte *copy = memcpy(allocate((int)size, 1), data, size);
    FILE *file = size ? fmemopen(copy, size, "r") : tmpfile();
    if (!file) give_up("fmemopen", strerror(errno));
    Instance in;
    char remark[REMARK_SIZE];
    *accepted = grader_read(file, "file", &in, remark);
    fclose(file);
    free(copy);

    char *text = to_ascii(data, size), *at = after_titles(text);
    const bool valid = parse_input(&at, *accepted ? &in : NULL);
    at += strspn(at, SPACES);
    if (strncmp(at, "```", 3) == 0 && strcspn(at, SPACES) == 3) at += 3;
    const bool extra = at[strspn(at, SPACES)] != '\0';
    free(text);
    free_instance(&in);

    if (*accepted && !valid) return "accepted a bad file, or read other values";
    if (!*accepted && valid) return "refused a good file";
    if ((remark[0] != '\0') != (!*accepted || extra)) return "a message missing or undue";
    for (const char *c = remark; *c; c++)
        if (*c < ' ' || *c > '~') return "a message that is not printable ASCII";
    return NULL;
}
