/* The sample grader: reads an input, checks it, and prints one answer a line.
 * Bytes become text, text becomes tokens, tokens become a checked Instance; only then is the
 * solution called, so a bad input gets no answers.
 *
 * The tools in tests/ include this file with GRADER_READER_ONLY defined, to read what it reads.
 * The functions they call are `static inline`, so that one left unused draws no warning. */
#include "overtaking.h"

#include <errno.h>
#include <limits.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* ---- The rules ------------------------------------------------------------------------------- */

#define MAX_TIME 1000000000000000000LL /* T and Y */
#define MAX_VALUE 1000000000           /* L, W and X */
#define MAX_N_TIMES_M 10000000         /* binds only past the contest's sizes */

typedef struct {
    int N, M, Q;
} Limits;

static const Limits CONTEST_LIMITS = {1000, 1000, 1000000};
static const Limits GRADER_LIMITS = {10000, 10000, 10000000};
static const Limits SUBTASKS[] = {
    {1, 1000, 1000}, {1000, 2, 1000}, {100, 100, 100}, {1000, 1000, 5000}, {1000, 1000, 1000000},
};

/* ---- The instance ---------------------------------------------------------------------------- */

typedef struct {
    int L, N, X, M, Q;
    long long *T, *Y;
    int *W, *S;
} Instance;

/* Zeroed arrays for the instance's N, M and Q. */
static inline bool allocate_instance(Instance *in) {
    in->T = (long long *)calloc((size_t)in->N, sizeof *in->T);
    in->W = (int *)calloc((size_t)in->N, sizeof *in->W);
    in->S = (int *)calloc((size_t)in->M, sizeof *in->S);
    in->Y = (long long *)calloc((size_t)in->Q, sizeof *in->Y);
    return in->T && in->W && in->S && in->Y;
}

static inline void free_instance(const Instance *in) {
    free(in->T);
    free(in->W);
    free(in->S);
    free(in->Y);
}

static inline void print_subtasks(const Instance *in) {
    printf("subtasks:");
    for (size_t k = 0; k < sizeof SUBTASKS / sizeof *SUBTASKS; k++)
        if (in->N <= SUBTASKS[k].N && in->M <= SUBTASKS[k].M && in->Q <= SUBTASKS[k].Q)
            printf(" %zu", k + 1);
    printf("\n");
}

/* ---- Bytes to text --------------------------------------------------------------------------- */

enum { BUFFER_BYTES = 1 << 16, LOOKAHEAD = 32 };
typedef unsigned char Byte;
typedef enum { UTF8, UTF16_LITTLE, UTF16_BIG } Encoding;

typedef struct {
    FILE *file;
    Encoding encoding;
    bool drained;   /* the file has no more to give */
    int error;      /* errno, if that is because a read failed */
    long long line; /* the line of *at, from 1 */
    Byte *at, *end; /* unread text; LOOKAHEAD zeros follow it */
    Byte buffer[BUFFER_BYTES + LOOKAHEAD];
} Text;

static size_t read_bytes(Text *text, Byte *to, size_t wanted) {
    errno = 0;
    const size_t got = fread(to, 1, wanted, text->file);
    text->drained = got < wanted;
    if (ferror(text->file)) text->error = errno ? errno : -1;
    return got;
}

/* Appends UTF-16 as UTF-8. Surrogates, which only a title can use, stay as separate halves. */
static void read_utf16(Text *text) {
    Byte raw[BUFFER_BYTES / 2]; /* 2 bytes become at most 3 */
    const size_t got = read_bytes(text, raw, sizeof raw), high = text->encoding == UTF16_LITTLE;
    for (size_t k = 0; k < got; k += 2) {
        const int unit = k + 1 < got ? raw[k + high] << 8 | raw[k + 1 - high] : 0xFFFD;
        if (unit >= 0x800) *text->end++ = (Byte)(0xE0 | unit >> 12);
        if (unit >= 0x80) *text->end++ = (Byte)((unit >= 0x800 ? 0x80 : 0xC0) | (unit >> 6 & 0x3F));
        *text->end++ = (Byte)(unit >= 0x80 ? 0x80 | (unit & 0x3F) : unit);
    }
}

