#include "fixture.h"

#include <stdio.h>

static size_t seen;

vtgx *open_grip(const char *device)
{
    vtgx *g = vtgx_open(device, NULL);

    assert_int_equal(vtgx_error(g), VTGX_OK);
    seen = 0;
    skip_sent(g);
    return g;
}

void close_grip(vtgx *g)
{
    char message[200];

    vtgx_finish(g);
    assert_string_equal(vtgx_error_message(g, message, sizeof message), "");
    vtgx_model_finish(vtgx_get_model(g));
    assert_int_equal(vtgx_model_get_stats(vtgx_get_model(g))->warnings, 0);
    vtgx_close(g);
}

size_t skip_sent(vtgx *g)
{
    size_t before = seen;

    vtgx_flush(g);
    vtgx_get_output(g, &seen);
    return seen - before;
}

static void spell(const uint8_t *bytes, size_t size, transcript *out)
{
    size_t length = 0;

    *out->text = 0;
    for (size_t i = 0; i < size && length + 8 < sizeof out->text; i++)
        length += (size_t)snprintf(out->text + length, 8,
                                   bytes[i] >= ' ' && bytes[i] < 0x7F ? "%c" : "<%02X>", bytes[i]);
}

void assert_sent_bytes(vtgx *g, const uint8_t *bytes, size_t size)
{
    transcript got, wanted;
    size_t count = skip_sent(g), total;
    const uint8_t *output = vtgx_get_output(g, &total);

    spell(output + total - count, count, &got);
    spell(bytes, size, &wanted);
    assert_string_equal(got.text, wanted.text);
}

void assert_refusal(vtgx *g, vtgx_status status, const char *call)
{
    if (vtgx_error(g) != status)
        fail_msg("%s left status %d, not %d", call, vtgx_error(g), status);
    vtgx_clear_error(g);
    if (skip_sent(g))
        fail_msg("%s sent something", call);
}

grip_card *card_of(vtgx *g)
{
    vtgx_get_screen(g);
    return vtgi_model_state(vtgx_get_model(g));
}

int shown_at(vtgx *g, int x, int y)
{
    const vtgx_image *screen = vtgx_get_screen(g);

    return screen->pixels[(screen->height - 1 - y) * screen->width + x];
}

int count_lit(const vtgx_image *image)
{
    int count = 0;

    for (int i = 0; i < image->width * image->height; i++)
        count += image->pixels[i] != 0;
    return count;
}

static unsigned row_of(const vtgx_image *screen, int line, int column, int row)
{
    const uint8_t *pixels =
        screen->pixels + (line * 8 + row) * (2 / screen->aspect_y) * screen->width + column * 8;
    unsigned bits = 0;

    for (int i = 0; i < 8; i++)
        bits |= (unsigned)(pixels[i] != 0) << i;
    return bits;
}

unsigned cell_row(vtgx *g, int line, int column, int row)
{
    return row_of(vtgx_get_screen(g), line, column, row);
}

void assert_line(vtgx *g, int line, int column, const char *text)
{
    const vtgx_image *screen = vtgx_get_screen(g);

    for (int i = 0; text[i]; i++) {
        uint8_t shape[8];

        vtgi_grip_latin_shape((uint8_t)text[i], shape);
        for (int row = 0; row < 8; row++)
            if (row_of(screen, line, column + i, row) != shape[row])
                fail_msg("line %d does not show \"%s\": column %d differs", line, text, column + i);
    }
}

void add_line(void *user, const char *line)
{
    transcript *lines = user;
    size_t length = strlen(lines->text);

    snprintf(lines->text + length, sizeof lines->text - length, "%s\n", line);
}
