/* Builds a context's stack of filters, driver, link and model, and takes it down again. */
#include <stdlib.h>

#include "core.h"
#include "host/model.h"
#include "host/png_write.h"
#include "host/session.h"

/* For a flood fill's queue, beyond its map of one bit a pixel. */
#define SPARE_SCRATCH ((size_t)1 << 20)

static const char out_of_memory[] = "out of memory";

/* ---- A context that draws nothing ---- */

static void ignore_clear(vtgx *g)
{
    (void)g;
}

static void ignore_point(vtgx *g, int x, int y)
{
    (void)g;
    (void)x;
    (void)y;
}

/* The error is kept in the link as well, whence it returns after vtgx_clear_error(). */
static void init_failed(vtgx *g, vtgx_link *link, const char *name, vtgx_status status,
                        const char *cause)
{
    static const vtgx_driver driver = {
        .version = VTGX_DRIVER_VERSION, .clear = ignore_clear, .point = ignore_point};
    vtgx_info info = {.name = name,
                      .width = 1,
                      .height = 1,
                      .memory_width = 1,
                      .memory_height = 1,
                      .aspect_x = 1,
                      .aspect_y = 1,
                      .colors = 2,
                      .pages = 1,
                      .dot = 1};
    *link = (vtgx_link){.status = (uint8_t)status, .cause = cause};
    vtgi_set_model_hooks(link);
    vtgx_init(g, &driver, &info, NULL, link);
    vtgx_fail(g, status, cause);
}

static vtgx *context_without_memory(void)
{
    static _Thread_local vtgx g;
    static _Thread_local vtgx_link link;
    init_failed(&g, &link, "", VTGX_ERROR_MEMORY, out_of_memory);
    return &g;
}

/* ---- Ending ---- */

static void release_parts(vtgi_session *session)
{
    for (int i = 0; i <= session->filters; i++) {
        vtgi_layer *layer = &session->layers[i];
        if (!layer->state)
            continue;
        void (*release)(void *) =
            layer->filter ? layer->filter->release : session->spec.device->release;
        if (release)
            release(layer->state);
        free(layer->state);
        layer->state = NULL;
    }
    vtgi_recorder_release(&session->recorder);
    vtgi_pages_release(&session->pages);
    vtgx_model_close(session->model);
    free(session->scratch);
    session->model = NULL;
    session->scratch = NULL;
}

static void release_session(vtgx *g)
{
    release_parts((vtgi_session *)g);
    free(g);
}

static void write_png(vtgi_session *session)
{
    const vtgx_image *image = vtgi_session_screen(session);
    vtgi_recorder *recorder = &session->recorder;
    vtgx_status status = image ? vtgi_png_write(image, &recorder->output) : VTGX_ERROR_MEMORY;
    if (status && !recorder->output.error) {
        recorder->link.status = (uint8_t)status;
        recorder->link.cause =
            status == VTGX_ERROR_UNSUPPORTED ? "writing a PNG without libpng" : NULL;
    }
}

/* A call that was refused spoils nothing, but one that ran out of memory left a hole. */
static void finish_session(vtgx *g)
{
    vtgi_session *session = (vtgi_session *)g;
    vtgx_link *link = &session->recorder.link;
    if (!session->opened)
        return;
    if (vtgx_error(g) != VTGX_ERROR_MEMORY) {
        if (session->spec.device->output == VTGI_OUTPUT_PNG && !link->status)
            write_png(session);
        vtgi_recorder_commit(&session->recorder);
    }
    if (link->status) {
        /* Losing the output matters more than any earlier error. */
        vtgx_clear_error(g);
        vtgx_fail(g, (vtgx_status)link->status, link->cause);
    }
}

static const struct vtgi_owner owner = {finish_session, release_session};

vtgi_session *vtgi_session_of(vtgx *g)
{
    return g->core.owner == &owner && ((vtgi_session *)g)->opened ? (vtgi_session *)g : NULL;
}

