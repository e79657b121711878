/* compare INPUT EXPECTED          prints the input's subtasks, and checks that the two make a test
 * compare INPUT EXPECTED OUTPUT   exits with 1, and says why, unless OUTPUT has those answers
 * A fault in the test itself gets a message on stderr and exit 2. */
#include "../kit/answers.h"

static long long *read_expected(const char *path, int count) {
    static Text text;
    FILE *file = open_file(path, "rb");
    start_text(&text, file);
    skip_title(&text); /* such as the judge's token, which is followed by OK */
    Token token = next_token(&text);
    if (token.length == 2 && memcmp(token.start, "OK", 2) == 0) token = next_token(&text);

    long long *answers = zeroed(count, sizeof *answers), found = 0;
    for (; token.kind != END; token = next_token(&text), found++) {
        if (token.kind != NUMBER || token.value < 0 || token.value > 2 * MAX_TIME) {
            char quoted[QUOTE_SIZE];
            fprintf(stderr,
                    "%s:%lld: answer %lld is %s, but must be a whole number from 0 to %lld\n", path,
                    token.line, found + 1, quote(&token, quoted), 2 * MAX_TIME);
            exit(2);
        }
        if (found < count) answers[found] = token.value;
    }
    close_file(file, path);
    if (found == count) return answers;
    fprintf(stderr, "%s: too %s answers: %lld, but Q = %d\n", path, found < count ? "few" : "many",
            found, count);
    exit(2);
}

int main(int argc, char **argv) {
    if (argc != 3 && argc != 4) give_up("usage", "compare INPUT EXPECTED [OUTPUT]");
    Instance in;
    if (!load_instance(argv[1], false, &in)) return 2;
    if (argc == 3) print_subtasks(&in); /* first: a faulty expected file still costs these */
    long long *expected = read_expected(argv[2], in.Q);
    char message[MESSAGE_SIZE];
    const bool differs = argc == 4 && first_difference(&in, expected, argv[3], message) >= 0;
    if (differs) puts(message);
    free(expected);
    free_instance(&in);
    return differs;
}
