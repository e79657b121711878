/* The main function that a user's solution is linked with. See harness.h. */
#include "harness.h"

#include "../kit/reader.h"
#include "overtaking.h"

#include <fcntl.h>
#include <string.h>
#include <sys/mman.h>

int main(int argc, char **argv) {
    static Instance in;
    static int unwatched;
    volatile int *call = &unwatched;
    const bool judged = argc == 3 && strcmp(argv[1], JUDGED_OPTION) == 0;
    if (judged) {
        call =
            mmap(NULL, sizeof *call, PROT_READ | PROT_WRITE, MAP_SHARED, open(argv[2], O_RDWR), 0);
        if (call == MAP_FAILED) return perror(argv[2]), 2;
    }
    char remark[REMARK_SIZE];
    const bool valid = grader_load(argc == 2 ? argv[1] : "-", &in, remark);
    if (remark[0] && !(valid && judged)) fprintf(stderr, "%s\n", remark);
    if (!valid) return 1;

    *call = INIT_CALL;
    init(in.L, in.N, in.T, in.W, in.X, in.M, in.S);
    long long *answers = in.Y;
    for (int k = 0; k < in.Q; k++) {
        *call = k;
        answers[k] = arrival_time(in.Y[k]);
        if (!judged) printf("%lld\n", answers[k]);
    }
    *call = NO_CALL;
    if (judged) {
        fputs(MARK, stdout);
        fwrite(answers, sizeof *answers, (size_t)in.Q, stdout);
    }
    if (ferror(stdout) || fflush(stdout) != 0) return perror("cannot write the answers"), 1;
    return 0;
}
