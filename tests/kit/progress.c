#include "progress.h"

#include "tool.h"

#include <stdarg.h>
#include <string.h>
#include <unistd.h>

static char shown[72];
static double shown_at;

void show_progress(const char *format, ...) {
    if (shown[0] ? now() < shown_at + 0.1 : !isatty(STDERR_FILENO)) return;
    clear_progress();
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(shown, sizeof shown, format, arguments);
    va_end(arguments);
    shown_at = now();
    fputs(shown, stderr);
}

void clear_progress(void) {
    if (shown[0]) fprintf(stderr, "\r%*s\r", (int)strlen(shown), "");
    shown[0] = '\0';
}