/* Makes LOOKAHEAD bytes readable at text->at. False at the end of the text. */
static bool look_ahead(Text *text) {
    const size_t left = (size_t)(text->end - text->at);
    if (left < LOOKAHEAD && !text->drained) {
        memmove(text->buffer, text->at, left);
        text->at = text->buffer;
        text->end = text->buffer + left;
        if (text->encoding == UTF8)
            text->end += read_bytes(text, text->end, BUFFER_BYTES - LOOKAHEAD);
        else
            read_utf16(text);
        memset(text->end, 0, LOOKAHEAD);
    }
    return text->at < text->end;
}

static inline void start_text(Text *text, FILE *file) {
    memset(text, 0, sizeof *text);
    text->file = file;
    text->line = 1;
    text->at = text->buffer;
    text->end = text->buffer + read_bytes(text, text->buffer, 2);
    if (memcmp(text->at, "\xFF\xFE", 2) == 0) text->encoding = UTF16_LITTLE;
    if (memcmp(text->at, "\xFE\xFF", 2) == 0) text->encoding = UTF16_BIG;
    if (text->encoding != UTF8) text->at += 2;
    while (look_ahead(text) && memcmp(text->at, "\xEF\xBB\xBF", 3) == 0) text->at += 3;
}

/* The next character and its length in bytes. A byte that is not UTF-8 is read as Latin-1. */
static long peek(const Text *text, int *length) {
    const Byte *at = text->at;
    *length = *at < 0xC2 || *at > 0xF4 ? 1 : 2 + (*at >= 0xE0) + (*at >= 0xF0);
    long code = *at & (0x7F >> *length);
    for (int k = 1; k < *length; k++) {
        if ((at[k] & 0xC0) != 0x80) *length = 1;
        code = code << 6 | (at[k] & 0x3F);
    }
    if (*length > 2 && code < (*length == 3 ? 0x800 : 0x10000)) *length = 1; /* overlong */
    return *length == 1 ? *at : code;
}

/* ---- Text to tokens -------------------------------------------------------------------------- */

enum { QUOTED_BYTES = 24, QUOTE_SIZE = 4 * QUOTED_BYTES + 8 };
typedef enum { END, NUMBER, WORD } TokenKind;

typedef struct {
    TokenKind kind;
    long long value; /* of a NUMBER; sticks at +-LLONG_MAX rather than wrap */
    long long line;
    int length; /* of `start`; QUOTED_BYTES + 1 if there is more */
    Byte start[QUOTED_BYTES + 1];
} Token;

/* The length in bytes of the white space character at text->at, or 0 if it is something else. */
static int space_length(const Text *text) {
    if (*text->at > ' ' && *text->at < 0x80) return 0;
    int length;
    const long code = peek(text, &length);
    if (code == 0x1A) { /* Ctrl-Z, if at most a line end follows */
        const size_t rest = (size_t)(text->end - text->at) - 1;
        return rest <= 2 && strspn((const char *)text->at + 1, "\r\n") == rest;
    }
    const bool ascii = code == ' ' || (code >= '\t' && code <= '\r');
    const bool no_break = code == 0xA0 || code == 0x202F;
    const bool typographic = (code >= 0x2000 && code <= 0x200A) || code == 0x3000;
    return ascii || no_break || typographic ? length : 0;
}

static void skip_space(Text *text) {
    for (int length; look_ahead(text) && (length = space_length(text)) > 0; text->at += length)
        text->line += *text->at == '\n' || (*text->at == '\r' && text->at[1] != '\n');
}

/* Standard C cannot classify Unicode, so past ASCII a letter is whatever lies outside the common
 * blocks of digits, punctuation and symbols. A stray byte is a letter of some older code page. */
static bool at_letter(const Text *text) {
    static const long others[][2] = {{0x80, 0xBF},     {0xD7, 0xD7},      {0xF7, 0xF7},
                                     {0x660, 0x669},   {0x6F0, 0x6F9},    {0x966, 0x96F},
                                     {0x2000, 0x2BFF}, {0x3000, 0x303F},  {0xFEFF, 0xFF20},
                                     {0xFFF0, 0xFFFF}, {0x1F000, 0x1FAFF}};
    int length;
    const long code = peek(text, &length);
    if (length == 1) return code >= 0x80 || ((code | 0x20) >= 'a' && (code | 0x20) <= 'z');
    for (size_t k = 0; k < sizeof others / sizeof *others; k++)
        if (code >= others[k][0] && code <= others[k][1]) return false;
    return true;
}

