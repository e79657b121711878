/* Checks answers that were made elsewhere, as exact integers.
 *   compare INPUT EXPECTED          prints the input's subtasks, and checks that they make a test
 *   compare INPUT EXPECTED OUTPUT   exits with 1, and says why, unless OUTPUT has those answers
 * A fault in the test itself gets a message on stderr and exit 2. */
#include "../kit/reader.h"
#include "../kit/tool.h"

#include <stdlib.h>

static void pass_on(bool valid, const char *remark) {
    if (remark[0]) fprintf(stderr, "%s\n", remark);
    if (!valid) exit(2);
}

int main(int argc, char **argv) {
    Instance in;
    char remark[REMARK_SIZE];
    if (argc != 3 && argc != 4) give_up("usage", "compare INPUT EXPECTED [OUTPUT]");
    pass_on(grader_load(argv[1], &in, remark), remark);
    if (argc == 3) print_subtasks(&in);
    long long *expected = allocate(in.Q, sizeof *expected);
    pass_on(grader_load_answers(argv[2], expected, in.Q, remark), remark);
    bool same = true;
    if (argc == 4) {
        FILE *output = open_file(argv[3], "rb");
        same = grader_has_answers(output, &in, expected, remark);
        close_file(output, argv[3]);
    }
    if (!same) puts(remark);
    free(expected);
    free_instance(&in);
    return !same;
}
