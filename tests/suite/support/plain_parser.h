/* A second, simple parser for the input, and a check that the grader's reader agrees with it.
 * It holds the whole file, rewrites it in ASCII, and leaves the numbers to strtoll. */
#ifndef PLAIN_PARSER_H
#define PLAIN_PARSER_H

#include <stdbool.h>
#include <stddef.h>

typedef unsigned char Byte;

/* What the reader gets wrong about this file, or NULL. Sets *accepted to the reader's verdict. */
const char *disagreement(const Byte *data, size_t size, bool *accepted);

#endif
