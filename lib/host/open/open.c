/* Builds a context's stack of filters, driver, link and model, and takes it down again. */
#include <stdlib.h>

#include "core/context/state.h"
#include "host/model/model.h"
#include "host/open/rig.h"
#include "host/os/system.h"
#include "host/path/outline_hooks.h"
#include "host/png/png_write.h"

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

static void release_parts(vtgi_rig *rig)
{
    for (int i = 0; i <= rig->filters; i++) {
        vtgi_layer *layer = &rig->layers[i];
        if (!layer->state)
            continue;
        void (*release)(void *) =
            layer->filter ? layer->filter->release : rig->spec.device->release;
        if (release)
            release(layer->state);
        free(layer->state);
        layer->state = NULL;
    }
    vtgi_recorder_release(&rig->recorder);
    vtgi_watch_release(&rig->own_watch);
    vtgx_model_close(rig->model);
    free(rig->scratch);
    rig->model = NULL;
    rig->scratch = NULL;
}

static void release_rig(vtgx *g)
{
    release_parts((vtgi_rig *)g);
    free(g);
}

static void write_png(vtgi_rig *rig)
{
    const vtgx_image *image = vtgi_rig_screen(rig);
    vtgi_recorder *recorder = &rig->recorder;
    vtgx_status status = image ? vtgi_png_write(image, &recorder->output) : VTGX_ERROR_MEMORY;
    if (status && !recorder->output.error) {
        recorder->link.status = (uint8_t)status;
        recorder->link.cause =
            status == VTGX_ERROR_UNSUPPORTED ? "writing a PNG without libpng" : NULL;
    }
}

/* Losing the output matters more than any earlier error. */
static void report_lost_output(vtgx *g)
{
    const vtgx_link *link = &((vtgi_rig *)g)->recorder.link;
    if (!link->status)
        return;
    vtgx_clear_error(g);
    vtgx_fail(g, (vtgx_status)link->status, link->cause);
}

/* An animation that cannot be written fails the other output too: all or none. */
static void end_watch(vtgi_rig *rig, void (*step)(vtgi_watch *watch))
{
    vtgi_watch *watch = vtgi_rig_watch(rig);
    vtgx_link *link = &rig->recorder.link;
    if (link->status)
        return;
    step(watch);
    if (watch->animation)
        link->status = (uint8_t)vtgi_animation_error(watch->animation, &link->cause);
}

static void commit_outputs(vtgi_rig *rig)
{
    end_watch(rig, vtgi_watch_commit);
    vtgi_recorder_commit(&rig->recorder);
}

/* A call that was refused spoils nothing, but one that ran out of memory left a hole. */
static void finish_rig(vtgx *g)
{
    vtgi_rig *rig = (vtgi_rig *)g;
    if (!rig->opened)
        return;
    rig->whole = vtgx_error(g) != VTGX_ERROR_MEMORY;
    if (rig->whole && rig->spec.device->output == VTGI_OUTPUT_PNG && !rig->recorder.link.status)
        write_png(rig);
    if (rig->whole) {
        vtgi_recorder_end(&rig->recorder);
        end_watch(rig, vtgi_watch_finish);
    }
    if (rig->whole && !rig->held)
        commit_outputs(rig);
    report_lost_output(g);
}

static const struct vtgi_owner owner = {finish_rig, release_rig};

vtgi_rig *vtgi_rig_of(vtgx *g)
{
    return g && g->core.owner == &owner && ((vtgi_rig *)g)->opened ? (vtgi_rig *)g : NULL;
}

vtgx_status vtgx_commit_output(vtgx *g)
{
    vtgi_rig *rig = vtgi_rig_of(g);
    vtgx_status status = vtgx_finish(g);
    if (!rig || !rig->held || !rig->whole)
        return status;
    rig->held = false;
    commit_outputs(rig);
    report_lost_output(g);
    return vtgx_error(g);
}

void vtgx_discard(vtgx *g)
{
    vtgi_rig *rig = vtgi_rig_of(g);
    if (!g)
        return;
    /* What a terminal has been sent cannot be taken back, but it must be left in text mode. */
    if (rig && rig->recorder.sink && rig->recorder.sink->is_board)
        vtgx_finish(&rig->layers[rig->filters].g);
    if (g->core.owner)
        g->core.owner->release(g);
}

/* ---- Opening. Each step returns false after fail(). ---- */

static bool fail(vtgi_rig *rig, vtgx_status status, const char *cause)
{
    /* The cause may lie in a part that is about to be freed. */
    vtgi_spec_refuse(&rig->spec, "%s", cause ? cause : vtgx_status_text(status));
    release_parts(rig);
    const vtgi_device *device = rig->spec.device;
    init_failed(&rig->layers[0].g, &rig->recorder.link, device ? device->name : "", status,
                rig->spec.refusal);
    return false;
}

