/* Reading the drawing state, and saving and restoring it. */
#ifndef VINTGFX_STATE_H
#define VINTGFX_STATE_H

#include <vintgfx/context.h>
#include <vintgfx/vintgfx.h>

VTGX_BEGIN_API

/* ---- Getters ---- */

/* The index that the device took, which differs from the one asked for if it lacks that. */
int VTGX_API vtgx_get_color(const vtgx *g) VTGX_CALL;
vtgx_write_mode VTGX_API vtgx_get_mode(const vtgx *g) VTGX_CALL;
unsigned VTGX_API vtgx_get_dash(const vtgx *g) VTGX_CALL;
int VTGX_API vtgx_get_line_width(const vtgx *g) VTGX_CALL;
int VTGX_API vtgx_get_exact(const vtgx *g) VTGX_CALL;

/* The eight rows, or NULL if fills are solid. They last until the pattern changes. */
const uint8_t *VTGX_API vtgx_get_pattern(const vtgx *g) VTGX_CALL;

/* Returns 0 if there is no window; `window` is then the screen, as units are pixels. */
int VTGX_API vtgx_get_window(const vtgx *g, vtgx_box *window) VTGX_CALL;

/* Both are in pixels. A clip box that lets nothing through has x0 > x1. */
void VTGX_API vtgx_get_viewport(const vtgx *g, vtgx_box *viewport) VTGX_CALL;
void VTGX_API vtgx_get_clip(const vtgx *g, vtgx_box *clip) VTGX_CALL;

typedef enum VTGX_TAG(vtgx_font_kind) {
    VTGX_FONT_CELL,
    VTGX_FONT_BOARD,
    VTGX_FONT_STROKE,
    VTGX_FONT_PROPORTIONAL /* host only */
} vtgx_font_kind;

/* `style` may be NULL. It receives the character cell in pixels, the angle and the slant. */
vtgx_font_kind VTGX_API vtgx_get_font(const vtgx *g, vtgx_text_style *style) VTGX_CALL;
void VTGX_API vtgx_get_text_align(const vtgx *g, vtgx_alignment *horizontal,
                                  vtgx_alignment *vertical) VTGX_CALL;

/* ---- Saving and restoring ---- */

/* The program owns it, and its members are private. */
typedef struct vtgx_state {
    vtgx context;
    void *reserved[16];
} vtgx_state;

/*
 * Saves all that the getters give, and the pen. What the board holds is not part of the state: the
 * picture, the palette, pages, zoom, pan and the cursor. Nor is the error.
 */
void VTGX_API vtgx_save_state(const vtgx *g, vtgx_state *state) VTGX_CALL;

/* `state` must have been saved from this context. It can be restored any number of times. */
void VTGX_API vtgx_restore_state(vtgx *g, const vtgx_state *state) VTGX_CALL;

VTGX_END_API

#endif
