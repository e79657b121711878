/* Keeps the score. A subtask earns its points if it has tests and all of them pass. */
#ifndef SCORE_H
#define SCORE_H

#include "../kit/reader.h"

typedef struct {
    int tests, passed;
} Tally;

typedef struct {
    Tally all, subtasks[SUBTASK_COUNT];
    unsigned lost, sizeable; /* sets of subtasks: with a failure, and with a test near full size */
} Score;

/* An input that could not be read is NULL, and in no subtask. */
void count_test(Score *score, const Instance *in, bool passed);

/* Whether a failure on this input could still cost points. */
bool is_at_stake(const Score *score, const Instance *in);

/* A line about points that only small tests have earned, if there are any. */
void print_doubts(const Score *score);

/* A line for each subtask, and the total. */
void print_score(const Score *score);

#endif
