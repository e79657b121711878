/* One line on stderr that says how far long work has got. Shown only on a terminal. */
#ifndef PROGRESS_H
#define PROGRESS_H

/* Replaces the line, at most ten times a second. */
void show_progress(const char *format, ...);

/* Call before printing anything else. */
void clear_progress(void);

#endif
