/* The sample grader: reads an input, checks it, and prints one answer a line.
 * Bytes become text, text becomes tokens, tokens become a checked Instance; only then is the
 * solution called, so a bad input gets no answers.
 *
 * It is one file, so that it builds anywhere, in three parts: the rules, the reader, the command.
 * The tools in tests/ include the first as GRADER_RULES_ONLY, or two as GRADER_READER_ONLY. */
#include "overtaking.h"

#include <errno.h>
#include <limits.h>
#include <stdarg.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#ifndef GRADER_RULES
#define GRADER_RULES

/* ---- The rules ------------------------------------------------------------------------------- */

#define MAX_TIME 1000000000000000000LL /* T and Y */
#define MAX_VALUE 1000000000           /* L, W and X */
#define MAX_N_TIMES_M 10000000         /* binds only past the contest's sizes */
#define MAX_TITLES 100                 /* lines of text before the numbers */
#define MAX_TITLE_BYTES (1L << 24)     /* in all of them, from a pipe: a file must end */

typedef struct {
    int N, M, Q;
} Limits;

static const Limits CONTEST_LIMITS = {1000, 1000, 1000000};
static const Limits GRADER_LIMITS = {10000, 10000, 10000000};

enum { SUBTASK_COUNT = 5 };
static const Limits SUBTASKS[SUBTASK_COUNT] = {
    {1, 1000, 1000}, {1000, 2, 1000}, {100, 100, 100}, {1000, 1000, 5000}, {1000, 1000, 1000000},
};

typedef struct {
    int L, N, X, M, Q;
    long long *T, *Y;
    int *W, *S;
} Instance;

static inline void free_instance(const Instance *in) {
    free(in->T);
    free(in->W);
    free(in->S);
    free(in->Y);
}

/* Subtask k + 1, as the statement counts. */
static inline bool in_subtask(const Instance *in, int k) {
    return in->N <= SUBTASKS[k].N && in->M <= SUBTASKS[k].M && in->Q <= SUBTASKS[k].Q;
}

static inline void print_subtasks(const Instance *in) {
    printf("subtasks:");
    for (int k = 0; k < SUBTASK_COUNT; k++)
        if (in_subtask(in, k)) printf(" %d", k + 1);
    printf("\n");
}

#endif /* GRADER_RULES */
#ifndef GRADER_RULES_ONLY

/* ---- Bytes to text --------------------------------------------------------------------------- */

enum { BUFFER_BYTES = 1 << 16, LOOKAHEAD = 32 };
typedef unsigned char Byte;
typedef enum { UTF8, UTF16_LITTLE, UTF16_BIG } Encoding;

typedef struct {
    FILE *file;
    Encoding encoding;
    bool drained;   /* the file has no more to give */
    int error;      /* errno, if that is because a read failed */
    int owed;       /* numbers still to come, less the one being read */
    long long line; /* the line of *at, from 1 */
    Byte *at, *end; /* unread text; LOOKAHEAD zeros follow it */
    Byte buffer[BUFFER_BYTES + 4 * LOOKAHEAD];
} Text;

static size_t read_bytes(Text *text, Byte *to, size_t wanted) {
    errno = 0;
    const size_t got = fread(to, 1, wanted, text->file);
    text->drained = got < wanted;
    if (ferror(text->file)) text->error = errno ? errno : -1;
    return got;
}

/* As UTF-8. Surrogates, which only a title can use, stay as halves. */
static void append_unit(Text *text, int unit) {
    if (unit < 0x80) {
        *text->end++ = (Byte)unit;
        return;
    }
    if (unit < 0x800) {
        *text->end++ = (Byte)(0xC0 | unit >> 6);
    } else {
        *text->end++ = (Byte)(0xE0 | unit >> 12);
        *text->end++ = (Byte)(0x80 | (unit >> 6 & 0x3F));
    }
    *text->end++ = (Byte)(0x80 | (unit & 0x3F));
}

/* Appends this many of the file's code units. Half a unit becomes U+FFFD. */
static void append(Text *text, size_t units) {
    if (text->encoding == UTF8) {
        text->end += read_bytes(text, text->end, units);
        return;
    }
    Byte raw[BUFFER_BYTES / 2];
    const size_t got = read_bytes(text, raw, 2 * units);
    const size_t high = text->encoding == UTF16_LITTLE ? 1 : 0;
    for (size_t k = 0; k < got; k += 2)
        append_unit(text, k + 1 < got ? raw[k + high] << 8 | raw[k + 1 - high] : 0xFFFD);
}

