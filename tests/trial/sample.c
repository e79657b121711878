#include "sample.h"

#define MEGABYTE (1024.0 * 1024.0)

#ifdef __APPLE__

#include <libproc.h>
#include <mach/mach_time.h>

Sample sample_process(pid_t process) {
    struct proc_taskinfo task;
    mach_timebase_info_data_t tick; /* in nanoseconds */
    if (proc_pidinfo(process, PROC_PIDTASKINFO, 0, &task, sizeof task) <= 0) return (Sample){0};
    if (mach_timebase_info(&tick) != 0) return (Sample){0};
    const double ticks = (double)(task.pti_total_user + task.pti_total_system);
    return (Sample){.seconds = ticks * tick.numer / tick.denom / 1e9,
                    .megabytes = (double)task.pti_resident_size / MEGABYTE,
                    .busy = task.pti_numrunning > 0};
}

#else

#include <glob.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { PATH_SIZE = 64, STAT_SIZE = 1024 };
enum { NAME = 2, STATE = 3, USER_TICKS = 14, SYSTEM_TICKS = 15, PAGES = 24 }; /* as in proc(5) */

/* Reads the line of a stat file, which stays empty if there is none. */
static void read_stat(const char *path, char stat[STAT_SIZE]) {
    FILE *file = fopen(path, "r");
    if (!file || !fgets(stat, STAT_SIZE, file)) stat[0] = '\0';
    if (file) fclose(file);
}

/* The line from this field on. The name may hold spaces, so the count starts at its bracket. */
static const char *field(const char *stat, int number) {
    const char *at = strrchr(stat, ')');
    for (int k = NAME; at && k < number; k++) at = strchr(at + 1, ' ');
    return at ? at + 1 : "";
}

static double number(const char *stat, int place) { return strtod(field(stat, place), NULL); }

static bool has_busy_thread(pid_t process) {
    char pattern[PATH_SIZE], stat[STAT_SIZE];
    snprintf(pattern, sizeof pattern, "/proc/%ld/task/*/stat", (long)process);
    glob_t threads = {0};
    glob(pattern, 0, NULL, &threads);
    bool busy = false;
    for (size_t k = 0; k < threads.gl_pathc && !busy; k++) {
        read_stat(threads.gl_pathv[k], stat);
        const char state = *field(stat, STATE);
        busy = state == 'R' || state == 'D';
    }
    globfree(&threads);
    return busy;
}

Sample sample_process(pid_t process) {
    char path[PATH_SIZE], stat[STAT_SIZE];
    snprintf(path, sizeof path, "/proc/%ld/stat", (long)process);
    read_stat(path, stat);
    const double ticks = number(stat, USER_TICKS) + number(stat, SYSTEM_TICKS);
    return (Sample){.seconds = ticks / (double)sysconf(_SC_CLK_TCK),
                    .megabytes = number(stat, PAGES) * (double)sysconf(_SC_PAGESIZE) / MEGABYTE,
                    .busy = has_busy_thread(process)};
}

#endif
