/* A model's life: opening, feeding, and what can be asked of it. */
#include "host/model/model.h"

#include <stdlib.h>

/* A start bit, eight data bits and a stop bit. */
enum {
    BITS_PER_BYTE = 10
};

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

vtgx_model *vtgx_model_open(const char *device)
{
    vtgi_spec spec;
    vtgi_spec_parse(&spec, device);
    return vtgi_model_new(&spec);
}

void vtgx_model_close(vtgx_model *model)
{
    if (!model || (!model->spec.device && model->status == VTGX_ERROR_MEMORY))
        return; /* that is some thread's no_model */
    stop(model);
    vtgi_pages_release(&model->pages);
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

vtgx_status vtgx_model_feed(vtgx_model *model, const void *data, size_t size)
{
    if (model->status)
        return model->status;
    if (model->spec.device->output == VTGI_OUTPUT_PORTS) {
        vtgi_model_feed_trace(model, data, size);
    } else if (size) {
        model->type->feed(model->state, data, size, model->stats.bytes);
        model->stats.bytes += size;
    }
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
    const vtgx_image *screen = vtgx_model_get_screen(model);
    if (screen)
        vtgi_pages_finish(&model->pages, screen);
    model->stats.pages = model->pages.count;
    model->finished = true;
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
    model->pages.selected = page;
}

void vtgi_model_end_page(vtgx_model *model)
{
    const vtgx_image *screen = vtgx_model_get_screen(model);
    if (screen && !vtgi_pages_add(&model->pages, screen))
        vtgi_model_fail(model, VTGX_ERROR_MEMORY, "out of memory");
}

const vtgx_image *vtgx_model_get_page(vtgx_model *model)
{
    vtgx_model_finish(model);
    return model->pages.on_screen ? vtgx_model_get_screen(model) : model->pages.kept;
}

const vtgx_stats *vtgx_model_get_stats(vtgx_model *model)
{
    if (model->state && model->type->seconds)
        model->stats.seconds = model->type->seconds(model->state);
    else if (model->baud)
        model->stats.seconds =
            model->paused + (double)model->stats.bytes * BITS_PER_BYTE / (double)model->baud;
    return &model->stats;
}
