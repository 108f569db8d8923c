/*
 * `buffered`: the program draws on a canvas, and each flush brings the board up to date with it.
 *
 * While the board can show the canvas's view by itself, it gets the shown page and the view's
 * settings. Otherwise it gets the finished screen, at the corner of its memory.
 */
#include "host/open/filter.h"
#include "buffered.h"
#include "host/raster/canvas.h"

#include <stdlib.h>

#define FEATURE(name) VTGX_FEATURE_BIT(VTGX_FEATURE_##name)
#define PASSED_THROUGH (FEATURE(PALETTE) | FEATURE(LOCATOR) | FEATURE(KEYS))
#define USED_IF_THERE                                                                              \
    (FEATURE(COLOR) | FEATURE(ERASE) | FEATURE(SHOW) | FEATURE(PAGES) | FEATURE(ZOOM) |            \
     FEATURE(PAN) | FEATURE(SPLIT))

typedef struct buffered {
    vtgi_canvas canvas; /* first, for its hooks */
    vtgx *inner;
    vtgi_meter meter;
    vtgx_image *held[VTGI_CANVAS_MAX_PAGES]; /* each of the board's pages; NULL until it is used */
    vtgx_image *due;
    vtgi_view view; /* the board's */
    int drawn;      /* the board's drawing page */
    bool cleared;   /* by the program, which thus wants rid of whatever the board showed before */
    vtgi_stroke_call batch[VTGI_STROKE_BATCH];
} buffered;

static bool has(const vtgx *g, vtgx_feature feature)
{
    return vtgx_support(g, feature) != VTGX_ABSENT;
}

static void take_error(vtgx *g, vtgx *inner)
{
    if (vtgx_error(inner) != VTGX_OK) {
        vtgx_fail(g, vtgx_error(inner), inner->core.cause);
        vtgx_clear_error(inner);
    }
}

static bool same_point(const vtgx_point *a, const vtgx_point *b)
{
    return a->x == b->x && a->y == b->y;
}

/* Where the factor leaves a row cut short, a board may cut it at the other edge of the window. */
static bool board_zooms_alike(const buffered *b)
{
    const vtgi_view *view = &b->canvas.view;
    return has(b->inner, VTGX_FEATURE_ZOOM) && b->inner->info.height % view->zoom == 0 &&
           view->split_rows % view->zoom == 0;
}

static bool board_shows_view(const buffered *b)
{
    const vtgi_view *view = &b->canvas.view;
    const vtgx *inner = b->inner;
    return (view->zoom == 1 || board_zooms_alike(b)) &&
           (same_point(&view->pan, &(vtgx_point){0, 0}) || has(inner, VTGX_FEATURE_PAN)) &&
           (!view->split_rows || has(inner, VTGX_FEATURE_SPLIT)) &&
           (!view->hidden || has(inner, VTGX_FEATURE_SHOW));
}

static void send_pages(buffered *b, int drawn, int shown)
{
    if (drawn != b->drawn || shown != b->view.page)
        vtgx_page(b->inner, drawn, shown);
    b->drawn = drawn;
    b->view.page = shown;
}

static void send_hidden(buffered *b, bool hidden)
{
    if (hidden != b->view.hidden)
        vtgx_show(b->inner, !hidden);
    b->view.hidden = hidden;
}

static void send_view(buffered *b, const vtgi_view *view)
{
    send_pages(b, view->page, view->page);
    if (view->zoom != b->view.zoom)
        vtgx_zoom(b->inner, view->zoom);
    if (!same_point(&view->pan, &b->view.pan))
        vtgx_pan(b->inner, view->pan.x, view->pan.y);
    if (view->split_rows != b->view.split_rows ||
        (view->split_rows && !same_point(&view->split, &b->view.split)))
        vtgx_split(b->inner, view->split_rows, view->split.x, view->split.y);
    send_hidden(b, view->hidden);
    b->view = *view;
}

/* A page that is not showing yet is drawn unseen, so that the board flips as the program does. */
static bool send_picture(vtgx *g, const vtgx_image *wanted, int page)
{
    buffered *b = g->board;
    bool first_use = !b->held[page];
    if (first_use)
        b->held[page] = vtgx_image_new(b->due->width, b->due->height, g->info.colors);
    if (!b->held[page])
        return false;
    send_pages(b, page, b->view.page);
    /* A board's own line may stray by a pixel, which erasing pixel by pixel would leave behind. */
    bool sloped = !has(b->inner, VTGX_FEATURE_ERASE) && !g->exact && !b->inner->exact &&
                  vtgx_support(b->inner, VTGX_FEATURE_LINE) == VTGX_NATIVE;
    vtgi_update update = {wanted, b->held[page], b->due, &b->meter, b->batch, sloped};
    return vtgi_send_update(&update, b->inner, first_use && b->cleared);
}

