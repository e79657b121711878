#define _XOPEN_SOURCE 700 /* NOLINT: for nftw */
#include "set.h"

#include "recipe.h"

#include <errno.h>
#include <fcntl.h>
#include <ftw.h>
#include <glob.h>
#include <inttypes.h>
#include <stdbool.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#define UNFINISHED SET_FOLDER ".part"
#define LOCK SET_FOLDER ".lock"
#define LIST "/done"
enum { LINE_SIZE = 256, BLOCK_WORDS = 8192, OPEN_FOLDERS = 8 };

static const char *const SOURCES[] = {"tests/generate/*.[ch]", "tests/oracle/*.[ch]",
                                      "tests/solutions/*.[ch]", "tests/kit/*.[ch]"};

/* Each step can be undone, so a change to any one word changes the hash. */
static uint64_t mix(uint64_t hash, uint64_t word) {
    hash = (hash ^ word) * 0x9E3779B97F4A7C15ULL;
    return hash ^ hash >> 32;
}

/* A file that cannot be read hashes like none that can. */
static uint64_t hash_file(uint64_t hash, const char *path) {
    static uint64_t words[BLOCK_WORDS + 1];
    FILE *file = fopen(path, "rb");
    if (!file) return mix(hash, UINT64_MAX);
    for (size_t got; (got = fread(words, 1, BLOCK_WORDS * sizeof *words, file)) > 0;) {
        memset((char *)words + got, 0, sizeof *words);
        for (size_t k = 0; k * sizeof *words < got; k++) hash = mix(hash, words[k]);
        hash = mix(hash, got);
    }
    fclose(file);
    return mix(hash, 0);
}

static uint64_t hash_sources(void) {
    uint64_t hash = 1;
    for (size_t s = 0; s < sizeof SOURCES / sizeof *SOURCES; s++) {
        glob_t found;
        if (glob(SOURCES[s], 0, NULL, &found) != 0) give_up(SOURCES[s], "no such files");
        for (size_t k = 0; k < found.gl_pathc; k++) hash = hash_file(hash, found.gl_pathv[k]);
        globfree(&found);
    }
    return hash;
}

static void make_seal(const char *folder, const Names *tests, char seal[LINE_SIZE]) {
    uint64_t hash = hash_sources();
    for (int k = 0; k < tests->count; k++) {
        char path[2 * LINE_SIZE];
        snprintf(path, sizeof path, "%s/%s.in", folder, tests->names[k]);
        hash = hash_file(hash, path);
        snprintf(path, sizeof path, "%s/%s.out", folder, tests->names[k]);
        hash = hash_file(hash, path);
    }
    snprintf(seal, LINE_SIZE, "%016" PRIx64, hash);
}

/* Reads the names from the list, and returns whether its seal is right. */
static bool read_list(Names *tests) {
    FILE *list = fopen(SET_FOLDER LIST, "r");
    if (!list) return false;
    char line[LINE_SIZE], last[LINE_SIZE] = "", seal[LINE_SIZE];
    while (fgets(line, sizeof line, list)) {
        if (last[0]) add_name(tests, last);
        snprintf(last, sizeof last, "%.*s", (int)strcspn(line, "\n"), line);
    }
    fclose(list);
    make_seal(SET_FOLDER, tests, seal);
    return strcmp(last, seal) == 0;
}

static void write_list(const Names *tests) {
    char seal[LINE_SIZE];
    make_seal(UNFINISHED, tests, seal);
    FILE *list = open_file(UNFINISHED LIST, "w");
    for (int k = 0; k < tests->count; k++) fprintf(list, "%s\n", tests->names[k]);
    fprintf(list, "%s\n", seal);
    close_file(list, UNFINISHED LIST);
}

static int remove_entry(const char *path, const struct stat *status, int type, struct FTW *place) {
    (void)status, (void)type, (void)place;
    return remove(path);
}

static void remove_folder(const char *folder) {
    if (nftw(folder, remove_entry, OPEN_FOLDERS, FTW_DEPTH | FTW_PHYS) != 0 && errno != ENOENT)
        give_up(folder, strerror(errno));
}

static bool making;

/* A full disk ends the program, and should get its room back. */
static void remove_unfinished(void) {
    if (making) nftw(UNFINISHED, remove_entry, OPEN_FOLDERS, FTW_DEPTH | FTW_PHYS);
}

/* The tests get their place only when the last is written, so an interrupted run leaves none. */
static Names make_set(void) {
    fputs("Generating the built-in tests, once.\n", stderr);
    remove_folder(UNFINISHED);
    remove_folder(SET_FOLDER);
    if (mkdir(UNFINISHED, 0777) != 0) give_up(UNFINISHED, strerror(errno));
    making = atexit(remove_unfinished) == 0;
    const Names tests = write_tests(UNFINISHED);
    write_list(&tests);
    if (rename(UNFINISHED, SET_FOLDER) != 0) give_up(SET_FOLDER, strerror(errno));
    making = false;
    return tests;
}

Names provide_set(void) {
    /* The lock ends with the file's closing, or with the process, however that dies. */
    FILE *lock = open_file(LOCK, "a");
    const struct flock whole_file = {.l_type = F_WRLCK, .l_whence = SEEK_SET};
    if (fcntl(fileno(lock), F_SETLK, &whole_file) != 0) {
        fputs("Waiting for another run to make or check the built-in tests.\n", stderr);
        if (fcntl(fileno(lock), F_SETLKW, &whole_file) != 0) give_up(LOCK, strerror(errno));
    }
    Names tests = {0};
    if (!read_list(&tests)) {
        free_names(&tests);
        tests = make_set();
    }
    fclose(lock);
    return tests;
}