/* Skips the next line if it starts with a letter. Returns its number, or 0. */
static inline long long skip_title(Text *text) {
    skip_space(text);
    if (!at_letter(text)) return 0;
    while (look_ahead(text) && *text->at != '\n' && *text->at != '\r') text->at++;
    return text->line;
}

/* A NUMBER is an optional sign and digits. A long WORD is left part read: it may never end. */
static inline Token next_token(Text *text) {
    Token token = {END, 0, text->line, 0, {0}};
    skip_space(text);
    if (text->at == text->end) return token;
    token.line = text->line;
    bool digits = false, other = false;
    for (; look_ahead(text) && !space_length(text); text->at++) {
        const int byte = *text->at, digit = byte - '0';
        if (digit >= 0 && digit <= 9) {
            digits = true;
            token.value = token.value >= LLONG_MAX / 10 ? LLONG_MAX : token.value * 10 + digit;
        } else if (token.length > 0 || (byte != '+' && byte != '-')) {
            other = true;
        }
        if (token.length <= QUOTED_BYTES)
            token.start[token.length++] = (Byte)byte;
        else if (other)
            break;
    }
    token.kind = digits && !other ? NUMBER : WORD;
    if (token.start[0] == '-') token.value = -token.value;
    return token;
}

/* The token as a message shows it: cut short, in printable ASCII, and quoted unless a number. */
static inline const char *quote(const Token *token, char out[QUOTE_SIZE]) {
    const char *mark = token->kind == NUMBER ? "" : "\"";
    int used = snprintf(out, QUOTE_SIZE, "%s", mark);
    for (int k = 0; k < token->length && k < QUOTED_BYTES; k++) {
        const Byte byte = token->start[k];
        if (byte > ' ' && byte < 0x7F && byte != '"' && byte != '\\')
            out[used++] = (char)byte;
        else
            used += snprintf(out + used, 5, "\\x%02X", (unsigned)byte);
    }
    snprintf(out + used, 5, "%s%s", token->length > QUOTED_BYTES ? "..." : "", mark);
    return out;
}

/* ---- Plain queries, eight digits at a time --------------------------------------------------- */

#define EVERY_BYTE 0x0101010101010101ULL

/* The first byte is the lowest on any machine. Compilers make this a single load. */
static inline uint64_t load_word(const Byte *at) {
    return (uint64_t)at[0] | (uint64_t)at[1] << 8 | (uint64_t)at[2] << 16 | (uint64_t)at[3] << 24 |
           (uint64_t)at[4] << 32 | (uint64_t)at[5] << 40 | (uint64_t)at[6] << 48 |
           (uint64_t)at[7] << 56;
}

/* The place, 0..7, of the lowest byte whose top bit is set in flags; no other bits may be. */
static inline int first_flag(uint64_t flags) {
    return (int)(((flags & (~flags + 1)) >> 7) * 0x0001020304050607ULL >> 56);
}

/* The number whose eight digits are the bytes of the word: join them in twos, fours, then all. */
static inline uint64_t join_digits(uint64_t digits) {
    const uint64_t twos = (digits * 10 + (digits >> 8)) & 0x00FF00FF00FF00FFULL;
    const uint64_t fours = (twos * 100 + (twos >> 16)) & 0x0000FFFF0000FFFFULL;
    return (fours * 10000 + (fours >> 32)) & 0xFFFFFFFFULL;
}

/* Reads the digits at `at` and returns their count, or 0 if 64 bits might not hold them. */
static inline int read_digits(const Byte *at, uint64_t *value) {
    static const uint64_t scale[] = {1, 10, 100, 1000, 10000, 100000, 1000000, 10000000};
    *value = 0;
    for (int count = 0; count < 24; count += 8) {
        const uint64_t digits = load_word(at + count) ^ '0' * EVERY_BYTE;
        const uint64_t above_nine = (digits | (digits + 0x76 * EVERY_BYTE)) & 0x80 * EVERY_BYTE;
        if (above_nine) {
            const int more = first_flag(above_nine);
            *value = *value * scale[more] + join_digits(digits << 8 << (56 - 8 * more));
            return count + more <= 19 ? count + more : 0;
        }
        *value = *value * 100000000 + join_digits(digits);
    }
    return 0;
}

