/*
 * vintgfx-window, the viewer that the library starts for the option `window`. It is a program of
 * its own so that the library needs no SDL, and so that the window answers while a program
 * computes.
 */
#ifndef VIEWER_H
#define VIEWER_H

#include <SDL.h>
#include <stdbool.h>
#include <vintgfx/image.h>

#include "../../lib/host/window/protocol.h"

/* ---- library.c: the talk with the library ---- */

/* What the library has sent so far. Rows count from the top. */
typedef struct scene {
    vtgx_image *screen; /* NULL before the first patch */
    SDL_Rect cursor;
    SDL_Rect damage; /* since it was last painted */
    bool ended;
} scene;

bool hear_greeting(vtgi_greeting *greeting);
/* An empty refusal accepts. */
void answer_greeting(const char *refusal);

/* From now on a thread keeps the scene, and posts SDL_USEREVENT for news and SDL_QUIT at the end.
 */
bool start_listening(void);
scene *lock_scene(void);
void unlock_scene(void);

/* Never waits: a program that reads no input must not freeze the window. */
void tell_library(vtgi_event_kind kind, int value, SDL_Point pixel);

/* ---- paint.c ---- */

typedef enum phosphor {
    PHOSPHOR_NONE,
    PHOSPHOR_GREEN,
    PHOSPHOR_AMBER,
    PHOSPHORS
} phosphor;

/* The size at which a screen is first shown. */
SDL_Point natural_size(const vtgx_image *screen);

/* The largest part of a window that has the screen's true shape, centred. */
SDL_Rect fit_screen(const vtgx_image *screen, int width, int height);

/* The pixel of the screen that shows at `at`, from its bottom left; the nearest if none does. */
SDL_Point pixel_at(const vtgx_image *screen, const SDL_Rect *place, SDL_Point at);

vtgx_rgb glow(vtgx_rgb rgb, phosphor tube);

/* Paints the scene's damage on a surface of XRGB pixels, and returns the part that it touched. */
SDL_Rect paint_damage(const scene *now, phosphor tube, SDL_Surface *surface, const SDL_Rect *place);

/* ---- keyboard.c ---- */

/* The code of a key that types no text, such as Return or Ctrl-C; or -1. */
int control_code(const SDL_Keysym *key);

/* Takes a character from UTF-8 text and returns it as Latin-1, or -1 if that lacks it. */
int take_character(const char **text);

#endif
