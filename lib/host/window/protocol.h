/*
 * What the library and the viewer, vintgfx-window, say to each other. The viewer's standard input
 * is a socket, which carries these structs as they lie in memory.
 *
 *     to the viewer:    a greeting, then any number of patches, each followed by its pixels
 *     from the viewer:  an answer to the greeting, then events
 *
 * Either side ends the talk by closing the socket.
 */
#ifndef VTGI_WINDOW_PROTOCOL_H
#define VTGI_WINDOW_PROTOCOL_H

#include <vintgfx/types.h>

#define VTGI_VIEWER_NAME "vintgfx-window"
#define VTGI_VIEWER_PROTOCOL 1

typedef struct vtgi_greeting {
    int32_t protocol;
    uint8_t has_locator, has_clock, real_speed, unused;
    char device[64];
} vtgi_greeting;

/* Rows count from the top. A box without pixels has x0 > x1. */
typedef struct vtgi_patch {
    int32_t width, height, aspect_x, aspect_y, colors;
    int32_t ended;   /* the program has: the next key closes the window */
    vtgx_box box;    /* of the colour indices that follow */
    vtgx_box cursor; /* to be shown inverted */
    vtgx_rgb palette[256];
} vtgi_patch;

typedef struct vtgi_answer {
    char refusal[256]; /* empty if there is a display */
} vtgi_answer;

typedef enum vtgi_event_kind {
    VTGI_EVENT_KEY,   /* `value` is a byte of Latin-1 or a vtgi_arrow */
    VTGI_EVENT_CLICK, /* `value` is a space */
    VTGI_EVENT_PAUSE, /* `value` is 1 to pause and 0 to go on */
    VTGI_EVENT_STEP,
    VTGI_EVENT_SPEED, /* `value` is 1 for the speed of the real thing */
    VTGI_EVENT_CLOSE
} vtgi_event_kind;

/* The codes that a TVI 950's cursor keys send. */
typedef enum vtgi_arrow {
    VTGI_ARROW_LEFT = 0x08,
    VTGI_ARROW_UP = 0x0B,
    VTGI_ARROW_RIGHT = 0x0C,
    VTGI_ARROW_DOWN = 0x16,
    VTGI_ARROW_HOME = 0x1E
} vtgi_arrow;

typedef struct vtgi_viewer_event {
    int32_t kind, value;
    int32_t x, y; /* the pixel under the mouse, from the bottom left */
} vtgi_viewer_event;

#endif
