/* A device whose screen is the program's own memory. */
#include <stdlib.h>
#include <string.h>

#include "host/open/rig.h"
#include "host/raster/raster.h"

typedef struct surface {
    vtgx_image image; /* first, for the raster hooks; its width is the stride */
    int width;
    vtgx_driver driver;
    vtgx_image *copy; /* without what lies between the rows */
} surface;

/* What lies between the rows is not ours. */
static void clear(vtgx *g)
{
    const surface *s = g->board;
    for (int y = 0; y < s->image.height; y++)
        memset(vtgi_raster_pixel(&s->image, 0, y), 0, (size_t)s->width);
}

static void open_surface(vtgx *g, void *board, vtgx_link *link, vtgi_spec *spec)
{
    surface *s = board;
    *s = *(const surface *)spec->argument;
    for (int i = 0; i < 256; i++)
        vtgx_default_color((uint8_t)i, &s->image.palette[i]);
    s->driver = vtgi_raster_driver;
    s->driver.clear = clear;

    vtgx_info info;
    vtgi_raster_describe(&s->image, &info);
    info.name = spec->device->name;
    info.width = info.memory_width = s->width;
    vtgx_init(g, &s->driver, &info, s, link);
}

static void release(void *board)
{
    vtgx_image_free(((surface *)board)->copy);
}

static const vtgx_image *screen(void *board)
{
    surface *s = board;
    if (s->width == s->image.width)
        return &s->image;
    if (!s->copy)
        s->copy = vtgx_image_new(s->width, s->image.height, s->image.colors);
    if (!s->copy)
        return NULL;
    memcpy(s->copy->palette, s->image.palette, sizeof s->image.palette);
    for (int y = 0; y < s->image.height; y++)
        memcpy(vtgi_raster_pixel(s->copy, 0, y), vtgi_raster_pixel(&s->image, 0, y),
               (size_t)s->width);
    return s->copy;
}

static void check(vtgi_spec *spec, const uint8_t *pixels, int width, int height, size_t stride,
                  int colors)
{
    if (!pixels)
        vtgi_spec_refuse(spec, "the pixels are NULL");
    else if (width < 1 || height < 1 || stride < (size_t)width)
        vtgi_spec_refuse(spec, "width and height must be positive, and stride at least the width");
    else if (stride > VTGX_IMAGE_MAX_SIDE || height > VTGX_IMAGE_MAX_SIDE ||
             (long)stride * height > VTGX_IMAGE_MAX_PIXELS)
        vtgi_spec_refuse(spec, "stride and height are limited to %d each, and %ld together",
                         VTGX_IMAGE_MAX_SIDE, VTGX_IMAGE_MAX_PIXELS);
    else if (colors < 2 || colors > 256)
        vtgi_spec_refuse(spec, "colors must be from 2 to 256, not %d", colors);
}

/* So that vtgx_find_color() does not recolour what the program has put there. */
static void note_colors_in_use(vtgx *g, const uint8_t *pixels, size_t stride)
{
    for (int y = 0; y < g->info.height; y++)
        for (int x = 0; x < g->info.width; x++)
            VTGI_USE_COLOR(g, pixels[(size_t)y * stride + (size_t)x]);
}

vtgx *vtgx_open_pixels(uint8_t *pixels, int width, int height, size_t stride, int colors)
{
    static const vtgi_device device = {.name = "pixels",
                                       .output = VTGI_OUTPUT_DOCUMENT,
                                       .board_size = sizeof(surface),
                                       .open = open_surface,
                                       .release = release,
                                       .screen = screen};
    surface wanted = {.image = {.width = (int)stride,
                                .height = height,
                                .aspect_x = 1,
                                .aspect_y = 1,
                                .colors = colors},
                      .width = width};
    wanted.image.pixels = pixels;
    vtgi_spec spec = {.device = &device, .argument = &wanted};
    check(&spec, pixels, width, height, stride, colors);
    vtgx *g = vtgi_rig_open(&spec, &(vtgi_target){.path = NULL});
    if (!vtgx_error(g))
        note_colors_in_use(g, pixels, stride);
    return g;
}
