#include "host/model/watch.h"

#include <math.h>
#include <stdio.h>

#include "host/image/image_compare.h"
#include "host/model/model.h"
#include "host/os/system.h"

#define ANIMATION_STEP_SECONDS 0.04
#define VIEW_STEP_SECONDS (1.0 / 60)
/* A picture is shown half drawn only if it takes longer than this, so that animations are steady.
 */
#define SLOW_DRAWING_SECONDS 0.05

enum {
    LONGEST_HOLD = 86400,
    ACCESSES_PER_LOOK = 256,
    ACCESSES_PER_TIMED_LOOK = 16,
    BYTES_PER_LOOK = 4096,
    TIMED_LOOKS_PER_SECOND = 200
};

static void fail(vtgi_watch *watch, vtgx_status status, const char *cause)
{
    if (watch->g)
        vtgx_fail(watch->g, status, cause);
    else
        vtgi_model_fail(watch->model, status, "%s", cause);
}

void vtgi_watch_report(vtgi_watch *watch)
{
    const char *cause = NULL;
    vtgx_status status =
        watch->animation ? vtgi_animation_error(watch->animation, &cause) : VTGX_OK;
    if (!status && watch->window)
        status = vtgi_window_error(watch->window, &cause);
    if (status)
        fail(watch, status, cause);
}

static const vtgx_image *screen_of(vtgi_watch *watch)
{
    return watch->model ? vtgx_model_get_screen(watch->model) : watch->board_screen(watch->board);
}

static double seconds_of(vtgi_watch *watch)
{
    if (watch->has_outside_clock)
        return watch->outside_seconds;
    return watch->model ? vtgx_model_get_stats(watch->model)->seconds : 0;
}

/* ---- Starting ---- */

vtgx_status vtgi_watch_open_window(vtgi_watch *watch, vtgi_spec *spec, bool has_locator,
                                   char message[VTGI_MESSAGE_SIZE])
{
    static const char *const speeds[] = {"smooth", "fast", "real", NULL};
    vtgi_window_settings settings = {spec->device->name, VTGI_SPEED_SMOOTH, INFINITY, has_locator,
                                     watch->model != NULL};
    if (*vtgi_spec_text(spec, "window"))
        settings.speed = (vtgi_speed)vtgi_spec_choice(spec, "window", speeds);
    if (vtgi_spec_has(spec, "hold"))
        settings.hold = (double)vtgi_spec_number(spec, "hold", 0, LONGEST_HOLD, 0);
    if (settings.speed == VTGI_SPEED_REAL && !settings.has_clock)
        vtgi_spec_refuse(spec, "window=real needs a board or a terminal: this device has no clock");
    if (vtgi_spec_refused(spec)) {
        snprintf(message, VTGI_MESSAGE_SIZE, "%s", spec->refusal);
        return VTGX_ERROR_ARGUMENT;
    }
    const vtgx_image *screen = screen_of(watch);
    snprintf(message, VTGI_MESSAGE_SIZE, "out of memory");
    if (!screen)
        return VTGX_ERROR_MEMORY;
    watch->window = vtgi_window_open(&settings, screen, message);
    return watch->window ? VTGX_OK : VTGX_ERROR_IO;
}

void vtgi_watch_animate(vtgi_watch *watch, const char *path, int milliseconds, int scale)
{
    bool timed = milliseconds == VTGX_ANIMATION_REAL_TIME;
    if (watch->animation || watch->finished) {
        fail(watch, VTGX_ERROR_ARGUMENT, "only one animation can be recorded, before finishing");
    } else if (timed && !watch->model) {
        fail(watch, VTGX_ERROR_ARGUMENT,
             "real time needs a board or a terminal: this device has no clock");
    } else {
        watch->animation = vtgi_animation_open(path, milliseconds, scale);
        watch->timed_animation = timed && watch->animation;
        watch->stirred = true;
        if (!watch->animation)
            fail(watch, VTGX_ERROR_MEMORY, "out of memory");
        vtgi_watch_report(watch);
    }
}

/* ---- Watching ---- */

static bool at_real_speed(const vtgi_watch *watch)
{
    return watch->window && vtgi_window_at_real_speed(watch->window);
}

static bool is_timed(const vtgi_watch *watch)
{
    return watch->timed_animation || at_real_speed(watch);
}

size_t vtgi_watch_slice(const vtgi_watch *watch)
{
    long bytes_per_second = watch->model->baud / VTGI_BITS_PER_BYTE;
    return is_timed(watch) ? (size_t)bytes_per_second / TIMED_LOOKS_PER_SECOND + 1 : BYTES_PER_LOOK;
}

