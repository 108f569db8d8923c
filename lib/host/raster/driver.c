/* The raster driver's table, and its hooks that only move bytes. */
#include "host/raster/hooks.h"

#include <string.h>

static void clear(vtgx *g)
{
    vtgx_image *image = g->board;
    memset(image->pixels, 0, (size_t)image->width * image->height);
}

static void point(vtgx *g, int x, int y)
{
    vtgi_ink_pixel(vtgi_raster_pixel(g->board, x, y), vtgi_ink_of(g));
}

static int write_block(vtgx *g, const vtgx_box *box, const uint8_t *pixels, size_t stride)
{
    for (int y = box->y1; y >= box->y0; y--) {
        memcpy(vtgi_raster_pixel(g->board, box->x0, y), pixels + (box->y1 - y) * stride,
               box->x1 - box->x0 + 1);
    }
    return 1;
}

static void read_block(vtgx *g, const vtgx_box *box, uint8_t *pixels, size_t stride)
{
    for (int y = box->y1; y >= box->y0; y--) {
        memcpy(pixels + (box->y1 - y) * stride, vtgi_raster_pixel(g->board, box->x0, y),
               box->x1 - box->x0 + 1);
    }
}

static void set_palette(vtgx *g, uint8_t index, const vtgx_rgb *rgb)
{
    vtgx_image *image = g->board;
    image->palette[index] = *rgb;
}

static void get_palette(vtgx *g, uint8_t index, vtgx_rgb *rgb)
{
    const vtgx_image *image = g->board;
    *rgb = image->palette[index];
}

const vtgx_driver vtgi_raster_driver = {
    .version = VTGX_DRIVER_VERSION,
    .clear = clear,
    .point = point,
    .box = vtgi_raster_box,
    .line = vtgi_raster_line,
    .path = vtgi_raster_path,
    .frame = vtgi_raster_frame,
    .triangle = vtgi_raster_triangle,
    .oval = vtgi_raster_oval,
    .flood = vtgi_raster_flood,
    .glyph = vtgi_raster_glyph,
    .write = write_block,
    .read = read_block,
    .set_palette = set_palette,
    .get_palette = get_palette,
};

#define FEATURE(name) VTGX_FEATURE_BIT(VTGX_FEATURE_##name)

void vtgi_raster_describe(const vtgx_image *image, vtgx_info *info)
{
    *info = (vtgx_info){
        .name = "image",
        .width = image->width,
        .height = image->height,
        .memory_width = image->width,
        .memory_height = image->height,
        .aspect_x = image->aspect_x,
        .aspect_y = image->aspect_y,
        .colors = image->colors,
        .pages = 1,
        .dot = 1,
        .palette_bits = 24,
        .traits = VTGX_TRAIT_RASTER | VTGX_TRAIT_CLIPS,
        .native = FEATURE(LINE) | FEATURE(DASH) | FEATURE(RECT) | FEATURE(FILL_RECT) |
                  FEATURE(ARC) | FEATURE(FILL_POLYGON) | FEATURE(PATTERN) | FEATURE(REPLACE) |
                  FEATURE(FLOOD) | FEATURE(PUT_BLOCK) | FEATURE(ERASE) | FEATURE(INVERT) |
                  FEATURE(READBACK) | FEATURE(PALETTE) | (image->colors > 2 ? FEATURE(COLOR) : 0),
    };
}

void vtgi_raster_init(vtgx *g, vtgx_image *image)
{
    vtgx_info info;
    vtgi_raster_describe(image, &info);
    vtgx_init(g, &vtgi_raster_driver, &info, image, NULL);
}