static bool check_spec(vtgi_rig *rig)
{
    return !vtgi_spec_refused(&rig->spec) || fail(rig, VTGX_ERROR_ARGUMENT, NULL);
}

static bool open_model(vtgi_rig *rig)
{
    if (!rig->spec.device->model)
        return true;
    rig->model = vtgi_model_new(&rig->spec);
    return !rig->model->status || fail(rig, rig->model->status, rig->model->message);
}

static bool open_link(vtgi_rig *rig, const vtgi_target *target)
{
    vtgx_link *link = &rig->recorder.link;
    vtgi_recorder_open(&rig->recorder, target, &rig->spec, rig->model,
                       &rig->layers[rig->filters].g);
    return check_spec(rig) && (!link->status || fail(rig, (vtgx_status)link->status, link->cause));
}

static bool open_layer(vtgi_rig *rig, vtgi_layer *layer)
{
    const vtgi_device *device = rig->spec.device;
    const vtgi_filter *filter = layer->filter;
    vtgx *g = &layer->g;
    layer->state = calloc(1, filter ? filter->state_size : device->board_size);
    bool opened = layer->state != NULL;
    if (opened && filter)
        opened = filter->open(g, layer->state, &layer[1].g, device, &rig->spec);
    else if (opened)
        device->open(g, layer->state, &rig->recorder.link, &rig->spec);

    if (!check_spec(rig))
        return false;
    if (!opened || !g->driver)
        return fail(rig, VTGX_ERROR_MEMORY, out_of_memory);
    if (vtgx_error(g))
        return fail(rig, vtgx_error(g), g->core.cause);
    layer->host.outlines = filter ? NULL : device->outlines;
    layer->host.figures = layer->host.outlines ? layer->host.outlines->figures : NULL;
    layer->host.read_keyboard = vtgi_read_keyboard;
    layer->host.sleep = rig->recorder.destination == VTGX_TO_CONSOLE ? vtgi_sleep : NULL;
    g->core.host = &layer->host;
    if (vtgi_spec_has(&rig->spec, "exact"))
        vtgx_exact(g, 1);
    return true;
}

static void choose_filters(vtgi_rig *rig)
{
    for (int i = 0; vtgi_filter_at(i); i++)
        if (vtgi_spec_has(&rig->spec, vtgi_filter_at(i)->name))
            rig->layers[rig->filters++].filter = vtgi_filter_at(i);
}

static bool open_window(vtgi_rig *rig)
{
    char message[VTGI_MESSAGE_SIZE];
    vtgx_status status = vtgi_tap_window(rig, message);
    return !status || fail(rig, status, message);
}

static bool open_layers(vtgi_rig *rig)
{
    bool has_window = vtgi_spec_has(&rig->spec, "window");
    for (int i = rig->filters; i >= 0; i--)
        if (!open_layer(rig, &rig->layers[i]) ||
            (has_window && i == rig->filters && !open_window(rig)))
            return false;
    if (has_window)
        vtgi_tap_program(rig);
    return true;
}

/* Memory that the program has lent stays as it is. */
static void grow_scratch(vtgx *g, size_t size)
{
    vtgi_rig *rig = (vtgi_rig *)g;
    if (g->core.scratch_size >= size || (g->core.scratch && g->core.scratch != rig->scratch))
        return;
    void *larger = realloc(rig->scratch, size);
    if (larger)
        vtgx_scratch(g, rig->scratch = larger, size);
    else
        vtgx_fail(g, VTGX_ERROR_MEMORY, out_of_memory);
}

vtgx *vtgi_rig_open(const vtgi_spec *spec, const vtgi_target *target)
{
    vtgi_rig *rig = calloc(1, sizeof *rig);
    if (!rig)
        return context_without_memory();
    rig->spec = *spec;
    choose_filters(rig);
    rig->opened = check_spec(rig) && open_model(rig) && open_link(rig, target) && open_layers(rig);
    rig->layers[0].host.grow_scratch = grow_scratch;
    rig->layers[0].g.core.owner = &owner;
    return &rig->layers[0].g;
}

vtgx *vtgx_open(const char *device, const char *output)
{
    vtgi_spec spec;
    vtgi_spec_parse(&spec, device);
    return vtgi_rig_open(&spec, &(vtgi_target){.path = output});
}

vtgx *vtgx_open_writer(const char *device, vtgx_writer *writer, void *user)
{
    vtgi_spec spec;
    if (vtgi_spec_parse(&spec, device) && !writer)
        vtgi_spec_refuse(&spec, "the writer is NULL");
    return vtgi_rig_open(&spec, &(vtgi_target){.writer = writer, .user = user});
}

vtgx *vtgx_open_link(const char *device, vtgx_link *link)
{
    vtgi_spec spec;
    if (vtgi_spec_parse(&spec, device))
        vtgi_check_own_link(&spec, link);
    return vtgi_rig_open(&spec, &(vtgi_target){.link = link});
}
