/* The device `svg`, and its hooks for lines, boxes and blocks. writer.h tells how it works. */
#include <math.h>
#include <stdlib.h>

#include "host/open/backend.h"
#include "host/raster/options.h"
#include "svg/host/writer.h"

#define FEATURE(name) VTGX_FEATURE_BIT(VTGX_FEATURE_##name)

static void clear(vtgx *g)
{
    vtgi_raster_driver.clear(g);
    vtgi_svg_restart(vtgi_svg_writer(g));
}

/* SVG cannot invert, so the pixels that result are written. */
static int box(vtgx *g, const vtgx_box *area, const uint8_t *pattern)
{
    svg_writer *w = vtgi_svg_writer(g);
    if (!vtgi_raster_driver.box(g, area, pattern))
        return 0;
    if (w->muted)
        return 1;
    if (g->mode == VTGX_MODE_INVERT) {
        vtgi_svg_add_pixels(w, area);
    } else {
        svg_look look = vtgi_svg_fill_look(w, pattern, false);
        vtgi_svg_add_box(w, &look, area);
    }
    return 1;
}

static int line(vtgx *g, const vtgx_segment *segment)
{
    svg_writer *w = vtgi_svg_writer(g);
    if (g->mode == VTGX_MODE_INVERT || !vtgi_raster_driver.line(g, segment))
        return 0;
    if (w->muted)
        return 1;
    svg_look look = vtgi_svg_line_look(w, 1, segment->dash, false);
    look.dash_step = segment->major ? hypot(segment->major, segment->minor) / segment->major : 1;
    look.dash_offset = segment->phase % 16 + 0.5;
    vtgi_svg_add_line(w, &look, (vtgx_point){segment->x0, segment->y0},
                      (vtgx_point){segment->x1, segment->y1});
    return 1;
}

static int write_block(vtgx *g, const vtgx_box *area, const uint8_t *pixels, size_t stride)
{
    vtgi_raster_driver.write(g, area, pixels, stride);
    vtgi_svg_add_pixels(vtgi_svg_writer(g), area);
    return 1;
}

static void read_block(vtgx *g, const vtgx_box *area, uint8_t *pixels, size_t stride)
{
    vtgi_raster_driver.read(g, area, pixels, stride);
}

static void set_palette(vtgx *g, uint8_t index, const vtgx_rgb *rgb)
{
    vtgi_svg_writer(g)->image.palette[index] = *rgb;
}

static void get_palette(vtgx *g, uint8_t index, vtgx_rgb *rgb)
{
    *rgb = vtgi_svg_writer(g)->image.palette[index];
}

static void close_file(vtgx *g)
{
    vtgi_svg_send(vtgi_svg_writer(g));
}

const vtgx_driver vtgi_svg_driver = {
    .version = VTGX_DRIVER_VERSION,
    .clear = clear,
    .box = box,
    .line = line,
    .close = close_file,
    .oval = vtgi_svg_oval,
    .glyph = vtgi_svg_glyph,
    .font = vtgi_svg_font,
    .character = vtgi_svg_character,
    .write = write_block,
    .read = read_block,
    .set_palette = set_palette,
    .get_palette = get_palette,
};

static void open_svg(vtgx *g, void *board, vtgx_link *link, vtgi_spec *spec)
{
    svg_writer *w = board;
    vtgx_image *image = &w->image;
    vtgx_info info;
    *image = (vtgx_image){
        .width = VTGI_USUAL_WIDTH, .height = VTGI_USUAL_HEIGHT, .aspect_x = 1, .aspect_y = 1};
    vtgi_read_size(spec, "size", &image->width, &image->height);
    image->colors = (int)vtgi_spec_number(spec, "colors", 2, 256, VTGI_USUAL_COLORS);
    for (int i = 0; i < 256; i++)
        vtgx_default_color((uint8_t)i, &image->palette[i]);
    vtgi_read_background(spec, image->palette);
    w->transparent = vtgi_spec_has(spec, "transparent");
    image->pixels = vtgi_spec_refused(spec) ? NULL : calloc(image->width, image->height);
    if (!image->pixels)
        return;

    vtgi_raster_describe(image, &info);
    info.name = "svg";
    info.traits = VTGX_TRAIT_CLIPS;
    info.native &= ~(FEATURE(REPLACE) | FEATURE(FLOOD) | FEATURE(RECT));
    info.native |= FEATURE(BOARD_FONT);
    vtgx_init(g, &vtgi_svg_driver, &info, w, link);
    w->g = g;
    vtgi_svg_restart(w);
}

static void release(void *board)
{
    svg_writer *w = board;
    free(w->image.pixels);
    free(w->bytes);
    free(w->tiles);
}

static const vtgx_image *screen(void *board)
{
    return &((svg_writer *)board)->image;
}

static const vtgi_option options[] = {
    {"size", "WxH", "the page in pixels, which are what programs count in (768x560)"},
    {"colors", "N", "2 to 256 (16)"},
    {"background", "COLOUR",
     "colour 0, such as white or #203040; on a light one, colour 1 is black"},
    {"transparent", NULL, "leave the background out"},
    {0},
};

const vtgi_device vtgi_svg_devices[] = {
    {
        .name = "svg",
        .summary = "an SVG drawing, which scales",
        .output = VTGI_OUTPUT_DOCUMENT,
        .options = options,
        .board_size = sizeof(svg_writer),
        .open = open_svg,
        .release = release,
        .screen = screen,
        .outlines = &vtgi_svg_outlines,
    },
    {0},
};
