#include "reader.h"

#define GRADER_READER_ONLY
#include "../../grader.c" /* NOLINT(bugprone-suspicious-include) */

static Reader reader;

static void take_remark(const char *name, char remark[REMARK_SIZE]) {
    remark[0] = '\0';
    if (reader.line)
        snprintf(remark, REMARK_SIZE, "%s:%lld: %s", name, reader.line, reader.message);
    else if (reader.message[0])
        snprintf(remark, REMARK_SIZE, "%s: %s", name, reader.message);
}

static FILE *open_text(const char *path, char remark[REMARK_SIZE]) {
    FILE *file = fopen(path, "rb");
    if (!file) snprintf(remark, REMARK_SIZE, "%s: cannot open: %s", path, strerror(errno));
    return file;
}

bool grader_read(FILE *file, const char *name, Instance *in, char remark[REMARK_SIZE]) {
    const bool valid = read_instance(&reader, file, false, in) && read_end(&reader, false, in);
    if (!valid) {
        free_instance(in);
        *in = (Instance){0};
    }
    take_remark(name, remark);
    return valid;
}

bool grader_load(const char *path, Instance *in, char remark[REMARK_SIZE]) {
    if (strcmp(path, "-") == 0) return grader_read(stdin, "<stdin>", in, remark);
    *in = (Instance){0};
    FILE *file = open_text(path, remark);
    if (!file) return false;
    const bool valid = grader_read(file, path, in, remark);
    fclose(file);
    return valid;
}

/* A judge's token is followed by OK, which may share its line with the answers. */
static void skip_to_answers(Text *text) {
    skip_titles(text, 1);
    skip_space(text);
    if (memcmp(text->at, "OK", 2) == 0 && (text->at[2] < '0' || text->at[2] > '9')) text->at += 2;
    skip_titles(text, MAX_TITLES - 1);
}

static bool read_answers(long long *answers, int count) {
    Text *text = &reader.text;
    for (int found = 0;; found++) {
        if (found < count) found = read_plain_numbers(text, 2 * MAX_TIME, answers, found, count);
        const Token token = found < count ? next_token(text) : next_after_fence(text);
        if (token.kind == END)
            return found == count || say(&reader, "too %s answers: %d, but Q = %d",
                                         found < count ? "few" : "many", found, count);
        if (token.kind != NUMBER || token.value < 0 || token.value > 2 * MAX_TIME) {
            char quoted[QUOTE_SIZE];
            reader.line = token.line;
            return say(&reader, "answer %d is %s, but must be a whole number from 0 to %lld",
                       found + 1, quote(&token, quoted), 2 * MAX_TIME);
        }
        if (found < count) answers[found] = token.value;
    }
}

bool grader_load_answers(const char *path, long long *answers, int count,
                         char remark[REMARK_SIZE]) {
    FILE *file = open_text(path, remark);
    if (!file) return false;
    memset(&reader, 0, sizeof reader);
    start_text(&reader.text, file);
    skip_to_answers(&reader.text);
    const bool whole = read_answers(answers, count), valid = readable(&reader) && whole;
    fclose(file);
    take_remark(path, remark);
    return valid;
}

bool grader_has_answers(FILE *file, const Instance *in, const long long *expected,
                        char remark[REMARK_SIZE]) {
    start_text(&reader.text, file);
    int k = 0;
    Token got = next_token(&reader.text);
    for (; k < in->Q && got.kind == NUMBER && got.value == expected[k]; k++)
        got = next_token(&reader.text);
    if (k == in->Q && got.kind == END) return true;
    char quoted[QUOTE_SIZE];
    const char *found = got.kind == END ? "nothing" : quote(&got, quoted);
    if (k == in->Q)
        snprintf(remark, REMARK_SIZE, "too many answers: %s follows the last of %d", found, k);
    else
        snprintf(remark, REMARK_SIZE, "query %d, Y = %lld: expected %lld, got %s", k + 1, in->Y[k],
                 expected[k], found);
    return false;
}

size_t grader_block_bytes(void) { return BUFFER_BYTES; }
