#include "host/window/window.h"

#include <errno.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "host/image/image_compare.h"
#include "host/os/system.h"
#include "host/window/viewer.h"

/* A little under a 60th of a second, so that an animation keeps up with the monitor. */
#define FRAME_SECONDS 0.016
/* So much lateness is made up for. After more, such as a pause, the clock starts afresh. */
#define SLACK_SECONDS 0.05
#define BLANK_SECONDS 0.02
#define PATIENCE_SECONDS 10

enum {
    MAX_INPUTS = 1024,
    PARCEL_SIZE = 65536 /* holds the longest row */
};

static const vtgx_box nowhere = {0, 0, -1, -1};

struct vtgi_window {
    vtgi_window_settings settings;
    vtgi_viewer viewer;
    vtgx_status status;
    const char *message;

    vtgx_image *shown;
    vtgx_box cursor;
    bool closed, paused, real_speed;
    int steps;        /* pictures that may pass although it is paused */
    double may_erase; /* when what is shown has been seen */
    double next_blank;
    double origin; /* when the board's clock showed 0 */
    bool timed;

    int inputs;
    vtgi_viewer_event input[MAX_INPUTS];
    uint8_t parcel[PARCEL_SIZE];
};

static void fail(vtgi_window *w, vtgx_status status, const char *message)
{
    if (w->status)
        return;
    w->status = status;
    w->message = message;
}

static void check_transfer(vtgi_window *w, int error)
{
    if (error == ETIMEDOUT)
        fail(w, VTGX_ERROR_TIMEOUT, "the window does not answer");
    else if (error)
        fail(w, VTGX_ERROR_IO, "the window has gone: " VTGI_VIEWER_NAME " has ended");
}

vtgx_status vtgi_window_error(const vtgi_window *window, const char **message)
{
    *message = window->message;
    return window->status;
}

bool vtgi_window_was_closed(const vtgi_window *window)
{
    return window->closed;
}

/* ---- From the viewer ---- */

static void remove_input(vtgi_window *w, int index)
{
    w->inputs--;
    memmove(w->input + index, w->input + index + 1, (size_t)(w->inputs - index) * sizeof *w->input);
}

/* Once the queue is full, the oldest input that nobody has read is lost. */
static void take_event(vtgi_window *w, const vtgi_viewer_event *event)
{
    switch (event->kind) {
    case VTGI_EVENT_PAUSE:
        w->paused = event->value;
        w->steps = 0;
        break;
    case VTGI_EVENT_STEP:
        w->steps++;
        break;
    case VTGI_EVENT_SPEED:
        w->real_speed = event->value;
        w->timed = false;
        break;
    case VTGI_EVENT_CLOSE:
        w->closed = true;
        fail(w, VTGX_ERROR_IO, "the window was closed");
        break;
    default:
        if (w->inputs == MAX_INPUTS)
            remove_input(w, 0);
        w->input[w->inputs++] = *event;
    }
}

/* False if nothing came by the deadline. */
static bool hear_event(vtgi_window *w, double deadline)
{
    vtgi_viewer_event event;
    if (w->status || !vtgi_viewer_has_spoken(&w->viewer, deadline))
        return false;
    check_transfer(
        w, vtgi_viewer_receive(&w->viewer, &event, sizeof event, vtgi_now() + PATIENCE_SECONDS));
    if (!w->status)
        take_event(w, &event);
    return true;
}

void vtgi_window_wait(vtgi_window *window, double deadline)
{
    while (hear_event(window, deadline)) {
    }
}

bool vtgi_window_next_input(vtgi_window *window, unsigned kinds, vtgi_viewer_event *input,
                            double deadline)
{
    do {
        for (int i = 0; i < window->inputs; i++) {
            if (kinds & 1U << window->input[i].kind) {
                *input = window->input[i];
                remove_input(window, i);
                return true;
            }
        }
    } while (hear_event(window, deadline));
    return false;
}

int vtgi_window_descriptor(const vtgi_window *window)
{
    return window->viewer.socket;
}

/* ---- To the viewer ---- */

static void send_bytes(vtgi_window *w, const void *data, size_t size)
{
    if (w->status)
        return;
    int error = vtgi_viewer_send(&w->viewer, data, size, vtgi_now() + PATIENCE_SECONDS);
    if (error)
        vtgi_window_wait(w, 0); /* its last words may tell why */
    check_transfer(w, error);
}

