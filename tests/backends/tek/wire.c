#include "wire.h"

#include <limits.h>
#include <stdio.h>
#include <string.h>

static void record(vtgx_link *link, uint8_t byte)
{
    wire *w = (wire *)link;
    assert_true(w->count + 1 < sizeof w->sent);
    w->sent[w->count++] = (char)byte;
    w->sent[w->count] = '\0';
    if (byte == '\032' && w->answer) {
        w->incoming = w->answer;
        w->answer = NULL;
    }
}

static int play(vtgx_link *link, unsigned milliseconds)
{
    wire *w = (wire *)link;
    (void)milliseconds;
    return w->incoming && *w->incoming ? (uint8_t)*w->incoming++ : -1;
}

void wire_prepare(wire *w)
{
    *w = (wire){.link = {.send = record, .receive = play}};
}

static void forget(wire *w)
{
    w->count = 0;
    w->sent[0] = '\0';
}

vtgx *wire_open(wire *w, tek_init *init, unsigned flags)
{
    wire_prepare(w);
    init(&w->g, &w->board, &w->link, 0, flags);
    forget(w);
    return &w->g;
}

void assert_sent(wire *w, const char *expected)
{
    assert_int_equal(vtgx_flush(&w->g), VTGX_OK);
    assert_string_equal(w->sent, expected);
    assert_int_equal(w->count, strlen(expected));
    forget(w);
}

void gather_lines(void *user, const char *line)
{
    lines *all = user;
    size_t length = strlen(all->text);
    snprintf(all->text + length, sizeof all->text - length, "%s;", line);
}

vtgx_model *render(const void *stream, size_t size)
{
    vtgx_model *model = vtgx_model_open("tek4014");
    assert_int_equal(vtgx_model_feed(model, stream, size), VTGX_OK);
    assert_int_equal(vtgx_model_finish(model), VTGX_OK);
    return model;
}

vtgx *convert(const char *device, const void *stream, size_t size)
{
    vtgx *g = vtgx_open(device, NULL);
    vtgx_tek_reader *reader = vtgx_tek_reader_open(g);
    assert_int_equal(vtgx_tek_reader_feed(reader, stream, size), VTGX_OK);
    assert_int_equal(vtgx_tek_reader_finish(reader), VTGX_OK);
    vtgx_tek_reader_close(reader);
    assert_int_equal(vtgx_flush(g), VTGX_OK);
    return g;
}

int pixel_at(const vtgx_image *image, int x, int y)
{
    return image->pixels[(image->height - 1 - y) * image->width + x];
}

static bool row_is_blank(const vtgx_image *image, int y)
{
    const uint8_t *row = image->pixels + (image->height - 1 - y) * image->width;
    return !row[0] && !memcmp(row, row + 1, (size_t)image->width - 1);
}

long count_lit(const vtgx_image *image)
{
    long count = 0;
    for (int y = 0; y < image->height; y++)
        for (int x = row_is_blank(image, y) ? image->width : 0; x < image->width; x++)
            count += pixel_at(image, x, y) != 0;
    return count;
}

vtgx_box lit_bounds(const vtgx_image *image)
{
    vtgx_box box = {INT_MAX, INT_MAX, -1, -1};
    for (int y = 0; y < image->height; y++) {
        for (int x = row_is_blank(image, y) ? image->width : 0; x < image->width; x++) {
            if (!pixel_at(image, x, y))
                continue;
            box.x0 = x < box.x0 ? x : box.x0;
            box.x1 = x > box.x1 ? x : box.x1;
            box.y0 = y < box.y0 ? y : box.y0;
            box.y1 = y;
        }
    }
    return box;
}

void assert_same_pixels(const vtgx_image *got, const vtgx_image *wanted)
{
    assert_int_equal(got->width, wanted->width);
    assert_int_equal(got->height, wanted->height);
    if (!memcmp(got->pixels, wanted->pixels, (size_t)got->width * (size_t)got->height))
        return;
    for (int y = 0; y < got->height; y++)
        for (int x = 0; x < got->width; x++)
            if (pixel_at(got, x, y) != pixel_at(wanted, x, y))
                fail_msg("(%d, %d) is %d, not %d", x, y, pixel_at(got, x, y),
                         pixel_at(wanted, x, y));
}

int next_random(uint32_t *seed, int limit)
{
    *seed = *seed * 1664525U + 1013904223U;
    return (int)((*seed >> 8) % (uint32_t)limit);
}
