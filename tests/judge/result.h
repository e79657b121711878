/* How a solution did on one input. */
#ifndef RESULT_H
#define RESULT_H

enum { DETAIL_SIZE = 2048, NOTES_SIZE = 4096 };

/* BAD: the test's own files are at fault. */
typedef enum { AC, WA, TLE, MLE, RE, BAD, VERDICTS } Verdict;

typedef struct {
    Verdict verdict;
    double seconds, megabytes;
    int call;                 /* the one that went wrong, as harness.h counts them */
    char detail[DETAIL_SIZE]; /* a phrase, unless the verdict is AC */
    char notes[NOTES_SIZE];   /* whole, indented lines that say more */
} Result;

#endif