static void send_patch(vtgi_window *w, const vtgx_box *box, bool ended)
{
    const vtgx_image *shown = w->shown;
    vtgi_patch patch = {
        shown->width, shown->height, shown->aspect_x, shown->aspect_y, shown->colors,
        ended,        *box,          w->cursor};
    memcpy(patch.palette, shown->palette, sizeof patch.palette);
    send_bytes(w, &patch, sizeof patch);
    size_t width = (size_t)box->x1 + 1 - (size_t)box->x0, used = 0;
    for (int y = box->y0; y <= box->y1; y++) {
        memcpy(w->parcel + used, shown->pixels + (size_t)y * shown->width + box->x0, width);
        used += width;
        if (y == box->y1 || used + width > sizeof w->parcel) {
            send_bytes(w, w->parcel, used);
            used = 0;
        }
    }
}

static void await_beat(vtgi_window *w, double *beat, double period)
{
    vtgi_window_wait(w, *beat);
    double now = vtgi_now();
    *beat = (now > *beat + SLACK_SECONDS ? now : *beat) + period;
}

void vtgi_window_await_blank(vtgi_window *window)
{
    if (window->real_speed || window->settings.speed != VTGI_SPEED_FAST)
        await_beat(window, &window->next_blank, BLANK_SECONDS);
}

static void await_turn(vtgi_window *w, const vtgx_image *screen, const vtgx_box *change)
{
    vtgi_window_wait(w, 0);
    while (w->paused && !w->steps && !w->status)
        hear_event(w, INFINITY);
    w->steps -= w->steps > 0;
    if (w->real_speed || w->settings.speed == VTGI_SPEED_FAST ||
        !vtgi_image_loses_ink(w->shown, screen, change))
        return;
    await_beat(w, &w->may_erase, FRAME_SECONDS);
}

void vtgi_window_show(vtgi_window *window, const vtgx_image *screen, const vtgx_box *cursor)
{
    vtgx_box change;
    if (window->status)
        return;
    if (!cursor)
        cursor = &nowhere;
    bool moved = memcmp(cursor, &window->cursor, sizeof *cursor) != 0;
    window->cursor = *cursor;
    if (vtgi_image_find_change(window->shown, screen, &change)) {
        await_turn(window, screen, &change);
        if (!vtgi_image_copy(&window->shown, screen))
            fail(window, VTGX_ERROR_MEMORY, "out of memory for the window");
        else
            send_patch(window, &change, false);
    } else if (moved) {
        send_patch(window, &nowhere, false);
    }
}

bool vtgi_window_at_real_speed(const vtgi_window *window)
{
    return window->real_speed;
}

void vtgi_window_keep_time(vtgi_window *window, double seconds)
{
    double now = vtgi_now();
    if (!window->timed || now > window->origin + seconds + SLACK_SECONDS)
        window->origin = now - seconds;
    window->timed = true;
    while (window->timed && hear_event(window, window->origin + seconds)) {
    }
}

/* ---- Opening and closing ---- */

static bool greet(vtgi_window *w, const vtgx_image *screen, char message[VTGI_MESSAGE_SIZE])
{
    vtgi_greeting greeting = {VTGI_VIEWER_PROTOCOL, w->settings.has_locator, w->settings.has_clock,
                              w->real_speed};
    snprintf(greeting.device, sizeof greeting.device, "%s", w->settings.device);
    vtgi_answer answer = {""};
    double deadline = vtgi_now() + PATIENCE_SECONDS;
    int error = vtgi_viewer_send(&w->viewer, &greeting, sizeof greeting, deadline);
    if (!error)
        error = vtgi_viewer_receive(&w->viewer, &answer, sizeof answer, deadline);
    check_transfer(w, error);
    answer.refusal[sizeof answer.refusal - 1] = '\0';
    if (!*answer.refusal)
        vtgi_window_show(w, screen, NULL);
    snprintf(message, VTGI_MESSAGE_SIZE, "cannot open a window: %s",
             error && error != ETIMEDOUT ? VTGI_VIEWER_NAME " ended at once; is SDL2 installed?"
             : w->status                 ? w->message
                                         : answer.refusal);
    return !w->status && !*answer.refusal;
}

vtgi_window *vtgi_window_open(const vtgi_window_settings *settings, const vtgx_image *screen,
                              char message[VTGI_MESSAGE_SIZE])
{
    vtgi_window *window = calloc(1, sizeof *window);
    snprintf(message, VTGI_MESSAGE_SIZE, "cannot open a window: out of memory");
    if (!window || !vtgi_viewer_start(&window->viewer, message)) {
        free(window);
        return NULL;
    }
    window->settings = *settings;
    window->real_speed = settings->speed == VTGI_SPEED_REAL;
    if (greet(window, screen, message))
        return window;
    vtgi_window_close(window, false);
    return NULL;
}

void vtgi_window_close(vtgi_window *window, bool hold)
{
    if (!window)
        return;
    if (hold && !window->status) {
        send_patch(window, &nowhere, true);
        vtgi_window_wait(window, vtgi_now() + window->settings.hold);
    }
    vtgi_viewer_stop(&window->viewer);
    vtgx_image_free(window->shown);
    free(window);
}
