/* Times the solution it is linked with. Prints: init ms, query ms, the answers' checksum. */
#include "../kit/instance.h"
#include "../kit/tool.h"
#include "overtaking.h"

#include <stdint.h>

int main(int argc, char **argv) {
    if (argc != 2) give_up("usage", "timer INPUT");
    const Instance in = load_instance(argv[1]);
    uint64_t checksum = 0;
    const double start = now();
    init(in.L, in.N, in.T, in.W, in.X, in.M, in.S);
    const double ready = now();
    for (int k = 0; k < in.Q; k++) checksum = checksum * 31 + (uint64_t)arrival_time(in.Y[k]);
    const double done = now();
    printf("%.3f %.3f %llx\n", (ready - start) * 1e3, (done - ready) * 1e3,
           (unsigned long long)checksum);
    free_instance(&in);
    return 0;
}
