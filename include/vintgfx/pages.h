/*
 * The pictures that a screen has shown, as single pages or as an animated PNG. Host only.
 *
 * A page ends when its picture leaves the screen: by clearing, by hiding, or by showing another
 * page of the memory. Blank pages do not count. Make these calls before drawing or feeding.
 */
#ifndef VINTGFX_PAGES_H
#define VINTGFX_PAGES_H

#include <vintgfx/model.h>

VTGX_BEGIN_API

/* ---- For a context from vtgx_open() ---- */

/* The page, from 1, that vtgx_get_page() returns. 0 is the last. */
void vtgx_select_page(vtgx *g, int page);

/*
 * Ends the last page and returns the selected one, or NULL if there are not so many. It belongs to
 * the context. `count` may be NULL, or receives the number of pages.
 */
const vtgx_image *vtgx_get_page(vtgx *g, int *count);

/* ---- For both a context and a model ---- */

/* Receives each page as it ends, the last one on finishing. It must not draw or feed. */
typedef void vtgx_page_handler(void *user, const vtgx_image *page);

void vtgx_on_page(vtgx *g, vtgx_page_handler *handler, void *user);
void vtgx_model_on_page(vtgx_model *model, vtgx_page_handler *handler, void *user);

/* One frame more is VTGX_ERROR_LIMIT. */
#define VTGX_ANIMATION_MAX_FRAMES 30000

/* For `milliseconds`: the picture builds up at the speed of the line or the board. */
#define VTGX_ANIMATION_REAL_TIME 0

/*
 * Records an animated PNG, which finishing writes to `path`, whole or not at all. Each page and
 * each flush that changed the picture is a frame that lasts `milliseconds`, at most 65535.
 * A `scale` of 0 keeps the device's pixels; any other acts as in vtgx_image_scale().
 */
void vtgx_animate(vtgx *g, const char *path, int milliseconds, int scale);
void vtgx_model_animate(vtgx_model *model, const char *path, int milliseconds, int scale);

/* For a model's animation, what vtgx_hold_output() and vtgx_commit_output() are for a context. */
void vtgx_model_hold_output(vtgx_model *model);
vtgx_status vtgx_model_commit_output(vtgx_model *model);

VTGX_END_API

#endif