static void show(vtgi_watch *watch, const vtgx_image *screen)
{
    const vtgx_model *model = watch->model;
    vtgx_box cursor;
    if (!watch->window || !screen)
        return;
    bool has_cursor = model && watch->shows_cursor && model->type->cursor &&
                      model->type->cursor(model->state, &cursor);
    vtgi_window_show(watch->window, screen, has_cursor ? &cursor : NULL);
    watch->busy_since = 0;
}

static void record_in_time(vtgi_watch *watch)
{
    double seconds = seconds_of(watch);
    const vtgx_image *screen = seconds >= watch->next_frame ? screen_of(watch) : NULL;
    if (!screen)
        return;
    vtgi_animation_add(watch->animation, screen, seconds);
    watch->next_frame = seconds + ANIMATION_STEP_SECONDS;
}

static bool is_time_to_show(vtgi_watch *watch)
{
    if (!at_real_speed(watch)) {
        double now = vtgi_now();
        if (!watch->busy_since)
            watch->busy_since = now;
        return now > watch->busy_since + SLOW_DRAWING_SECONDS;
    }
    double seconds = seconds_of(watch);
    if (seconds < watch->next_view)
        return false;
    watch->next_view = seconds + VIEW_STEP_SECONDS;
    vtgi_window_keep_time(watch->window, seconds);
    return true;
}

void vtgi_watch_progress(vtgi_watch *watch)
{
    watch->countdown = is_timed(watch) ? ACCESSES_PER_TIMED_LOOK : ACCESSES_PER_LOOK;
    if (watch->timed_animation)
        record_in_time(watch);
    if (watch->window && !watch->has_outside_clock && is_time_to_show(watch)) {
        vtgi_window_wait(watch->window, 0);
        show(watch, screen_of(watch));
    }
    vtgi_watch_report(watch);
}

static void take_frame(vtgi_watch *watch, const vtgx_image *screen)
{
    if (screen && watch->animation && !watch->timed_animation)
        vtgi_animation_add(watch->animation, screen, 0);
    show(watch, screen);
}

void vtgi_watch_flush(vtgi_watch *watch)
{
    if (at_real_speed(watch))
        vtgi_window_keep_time(watch->window, seconds_of(watch));
    else if (watch->window)
        vtgi_window_wait(watch->window, 0);
    if (watch->timed_animation)
        record_in_time(watch);
    if (vtgi_watch_is_live(watch) && (watch->stirred || !watch->model))
        take_frame(watch, screen_of(watch));
    watch->stirred = false;
    vtgi_watch_report(watch);
}

void vtgi_watch_end_page(vtgi_watch *watch, vtgi_page_end end)
{
    const vtgx_image *screen = screen_of(watch);
    if (screen && !vtgi_pages_add(&watch->pages, screen, end))
        fail(watch, VTGX_ERROR_MEMORY, "out of memory");
    take_frame(watch, screen);
    vtgi_watch_report(watch);
}

/* ---- Ending ---- */

const vtgx_image *vtgi_watch_final_page(vtgi_watch *watch)
{
    const vtgx_model *model = watch->pages_from_context ? NULL : watch->model;
    const vtgx_image *screen = screen_of(watch);
    if (screen && model && model->type->shows_new_page && model->type->shows_new_page(model->state))
        watch->pages.may_return = false;
    if (screen)
        vtgi_pages_finish(&watch->pages, screen);
    return watch->pages.on_screen ? screen : watch->pages.kept;
}

void vtgi_watch_finish(vtgi_watch *watch)
{
    if (watch->finished)
        return;
    watch->finished = true;
    if (watch->pages.handler)
        vtgi_watch_final_page(watch);
    const vtgx_image *screen = vtgi_watch_is_live(watch) ? screen_of(watch) : NULL;
    if (screen && watch->animation)
        vtgi_animation_finish(watch->animation, screen, seconds_of(watch));
    if (at_real_speed(watch))
        vtgi_window_keep_time(watch->window, seconds_of(watch));
    /* Many programs erase the screen as they end, and that is not the picture to leave. */
    bool erased = screen && watch->window && watch->pages.kept && vtgi_image_is_blank(screen);
    show(watch, erased ? watch->pages.kept : screen);
    vtgi_watch_report(watch);
}

void vtgi_watch_commit(vtgi_watch *watch)
{
    if (!watch->animation)
        return;
    vtgi_animation_commit(watch->animation);
    vtgi_watch_report(watch);
}

void vtgi_watch_release(vtgi_watch *watch)
{
    vtgi_animation_free(watch->animation);
    vtgi_window_close(watch->window, watch->finished);
    vtgi_pages_release(&watch->pages);
    watch->animation = NULL;
    watch->window = NULL;
}
