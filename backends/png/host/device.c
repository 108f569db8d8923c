/* The `png` device: a canvas whose screen the host layer writes as a PNG when it is closed. */
#include "host/open/backend.h"
#include "host/raster/canvas.h"
#include "host/raster/options.h"

enum {
    DEFAULT_PAGES = 2,
    MAX_ASPECT = 32767,
    MAX_STRETCH = 64 /* of one side of a pixel over the other */
};

static void read_aspect(vtgi_spec *spec, int *x, int *y)
{
    const char *text = vtgi_spec_text(spec, "aspect");
    if (text && (!vtgi_read_pair(text, ':', MAX_ASPECT, x, y) || *x > *y * MAX_STRETCH ||
                 *y > *x * MAX_STRETCH))
        vtgi_spec_refuse(spec,
                         "aspect must be X:Y, a pixel's width to its height, from 1:%d to %d:1, "
                         "not '%s'",
                         MAX_STRETCH, MAX_STRETCH, text);
}

static void read_options(vtgi_spec *spec, vtgx_info *info)
{
    vtgi_read_size(spec, "size", &info->width, &info->height);
    info->memory_width = info->width;
    info->memory_height = info->height;
    vtgi_read_size(spec, "memory", &info->memory_width, &info->memory_height);
    if (!vtgi_spec_refused(spec) &&
        (info->memory_width < info->width || info->memory_height < info->height))
        vtgi_spec_refuse(spec, "memory must be at least the size of the screen, %dx%d", info->width,
                         info->height);
    read_aspect(spec, &info->aspect_x, &info->aspect_y);
    info->colors = (int)vtgi_spec_number(spec, "colors", 2, 256, VTGI_USUAL_COLORS);
    info->pages = (uint8_t)vtgi_spec_number(spec, "pages", 1, VTGI_CANVAS_MAX_PAGES, DEFAULT_PAGES);
}

static void read_transparent(vtgi_spec *spec, vtgx_image *screen)
{
    const char *text = vtgi_spec_text(spec, "transparent");
    screen->has_transparent = text != NULL;
    if (text && *text)
        screen->transparent =
            (uint8_t)vtgi_spec_number(spec, "transparent", 0, screen->colors - 1, 0);
}

static void open_png(vtgx *g, void *board, vtgx_link *link, vtgi_spec *spec)
{
    vtgi_canvas *canvas = board;
    vtgx_info info = {.name = "png",
                      .palette_bits = 24,
                      .width = VTGI_USUAL_WIDTH,
                      .height = VTGI_USUAL_HEIGHT,
                      .aspect_x = 1,
                      .aspect_y = 1,
                      .dot = 1};
    read_options(spec, &info);
    if (vtgi_spec_refused(spec) || !vtgi_canvas_open(canvas, &info))
        return;
    vtgi_read_background(spec, canvas->drawn.palette);
    read_transparent(spec, &canvas->screen);
    vtgx_init(g, &canvas->driver, &info, canvas, link);
}

static void release(void *board)
{
    vtgi_canvas_release(board);
}

static const vtgx_image *screen(void *board)
{
    return vtgi_canvas_screen(board);
}

static const vtgi_option options[] = {
    {"size", "WxH", "the screen in pixels (768x560)"},
    {"colors", "N", "2 to 256 (16)"},
    {"aspect", "X:Y", "a pixel's width to its height (1:1)"},
    {"memory", "WxH", "what can be drawn on and panned over (the size)"},
    {"pages", "N", "1 to 16 (2)"},
    {"background", "COLOUR",
     "colour 0, such as white or #203040; on a light one, colour 1 is black"},
    {"transparent", "N", "leave colour N transparent; without N, the background"},
    {0},
};

const vtgi_device vtgi_png_devices[] = {
    {
        .name = "png",
        .summary = "indexed PNG of any size, up to 256 colours",
        .output = VTGI_OUTPUT_PNG,
        .options = options,
        .board_size = sizeof(vtgi_canvas),
        .open = open_png,
        .release = release,
        .screen = screen,
    },
    {0},
};
