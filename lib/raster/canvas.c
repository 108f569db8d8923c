#include "raster/canvas.h"

#include <stdlib.h>
#include <string.h>

static size_t pixel_count(const vtgx_image *image)
{
    return (size_t)image->width * image->height;
}

static bool allocate(uint8_t **pixels, const vtgx_image *size)
{
    if (!*pixels)
        *pixels = calloc(pixel_count(size), 1);
    return *pixels != NULL;
}

/* Claimed by each call that needs it, so that looking at the screen cannot fail. */
static vtgi_canvas *composable(vtgx *g)
{
    vtgi_canvas *canvas = g->board;
    if (allocate(&canvas->composed, &canvas->screen))
        return canvas;
    vtgx_fail(g, VTGX_ERROR_MEMORY, "out of memory for the screen");
    return NULL;
}

static void page(vtgx *g, uint8_t drawn, uint8_t shown)
{
    vtgi_canvas *canvas = g->board;
    if (!allocate(&canvas->pages[drawn], &canvas->drawn) ||
        !allocate(&canvas->pages[shown], &canvas->drawn)) {
        vtgx_fail(g, VTGX_ERROR_MEMORY, "out of memory for another page");
        return;
    }
    canvas->drawn.pixels = canvas->pages[drawn];
    canvas->shown = shown;
}

static void show(vtgx *g, uint8_t visible)
{
    vtgi_canvas *canvas = composable(g);
    if (canvas)
        canvas->hidden = !visible;
}

static void zoom(vtgx *g, uint8_t factor)
{
    vtgi_canvas *canvas = composable(g);
    if (canvas)
        canvas->zoom = factor;
}

static void pan(vtgx *g, int x, int y)
{
    vtgi_canvas *canvas = composable(g);
    if (canvas)
        canvas->pan = (vtgx_point){x, y};
}

static void split(vtgx *g, int rows, int x, int y)
{
    vtgi_canvas *canvas = composable(g);
    if (canvas) {
        canvas->split_rows = rows;
        canvas->split = (vtgx_point){x, y};
    }
}

#define FEATURE(name) VTGX_FEATURE_BIT(VTGX_FEATURE_##name)

bool vtgi_canvas_open(vtgi_canvas *canvas, vtgx_info *info)
{
    vtgx_image *drawn = &canvas->drawn;
    drawn->width = info->memory_width;
    drawn->height = info->memory_height;
    drawn->aspect_x = info->aspect_x;
    drawn->aspect_y = info->aspect_y;
    drawn->colors = info->colors;
    for (int i = 0; i < 256; i++)
        vtgx_default_color((uint8_t)i, &drawn->palette[i]);
    canvas->screen = *drawn;
    canvas->screen.width = info->width;
    canvas->screen.height = info->height;
    canvas->zoom = 1;

    canvas->driver = vtgi_raster_driver;
    canvas->driver.show = show;
    canvas->driver.page = page;
    canvas->driver.zoom = zoom;
    canvas->driver.pan = pan;
    canvas->driver.split = split;

    vtgx_info raster;
    vtgi_raster_describe(drawn, &raster);
    info->traits = raster.traits;
    info->native = raster.native | FEATURE(SHOW) | FEATURE(ZOOM) | FEATURE(PAN) | FEATURE(SPLIT) |
                   (info->pages > 1 ? FEATURE(PAGES) : 0);

    if (!allocate(&canvas->pages[0], drawn))
        return false;
    drawn->pixels = canvas->pages[0];
    return vtgi_canvas_is_plain(canvas) || allocate(&canvas->composed, &canvas->screen);
}

void vtgi_canvas_release(vtgi_canvas *canvas)
{
    for (int i = 0; i < VTGI_CANVAS_MAX_PAGES; i++)
        free(canvas->pages[i]);
    free(canvas->composed);
}

bool vtgi_canvas_is_plain(const vtgi_canvas *canvas)
{
    return !canvas->hidden && canvas->zoom == 1 && !canvas->split_rows &&
           canvas->screen.width == canvas->drawn.width &&
           canvas->screen.height == canvas->drawn.height;
}

/* The nearest start from which `length` screen pixels stay inside the memory. */
static int inside(int start, int length, int factor, int memory)
{
    int last = memory - (length + factor - 1) / factor;
    return start < last ? start : last;
}

static void magnify_row(uint8_t *to, const uint8_t *from, int width, int factor)
{
    if (factor == 1) {
        memcpy(to, from, width);
        return;
    }
    for (int x = 0; x < width; x += factor)
        memset(to + x, *from++, width - x < factor ? width - x : factor);
}

/* Fills the screen's lowest `rows` rows from the shown page at `corner`. */
static void compose(vtgi_canvas *canvas, const vtgx_point *corner, int rows)
{
    const vtgx_image *memory = &canvas->drawn, *screen = &canvas->screen;
    int factor = canvas->zoom;
    int left = inside(corner->x, screen->width, factor, memory->width);
    int bottom = inside(corner->y, rows, factor, memory->height);
    for (int y = 0; y < rows; y++) {
        size_t row = memory->height - 1 - (bottom + y / factor);
        magnify_row(vtgi_raster_pixel(screen, 0, y),
                    canvas->pages[canvas->shown] + row * memory->width + left, screen->width,
                    factor);
    }
}

const vtgx_image *vtgi_canvas_screen(vtgi_canvas *canvas)
{
    vtgx_image *screen = &canvas->screen;
    memcpy(screen->palette, canvas->drawn.palette, sizeof screen->palette);
    screen->pixels = vtgi_canvas_is_plain(canvas) ? canvas->pages[canvas->shown] : canvas->composed;
    if (canvas->hidden) {
        memset(screen->pixels, 0, pixel_count(screen));
    } else if (screen->pixels == canvas->composed) {
        compose(canvas, &canvas->pan, screen->height);
        compose(canvas, &canvas->split,
                canvas->split_rows < screen->height ? canvas->split_rows : screen->height);
    }
    return screen;
}
