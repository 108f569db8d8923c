#include <stdarg.h>
#include <stdio.h>

#include "command.h"
#include "progress.h"

enum {
    WARNINGS_SHOWN = 20,
    LINE_SIZE = 8192
};

/* File names are quoted in messages, and their control codes must not act on the terminal. */
static VTGI_PRINTF(1, 0) void say(const char *format, va_list arguments)
{
    char line[LINE_SIZE];
    vsnprintf(line, sizeof line, format, arguments);
    for (char *at = line; *at; at++)
        if ((unsigned char)*at < ' ' || *at == '\x7F')
            *at = '?';
    erase_progress();
    fprintf(stderr, "vintgfx: %s\n", line);
}

void note(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    say(format, arguments);
    va_end(arguments);
}

int failure(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    say(format, arguments);
    va_end(arguments);
    return EXIT_FAILED;
}

int usage_error(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    say(format, arguments);
    va_end(arguments);
    fputs("Try 'vintgfx --help'.\n", stderr);
    return EXIT_USAGE;
}

void log_warning(void *log, const char *line)
{
    warning_log *warnings = log;
    if (++warnings->count <= WARNINGS_SHOWN || warnings->unlimited)
        note("%s: warning: %s", warnings->name, line);
}

void close_warning_log(const warning_log *log)
{
    if (log->count > WARNINGS_SHOWN && !log->unlimited)
        note("%s: %llu more warnings; 'vintgfx dump' shows all", log->name,
             log->count - WARNINGS_SHOWN);
}

void note_pages(const char *name, int pages)
{
    if (pages > 1)
        note("%s has %d pages; the picture shows the last, and --page N chooses another", name,
             pages);
}

int missing_page(const char *name, long long page, int pages)
{
    return failure("%s: there is no page %lld, only %d that %s not blank", name, page, pages,
                   pages == 1 ? "is" : "are");
}

void print_stats(vtgx_model *model, vtgi_spec *spec)
{
    const vtgx_stats *stats = vtgx_model_get_stats(model);
    if (spec->device->output == VTGI_OUTPUT_BYTES)
        fprintf(stderr, "%s: %llu bytes, %.2f seconds at %ld baud\n", spec->device->name,
                (unsigned long long)stats->bytes, stats->seconds, vtgi_spec_baud(spec));
    else
        fprintf(stderr, "%s: %llu writes, %llu reads, %llu polls, %.4f seconds on the board\n",
                spec->device->name, (unsigned long long)stats->writes,
                (unsigned long long)stats->reads, (unsigned long long)stats->polls, stats->seconds);
}
