/* A window's keys and clicks on their way into a model, and the calls of <vintgfx/live.h>. */
#include <vintgfx/live.h>

#include "host/model/model.h"
#include "host/os/system.h"

static void type_key(vtgx_model *model, uint8_t key)
{
    if (model->type->type_key)
        model->type->type_key(model->state, key);
    else
        vtgi_model_reply(model, &key, 1);
}

void vtgi_watch_deliver(vtgi_watch *watch, const vtgi_viewer_event *input)
{
    vtgx_model *model = watch->model;
    const vtgi_model_type *type = model->type;
    if (!model->state)
        return;
    bool aiming = type->move_crosshair && type->move_crosshair(model->state, input->x, input->y);
    if (aiming || input->kind == VTGI_EVENT_KEY)
        type_key(model, (uint8_t)input->value);
    else if (!type->move_crosshair)
        vtgx_model_point_at(model, input->x, input->y, input->value);
}

static bool deliver_next(vtgi_watch *watch, double deadline)
{
    vtgi_viewer_event input;
    bool came = vtgi_window_next_input(watch->window, VTGI_ANY_INPUT, &input, deadline);
    if (came)
        vtgi_watch_deliver(watch, &input);
    vtgi_watch_report(watch);
    return came;
}

void vtgi_watch_await_reply(vtgi_watch *watch, unsigned milliseconds)
{
    /* An emulator polls far too often to ask the viewer each time, and flushes by itself. */
    if (!milliseconds && watch->has_outside_clock)
        return;
    double deadline = vtgi_now() + milliseconds / 1000.0;
    if (milliseconds)
        vtgi_watch_flush(watch);
    while (!watch->model->replies.end && deliver_next(watch, deadline)) {
    }
}

vtgx_status vtgx_model_flush(vtgx_model *model)
{
    vtgi_watch *watch = &model->watch;
    if (model->status)
        return model->status;
    vtgi_watch_flush(watch);
    while (watch->window && !watch->g && deliver_next(watch, 0)) {
    }
    return model->status;
}

vtgx_status vtgx_model_keep_time(vtgx_model *model, double seconds)
{
    if (!(seconds >= model->watch.outside_seconds))
        vtgi_model_fail(model, VTGX_ERROR_ARGUMENT, "an emulator's clock must not go back");
    model->watch.has_outside_clock = true;
    model->watch.outside_seconds = seconds;
    return vtgx_model_flush(model);
}

void vtgx_model_show_cursor(vtgx_model *model, int visible)
{
    model->watch.shows_cursor = visible && model->state;
    model->watch.stirred = true;
}

int vtgx_model_window_descriptor(const vtgx_model *model)
{
    return model->watch.window ? vtgi_window_descriptor(model->watch.window) : -1;
}

int vtgx_model_window_closed(const vtgx_model *model)
{
    return model->watch.window && vtgi_window_was_closed(model->watch.window);
}
