/* A user's program, in C or C++, built against the installed header and library. */
#include <overtaking.h>
#include <stdio.h>

int main(void) {
    const long long T[] = {20, 10, 40, 0};
    const int W[] = {5, 20, 20, 30}, S[] = {0, 1, 3, 6};
    init(6, 4, T, W, 10, 4, S);
    printf("%lld\n%lld\n", arrival_time(0), arrival_time(50));
    return 0;
}
