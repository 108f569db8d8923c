/*
 * Lets a watch follow a context, by putting hooks in front of its driver's.
 *
 * The device's layer tells of flushes and takes a window's input. Page ends are a model's to see,
 * but are taken from the program's layer where there is no model, or a buffer hides them from it.
 */
#include <vintgfx/pages.h>

#include "host/model/model.h"
#include "host/open/rig.h"
#include "host/os/system.h"
#include "host/raster/canvas.h"

static vtgi_tap *tap_of(vtgx *g)
{
    return &((vtgi_layer *)g)->tap;
}

static vtgi_watch *watch_of(vtgx *g)
{
    return vtgi_rig_watch(tap_of(g)->rig);
}

/* Returns the layer's own copy of its hooks, to be changed. */
static vtgx_driver *tap_into(vtgi_rig *rig, vtgi_layer *layer)
{
    if (!layer->tap.rig) {
        layer->tap = (vtgi_tap){.rig = rig, .plain = layer->g.driver, .hooks = *layer->g.driver};
        layer->tap.hooks.version = VTGX_DRIVER_VERSION;
        layer->g.driver = &layer->tap.hooks;
    }
    return &layer->tap.hooks;
}

vtgi_watch *vtgi_rig_watch(vtgi_rig *rig)
{
    vtgi_watch *watch = rig->model ? &rig->model->watch : &rig->own_watch;
    watch->g = &rig->layers[0].g;
    watch->board_screen = rig->spec.device->screen;
    watch->board = rig->layers[rig->filters].state;
    return watch;
}

/* ---- Page ends ---- */

static void end_page(vtgx *g, vtgi_page_end end)
{
    vtgx_flush(g);
    vtgi_watch_end_page(watch_of(g), end);
}

static void clear(vtgx *g)
{
    vtgi_tap *tap = tap_of(g);
    if (!tap->drawing_behind)
        end_page(g, VTGI_PAGE_ERASED);
    watch_of(g)->pages.may_return &= tap->drawing_behind;
    tap->cleared_behind |= tap->drawing_behind;
    tap->plain->clear(g);
}

static void flip(vtgx *g, uint8_t drawn, uint8_t shown)
{
    vtgi_tap *tap = tap_of(g);
    if (shown != tap->shown) {
        end_page(g, VTGI_PAGE_HIDDEN);
        /* What was drawn afresh is a new page, even if it looks like the last. */
        watch_of(g)->pages.may_return &= !tap->cleared_behind;
        tap->cleared_behind = false;
    }
    tap->shown = shown;
    tap->drawing_behind = drawn != shown;
    tap->plain->page(g, drawn, shown);
}

static void show(vtgx *g, uint8_t visible)
{
    if (!visible)
        end_page(g, VTGI_PAGE_HIDDEN);
    tap_of(g)->plain->show(g, visible);
}

static void tap_pages(vtgi_rig *rig)
{
    if (rig->model && !vtgi_spec_has(&rig->spec, "buffered"))
        return;
    vtgx_driver *hooks = tap_into(rig, &rig->layers[0]);
    hooks->clear = clear;
    hooks->page = hooks->page ? flip : NULL;
    hooks->show = hooks->show ? show : NULL;
    vtgi_rig_watch(rig)->pages_from_context = true;
}

/* ---- Flushes ---- */

static void pass_on(vtgx *g)
{
    vtgi_recorder_catch_up(&tap_of(g)->rig->recorder);
    vtgi_watch_flush(watch_of(g));
}

static void flush(vtgx *g)
{
    if (tap_of(g)->plain->flush)
        tap_of(g)->plain->flush(g);
    pass_on(g);
}

static void tap_flushes(vtgi_rig *rig)
{
    tap_into(rig, &rig->layers[rig->filters])->flush = flush;
}

/* ---- Input. The driver is only ever polled: the waiting is done here, on the window. ---- */

static bool await_input(vtgx *g, unsigned kinds, vtgi_viewer_event *input, double deadline)
{
    vtgi_watch *watch = watch_of(g);
    pass_on(g);
    bool came = !g->link->status && vtgi_window_next_input(watch->window, kinds, input, deadline);
    vtgi_watch_report(watch);
    return came;
}

static int locate_through_model(vtgx *g, vtgx_event *event, unsigned milliseconds)
{
    double deadline = vtgi_now() + milliseconds / 1000.0;
    vtgi_watch *watch = watch_of(g);
    unsigned kinds = watch->model->type->move_crosshair ? VTGI_ANY_INPUT : VTGI_CLICKS;
    vtgi_viewer_event input;
    while (!tap_of(g)->plain->locate(g, event, 0)) {
        if (!await_input(g, kinds, &input, deadline))
            return 0;
        vtgi_watch_deliver(watch, &input);
    }
    return 1;
}

