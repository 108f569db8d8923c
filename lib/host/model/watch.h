/*
 * All that watches a screen while it changes: the count of pages, an animation and a window.
 * Each model has a watch, and so has a context whose device is its own screen.
 */
#ifndef VTGI_WATCH_H
#define VTGI_WATCH_H

#include "host/animation/animation.h"
#include "host/model/pages.h"
#include "host/open/spec.h"
#include "host/window/window.h"

typedef struct vtgi_watch {
    /* The screen is the model's if there is one, else that of `board`. */
    vtgx_model *model;
    const vtgx_image *(*board_screen)(void *board);
    void *board;
    vtgx *g; /* if not NULL, it gets the errors, asks for the input and does the finishing */

    vtgi_pages pages;
    bool pages_from_context; /* the page ends that the model sees do not count */
    vtgi_animation *animation;
    bool timed_animation;
    vtgi_window *window;
    bool shows_cursor;
    bool finished;

    bool stirred;  /* the model has been sent something since the last flush */
    int countdown; /* port accesses until the next look */
    bool has_outside_clock;
    double outside_seconds;
    double next_frame, next_view; /* on the clock of the line, the board or the emulator */
    double busy_since;            /* on the wall's; 0 if the window is up to date */
} vtgi_watch;

/* Whether anything needs to hear of progress and flushes. */
static inline bool vtgi_watch_is_live(const vtgi_watch *watch)
{
    return watch->window || watch->animation;
}

/* Reads the options `window` and `hold`. A failure is told in `message`. */
vtgx_status vtgi_watch_open_window(vtgi_watch *watch, vtgi_spec *spec, bool has_locator,
                                   char message[VTGI_MESSAGE_SIZE]);
void vtgi_watch_animate(vtgi_watch *watch, const char *path, int milliseconds, int scale);

/* How many bytes a terminal may be fed between two calls of vtgi_watch_progress(). */
size_t vtgi_watch_slice(const vtgi_watch *watch);

/* The picture may be half drawn. */
void vtgi_watch_progress(vtgi_watch *watch);

/* The picture is as the program means it to be seen. */
void vtgi_watch_flush(vtgi_watch *watch);
void vtgi_watch_end_page(vtgi_watch *watch, vtgi_page_end end);

/* Passes a failure of the window or the animation on to the context or the model. */
void vtgi_watch_report(vtgi_watch *watch);

/* Gives the model a key or a click. Never while the model is running. */
void vtgi_watch_deliver(vtgi_watch *watch, const vtgi_viewer_event *input);

/* For a model on its own: shows the screen, and waits for a reply or a key to be queued. */
void vtgi_watch_await_reply(vtgi_watch *watch, unsigned milliseconds);

/* The selected page, after counting the last; or NULL. */
const vtgx_image *vtgi_watch_final_page(vtgi_watch *watch);

/* Ends the last page and writes the animation. Committing puts that in its place. */
void vtgi_watch_finish(vtgi_watch *watch);
void vtgi_watch_commit(vtgi_watch *watch);

/* After finishing, a window first waits for a key. */
void vtgi_watch_release(vtgi_watch *watch);

#endif
