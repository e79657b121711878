#include "recipe.h"

#include "../kit/progress.h"
#include "../oracle/oracle.h"
#include "queries.h"
#include "shapes.h"

#include <errno.h>
#include <stdbool.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

typedef enum { AIMED, OWN } Queries; /* where the answer changes; or as the shape has them */

/* A test counts only in the subtasks that it fits, so each gets the whole treatment. */
typedef struct {
    const char *group; /* a folder, which the judge reports in one line; "" for none */
    int N, M, Q;
    int times; /* that each of the shapes is used */
    Queries queries;
    const char *shapes; /* or ANY: one at random, with N and M drawn up to the batch's */
} Batch;

#define ANY "any"
#define CLOSE "ties sparse barely magnified magnified binary grazing extremes latest "
#define CROWDS " platoon jam"
#define WIDE                                                                                       \
    "uniform spread mixing reversal clusters geometric pairs uneven tail bunches chain faster"

static const Batch BATCHES[] = {
    {"1-one-bus", 1, 6, 40, 50, AIMED, ANY},
    {"1-one-bus", 1, 1000, 1000, 10, AIMED, ANY},
    {"1-one-bus", 1, 1000, 1000, 1, AIMED, CLOSE "uniform uneven tail faster"},
    {"1-one-bus", 1, 1000, 1000, 2, OWN, "everyone"},

    {"2-two-stations", 6, 2, 40, 80, AIMED, ANY},
    {"2-two-stations", 60, 2, 200, 20, AIMED, ANY},
    {"2-two-stations", 70, 2, 100, 40, OWN, "dense"},
    {"2-two-stations", 500, 2, 1000, 20, OWN, "dense"},
    {"2-two-stations", 1000, 2, 1000, 1, AIMED, CLOSE WIDE CROWDS},
    {"2-two-stations", 1000, 2, 1000, 2, OWN, "everyone"},

    {"3-up-to-100", 6, 7, 100, 160, AIMED, ANY},
    {"3-up-to-100", 25, 25, 100, 60, AIMED, ANY},
    {"3-up-to-100", 100, 100, 100, 10, AIMED, ANY},
    {"3-up-to-100", 70, 3, 100, 40, OWN, "dense"},
    {"3-up-to-100", 70, 6, 100, 40, OWN, "dense"},
    {"3-up-to-100", 100, 100, 100, 1, AIMED, CLOSE CLOSE WIDE CROWDS CROWDS},
    {"3-up-to-100", 100, 100, 100, 2, OWN, "everyone"},

    {"4-few-queries", 1, 1000, 5000, 1, AIMED, "magnified spread"},
    {"4-few-queries", 1000, 2, 5000, 1, AIMED, "magnified spread"},
    {"4-few-queries", 1000, 4, 3000, 10, OWN, "dense"},
    {"4-few-queries", 1000, 12, 5000, 1, AIMED, CLOSE "dense"},
    {"4-few-queries", 12, 1000, 5000, 1, AIMED, CLOSE},
    {"4-few-queries", 130, 130, 5000, 1, AIMED, CLOSE WIDE},
    {"4-few-queries", 1000, 1000, 5000, 1, AIMED,
     "magnified grazing latest pairs bunches chain faster" CROWDS},
    {"4-few-queries", 1000, 1000, 5000, 1, OWN, "everyone"},

    {"", 1000, 1000, 1000000, 1, AIMED, "ties reversal"},
    {"", 1000, 1000, 1000000, 1, OWN, "everyone early midway late chain"},
    /* A fast machine hides a scan in its caches, but not if rows are a power of two apart. */
    {"", 512, 1000, 1000000, 1, OWN, "early midway late"},
};

static const char *root;
static Names written;

static void write_answers(const char *path, const Instance *in) {
    long long *answers = right_answers(in);
    FILE *file = open_file(path, "wb");
    for (int k = 0; k < in->Q; k++) fprintf(file, "%lld\n", answers[k]);
    close_file(file, path);
    free(answers);
}

/* Frees the instance. */
static void write_test(const char *group, const char *label, Instance in) {
    const int number = written.count + 1;
    show_progress("generating test %d", number);
    char name[128], path[FILENAME_MAX];
    snprintf(name, sizeof name, "%s%s%d-%s-%dx%dx%d", group, *group ? "/" : "", number, label, in.N,
             in.M, in.Q);
    add_name(&written, name);
    snprintf(path, sizeof path, "%s/%s", root, group);
    if (mkdir(path, 0777) != 0 && errno != EEXIST) give_up(path, strerror(errno));
    snprintf(path, sizeof path, "%s/%s.in", root, name);
    save_instance(path, &in);
    snprintf(path, sizeof path, "%s/%s.out", root, name);
    write_answers(path, &in);
    free_instance(&in);
}

/* One bus and one stretch, which fit every subtask, with each value at both of its bounds. */
static void write_corners(Random *random) {
    const int paces[][2] = {{1, 1},
                            {2, 1},
                            {MAX_VALUE, 1},
                            {1, MAX_VALUE},
                            {MAX_VALUE, MAX_VALUE},
                            {MAX_VALUE, MAX_VALUE - 1}};
    const long long times[] = {0, MAX_TIME - 1, MAX_TIME};
    const int lengths[] = {1, MAX_VALUE - 1, MAX_VALUE};
    for (int k = 0; k < 6 * 3 * 3; k++) {
        Instance in = new_instance(1, 2, 20);
        in.W[0] = paces[k % 6][0];
        in.X = paces[k % 6][1];
        in.T[0] = times[k / 6 % 3];
        in.L = in.S[1] = lengths[k / 18];
        aim_queries(random, &in);
        write_test("0-bounds", "corner", in);
    }
}

static void write_shape(Random *random, const Batch *batch, const char *name) {
    const bool any = strcmp(name, ANY) == 0;
    const Shape *shape = any ? pick_shape(random) : find_shape(name);
    if (!shape) give_up(name, "no such shape");
    const int N = any ? 1 + pick(random, batch->N) : batch->N;
    const int M = any ? 2 + pick(random, batch->M - 1) : batch->M;
    write_test(
        batch->group, shape->name,
        (batch->queries == AIMED ? generate_aimed : generate)(random, shape, N, M, batch->Q));
}

Names write_tests(const char *folder) {
    root = folder;
    written = (Names){0};
    write_corners(&(Random){0});
    for (size_t b = 0; b < sizeof BATCHES / sizeof *BATCHES; b++) {
        const Batch *batch = &BATCHES[b];
        Random random = {b + 1};
        char names[512] = "";
        append_text(names, sizeof names, "%s", batch->shapes);
        for (const char *name = strtok(names, " "); name; name = strtok(NULL, " "))
            for (int k = 0; k < batch->times; k++) write_shape(&random, batch, name);
    }
    clear_progress();
    return written;
}