/* Takes queries from the k-th on, while each is in range and has a space or line end on both sides.
 * Returns the next k. Anything else, the buffer's end included, is left for next_token. */
static int read_plain_queries(Text *text, Instance *in, int k) {
    Byte *at = text->at;
    long long line = text->line;
    while (k < in->Q) {
        const int gap = at[0] == '\r' && at[1] == '\n' ? 2 : 1;
        if (at[gap - 1] != '\n' && at[0] != ' ') break;
        uint64_t value;
        const int length = read_digits(at + gap, &value), after = at[gap + length];
        if (length == 0 || value > MAX_TIME || (after != '\n' && after != '\r' && after != ' '))
            break;
        line += at[0] != ' ';
        at += gap + length;
        in->Y[k++] = (long long)value;
    }
    text->at = at;
    text->line = line;
    return k;
}

/* ---- Tokens to a checked instance ------------------------------------------------------------ */

enum { HEADER_ROW, T_ROW, W_ROW, S_ROW, QUERY_ROW, ROWS };
enum { NO_INDEX = -1, PHRASE_SIZE = 96, MESSAGE_SIZE = 512 };

/* What one of the first non-empty lines holds. Layout is free, so this only explains a fault. */
typedef struct {
    long long line, count, first, last;
} Row;

typedef struct {
    Text text;
    Token token; /* the last one taken, which was wanted as field[index] */
    const char *field;
    int index;
    Row rows[ROWS];
    int row;        /* the token's, or ROWS once past them */
    long long line; /* of the message; 0 if it is about the whole file */
    char message[MESSAGE_SIZE];
} Reader;

static void take_token(Reader *reader) {
    const Token token = reader->token = next_token(&reader->text);
    if (token.kind == END || reader->row == ROWS) return;
    const Row *current = &reader->rows[reader->row];
    if (current->count > 0 && current->line != token.line && ++reader->row == ROWS) return;
    Row *row = &reader->rows[reader->row];
    if (row->count++ == 0) row->first = token.value;
    row->last = token.value;
    row->line = token.line;
}

/* Puts into words that the last token is not what was expected. Always false. */
static bool refuse(Reader *reader, const char *expected) {
    const Token *token = &reader->token;
    char field[PHRASE_SIZE], found[QUOTE_SIZE];
    if (reader->index == NO_INDEX)
        snprintf(field, sizeof field, "%s", reader->field);
    else if (strcmp(reader->field, "Y") == 0)
        snprintf(field, sizeof field, "Y of query %d", reader->index + 1);
    else
        snprintf(field, sizeof field, "%s[%d]", reader->field, reader->index);
    reader->line = token->line;
    if (token->kind == END)
        snprintf(reader->message, MESSAGE_SIZE, "the input ends before %s, which must be %s", field,
                 expected);
    else
        snprintf(reader->message, MESSAGE_SIZE, "%s is %s, but must be %s", field,
                 quote(token, found), expected);
    return false;
}

/* Adds a remark, in parentheses, to the message. */
static void remark(Reader *reader, const char *words) {
    const size_t used = strlen(reader->message);
    snprintf(reader->message + used, MESSAGE_SIZE - used, " (%s)", words);
}

/* Takes the next token as field[index]. True if it is a number in [low, high]. */
static bool take_number(Reader *reader, const char *field, int index, long long low,
                        long long high) {
    reader->field = field;
    reader->index = index;
    take_token(reader);
    const Token *token = &reader->token;
    if (token->kind == NUMBER && token->value >= low && token->value <= high) return true;
    char expected[PHRASE_SIZE];
    snprintf(expected, sizeof expected, "%sfrom %lld to %lld%s",
             token->kind == WORD ? "a whole number " : "", low, high,
             token->kind == WORD ? ", in plain digits" : "");
    refuse(reader, expected);
    if (memchr(token->start, 0, (size_t)token->length))
        remark(reader, "zero bytes suggest UTF-32, or UTF-16 with no mark: save it as UTF-8");
    return false;
}