static void flush(vtgx *g)
{
    buffered *b = g->board;
    vtgi_view view = {.zoom = 1};
    vtgx_image wanted = b->canvas.drawn;
    if (board_shows_view(b)) {
        view = b->canvas.view;
        wanted.pixels = b->canvas.pages[view.page];
    } else {
        wanted = *vtgi_canvas_screen(&b->canvas);
    }
    view.page = has(b->inner, VTGX_FEATURE_PAGES) ? b->canvas.view.page % b->inner->info.pages : 0;
    if (view.hidden)
        send_hidden(b, true);
    if (send_picture(g, &wanted, view.page))
        send_view(b, &view);
    else
        vtgx_fail(g, VTGX_ERROR_MEMORY, "out of memory for the buffer");
    vtgx_flush(b->inner);
    take_error(g, b->inner);
}

static void finish(vtgx *g)
{
    buffered *b = g->board;
    vtgx_finish(b->inner);
    take_error(g, b->inner);
}

static void clear(vtgx *g)
{
    buffered *b = g->board;
    b->cleared = true;
    vtgi_raster_driver.clear(g);
}

static void set_palette(vtgx *g, uint8_t index, const vtgx_rgb *rgb)
{
    buffered *b = g->board;
    vtgx_palette(b->inner, index, rgb->red, rgb->green, rgb->blue);
    take_error(g, b->inner);
}

static void get_palette(vtgx *g, uint8_t index, vtgx_rgb *rgb)
{
    buffered *b = g->board;
    vtgx_get_palette(b->inner, index, rgb);
    take_error(g, b->inner);
}

static int locate(vtgx *g, vtgx_event *event, unsigned milliseconds)
{
    buffered *b = g->board;
    int found = vtgx_locate(b->inner, event, milliseconds);
    take_error(g, b->inner);
    if (found && !board_shows_view(b))
        vtgi_canvas_to_memory(&b->canvas, &event->x, &event->y);
    return found;
}

static int key(vtgx *g, unsigned milliseconds)
{
    buffered *b = g->board;
    int typed = vtgx_key(b->inner, milliseconds);
    take_error(g, b->inner);
    return typed;
}

static void add_hooks(vtgx_driver *driver, const vtgx *inner)
{
    driver->clear = clear;
    driver->flush = flush;
    driver->close = finish;
    driver->set_palette = set_palette;
    driver->get_palette = get_palette;
    driver->locate = inner->driver->locate ? locate : NULL;
    driver->key = inner->driver->key ? key : NULL;
}

static bool open_filter(vtgx *g, void *state, vtgx *inner, const vtgi_device *device,
                        vtgi_spec *spec)
{
    buffered *b = state;
    b->inner = inner;
    b->view.zoom = 1;
    vtgx_info info = inner->info;
    if (info.pages < 2)
        info.pages = 2;
    b->due = vtgx_image_new(info.memory_width, info.memory_height, 2);
    if (!b->due || !vtgi_canvas_open(&b->canvas, &info) ||
        !vtgi_meter_open(&b->meter, device, spec))
        return false;
    b->meter.g.exact = inner->exact;

    uint32_t of_canvas = info.native & ~PASSED_THROUGH;
    info.native = inner->info.native & (PASSED_THROUGH | USED_IF_THERE);
    info.emulated = (of_canvas | (inner->info.emulated & PASSED_THROUGH)) & ~info.native;
    add_hooks(&b->canvas.driver, inner);
    vtgx_init(g, &b->canvas.driver, &info, b, inner->link);
    return true;
}

static void release(void *state)
{
    buffered *b = state;
    for (int i = 0; i < VTGI_CANVAS_MAX_PAGES; i++)
        vtgx_image_free(b->held[i]);
    vtgx_image_free(b->due);
    vtgi_meter_release(&b->meter);
    vtgi_canvas_release(&b->canvas);
}

const vtgi_filter vtgi_buffered_filter = {
    .name = "buffered",
    .help = "draw in memory and send what changed at each flush; adds erase, flood, zoom and more",
    .state_size = sizeof(buffered),
    .open = open_filter,
    .release = release,
};
