/* Makes sure of the judge's built-in tests; or, given a folder, writes a copy of them there. */
#include "recipe.h"
#include "set.h"

int main(int argc, char **argv) {
    if (argc > 2) give_up("usage", "make-judge-set [FOLDER]");
    const Names tests = argc == 2 ? write_tests(argv[1]) : provide_set();
    free_names(&tests);
    return 0;
}