static bool take_int(Reader *reader, const char *field, int index, int low, int high, int *to) {
    if (!take_number(reader, field, index, low, high)) return false;
    *to = (int)reader->token.value;
    return true;
}

static bool read_header(Reader *reader, Limits limits, Instance *in) {
    if (!take_int(reader, "L", NO_INDEX, 1, MAX_VALUE, &in->L) ||
        !take_int(reader, "N", NO_INDEX, 1, limits.N, &in->N) ||
        !take_int(reader, "X", NO_INDEX, 1, MAX_VALUE, &in->X) ||
        !take_int(reader, "M", NO_INDEX, 2, limits.M, &in->M))
        return false;
    if (in->N * in->M > MAX_N_TIMES_M) {
        char expected[PHRASE_SIZE];
        snprintf(expected, sizeof expected, "at most %d, as N = %d and N * M is limited to %d",
                 MAX_N_TIMES_M / in->N, in->N, MAX_N_TIMES_M);
        return refuse(reader, expected);
    }
    return take_int(reader, "Q", NO_INDEX, 1, limits.Q, &in->Q);
}

static bool read_buses(Reader *reader, const Instance *in) {
    for (int i = 0; i < in->N; i++) {
        if (!take_number(reader, "T", i, 0, MAX_TIME)) return false;
        in->T[i] = reader->token.value;
    }
    for (int i = 0; i < in->N; i++)
        if (!take_int(reader, "W", i, 1, MAX_VALUE, &in->W[i])) return false;
    return true;
}

static bool read_stations(Reader *reader, const Instance *in) {
    for (int j = 0; j < in->M; j++) {
        /* A number out of range breaks a rule below, which has the better message. */
        take_int(reader, "S", j, 0, in->L, &in->S[j]);
        if (reader->token.kind != NUMBER) return false;
        const long long km = reader->token.value;
        char expected[PHRASE_SIZE];
        if (j == 0 && km != 0)
            snprintf(expected, sizeof expected, "0");
        else if (j > 0 && km <= in->S[j - 1])
            snprintf(expected, sizeof expected, "greater than S[%d] = %d", j - 1, in->S[j - 1]);
        else if (j < in->M - 1 && km >= in->L)
            snprintf(expected, sizeof expected, "less than L = %d, as it is not the last", in->L);
        else if (j == in->M - 1 && km != in->L)
            snprintf(expected, sizeof expected, "L = %d, as it is the last station", in->L);
        else
            continue;
        return refuse(reader, expected);
    }
    return true;
}

static bool read_queries(Reader *reader, Instance *in) {
    int k = 0;
    while ((k = read_plain_queries(&reader->text, in, k)) < in->Q) {
        if (!take_number(reader, "Y", k, 0, MAX_TIME)) {
            if (reader->token.kind != END) return false;
            snprintf(reader->message, MESSAGE_SIZE,
                     "the input ends before Y of query %d, but Q = %d", k + 1, in->Q);
            return false;
        }
        in->Y[k++] = reader->token.value;
    }
    return true;
}

/* A row of the wrong length shifts every later number, and the fault shows somewhere else. If the
 * input evidently keeps a row to a line, put the row first in the message. */
