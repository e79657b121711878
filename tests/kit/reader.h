/* The grader's own reader, for the tools. Each function leaves a remark: on false it names the file
 * and the fault, and on true it is empty or a warning. */
#ifndef READER_H
#define READER_H

#include "instance.h"

enum { REMARK_SIZE = 2048 };

/* Fills *in, for the caller to free; on false it is all zero. grader_load takes "-" for stdin. */
bool grader_read(FILE *file, const char *name, Instance *in, char remark[REMARK_SIZE]);
bool grader_load(const char *path, Instance *in, char remark[REMARK_SIZE]);

/* Reads a file of exactly `count` expected answers, saved in any way that an input may be. */
bool grader_load_answers(const char *path, long long *answers, int count, char remark[REMARK_SIZE]);

/* Whether the file holds these answers and nothing else. Only if not is there a remark. */
bool grader_has_answers(FILE *file, const Instance *in, const long long *expected,
                        char remark[REMARK_SIZE]);

/* The most that the reader takes from a file at once. */
size_t grader_block_bytes(void);

#endif
