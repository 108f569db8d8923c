/* The `png` device: a canvas whose screen the host layer writes as a PNG when it is closed. */
#include "host/open/backend.h"
#include "host/raster/canvas.h"

#include <stdlib.h>
#include <vintgfx/color.h>

enum {
    DEFAULT_WIDTH = 768,
    DEFAULT_HEIGHT = 560,
    DEFAULT_COLORS = 16,
    DEFAULT_PAGES = 2,
    MAX_ASPECT = 32767,
    MAX_STRETCH = 64 /* of one side of a pixel over the other */
};

/* Reads a number from 1 to `high` and moves `text` past it; 0 if there is none. */
static int read_number(const char **text, long high)
{
    if (**text < '0' || **text > '9')
        return 0;
    char *end;
    long value = strtol(*text, &end, 10);
    *text = end;
    return value <= high ? (int)value : 0;
}

static bool read_pair(const char *text, char separator, long high, int *first, int *second)
{
    *first = read_number(&text, high);
    if (!*first || *text++ != separator)
        return false;
    *second = read_number(&text, high);
    return *second && !*text;
}

static void read_size(vtgi_spec *spec, const char *name, int *width, int *height)
{
    const char *text = vtgi_spec_text(spec, name);
    if (!text)
        return;
    if (!read_pair(text, 'x', VTGX_IMAGE_MAX_SIDE, width, height))
        vtgi_spec_refuse(spec, "%s must be WxH, each from 1 to %d, not '%s'", name,
                         VTGX_IMAGE_MAX_SIDE, text);
    else if ((long)*width * *height > VTGX_IMAGE_MAX_PIXELS)
        vtgi_spec_refuse(spec, "%s=%s is beyond the limit of %ld pixels", name, text,
                         VTGX_IMAGE_MAX_PIXELS);
}

static void read_aspect(vtgi_spec *spec, int *x, int *y)
{
    const char *text = vtgi_spec_text(spec, "aspect");
    if (text &&
        (!read_pair(text, ':', MAX_ASPECT, x, y) || *x > *y * MAX_STRETCH || *y > *x * MAX_STRETCH))
        vtgi_spec_refuse(spec,
                         "aspect must be X:Y, a pixel's width to its height, from 1:%d to %d:1, "
                         "not '%s'",
                         MAX_STRETCH, MAX_STRETCH, text);
}

static void read_options(vtgi_spec *spec, vtgx_info *info)
{
    read_size(spec, "size", &info->width, &info->height);
    info->memory_width = info->width;
    info->memory_height = info->height;
    read_size(spec, "memory", &info->memory_width, &info->memory_height);
    if (!vtgi_spec_refused(spec) &&
        (info->memory_width < info->width || info->memory_height < info->height))
        vtgi_spec_refuse(spec, "memory must be at least the size of the screen, %dx%d", info->width,
                         info->height);
    read_aspect(spec, &info->aspect_x, &info->aspect_y);
    info->colors = (int)vtgi_spec_number(spec, "colors", 2, 256, DEFAULT_COLORS);
    info->pages = (uint8_t)vtgi_spec_number(spec, "pages", 1, VTGI_CANVAS_MAX_PAGES, DEFAULT_PAGES);
}

/* Colour 1 is what programs draw in unless they choose, so it must show on the background. */
static void read_background(vtgi_spec *spec, vtgx_rgb *palette)
{
    const char *text = vtgi_spec_text(spec, "background");
    if (text && !vtgx_parse_color(text, &palette[0]))
        vtgi_spec_refuse(spec, "background must be #RRGGBB, #RGB or a colour's name, not '%s'",
                         text);
    else if (30 * palette[0].red + 59 * palette[0].green + 11 * palette[0].blue > 100 * 128)
        palette[1] = (vtgx_rgb){0, 0, 0};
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
                      .width = DEFAULT_WIDTH,
                      .height = DEFAULT_HEIGHT,
                      .aspect_x = 1,
                      .aspect_y = 1,
                      .dot = 1};
    read_options(spec, &info);
    if (vtgi_spec_refused(spec) || !vtgi_canvas_open(canvas, &info))
        return;
    read_background(spec, canvas->drawn.palette);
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
