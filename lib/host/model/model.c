/* A model's life: opening, feeding, and what can be asked of it. */
#include "host/model/model.h"

#include <stdlib.h>

/* What is handed out when not even the model could be allocated. */
static _Thread_local vtgx_model no_model;

static void stop(vtgx_model *model)
{
    if (model->state && model->type->release)
        model->type->release(model->state);
    free(model->state);
    model->state = NULL;
}

void vtgi_model_start(vtgx_model *model)
{
    stop(model);
    model->state = calloc(1, model->type->state_size);
    bool started = model->state && model->type->init(model->state, model, &model->spec);
    model->baud = vtgi_spec_baud(&model->spec);
    if (vtgi_spec_refused(&model->spec))
        vtgi_model_fail(model, VTGX_ERROR_ARGUMENT, "%s", model->spec.refusal);
    else if (!started)
        vtgi_model_fail(model, VTGX_ERROR_MEMORY, "out of memory");
    if (model->status)
        stop(model);
}

vtgx_model *vtgi_model_new(const vtgi_spec *spec)
{
    vtgx_model *model = calloc(1, sizeof *model);
    if (!model) {
        vtgi_set_model_hooks(&no_model.link);
        vtgi_model_fail(&no_model, VTGX_ERROR_MEMORY, "out of memory");
        return &no_model;
    }
    vtgi_set_model_hooks(&model->link);
    model->watch.model = model;
    model->spec = *spec;
    if (vtgi_spec_refused(spec)) {
        vtgi_model_fail(model, VTGX_ERROR_ARGUMENT, "%s", spec->refusal);
    } else if (!spec->device->model) {
        vtgi_model_fail(model, VTGX_ERROR_ARGUMENT, "%s is not a board and has no model",
                        spec->device->name);
    } else {
        model->type = spec->device->model;
        model->position = spec->device->output == VTGI_OUTPUT_PORTS; /* the header is line 1 */
        vtgi_model_start(model);
    }
    return model;
}

static void open_window(vtgx_model *model)
{
    char message[VTGI_MESSAGE_SIZE];
    vtgx_status status =
        vtgi_watch_open_window(&model->watch, &model->spec, model->type->point_at != NULL, message);
    if (status)
        vtgi_model_fail(model, status, "%s", message);
}

vtgx_model *vtgx_model_open(const char *device)
{
    vtgi_spec spec;
    vtgi_spec_parse(&spec, device);
    vtgx_model *model = vtgi_model_new(&spec);
    if (!model->status && vtgi_spec_has(&spec, "window"))
        open_window(model);
    return model;
}

void vtgx_model_close(vtgx_model *model)
{
    if (!model || (!model->spec.device && model->status == VTGX_ERROR_MEMORY))
        return; /* that is some thread's no_model */
    vtgi_watch_release(&model->watch);
    stop(model);
    free(model->replies.bytes);
    free(model);
}

vtgx_status vtgx_model_error(const vtgx_model *model)
{
    return model->status;
}

const char *vtgx_model_error_message(const vtgx_model *model)
{
    return model->message;
}

void *vtgi_model_state(vtgx_model *model)
{
    return model->state;
}

static void feed_terminal(vtgx_model *model, const uint8_t *bytes, size_t count)
{
    vtgi_watch *watch = &model->watch;
    while (count && !model->status) {
        size_t slice = vtgi_watch_is_live(watch) ? vtgi_watch_slice(watch) : count;
        if (slice > count)
            slice = count;
        model->type->feed(model->state, bytes, slice, model->stats.bytes);
        model->stats.bytes += slice;
        bytes += slice;
        count -= slice;
        watch->stirred = true;
        if (vtgi_watch_is_live(watch))
            vtgi_watch_progress(watch);
    }
}

vtgx_status vtgx_model_feed(vtgx_model *model, const void *data, size_t size)
{
    if (size && !data)
        vtgi_model_fail(model, VTGX_ERROR_ARGUMENT, "no data");
    if (model->status)
        return model->status;
    if (model->spec.device->output == VTGI_OUTPUT_PORTS)
        vtgi_model_feed_trace(model, data, size);
    else
        feed_terminal(model, data, size);
    return model->status;
}

vtgx_status vtgx_model_finish(vtgx_model *model)
{
    if (model->finished || !model->state)
        return model->status;
    if (model->reads_trace)
        vtgi_model_finish_trace(model);
    if (!model->status && model->type->finish)
        model->type->finish(model->state);
    vtgi_watch_final_page(&model->watch);
    if (!model->status && !model->watch.g) {
        vtgi_watch_finish(&model->watch);
        if (!model->held)
            vtgi_watch_commit(&model->watch);
    }
    model->stats.pages = model->watch.pages.count;
    model->finished = true;
    return model->status;
}

void vtgx_model_hold_output(vtgx_model *model)
{
    model->held = true;
}

vtgx_status vtgx_model_commit_output(vtgx_model *model)
{
    if (vtgx_model_finish(model) == VTGX_OK && model->held && !model->watch.g)
        vtgi_watch_commit(&model->watch);
    model->held = false;
    return model->status;
}

void vtgx_model_point_at(vtgx_model *model, int x, int y, int key)
{
    if (model->state && model->type->point_at)
        model->type->point_at(model->state, x, y, key);
}

const vtgx_image *vtgx_model_get_screen(vtgx_model *model)
{
    const vtgx_image *screen = model->state ? model->type->screen(model->state) : NULL;
    if (!screen)
        vtgi_model_fail(model, VTGX_ERROR_MEMORY, "out of memory");
    return screen;
}

void vtgx_model_select_page(vtgx_model *model, int page)
{
    if (page < 0)
        vtgi_model_fail(model, VTGX_ERROR_ARGUMENT, "pages count from 1");
    model->watch.pages.selected = page;
}

void vtgx_model_on_page(vtgx_model *model, vtgx_page_handler *handler, void *user)
{
    model->watch.pages.handler = handler;
    model->watch.pages.user = user;
}

void vtgx_model_animate(vtgx_model *model, const char *path, int milliseconds, int scale)
{
    if (!model->status)
        vtgi_watch_animate(&model->watch, path, milliseconds, scale);
}

/* A backend tells only of pictures that were drawn anew, so each counts even if it looks the same.
 */
static void end_page(vtgx_model *model, vtgi_page_end end)
{
    if (model->watch.pages_from_context)
        return;
    model->watch.pages.may_return = false;
    vtgi_watch_end_page(&model->watch, end);
}

void vtgi_model_end_page(vtgx_model *model)
{
    end_page(model, VTGI_PAGE_ERASED);
}

void vtgi_model_hide_page(vtgx_model *model)
{
    end_page(model, VTGI_PAGE_HIDDEN);
}

const vtgx_image *vtgx_model_get_page(vtgx_model *model)
{
    vtgx_model_finish(model);
    return model->state ? vtgi_watch_final_page(&model->watch) : NULL;
}

const vtgx_stats *vtgx_model_get_stats(vtgx_model *model)
{
    if (model->state && model->type->seconds)
        model->stats.seconds = model->type->seconds(model->state);
    else if (model->baud)
        model->stats.seconds =
            model->paused + (double)model->stats.bytes * VTGI_BITS_PER_BYTE / (double)model->baud;
    return &model->stats;
}
