#include "host/raster/canvas.h"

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
    canvas->view.page = shown;
}

static void show(vtgx *g, uint8_t visible)
{
    vtgi_canvas *canvas = composable(g);
    if (canvas)
        canvas->view.hidden = !visible;
}

static void zoom(vtgx *g, uint8_t factor)
{
    vtgi_canvas *canvas = composable(g);
    if (canvas)
        canvas->view.zoom = factor;
}

static void pan(vtgx *g, int x, int y)
{
    vtgi_canvas *canvas = composable(g);
    if (canvas)
        canvas->view.pan = (vtgx_point){x, y};
}

static void split(vtgx *g, int rows, int x, int y)
{
    vtgi_canvas *canvas = composable(g);
    if (canvas) {
        canvas->view.split_rows = rows;
        canvas->view.split = (vtgx_point){x, y};
    }
}

/* Whether the screen shows a whole page just as it is. */
static bool is_plain(const vtgi_canvas *canvas)
{
    return !canvas->view.hidden && canvas->view.zoom == 1 && !canvas->view.split_rows &&
           canvas->screen.width == canvas->drawn.width &&
           canvas->screen.height == canvas->drawn.height;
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
    canvas->view.zoom = 1;

    canvas->driver = vtgi_raster_driver;
    canvas->driver.show = show;
    canvas->driver.page = page;
    canvas->driver.zoom = zoom;
    canvas->driver.pan = pan;
    canvas->driver.split = split;

    vtgx_info raster;
    vtgi_raster_describe(drawn, &raster);
    /* What a board's ports and ROM are stays true with a canvas in front of it. */
    info->traits &= VTGX_TRAIT_COMMODORE_BASIC | VTGX_TRAIT_EF9365_PORTS;
    info->traits |= raster.traits;
    info->native = raster.native | FEATURE(SHOW) | FEATURE(ZOOM) | FEATURE(PAN) | FEATURE(SPLIT) |
                   (info->pages > 1 ? FEATURE(PAGES) : 0);

    if (!allocate(&canvas->pages[0], drawn))
        return false;
    drawn->pixels = canvas->pages[0];
    return is_plain(canvas) || allocate(&canvas->composed, &canvas->screen);
}

void vtgi_canvas_release(vtgi_canvas *canvas)
{
    for (int i = 0; i < VTGI_CANVAS_MAX_PAGES; i++)
        free(canvas->pages[i]);
    free(canvas->composed);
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

static int split_rows(const vtgi_canvas *canvas)
{
    int rows = canvas->view.split_rows;
    return rows < canvas->screen.height ? rows : canvas->screen.height;
}

void vtgi_canvas_to_memory(const vtgi_canvas *canvas, int *x, int *y)
{
    const vtgi_view *view = &canvas->view;
    bool below = *y < split_rows(canvas);
    const vtgx_point *corner = below ? &view->split : &view->pan;
    int rows = below ? split_rows(canvas) : canvas->screen.height;
    *x = inside(corner->x, canvas->screen.width, view->zoom, canvas->drawn.width) + *x / view->zoom;
    *y = inside(corner->y, rows, view->zoom, canvas->drawn.height) + *y / view->zoom;
}

static void compose(const vtgi_canvas *canvas)
{
    const vtgx_image *screen = &canvas->screen;
    vtgx_image shown = canvas->drawn;
    shown.pixels = canvas->pages[canvas->view.page];
    for (int row = 0; row < screen->height; row++) {
        int x = 0, y = row;
        vtgi_canvas_to_memory(canvas, &x, &y);
        magnify_row(vtgi_raster_pixel(screen, 0, row), vtgi_raster_pixel(&shown, x, y),
                    screen->width, canvas->view.zoom);
    }
}

const vtgx_image *vtgi_canvas_screen(vtgi_canvas *canvas)
{
    vtgx_image *screen = &canvas->screen;
    memcpy(screen->palette, canvas->drawn.palette, sizeof screen->palette);
    screen->pixels = is_plain(canvas) ? canvas->pages[canvas->view.page] : canvas->composed;
    if (canvas->view.hidden)
        memset(screen->pixels, 0, pixel_count(screen));
    else if (!is_plain(canvas))
        compose(canvas);
    return screen;
}
