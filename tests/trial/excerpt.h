/* Makes what a solution printed, or what a file is called, short and safe to show. */
#ifndef EXCERPT_H
#define EXCERPT_H

#include <stdbool.h>
#include <stddef.h>

/* Adds the bytes to a string in a buffer of this size. Printable UTF-8 stays, and any other byte
 * becomes \xNN, so nothing can start a line or steer a terminal. */
void append_harmless(char *text, size_t size, const char *bytes, size_t count);

/* Whether the words are among the bytes, which may hold zeros. */
bool has_words(const char *bytes, size_t count, const char *words);

/* Adds a few indented lines of a program's stderr: the head and summary of a sanitizer's report if
 * there is one, which it returns, or else the last lines. */
bool append_errors(char *text, size_t size, const char *errors, size_t count);

#endif