static inline bool runs_short(const Text *text) {
    if (text->end - text->at >= LOOKAHEAD || text->drained) return false;
    return text->at == text->end || text->end[-1] != '\n';
}

/* fread waits until it has all it was asked for, so ask only for what must come, a space and a
 * digit for each number owed. Files are then read in blocks, yet a typist is never kept waiting. */
static void refill(Text *text) {
    const int left = (int)(text->end - text->at);
    const int due = 2 * text->owed - left;
    const int room = text->encoding == UTF8 ? BUFFER_BYTES : BUFFER_BYTES / 4;
    memmove(text->buffer, text->at, (size_t)left);
    text->at = text->buffer;
    text->end = text->at + left;
    if (due > 0) append(text, (size_t)(due < room ? due : room));
    while (runs_short(text)) append(text, 1);
    memset(text->end, 0, LOOKAHEAD);
}

/* Makes LOOKAHEAD bytes, or the rest of the line, readable at text->at. False at the text's end. */
static inline bool look_ahead(Text *text) {
    if (runs_short(text)) refill(text);
    return text->at < text->end;
}

static void start_text(Text *text, FILE *file) {
    memset(text, 0, sizeof *text);
    text->file = file;
    text->line = 1;
    text->at = text->buffer;
    text->end = text->buffer + read_bytes(text, text->buffer, 2);
    if (memcmp(text->at, "\xFF\xFE", 2) == 0) text->encoding = UTF16_LITTLE;
    if (memcmp(text->at, "\xFE\xFF", 2) == 0) text->encoding = UTF16_BIG;
    if (text->encoding != UTF8) text->at += 2;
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

/* The character at text->at, if it is one of three bytes in UTF-8; or else 0. */
static int wide_character(const Text *text) {
    const Byte *at = text->at;
    if (at[0] >> 4 != 0xE || at[1] >> 6 != 2 || at[2] >> 6 != 2) return 0;
    return (at[0] & 0x0F) << 12 | (at[1] & 0x3F) << 6 | (at[2] & 0x3F);
}

/* The length in bytes of the white space character at text->at, or 0 if it is something else. */
static inline int space_length(const Text *text) {
    const Byte *at = text->at;
    if (*at > ' ' && *at < 0x80) return 0;
    if (*at == ' ' || (*at >= '\t' && *at <= '\r') || *at == 0xA0) return 1; /* A0: in Latin-1 */
    if (*at == 0x1A) return at + 1 == text->end || at[1] == '\r' || at[1] == '\n'; /* Ctrl-Z */
    if (*at == 0xC2 && at[1] == 0xA0) return 2;
    const int code = wide_character(text);
    return (code >= 0x2000 && code <= 0x200A) || code == 0x202F || code == 0x3000 ? 3 : 0;
}

/* Zero-width spaces, joiners and marks. Nobody can see them, so they never part two numbers. */
static int invisible_length(const Text *text) {
    const int code = wide_character(text);
    return (code >= 0x200B && code <= 0x200F) || code == 0x2060 || code == 0xFEFF ? 3 : 0;
}

static void skip_space(Text *text) {
    while (look_ahead(text)) {
        const int length = space_length(text) + invisible_length(text);
        if (length == 0) return;
        if (*text->at == '\n' || (*text->at == '\r' && text->at[1] != '\n')) text->line++;
        text->at += length;
    }
}

/* A NUMBER is an optional sign and digits. A long WORD is left part read: it may never end. */
static Token next_token(Text *text) {
    Token token = {END, 0, text->line, 0, {0}};
    skip_space(text);
    if (text->at == text->end) return token;
    token.line = text->line;
    bool digits = false, other = false; /* what the token has held so far */
    bool ended = false;                 /* by an invisible character, which no digit may follow */
    int hidden = 0;                     /* bytes left of that character */
    for (; look_ahead(text) && !space_length(text); text->at++) {
        const int byte = *text->at;
        const int digit = byte - '0';
        if (hidden == 0) hidden = invisible_length(text);
        if (hidden > 0) {
            hidden--;
            ended = true;
        } else if (digit >= 0 && digit <= 9 && !ended) {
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

/* Skips at most `most` titles: the lines before the first that starts like a number, or with a zero
 * byte, which no text does. Returns the first word of the last one, or END if there is none. */
static Token skip_titles(Text *text, int most) {
    Token title = {END, 0, 0, 0, {0}};
    long room = ftell(text->file) < 0 ? MAX_TITLE_BYTES : LONG_MAX;
    for (int count = 0; count < most; count++) {
        skip_space(text);
        const bool has_sign = *text->at == '+' || *text->at == '-';
        const Byte first = text->at[has_sign ? 1 : 0];
        if (*text->at == 0 || (first >= '0' && first <= '9')) break;
        title = next_token(text);
        for (; look_ahead(text) && *text->at != '\n' && *text->at != '\r' && room > 0; room--)
            text->at++;
    }
    return title;
}

/* The next token, but not the fence that closes a block of Markdown. */
static Token next_after_fence(Text *text) {
    const Token token = next_token(text);
    return token.length == 3 && memcmp(token.start, "```", 3) == 0 ? next_token(text) : token;
}

/* The token as a message shows it: cut short, in printable ASCII, and quoted unless a number. */
static const char *quote(const Token *token, char out[QUOTE_SIZE]) {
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

/* ---- Plain numbers, eight digits at a time --------------------------------------------------- */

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

/* Fills to[k..count) while each number is at most `high` and has a space or line end on both sides.
 * Returns the next k. Anything else, the buffer's end included, is left for next_token. */
static int read_plain_numbers(Text *text, long long high, long long *to, int k, int count) {
    Byte *at = text->at;
    long long line = text->line;
    while (k < count) {
        const int gap = at[0] == '\r' && at[1] == '\n' ? 2 : 1;
        if (at[gap - 1] != '\n' && at[0] != ' ') break;
        uint64_t value;
        const int length = read_digits(at + gap, &value);
        const int after = at[gap + length];
        if (length == 0 || value > (uint64_t)high) break;
        if (after != '\n' && after != '\r' && after != ' ') break;
        line += at[0] != ' ';
        at += gap + length;
        to[k++] = (long long)value;
    }
    text->at = at;
    text->line = line;
    text->owed = count - k;
    return k;
}

/* ---- Tokens to a checked instance ------------------------------------------------------------ */

enum { HEADER_ROW, T_ROW, W_ROW, S_ROW, QUERY_ROW, ROWS };
enum { NO_INDEX = -1, MESSAGE_SIZE = 512 };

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

/* Adds the last token to its row. */
static void count_in_row(Reader *reader) {
    const Token *token = &reader->token;
    if (token->kind == END || reader->row == ROWS) return;
    Row *row = &reader->rows[reader->row];
    if (row->count > 0 && row->line != token->line) {
        reader->row++;
        if (reader->row == ROWS) return;
        row++;
    }
    if (row->count == 0) row->first = token->value;
    row->count++;
    row->last = token->value;
    row->line = token->line;
}

static void take_token(Reader *reader) {
    if (reader->text.owed > 0) reader->text.owed--;
    reader->token = next_token(&reader->text);
    count_in_row(reader);
}

/* Adds to the message. Always false. */
static bool say(Reader *reader, const char *format, ...) {
    const size_t used = strlen(reader->message);
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(reader->message + used, MESSAGE_SIZE - used, format, arguments);
    va_end(arguments);
    return false;
}

/* Starts a message about the last token, up to "must be". Returns the reader, to say the rest. */
static Reader *refuse(Reader *reader) {
    const Token *token = &reader->token;
    const bool query = reader->field[0] == 'Y';
    char found[QUOTE_SIZE];
    reader->line = token->line;
    say(reader, "%s%s", token->kind == END ? "the input ends before " : "", reader->field);
    if (reader->index != NO_INDEX)
        say(reader, query ? " of query %d" : "[%d]", reader->index + query);
    if (token->kind != END) say(reader, " is %s", quote(token, found));
    say(reader, token->kind == END ? ", which must be " : ", but must be ");
    return reader;
}

/* Takes the next token as field[index]. True if it is a number in [low, high]. */
static bool take_number(Reader *reader, const char *field, int index, long long low,
                        long long high) {
    reader->field = field;
    reader->index = index;
    take_token(reader);
    const Token *token = &reader->token;
    if (token->kind == NUMBER && token->value >= low && token->value <= high) return true;
    say(refuse(reader),
        token->kind == WORD ? "a whole number from %lld to %lld, in plain digits"
                            : "from %lld to %lld",
        low, high);
    if (memchr(token->start, 0, (size_t)token->length))
        say(reader, " (zero bytes suggest UTF-32, or UTF-16 with no mark: save it as UTF-8)");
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
    if (in->N * in->M <= MAX_N_TIMES_M) return take_int(reader, "Q", NO_INDEX, 1, limits.Q, &in->Q);
    say(refuse(reader), "at most %d, as N = %d and N * M is limited to %d", MAX_N_TIMES_M / in->N,
        in->N, MAX_N_TIMES_M);
    return false;
}

static bool make_room(Reader *reader, Instance *in) {
    reader->text.owed = 2 * in->N + in->M + in->Q;
    in->T = (long long *)calloc((size_t)in->N, sizeof *in->T);
    in->W = (int *)calloc((size_t)in->N, sizeof *in->W);
    in->S = (int *)calloc((size_t)in->M, sizeof *in->S);
    in->Y = (long long *)calloc((size_t)in->Q, sizeof *in->Y);
    if (in->T && in->W && in->S && in->Y) return true;
    say(reader, "out of memory for Q = %d queries", in->Q);
    return false;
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
        take_int(reader, "S", j, 0, in->L, &in->S[j]);
        if (reader->token.kind != NUMBER) return false;
        reader->message[0] = '\0'; /* a number out of range gets a better one below */
        const long long km = reader->token.value;
        if (j == 0 && km != 0) return say(refuse(reader), "0");
        if (j > 0 && km <= in->S[j - 1])
            return say(refuse(reader), "greater than S[%d] = %d", j - 1, in->S[j - 1]);
        if (j < in->M - 1 && km >= in->L)
            return say(refuse(reader), "less than L = %d, as it is not the last", in->L);
        if (j == in->M - 1 && km != in->L)
            return say(refuse(reader), "L = %d, as it is the last station", in->L);
    }
    return true;
}

static bool read_queries(Reader *reader, const Instance *in) {
    for (int k = 0;; k++) {
        k = read_plain_numbers(&reader->text, MAX_TIME, in->Y, k, in->Q);
        if (k == in->Q) return true;
        if (!take_number(reader, "Y", k, 0, MAX_TIME)) {
            if (reader->token.kind != END) return false;
            reader->message[0] = '\0';
            return say(reader, "the input ends before Y of query %d, but Q = %d", k + 1, in->Q);
        }
        in->Y[k] = reader->token.value;
    }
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
    char symptom[MESSAGE_SIZE];
    memcpy(symptom, reader->message, MESSAGE_SIZE);
    reader->message[0] = '\0';
    reader->line = rows[row].line;
    say(reader, "the %s row has %lld number%s, but %s %d (so %s)", names[row], rows[row].count,
        rows[row].count == 1 ? "" : "s", sizes[row], wanted[row], symptom);
}

/* A mistyped first line passes for a title. Unless the next two look right, point at it. */
static void blame_title(Reader *reader, const Instance *in, const Token *title) {
    const Row *rows = reader->rows;
    if (title->kind == END || (rows[HEADER_ROW].count == 5 && rows[T_ROW].count == in->N)) return;
    char found[QUOTE_SIZE];
    say(reader, " (line %lld, which starts with %s, was skipped as a title)", title->line,
        quote(title, found));
}

/* False, with that as the whole message, if a read has failed. */
static bool readable(Reader *reader) {
    if (!reader->text.error) return true;
    reader->line = 0;
    reader->message[0] = '\0';
    return say(reader, "cannot read: %s", strerror(reader->text.error));
}

/* Fills *in, which the caller frees either way, and waits for nothing past the last query's line.
 * On false, reader->message says why. `strict` asks for the contest's limits. */
static bool read_instance(Reader *reader, FILE *file, bool strict, Instance *in) {
    memset(reader, 0, sizeof *reader);
    memset(in, 0, sizeof *in);
    start_text(&reader->text, file);
    const Token title = skip_titles(&reader->text, MAX_TITLES);
    bool valid = read_header(reader, strict ? CONTEST_LIMITS : GRADER_LIMITS, in) &&
                 make_room(reader, in) && read_buses(reader, in) && read_stations(reader, in);
    if (!valid) blame_row(reader, in);
    valid = valid && read_queries(reader, in);
    if (!valid) blame_title(reader, in, &title);
    return readable(reader) && valid;
}

/* Waits for the end of the input. Extra data is a warning in the message; if strict, a fault. */
static bool read_end(Reader *reader, bool strict, const Instance *in) {
    const Token token = next_after_fence(&reader->text);
    if (token.kind == END) return readable(reader);
    char found[QUOTE_SIZE];
    reader->line = token.line;
    say(reader, "%s%s follows the last query, but Q = %d, so the input should end there",
        strict ? "" : "warning: ", quote(&token, found), in->Q);
    return readable(reader) && !strict;
}

/* NULL, after a message, if the file cannot be opened. */
static inline FILE *open_input(const char *path) {
    FILE *file = fopen(path, "rb");
    if (!file) fprintf(stderr, "%s: cannot open: %s\n", path, strerror(errno));
    return file;
}

/* Prints the reader's message, if it has one, about the file of this name. */
static inline void print_message(const Reader *reader, const char *name) {
    if (reader->line)
        fprintf(stderr, "%s:%lld: %s\n", name, reader->line, reader->message);
    else if (reader->message[0])
        fprintf(stderr, "%s: %s\n", name, reader->message);
}

#ifndef GRADER_READER_ONLY

/* ---- Answers to text ------------------------------------------------------------------------- */

/* The digits of each number below 10^4, one to a byte, the first lowest. */
static uint32_t four_digits[10000];

static void list_four_digits(void) {
    for (uint32_t n = 1; n < 10000; n++) four_digits[n] = four_digits[n / 10] >> 8 | n % 10 << 24;
}

/* The inverse of join_digits, for value < 10^8. */
static inline uint64_t split_digits(uint64_t value) {
    const uint64_t first = four_digits[(uint32_t)value / 10000];
    const uint64_t second = four_digits[(uint32_t)value % 10000];
    return first | second << 32;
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

/* Any value, since the solution linked in may be a wrong one. */
static inline Byte *put_line(Byte *out, long long answer) {
    const uint64_t e8 = 100000000, e16 = e8 * e8;
    const uint64_t value = answer < 0 ? 0 - (uint64_t)answer : (uint64_t)answer;
    if (answer < 0) *out++ = '-';
    const uint64_t leading = value >= e16 ? value / e16 : value >= e8 ? value / e8 : value;
    const uint64_t head = split_digits(leading);
    const uint64_t nonzero = (head + 0x7F * EVERY_BYTE) & 0x80 * EVERY_BYTE;
    const int zeros = first_flag(nonzero | 1ULL << 63); /* the last digit always stays */
    out = put_digits(out, head, zeros);
    if (value >= e16) out = put_digits(out, split_digits(value / e8 % e8), 0);
    if (value >= e8) out = put_digits(out, split_digits(value % e8), 0);
    *out = '\n';
    return out + 1;
}

/* Asks and prints a batch at a time, so that queries overlap in the processor and the answers need
 * no fresh memory. Stops at a failed write, which leaves the error flag set on stdout. */
static void print_answers(const Instance *in) {
    enum { BATCH = 4096, LINE_BYTES = 21 }; /* a sign, 19 digits and a newline */
    static long long answers[BATCH];
    static Byte buffer[BATCH * LINE_BYTES];
    list_four_digits();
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
    "Up to 100 lines of text before the numbers are skipped. The answers come as soon as the\n"
    "last query is in; the grader then waits for the end of the input (Ctrl-D; on Windows,\n"
    "Ctrl-Z and Enter), to warn of extra data.\n"
    "Exit status: 0 done, 1 bad input or a failed read or write, 2 wrong usage.\n";

/* On Windows stdin is text, which a byte 0x1A ends, even in UTF-16. Only a console needs that. */
#ifdef _WIN32
#include <fcntl.h>
#include <io.h>
static FILE *raw_stdin(void) {
    if (!_isatty(_fileno(stdin))) _setmode(_fileno(stdin), _O_BINARY);
    return stdin;
}
#else
static FILE *raw_stdin(void) { return stdin; }
#endif

static int finish_output(void) {
    if (!ferror(stdout) && fflush(stdout) == 0) return 0;
    fprintf(stderr, "grader: cannot write the output: %s\n", strerror(errno));
    return 1;
}

/* Answers or validates one input, and returns the exit status. */
static int grade(FILE *file, const char *name, bool validate) {
    static Reader reader;
    Instance in;
    bool valid = read_instance(&reader, file, validate, &in);
    if (valid && !validate) {
        init(in.L, in.N, in.T, in.W, in.X, in.M, in.S);
        print_answers(&in);
        valid = finish_output() == 0;
    }
    valid = valid && read_end(&reader, validate, &in);
    if (valid && validate) print_subtasks(&in);
    print_message(&reader, name);
    free_instance(&in);
    return valid ? finish_output() : 1;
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
    if (!path || strcmp(path, "-") == 0) return grade(raw_stdin(), "<stdin>", validate);
    FILE *file = open_input(path);
    return file ? grade(file, path, validate) : 1;
}

#endif /* GRADER_READER_ONLY */
#endif /* GRADER_RULES_ONLY */
