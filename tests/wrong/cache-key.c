/* Wrong: remembers answers by the low 32 bits of Y. */
#include "../solutions/all_buses.h"

long long arrival_time(long long Y) {
    enum { SLOTS = 4093 };
    static unsigned keys[SLOTS];
    static long long answers[SLOTS];
    const unsigned key = (unsigned)Y, slot = key % SLOTS;
    if (answers[slot] == 0 || keys[slot] != key) answers[slot] = drive(Y);
    keys[slot] = key;
    return answers[slot];
}
