/* Right answers, from the solutions in tests/solutions. None shares code with overtaking.c. */
#ifndef ORACLE_H
#define ORACLE_H

#include "../kit/instance.h"

typedef void Init(int, int, const long long[], const int[], int, int, const int[]);
typedef long long Arrival(long long);

typedef struct {
    const char *name;
    Init *init;
    Arrival *arrival_time;
} Solution;

extern const Solution REFERENCE, PER_STATION, TEXTBOOK;

/* The solution's Q answers, for the caller to free. */
long long *answers_of(const Solution *solution, const Instance *in);

/* The same from the literal reference if that is quick, or else from a faster oracle. */
long long *right_answers(const Instance *in);

#endif
