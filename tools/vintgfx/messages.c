#include <stdarg.h>
#include <stdio.h>
#include <string.h>

#include "command.h"
#include "progress.h"

enum {
    WARNINGS_SHOWN = 20,
    LINE_SIZE = 8192
};

/* The bytes of the character at `text`; 0 if it is a control code or is not UTF-8. */
static size_t printable_length(const unsigned char *text)
{
    if (text[0] < 0x80)
        return text[0] >= ' ' && text[0] != 0x7F;
    size_t length = text[0] >= 0xF0 ? 4 : text[0] >= 0xE0 ? 3 : 2;
    unsigned long code = text[0] & 0x7FU >> length;
    for (size_t i = 1; i < length; i++) {
        if ((text[i] & 0xC0) != 0x80)
            return 0;
        code = code << 6 | (text[i] & 0x3FU);
    }
    static const unsigned long lowest[] = {[2] = 0xA0, [3] = 0x800, [4] = 0x10000};
    return text[0] >= 0xC2 && text[0] <= 0xF4 && code >= lowest[length] ? length : 0;
}

/* File names are quoted in messages, and their control codes must not act on the terminal. */
static LIKE_PRINTF(1, 0) void say(const char *format, va_list arguments)
{
    char line[LINE_SIZE], safe[LINE_SIZE * sizeof "xFF"];
    size_t used = 0;
    vsnprintf(line, sizeof line, format, arguments);
    for (const unsigned char *at = (const unsigned char *)line; *at;) {
        size_t length = printable_length(at);
        memcpy(safe + used, at, length);
        used += length ? length : (size_t)snprintf(safe + used, sizeof "\\xFF", "\\x%02X", *at);
        at += length ? length : 1;
    }
    erase_progress();
    fprintf(stderr, "vintgfx: %.*s\n", (int)used, safe);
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

void print_stats(vtgx_model *model, const chosen_device *device)
{
    const vtgx_stats *stats = vtgx_model_get_stats(model);
    if (device->type.output == VTGX_OUTPUT_BYTES)
        fprintf(stderr, "%s: %llu bytes, %.2f seconds at %ld baud\n", device->type.name,
                (unsigned long long)stats->bytes, stats->seconds, device->baud);
    else
        fprintf(stderr, "%s: %llu writes, %llu reads, %llu polls, %.4f seconds on the board\n",
                device->type.name, (unsigned long long)stats->writes,
                (unsigned long long)stats->reads, (unsigned long long)stats->polls, stats->seconds);
}
