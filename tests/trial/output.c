#include "output.h"

#include "../harness/harness.h"
#include "../kit/tool.h"
#include "excerpt.h"

#include <string.h>

enum { BATCH = 4096, QUOTED_BYTES = 40 };

/* Quotes the first line that the solution printed, which runs from here to the mark at most. */
static bool blame_printing(FILE *file, Result *result) {
    char start[QUOTED_BYTES + 1] = "";
    const size_t got = fread(start, 1, QUOTED_BYTES, file);
    if (got == 0) return false;
    const size_t blank = strspn(start, "\n");
    const char ends[] = {'\n', MARK[0], '\0'};
    append_text(result->detail, DETAIL_SIZE,
                "the solution prints to stdout, which it must not: \"");
    append_harmless(result->detail, DETAIL_SIZE, start + blank, strcspn(start + blank, ends));
    append_text(result->detail, DETAIL_SIZE, "\"");
    return true;
}

/* Reads Q answers, and notes the first wrong one. False if there are fewer. */
static bool read_answers(FILE *file, const Instance *in, const long long *expected, int *wrong,
                         long long *got) {
    long long answers[BATCH];
    for (int done = 0; done < in->Q; done += BATCH) {
        const int count = (int)lesser(BATCH, in->Q - done);
        if (fread(answers, sizeof *answers, (size_t)count, file) != (size_t)count) return false;
        for (int k = 0; k < count && *wrong == NO_CALL; k++)
            if (answers[k] != expected[done + k]) {
                *wrong = done + k;
                *got = answers[k];
            }
    }
    return true;
}

void compare_output(const char *path, const Instance *in, const long long *expected,
                    Result *result) {
    FILE *file = open_file(path, "rb");
    char mark[MARK_BYTES];
    const bool marked =
        fread(mark, 1, MARK_BYTES, file) == MARK_BYTES && memcmp(mark, MARK, MARK_BYTES) == 0;
    if (!marked) rewind(file);
    int wrong = NO_CALL;
    long long got = 0;
    const bool answered = marked && read_answers(file, in, expected, &wrong, &got);
    result->verdict = WA;
    if (blame_printing(file, result)) {
        append_text(result->notes, NOTES_SIZE, "    debugging output belongs on stderr\n");
    } else if (!answered) {
        append_text(result->detail, DETAIL_SIZE,
                    "no answers: the solution calls exit, or redirects stdout");
    } else if (wrong != NO_CALL) {
        result->call = wrong;
        append_text(result->detail, DETAIL_SIZE, "query %d, Y = %lld: expected %lld, got %lld",
                    wrong + 1, in->Y[wrong], expected[wrong], got);
    } else {
        result->verdict = AC;
    }
    close_file(file, path);
}
