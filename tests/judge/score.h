/* Keeps the score. A subtask earns its points if it has tests and all of them pass. */
#ifndef SCORE_H
#define SCORE_H

#include "../kit/instance.h"

typedef struct {
    int tests, passed;
} Tally;

typedef struct {
    const char *name;
    double seconds;
} Pass;

typedef struct {
    Tally tally;
    bool sizeable; /* a test is near its full size */
    Pass slowest;
} Subtask;

typedef struct {
    Tally all;
    Subtask subtasks[SUBTASK_COUNT];
} Score;

/* `pass` is NULL unless the test passed. An input that could not be read has Q = 0, and is in no
 * subtask. */
void count_test(Score *score, const Instance *in, const Pass *pass);

/* Whether a failure on this input could still cost points. */
bool is_at_stake(const Score *score, const Instance *in);

/* Notes on points that a real judge may not give: won with a test near this time limit, or with
 * small tests only. */
void print_doubts(const Score *score, double time_limit);

/* A line for each subtask, and the total. */
void print_score(const Score *score);

#endif
