/* A window as the library sees it: pictures go in at a chosen pace, and input comes out. */
#ifndef VTGI_WINDOW_H
#define VTGI_WINDOW_H

#include "host/os/words.h"
#include "host/window/protocol.h"

/* In the order of the option's choices. */
typedef enum vtgi_speed {
    VTGI_SPEED_SMOOTH, /* nothing is erased before it can have been seen */
    VTGI_SPEED_FAST,
    VTGI_SPEED_REAL
} vtgi_speed;

typedef struct vtgi_window_settings {
    const char *device;
    vtgi_speed speed;
    double hold; /* the seconds that the last picture waits for a key */
    bool has_locator, has_clock;
} vtgi_window_settings;

typedef struct vtgi_window vtgi_window;

/* Shows `screen`; or returns NULL, with the reason in `message`. */
vtgi_window *vtgi_window_open(const vtgi_window_settings *settings, const vtgx_image *screen,
                              char message[VTGI_MESSAGE_SIZE]);

/* Takes NULL. With `hold`, it first waits for a key. */
void vtgi_window_close(vtgi_window *window, bool hold);

/* Tells that the window has gone, and how. The other calls then return at once. */
vtgx_status vtgi_window_error(const vtgi_window *window, const char **message);
bool vtgi_window_was_closed(const vtgi_window *window);

/* Sends what has changed, and waits while the window is paused. `cursor` may be NULL. */
void vtgi_window_show(vtgi_window *window, const vtgx_image *screen, const vtgx_box *cursor);

bool vtgi_window_at_real_speed(const vtgi_window *window);

/* Waits until a clock that shows `seconds` now has run no faster than the wall's. */
void vtgi_window_keep_time(vtgi_window *window, double seconds);

/* Waits for the next beat of a monitor's 50 Hz, unless the window is to be fast. */
void vtgi_window_await_blank(vtgi_window *window);

/* Takes in what the viewer has said, waiting until a time of vtgi_now(). */
void vtgi_window_wait(vtgi_window *window, double deadline);

enum {
    VTGI_KEYS = 1 << VTGI_EVENT_KEY,
    VTGI_CLICKS = 1 << VTGI_EVENT_CLICK,
    VTGI_ANY_INPUT = VTGI_KEYS | VTGI_CLICKS
};

/* Takes the oldest input of these kinds. False if there is none by the deadline. */
bool vtgi_window_next_input(vtgi_window *window, unsigned kinds, vtgi_viewer_event *input,
                            double deadline);

/* Readable when the viewer has said something. */
int vtgi_window_descriptor(const vtgi_window *window);

#endif
