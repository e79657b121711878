/* Lists the files under a folder. */
#ifndef WALK_H
#define WALK_H

#include "../kit/tool.h"

/* Their paths under the folder, in natural order: 1, 2, 10. Leaves out hidden files and __MACOSX.
 * Follows links, except to a folder that the link is inside. A folder that cannot be read ends the
 * program. */
Names list_files(const char *folder);

#endif