static int locate_on_canvas(vtgx *g, vtgx_event *event, unsigned milliseconds)
{
    vtgi_viewer_event click;
    if (!await_input(g, VTGI_CLICKS, &click, vtgi_now() + milliseconds / 1000.0))
        return 0;
    *event = (vtgx_event){click.x, click.y, click.value};
    vtgi_canvas_to_memory(g->board, &event->x, &event->y);
    return 1;
}

static int key_through_model(vtgx *g, unsigned milliseconds)
{
    double deadline = vtgi_now() + milliseconds / 1000.0;
    vtgi_viewer_event input;
    int key;
    while ((key = tap_of(g)->plain->key(g, 0)) < 0 && await_input(g, VTGI_KEYS, &input, deadline))
        vtgi_watch_deliver(watch_of(g), &input);
    return key;
}

/* A board without a keyboard sits in a computer that has one. */
static int key_of_computer(vtgx *g, unsigned milliseconds)
{
    vtgi_viewer_event input;
    return await_input(g, VTGI_KEYS, &input, vtgi_now() + milliseconds / 1000.0) ? input.value : -1;
}

static void tap_input(vtgi_rig *rig)
{
    vtgi_layer *device = &rig->layers[rig->filters];
    vtgx_driver *hooks = tap_into(rig, device);
    if (rig->spec.device->output == VTGI_OUTPUT_PNG) {
        hooks->locate = locate_on_canvas;
        device->g.info.emulated |= VTGX_FEATURE_BIT(VTGX_FEATURE_LOCATOR);
    } else if (hooks->locate && !rig->recorder.sink->is_board) {
        hooks->locate = locate_through_model;
    }
    if (!hooks->key) {
        hooks->key = key_of_computer;
        device->g.info.emulated |= VTGX_FEATURE_BIT(VTGX_FEATURE_KEYS);
    } else if (!rig->recorder.sink->is_board) {
        hooks->key = key_through_model;
    }
}

vtgx_status vtgi_tap_window(vtgi_rig *rig, char message[VTGI_MESSAGE_SIZE])
{
    tap_flushes(rig);
    tap_input(rig);
    vtgi_recorder_catch_up(&rig->recorder);
    bool has_locator = rig->layers[rig->filters].g.driver->locate != NULL;
    return vtgi_watch_open_window(vtgi_rig_watch(rig), &rig->spec, has_locator, message);
}

/* A model's vertical blank comes at once, so the window keeps the beat. */
static int wait_blank(vtgx *g)
{
    const vtgx_driver *plain = tap_of(g)->plain;
    if (plain->wait_blank)
        plain->wait_blank(g);
    vtgx_flush(g);
    vtgi_window_await_blank(watch_of(g)->window);
    return 1;
}

void vtgi_tap_program(vtgi_rig *rig)
{
    tap_pages(rig);
    tap_into(rig, &rig->layers[0])->wait_blank = wait_blank;
}

/* ---- The calls of <vintgfx/pages.h> ---- */

/* NULL after giving `g` the error. */
static vtgi_rig *rig_with_screen(vtgx *g)
{
    vtgi_rig *rig = vtgi_rig_of(g);
    if (rig && (rig->model || rig->spec.device->screen))
        return rig;
    vtgx_fail(g, VTGX_ERROR_UNSUPPORTED, "a picture of its screen");
    return NULL;
}

static vtgi_watch *watch_pages(vtgx *g)
{
    vtgi_rig *rig = rig_with_screen(g);
    if (!rig)
        return NULL;
    tap_pages(rig);
    return vtgi_rig_watch(rig);
}

void vtgx_select_page(vtgx *g, int page)
{
    vtgi_watch *watch = watch_pages(g);
    if (page < 0)
        vtgx_fail(g, VTGX_ERROR_ARGUMENT, "pages count from 1");
    else if (watch)
        watch->pages.selected = page;
}

void vtgx_on_page(vtgx *g, vtgx_page_handler *handler, void *user)
{
    vtgi_watch *watch = watch_pages(g);
    if (!watch)
        return;
    watch->pages.handler = handler;
    watch->pages.user = user;
}

void vtgx_animate(vtgx *g, const char *path, int milliseconds, int scale)
{
    vtgi_watch *watch = watch_pages(g);
    if (!watch)
        return;
    tap_flushes(vtgi_rig_of(g));
    vtgi_watch_animate(watch, path, milliseconds, scale);
}

const vtgx_image *vtgx_get_page(vtgx *g, int *count)
{
    vtgi_rig *rig = rig_with_screen(g);
    if (count)
        *count = 0;
    if (!rig)
        return NULL;
    vtgx_flush(g);
    vtgi_watch *watch = vtgi_rig_watch(rig);
    if (rig->model)
        vtgx_model_finish(rig->model);
    const vtgx_image *page = vtgi_watch_final_page(watch);
    if (count)
        *count = watch->pages.count;
    return page;
}