static void blame_row(Reader *reader, const Instance *in) {
    const bool ended = reader->token.kind == END;
    const int fault_row = reader->row;
    if (reader->token.kind == WORD || (fault_row == HEADER_ROW && in->Q == 0)) return;
    while (reader->token.kind == NUMBER && reader->row < ROWS) take_token(reader);

    const Row *rows = reader->rows, *stations = &rows[S_ROW];
    const int wanted[] = {5, in->N, in->N, in->M};
    int row = HEADER_ROW;
    while (row <= S_ROW && rows[row].count == wanted[row]) row++;
    const bool whole_road = stations->last == in->L;
    const bool cut_short = row == S_ROW && stations->count < in->M && rows[QUERY_ROW].count <= 1 &&
                           (ended || fault_row > S_ROW);
    if (row > S_ROW || row > fault_row) return;
    if (stations->count < 2 || stations->first != 0 || !(whole_road || cut_short)) return;

    static const char *const names[] = {"first", "T", "W", "S"};
    static const char *const sizes[] = {"L N X M Q are", "N =", "N =", "M ="};
    char symptom[MESSAGE_SIZE / 2];
    snprintf(symptom, sizeof symptom, "so %.250s", reader->message);
    reader->line = rows[row].line;
    snprintf(reader->message, MESSAGE_SIZE, "the %s row has %lld number%s, but %s %d", names[row],
             rows[row].count, rows[row].count == 1 ? "" : "s", sizes[row], wanted[row]);
    remark(reader, symptom);
}

/* Everything before the queries. */
static bool read_road(Reader *reader, Limits limits, Instance *in) {
    const long long title_line = skip_title(&reader->text);
    if (read_header(reader, limits, in)) {
        if (!allocate_instance(in)) {
            snprintf(reader->message, MESSAGE_SIZE, "out of memory for Q = %d queries", in->Q);
            return false;
        }
        if (read_buses(reader, in) && read_stations(reader, in)) return true;
    }
    blame_row(reader, in);
    if (title_line && reader->rows[HEADER_ROW].count != 5) {
        char words[PHRASE_SIZE];
        snprintf(words, sizeof words, "line %lld was skipped as a title", title_line);
        remark(reader, words);
    }
    return false;
}

/* Fills *in, which the caller frees either way. On false, reader->message says why; on true, it is
 * empty or a warning. `strict` asks for the contest's limits and for nothing after the queries. */
static inline bool read_instance(Reader *reader, FILE *file, bool strict, Instance *in) {
    memset(reader, 0, sizeof *reader);
    memset(in, 0, sizeof *in);
    start_text(&reader->text, file);
    bool valid =
        read_road(reader, strict ? CONTEST_LIMITS : GRADER_LIMITS, in) && read_queries(reader, in);
    if (valid) take_token(reader);
    if (valid && reader->token.kind != END) {
        char found[QUOTE_SIZE];
        reader->line = reader->token.line;
        snprintf(reader->message, MESSAGE_SIZE,
                 "%s%s follows the last query, but Q = %d, so the input should end there",
                 strict ? "" : "warning: ", quote(&reader->token, found), in->Q);
        valid = !strict;
    }
    if (!reader->text.error) return valid;
    reader->line = 0;
    snprintf(reader->message, MESSAGE_SIZE, "cannot read: %s", strerror(reader->text.error));
    return false;
}

/* read_instance on a named file, or on stdin for "-", with the message printed on stderr. */
static inline bool load_instance(const char *path, bool strict, Instance *in) {
    static Reader reader;
    const bool piped = strcmp(path, "-") == 0;
    const char *name = piped ? "<stdin>" : path;
    FILE *file = piped ? stdin : fopen(path, "rb");
    if (!file) {
        fprintf(stderr, "%s: cannot open: %s\n", name, strerror(errno));
        return false;
    }
    const bool valid = read_instance(&reader, file, strict, in);
    if (!piped) fclose(file);
    if (reader.line)
        fprintf(stderr, "%s:%lld: %s\n", name, reader.line, reader.message);
    else if (reader.message[0])
        fprintf(stderr, "%s: %s\n", name, reader.message);
    if (!valid) free_instance(in);
    return valid;
}

#ifndef GRADER_READER_ONLY

/* ---- Answers to text ------------------------------------------------------------------------- */

/* The digits of each number below 10^4, one to a byte, the first lowest. */
static uint32_t four_digits[10000];

/* The inverse of join_digits, for value < 10^8. */
static inline uint64_t split_digits(uint64_t value) {
    return four_digits[(uint32_t)value / 10000] | (uint64_t)four_digits[(uint32_t)value % 10000]
                                                      << 32;
}

