#include "excerpt.h"

#include "../kit/tool.h"

#include <string.h>

enum { LAST_LINES = 5, REPORT_LINES = 7, LINE_BYTES = 240 };

/* The length of the printable character at the start of the bytes, or 0. */
static size_t printable_length(const unsigned char *at, size_t left) {
    if (*at < 0x80) return *at >= ' ' && *at != 0x7F;
    const size_t length = *at < 0xC2 || *at > 0xF4 ? 0 : 2U + (*at >= 0xE0) + (*at >= 0xF0);
    if (length == 0 || length > left) return 0;
    for (size_t k = 1; k < length; k++)
        if (at[k] >> 6 != 2) return 0;
    return (*at == 0xC2 || *at == 0xE0) && at[1] < 0xA0 ? 0 : length; /* C1 controls; overlong */
}

void append_harmless(char *text, size_t size, const char *bytes, size_t count) {
    for (size_t k = 0; k < count && strlen(text) + 5 <= size;) {
        const size_t length = printable_length((const unsigned char *)bytes + k, count - k);
        if (length > 0)
            append_text(text, size, "%.*s", (int)length, bytes + k);
        else
            append_text(text, size, bytes[k] == '\t' ? " " : "\\x%02X", bytes[k] & 0xFF);
        k += length > 0 ? length : 1;
    }
}

static const char *line_end(const char *line, const char *end) {
    const char *newline = memchr(line, '\n', (size_t)(end - line));
    return newline ? newline : end;
}

static const char *next_line(const char *line, const char *end) {
    const char *last = line_end(line, end);
    return last < end ? last + 1 : end;
}

/* The first line from `from` on that has the words, or else `end`. */
static const char *find_line(const char *from, const char *end, const char *words) {
    const size_t length = strlen(words);
    for (const char *at = from, *line = from; (size_t)(end - at) >= length; at++) {
        if (memcmp(at, words, length) == 0) return line;
        if (*at == '\n') line = at + 1;
    }
    return end;
}

bool has_words(const char *bytes, size_t count, const char *words) {
    return find_line(bytes, bytes + count, words) < bytes + count;
}

/* A long line loses its middle: an assertion ends with its condition, a report with its place. */
static void append_line(char *text, size_t size, const char *line, const char *end) {
    const size_t length = (size_t)(line_end(line, end) - line), half = LINE_BYTES / 2;
    char shown[2 * LINE_BYTES] = "";
    append_harmless(shown, sizeof shown, line, length > LINE_BYTES ? half : length);
    if (length > LINE_BYTES) {
        append_text(shown, sizeof shown, " ... ");
        append_harmless(shown, sizeof shown, line + length - half, half);
    }
    append_text(text, size, "    | %s\n", shown);
}

bool append_errors(char *text, size_t size, const char *errors, size_t count) {
    const char *end = errors + count;
    while (end > errors && end[-1] == '\n') end--;
    const char *line = find_line(errors, end, ": runtime error: ");
    if (line == end) line = find_line(errors, end, "Sanitizer: ");
    const bool report = line < end;
    for (int lines = 0; !report && line > errors; line--)
        if (line[-1] == '\n' && ++lines == LAST_LINES) break;
    for (int lines = 0; line < end && lines < REPORT_LINES; lines++, line = next_line(line, end))
        append_line(text, size, line, end);
    line = find_line(line, end, "SUMMARY: ");
    if (line < end) append_line(text, size, line, end);
    return report;
}
