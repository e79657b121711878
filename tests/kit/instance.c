#include "instance.h"

#include "reader.h"
#include "tool.h"

#include <stdlib.h>
#include <string.h>

Instance new_instance(int N, int M, int Q) {
    return (Instance){.N = N,
                      .M = M,
                      .Q = Q,
                      .T = allocate(N, sizeof(long long)),
                      .Y = allocate(Q, sizeof(long long)),
                      .W = allocate(N, sizeof(int)),
                      .S = allocate(M, sizeof(int))};
}

Instance copy_instance(const Instance *in, int Q) {
    Instance copy = new_instance(in->N, in->M, Q);
    copy.L = in->L;
    copy.X = in->X;
    memcpy(copy.T, in->T, (size_t)in->N * sizeof *in->T);
    memcpy(copy.W, in->W, (size_t)in->N * sizeof *in->W);
    memcpy(copy.S, in->S, (size_t)in->M * sizeof *in->S);
    memcpy(copy.Y, in->Y, (size_t)lesser(Q, in->Q) * sizeof *in->Y);
    return copy;
}

Instance load_instance(const char *path) {
    Instance in;
    char remark[REMARK_SIZE];
    const bool valid = grader_load(path, &in, remark);
    if (remark[0]) fprintf(stderr, "%s\n", remark);
    if (!valid) exit(1);
    return in;
}

void write_instance(FILE *file, const Instance *in) {
    fprintf(file, "%d %d %d %d %d\n", in->L, in->N, in->X, in->M, in->Q);
    for (int i = 0; i < in->N; i++) fprintf(file, "%lld%c", in->T[i], i + 1 < in->N ? ' ' : '\n');
    for (int i = 0; i < in->N; i++) fprintf(file, "%d%c", in->W[i], i + 1 < in->N ? ' ' : '\n');
    for (int j = 0; j < in->M; j++) fprintf(file, "%d%c", in->S[j], j + 1 < in->M ? ' ' : '\n');
    for (int k = 0; k < in->Q; k++) fprintf(file, "%lld\n", in->Y[k]);
}

void save_instance(const char *path, const Instance *in) {
    remove(path); /* some file systems wait for the disk when a file is overwritten */
    FILE *file = open_file(path, "wb");
    write_instance(file, in);
    close_file(file, path);
}

long long legal_time(long long time) { return greater(0, lesser(time, MAX_TIME)); }
