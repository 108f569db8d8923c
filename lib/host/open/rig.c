/* What can be asked of an open context: its screen, model and output. */
#include "host/open/rig.h"

const vtgx_image *vtgi_rig_screen(vtgi_rig *rig)
{
    if (rig->model)
        return vtgx_model_get_screen(rig->model);
    const vtgi_device *device = rig->spec.device;
    return device->screen ? device->screen(rig->layers[rig->filters].state) : NULL;
}

const vtgx_image *vtgx_get_screen(vtgx *g)
{
    vtgi_rig *rig = vtgi_rig_of(g);
    if (!rig)
        return NULL;
    if (!rig->model && !rig->spec.device->screen) {
        vtgx_fail(g, VTGX_ERROR_UNSUPPORTED, "a picture of its screen");
        return NULL;
    }
    vtgx_flush(g);
    const vtgx_image *screen = vtgi_rig_screen(rig);
    if (!screen)
        vtgx_fail(g, VTGX_ERROR_MEMORY, NULL);
    return screen;
}

vtgx_model *vtgx_get_model(vtgx *g)
{
    vtgi_rig *rig = vtgi_rig_of(g);
    if (!rig)
        return NULL;
    vtgi_recorder_catch_up(&rig->recorder);
    return rig->model;
}

const uint8_t *vtgx_get_output(vtgx *g, size_t *size)
{
    vtgi_rig *rig = vtgi_rig_of(g);
    if (!size)
        return NULL;
    *size = 0;
    if (!rig || !rig->recorder.output.in_memory)
        return NULL;
    vtgi_recorder_catch_up(&rig->recorder);
    *size = rig->recorder.output.used;
    return *size ? rig->recorder.output.buffer : (const uint8_t *)"";
}

vtgx_destination vtgx_get_destination(vtgx *g)
{
    vtgi_rig *rig = vtgi_rig_of(g);
    return rig ? rig->recorder.destination : VTGX_TO_STORAGE;
}

void vtgx_on_progress(vtgx *g, vtgx_progress_handler *handler, void *user)
{
    vtgi_rig *rig = vtgi_rig_of(g);
    if (!rig)
        return;
    rig->recorder.on_progress = handler;
    rig->recorder.progress_user = user;
}

void vtgx_hold_output(vtgx *g)
{
    vtgi_rig *rig = vtgi_rig_of(g);
    if (rig)
        rig->held = true;
}
