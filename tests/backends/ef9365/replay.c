#include "replay.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static void append(char *text, size_t size, const char *line)
{
    size_t length = strlen(text);
    snprintf(text + length, size - length, "%s\n", line);
}

static void keep_warning(void *user, const char *line)
{
    replay *r = user;
    append(r->warnings, sizeof r->warnings, line);
}

static void keep_listing(void *user, const char *line)
{
    replay *r = user;
    append(r->listing, sizeof r->listing, line);
}

void replay_open(replay *r, const char *device)
{
    *r = (replay){.model = vtgx_model_open(device)};
    assert_int_equal(vtgx_model_error(r->model), VTGX_OK);
    vtgx_model_on_warning(r->model, keep_warning, r);
    vtgx_model_on_listing(r->model, keep_listing, r);
}

void replay_trace(replay *r, const char *trace)
{
    if (vtgx_model_feed(r->model, trace, strlen(trace)) != VTGX_OK)
        fail_msg("%s", vtgx_model_error_message(r->model));
}

void replay_chip(replay *r, unsigned base, const char *writes)
{
    while (*writes) {
        char line[40], *rest;
        unsigned offset = (unsigned)strtoul(writes, &rest, 16);
        unsigned value = (unsigned)strtoul(rest + 1, &rest, 16);

        snprintf(line, sizeof line, "W %04X %02X\n", base + offset, value);
        replay_trace(r, line);
        snprintf(line, sizeof line, "P %04X 04 04\n", base);
        if (offset == 0)
            replay_trace(r, line);
        writes = rest;
    }
}

int dot_at(const vtgx_image *image, int x, int y)
{
    return image->pixels[(image->height - 1 - y) * image->width + x];
}

int count_dots(const vtgx_image *image)
{
    int count = 0;
    for (int i = 0; i < image->width * image->height; i++)
        count += image->pixels[i] != 0;
    return count;
}

void assert_same_picture(const vtgx_image *got, const vtgx_image *wanted)
{
    assert_int_equal(got->width, wanted->width);
    assert_int_equal(got->height, wanted->height);
    if (memcmp(got->pixels, wanted->pixels, (size_t)got->width * got->height) == 0)
        return;
    for (int y = 0; y < got->height; y++)
        for (int x = 0; x < got->width; x++)
            if (dot_at(got, x, y) != dot_at(wanted, x, y))
                fail_msg("(%d, %d) is %s", x, y, dot_at(got, x, y) ? "lit" : "dark");
}

void assert_contains(const char *text, const char *part)
{
    if (!strstr(text, part))
        fail_msg("\"%s\" is not in:\n%s", part, text);
}