/* Writes eight digits, less the first `skip`, and returns their end. Always stores eight bytes. */
static inline Byte *put_digits(Byte *out, uint64_t digits, int skip) {
    const uint64_t word = (digits + '0' * EVERY_BYTE) >> 8 * skip;
    const Byte bytes[] = {(Byte)word,         (Byte)(word >> 8),  (Byte)(word >> 16),
                          (Byte)(word >> 24), (Byte)(word >> 32), (Byte)(word >> 40),
                          (Byte)(word >> 48), (Byte)(word >> 56)};
    memcpy(out, bytes, sizeof bytes);
    return out + 8 - skip;
}

enum { LINE_BYTES = 21 }; /* a sign, 19 digits and a newline */

/* Any value, since the solution linked in may be a wrong one. */
static inline Byte *put_line(Byte *out, long long answer) {
    const uint64_t e8 = 100000000, e16 = e8 * e8;
    const uint64_t value = answer < 0 ? 0 - (uint64_t)answer : (uint64_t)answer;
    if (answer < 0) *out++ = '-';
    const uint64_t head = split_digits(value >= e16  ? value / e16
                                       : value >= e8 ? value / e8
                                                     : value);
    const uint64_t nonzero = (head + 0x7F * EVERY_BYTE) & 0x80 * EVERY_BYTE;
    out = put_digits(out, head, first_flag(nonzero | 1ULL << 63));
    if (value >= e16) out = put_digits(out, split_digits(value / e8 % e8), 0);
    if (value >= e8) out = put_digits(out, split_digits(value % e8), 0);
    *out = '\n';
    return out + 1;
}

/* Asks and prints a batch at a time, so that queries overlap in the processor and the answers need
 * no fresh memory. Stops at a failed write, which leaves the error flag set on stdout. */
static void print_answers(const Instance *in) {
    enum { BATCH = 4096 };
    static long long answers[BATCH];
    static Byte buffer[BATCH * LINE_BYTES];
    for (uint32_t n = 1; n < 10000; n++) four_digits[n] = four_digits[n / 10] >> 8 | n % 10 << 24;
    for (int done = 0; done < in->Q && !ferror(stdout); done += BATCH) {
        const int count = in->Q - done < BATCH ? in->Q - done : (int)BATCH;
        for (int k = 0; k < count; k++) answers[k] = arrival_time(in->Y[done + k]);
        Byte *out = buffer;
        for (int k = 0; k < count; k++) out = put_line(out, answers[k]);
        fwrite(buffer, 1, (size_t)(out - buffer), stdout);
    }
}

/* ---- The command ----------------------------------------------------------------------------- */

static const char USAGE[] = "usage: grader [--validate] [FILE]\n";
static const char HELP[] =
    "Reads an Overtaking input from FILE or stdin, and prints one arrival time a line.\n"
    "\n"
    "  --validate  check the contest's constraints and list the input's subtasks instead\n"
    "  --help      show this text\n"
    "\n"
    "Input: L N X M Q, then T[0..N-1], W[0..N-1], S[0..M-1], and Q values of Y.\n"
    "Exit status: 0 done, 1 bad input or a failed read or write, 2 wrong usage.\n";

static int finish_output(void) {
    if (!ferror(stdout) && fflush(stdout) == 0) return 0;
    fprintf(stderr, "grader: cannot write the output: %s\n", strerror(errno));
    return 1;
}

int main(int argc, char **argv) {
    const char *path = NULL;
    bool validate = false;
    for (int k = 1; k < argc; k++) {
        const bool option = argv[k][0] == '-' && argv[k][1] != '\0';
        if (strcmp(argv[k], "--help") == 0 || strcmp(argv[k], "-h") == 0) {
            printf("%s%s", USAGE, HELP);
            return finish_output();
        }
        if (strcmp(argv[k], "--validate") == 0) {
            validate = true;
        } else if (option || path) {
            fprintf(stderr, "grader: %s: %s\n%s", option ? "unknown option" : "more than one file",
                    argv[k], USAGE);
            return 2;
        } else {
            path = argv[k];
        }
    }

    Instance in;
    if (!load_instance(path ? path : "-", validate, &in)) return 1;
    if (validate) {
        print_subtasks(&in);
    } else {
        init(in.L, in.N, in.T, in.W, in.X, in.M, in.S);
        print_answers(&in);
    }
    const int status = finish_output();
    free_instance(&in);
    return status;
}

#endif
