/* Compares what a program printed with the expected answers, as exact integers. */
#ifndef ANSWERS_H
#define ANSWERS_H

#include "instance.h"

/* The first query, from 0, whose answer is wrong or missing; Q if there are too many answers; -1 if
 * all is well. Unless it is, the message says what differs. */
static inline int first_difference(const Instance *in, const long long *expected, const char *path,
                                   char message[MESSAGE_SIZE]) {
    static Text text;
    FILE *file = open_file(path, "rb");
    start_text(&text, file);
    int k = 0;
    Token got = next_token(&text);
    for (; k < in->Q && got.kind == NUMBER && got.value == expected[k]; k++)
        got = next_token(&text);
    close_file(file, path);
    if (k == in->Q && got.kind == END) return -1;

    char quoted[QUOTE_SIZE];
    const char *found = got.kind == END ? "nothing" : quote(&got, quoted);
    if (k == in->Q)
        snprintf(message, MESSAGE_SIZE, "too many answers: %s follows the last of %d", found, k);
    else
        snprintf(message, MESSAGE_SIZE, "query %d, Y = %lld: expected %lld, got %s", k + 1,
                 in->Y[k], expected[k], found);
    return k;
}

#endif
