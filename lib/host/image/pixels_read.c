/* Pixels that the program has in memory, as a source. */
#include <vintgfx/driver.h>
#include <vintgfx/image.h>

#include "host/image/source.h"

typedef struct pixel_reader {
    vtgi_source source;
    const uint8_t *first, *next;
    int channels;
} pixel_reader;

void vtgi_spread_channels(vtgi_rgba *row, const uint8_t *bytes, int count, int channels)
{
    int green = channels >= 3, blue = 2 * green;
    for (int x = 0; x < count; x++, bytes += channels)
        row[x] = (vtgi_rgba){{bytes[0], bytes[green], bytes[blue]},
                             channels % 2 ? 255 : bytes[channels - 1]};
}

static bool start(vtgi_source *source, const vtgx_point *least)
{
    pixel_reader *r = (pixel_reader *)source;
    (void)least;
    r->next = r->first;
    return true;
}

static bool read_row(vtgi_source *source, vtgi_rgba *row)
{
    pixel_reader *r = (pixel_reader *)source;
    vtgi_spread_channels(row, r->next, source->size.x, r->channels);
    r->next += (size_t)source->size.x * r->channels;
    return true;
}

static void close_nothing(vtgi_source *source)
{
    (void)source;
}

static vtgx_status draw(vtgx *g, int width, int height, int channels, const uint8_t *pixels,
                        const vtgx_picture_options *options)
{
    pixel_reader r = {.source = {.g = g,
                                 .size = {width, height},
                                 .aspect = 1,
                                 .start = start,
                                 .read_row = read_row,
                                 .close = close_nothing},
                      .first = pixels,
                      .channels = channels};
    if (width < 1 || height < 1 || !pixels)
        vtgx_fail(g, VTGX_ERROR_ARGUMENT, "the image has no pixels");
    else if (channels < 1 || channels > 4)
        vtgx_fail(g, VTGX_ERROR_ARGUMENT, "a pixel must have 1 to 4 channels");
    else if (vtgi_check_picture_size(g, width, height))
        vtgi_draw_source(g, &r.source, options);
    return vtgx_error(g);
}

vtgx_status vtgx_draw_pixels(vtgx *g, int width, int height, int channels, const uint8_t *pixels,
                             const vtgx_picture_options *options)
{
    return draw(g, width, height, channels, pixels, options ? options : &(vtgx_picture_options){0});
}

vtgx_status vtgx_draw_rgb(vtgx *g, int width, int height, const uint8_t *pixels)
{
    return draw(g, width, height, 3, pixels, NULL);
}
