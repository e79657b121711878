#include "oracle.h"

#include "../kit/tool.h"

/* The build gives each solution's two functions names of their own. */
Init reference_init, per_station_init, textbook_init;
Arrival reference_arrival_time, per_station_arrival_time, textbook_arrival_time;

const Solution REFERENCE = {"reference", reference_init, reference_arrival_time};
const Solution PER_STATION = {"per_station", per_station_init, per_station_arrival_time};
const Solution TEXTBOOK = {"textbook", textbook_init, textbook_arrival_time};

long long *answers_of(const Solution *solution, const Instance *in) {
    long long *answers = allocate(in->Q, sizeof *answers);
    solution->init(in->L, in->N, in->T, in->W, in->X, in->M, in->S);
    for (int k = 0; k < in->Q; k++) answers[k] = solution->arrival_time(in->Y[k]);
    return answers;
}

long long *right_answers(const Instance *in) {
    if ((long long)in->N * in->N * in->M * in->Q <= 100000) return answers_of(&REFERENCE, in);
    return answers_of(in->Q <= in->N ? &PER_STATION : &TEXTBOOK, in);
}
