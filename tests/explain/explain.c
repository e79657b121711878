/* make explain: shows why the answer to one query is what it is, in words and as a diagram. */
#include "../kit/tool.h"
#include "account.h"
#include "diagram.h"
#include "view.h"

static void print_heading(FILE *out, const Journey *journey, int number) {
    fprintf(out, "Query %d: the reserve leaves at %lld and arrives at %lld.\n", number,
            actual(journey, journey->reserve, 0),
            actual(journey, journey->reserve, journey->in->M - 1));
}

int main(int argc, char **argv) {
    if (argc != 4 && argc != 5) give_up("usage", "explain INPUT QUERY DIAGRAM.svg [ACCOUNT.txt]");
    const Instance in = load_instance(argv[1]);
    const int number = (int)argument("QUERY", argv[2], 1, in.Q);
    const Journey journey = travel(&in, in.Y[number - 1]);
    FILE *svg = open_file(argv[3], "wb");
    draw_diagram(svg, &journey);
    close_file(svg, argv[3]);

    print_heading(stdout, &journey, number);
    if (argc == 5) {
        FILE *file = open_file(argv[4], "w");
        print_heading(file, &journey, number);
        print_account(file, &journey);
        close_file(file, argv[4]);
    }
    const bool brief = argc == 5 && is_large(&journey);
    (brief ? print_summary : print_account)(stdout, &journey);
    printf("\n");
    if (brief) printf("Full account: %s\n", argv[4]);
    printf("Diagram: %s\n", argv[3]);
    free_journey(&journey);
    free_instance(&in);
    close_file(stdout, "explain");
    return 0;
}
