/* Tells a journey in words. */
#ifndef ACCOUNT_H
#define ACCOUNT_H

#include "../oracle/journey.h"

/* The table of times, and what happens on every stretch. */
void print_account(FILE *out, const Journey *journey);

/* A screenful: the totals, and the longest delays. */
void print_summary(FILE *out, const Journey *journey);

#endif
