/* The grader's own reader and limits, for the tools. */
#ifndef READER_H
#define READER_H

#include "instance.h"

#include <stdbool.h>

enum { SUBTASK_COUNT = 5, REMARK_SIZE = 2048, READER_BLOCK_BYTES = 1 << 16 };

typedef struct {
    int N, M, Q;
} Limits;

/* The largest sizes that the grader reads, and that subtask k + 1 allows. */
Limits grader_limits(void);
Limits grader_subtask_limits(int k);

/* Bit k is set if the input belongs to subtask k + 1. */
unsigned grader_subtasks(const Instance *in);

/* The line that the grader prints for --validate. */
void grader_print_subtasks(const Instance *in);

/* Fills *in, for the caller to free. On false *in is all zero, and the remark names the file and
 * the fault; on true it is empty or a warning. grader_load takes "-" for stdin. */
bool grader_read(FILE *file, const char *name, Instance *in, char remark[REMARK_SIZE]);
bool grader_load(const char *path, Instance *in, char remark[REMARK_SIZE]);

/* Reads a file of exactly `count` expected answers, saved in any way that an input may be. */
bool grader_load_answers(const char *path, long long *answers, int count, char remark[REMARK_SIZE]);

/* Whether the file holds these answers and nothing else. If not, the remark says where it differs.
 */
bool grader_has_answers(FILE *file, const Instance *in, const long long *expected,
                        char remark[REMARK_SIZE]);

#endif
