#include "walk.h"

#include <ctype.h>
#include <dirent.h>
#include <errno.h>
#include <stdbool.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

/* The folders that the walk is inside, innermost first, by their real paths. */
typedef struct Trail {
    const char *path;
    const struct Trail *outer;
} Trail;

static bool leads_back(const char *path, const Trail *trail) {
    const size_t length = strlen(path);
    for (; trail; trail = trail->outer)
        if (strncmp(trail->path, path, length) == 0 &&
            (length == 1 || trail->path[length] == '/' || trail->path[length] == '\0'))
            return true;
    return false;
}

static void walk(const char *folder, const char *prefix, const Trail *outer, Names *listing) {
    char *real = realpath(folder, NULL);
    DIR *entries = real ? opendir(folder) : NULL;
    if (!entries) give_up(folder, strerror(errno));
    const Trail trail = {real, outer};
    const bool loop = leads_back(real, outer);
    for (const struct dirent *entry; !loop && (errno = 0, entry = readdir(entries));) {
        if (entry->d_name[0] == '.' || strcmp(entry->d_name, "__MACOSX") == 0) continue;
        char *path = join_path(folder, entry->d_name), *name = join_path(prefix, entry->d_name);
        struct stat status;
        if (stat(path, &status) == 0 && S_ISDIR(status.st_mode))
            walk(path, name, &trail, listing);
        else
            add_name(listing, name);
        free(name);
        free(path);
    }
    if (!loop && errno != 0) give_up(folder, strerror(errno));
    closedir(entries);
    free(real);
}

/* Runs of digits compare as numbers, and letters without their case. */
static int natural_order(const void *left, const void *right) {
    const char *const first = *(char *const *)left, *const second = *(char *const *)right;
    for (const char *a = first, *b = second; *a || *b;) {
        size_t length = 1;
        int order = tolower((unsigned char)*a) - tolower((unsigned char)*b);
        if (isdigit((unsigned char)*a) && isdigit((unsigned char)*b)) {
            a += strspn(a, "0");
            b += strspn(b, "0");
            length = strspn(a, "0123456789");
            order = (int)length - (int)strspn(b, "0123456789");
            if (order == 0) order = strncmp(a, b, length);
        }
        if (order != 0) return order;
        a += length;
        b += length;
    }
    return strcmp(first, second);
}

Names list_files(const char *folder) {
    Names listing = {NULL, 0};
    walk(folder, "", NULL, &listing);
    if (listing.names)
        qsort(listing.names, (size_t)listing.count, sizeof *listing.names, natural_order);
    return listing;
}