void vtgx_discard(vtgx *g)
{
    vtgi_session *session = vtgi_session_of(g);
    /* What a terminal has been sent cannot be taken back, but it must be left in text mode. */
    if (session && session->recorder.port)
        vtgx_finish(&session->layers[session->filters].g);
    if (g->core.owner)
        g->core.owner->release(g);
}

/* ---- Opening. Each step returns false after fail(). ---- */

static bool fail(vtgi_session *session, vtgx_status status, const char *cause)
{
    /* The cause may lie in a part that is about to be freed. */
    vtgi_spec_refuse(&session->spec, "%s", cause ? cause : vtgx_status_text(status));
    release_parts(session);
    const vtgi_device *device = session->spec.device;
    init_failed(&session->layers[0].g, &session->recorder.link, device ? device->name : "", status,
                session->spec.refusal);
    return false;
}

static bool check_spec(vtgi_session *session)
{
    return !vtgi_spec_refused(&session->spec) || fail(session, VTGX_ERROR_ARGUMENT, NULL);
}

static bool open_model(vtgi_session *session)
{
    if (!session->spec.device->model)
        return true;
    session->model = vtgi_model_new(&session->spec);
    return !session->model->status ||
           fail(session, session->model->status, session->model->message);
}

static bool open_link(vtgi_session *session, const char *output)
{
    vtgx_link *link = &session->recorder.link;
    vtgi_recorder_open(&session->recorder, output, &session->spec, session->model,
                       &session->layers[session->filters].g);
    return check_spec(session) &&
           (!link->status || fail(session, (vtgx_status)link->status, link->cause));
}

static bool open_layer(vtgi_session *session, vtgi_layer *layer)
{
    const vtgi_device *device = session->spec.device;
    const vtgi_filter *filter = layer->filter;
    vtgx *g = &layer->g;
    layer->state = calloc(1, filter ? filter->state_size : device->board_size);
    bool opened = layer->state != NULL;
    if (opened && filter)
        opened = filter->open(g, layer->state, &layer[1].g, device, &session->spec);
    else if (opened)
        device->open(g, layer->state, &session->recorder.link, &session->spec);

    if (!check_spec(session))
        return false;
    if (!opened || !g->driver)
        return fail(session, VTGX_ERROR_MEMORY, out_of_memory);
    if (vtgx_error(g))
        return fail(session, vtgx_error(g), g->core.cause);
    if (vtgi_spec_has(&session->spec, "exact"))
        vtgx_exact(g, 1);
    return true;
}

static void choose_filters(vtgi_session *session)
{
    for (int i = 0; vtgi_filter_at(i); i++)
        if (vtgi_spec_has(&session->spec, vtgi_filter_at(i)->name))
            session->layers[session->filters++].filter = vtgi_filter_at(i);
}

static bool open_layers(vtgi_session *session)
{
    for (int i = session->filters; i >= 0; i--)
        if (!open_layer(session, &session->layers[i]))
            return false;
    return true;
}

/* Memory that is never touched costs nothing. */
static bool lend_scratch(vtgi_session *session)
{
    vtgx *g = &session->layers[0].g;
    if (!g->driver->read || (g->driver->flood && !g->exact))
        return true;
    size_t size = ((size_t)g->info.memory_width / 8 + 1) * g->info.memory_height + SPARE_SCRATCH;
    session->scratch = calloc(1, size);
    if (!session->scratch)
        return fail(session, VTGX_ERROR_MEMORY, out_of_memory);
    vtgx_scratch(g, session->scratch, size);
    return true;
}

vtgx *vtgx_open(const char *device, const char *output)
{
    vtgi_session *session = calloc(1, sizeof *session);
    if (!session)
        return context_without_memory();
    vtgi_spec_parse(&session->spec, device);
    choose_filters(session);
    session->opened = check_spec(session) && open_model(session) && open_link(session, output) &&
                      open_layers(session) && lend_scratch(session);
    session->layers[0].g.core.owner = &owner;
    return &session->layers[0].g;
}
