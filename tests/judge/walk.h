/* Lists the files under a folder. */
#ifndef WALK_H
#define WALK_H

typedef struct {
    char **names; /* paths under the folder, in natural order: 1, 2, 10 */
    int count;
} Listing;

/* Leaves out hidden files and __MACOSX. Follows links, except to a folder that the link is inside.
 * A folder that cannot be read ends the program. */
Listing list_files(const char *folder);

void free_listing(const Listing *listing);

#endif
