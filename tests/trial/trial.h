/* Runs the program under test on one input, and gives the verdict. */
#ifndef TRIAL_H
#define TRIAL_H

#include "../kit/reader.h"
#include "process.h"

enum { DETAIL_SIZE = REMARK_SIZE, NOTES_SIZE = 4096 }; /* a BAD test's detail is a remark */

/* BAD: the test's own files are at fault. */
typedef enum { AC, WA, TLE, MLE, RE, BAD, VERDICTS } Verdict;

/* How a solution did on one input. */
typedef struct {
    Verdict verdict;
    double seconds, megabytes;
    int call;                 /* the one that went wrong, as harness.h counts them */
    char detail[DETAIL_SIZE]; /* a phrase, unless the verdict is AC */
    char notes[NOTES_SIZE];   /* whole, indented lines that say more */
} Result;

/* Call first, and once. `folder` holds the program, as build.sh leaves it, and takes work files. */
void start_trials(const char *folder);

/* The file at `path` must hold the instance. Trouble with the machine, such as a full disk, is no
 * verdict: it ends the program. */
Result try_file(const char *path, const Instance *in, const long long *expected,
                Allowance allowance);

/* The same for an instance that has no file, against the oracle. */
Result try_instance(const Instance *in, Allowance allowance);

const char *verdict_name(Verdict verdict);

#endif
