/*
 * The driver contract: all that is needed to add a board.
 *
 * A driver supplies `clear` and one of `point`, `box` and `line`. Every other hook may be NULL.
 * A hook that returns int gives 1 for done, or 0 to decline having drawn nothing; the core then
 * lowers the call to simpler ones. Of the three, one must accept every single pixel.
 *
 * For every drawing hook the core guarantees device pixels (origin bottom left) that all lie in
 * g->clip. Draw in g->color and g->mode, and in VTGX_MODE_INVERT touch each pixel once.
 * VTGX_MODE_REPLACE is VTGX_MODE_SET for what is solid; dashes, patterns and characters arrive
 * in it only if the driver declares VTGX_FEATURE_REPLACE as native.
 */
#ifndef VINTGFX_DRIVER_H
#define VINTGFX_DRIVER_H

#include <vintgfx/context.h>
#include <vintgfx/vintgfx.h>

VTGX_BEGIN_API

/* Hooks are only ever appended, and the core reads those of the version that a table names. */
#define VTGX_DRIVER_VERSION 2

#define VTGX_FEATURE_BIT(feature) ((uint32_t)1 << (feature))

/* Pixels cost less than lines: the core draws curves pixel by pixel, not as chords. */
#define VTGX_TRAIT_RASTER 0x01
/* The board's line generator may light other pixels when it draws a line backwards. */
#define VTGX_TRAIT_DIRECTED_LINES 0x02
/* The `oval` and `triangle` hooks keep to g->clip themselves and take figures that lie anywhere. */
#define VTGX_TRAIT_CLIPS 0x04
/* The board whose ROM has the BASIC commands: its pixels are their units, its registers at AF00h.
 */
#define VTGX_TRAIT_COMMODORE_BASIC 0x08
/* The 16 registers of an EF9365 or EF9366 are the board's only ports. */
#define VTGX_TRAIT_EF9365_PORTS 0x10

/*
 * The visible part of a line: `steps` + 1 pixels from (x0, y0) to (x1, y1). At each step the
 * reference moves along the major axis and adds `minor` to `error`; when that reaches `major` it
 * takes `major` off and moves along the other axis too. Without clipping, it lights the same
 * pixels in both directions.
 */
typedef struct vtgx_segment {
    int x0, y0, x1, y1;
    unsigned steps;
    unsigned major, minor; /* the extents of the whole line, before clipping; minor <= major */
    unsigned error;        /* below `major`, unless that is 0 */
    int step_x, step_y;    /* 1 or -1 */
    unsigned phase;        /* pixel i is inked if bit 15 - (phase + i) % 16 of `dash` is set */
    uint16_t dash;
    uint8_t steep; /* y is the major axis */
} vtgx_segment;

/* An ellipse, or the part of it from `start` (0 to 3599) through `sweep` (1 to 3600). */
typedef struct vtgx_oval {
    int x, y, radius_x, radius_y;
    int start, sweep;
    const uint8_t *pattern; /* of a filled one; NULL is solid */
    uint8_t filled;
} vtgx_oval;

struct vtgx_driver {
    uint8_t version; /* VTGX_DRIVER_VERSION */

    /* Clears the drawing page's whole memory to colour 0. */
    void VTGX_API (*clear)(vtgx *g) VTGX_CALL;

    /* One pixel. */
    void VTGX_API (*point)(vtgx *g, int x, int y) VTGX_CALL;

    /*
     * A filled box with x0 <= x1 and y0 <= y1; a run is a box one pixel high or wide. `pattern` is
     * NULL, or inks (x, y) where pattern[7 - y % 8] & 0x80 >> x % 8. Must be exact. Where
     * info.dot is above 1, patterns and dashes count dots instead of pixels.
     */
    int VTGX_API (*box)(vtgx *g, const vtgx_box *box, const uint8_t *pattern) VTGX_CALL;

    /*
     * A thin line, perhaps of one pixel. Exact if level or upright, else within one pixel of the
     * reference and inside the box of its ends. With g->exact only solid level and upright ones
     * come.
     */
    int VTGX_API (*line)(vtgx *g, const vtgx_segment *segment) VTGX_CALL;

    /* Sends what the driver holds back. The core flushes the link afterwards. */
    void VTGX_API (*flush)(vtgx *g) VTGX_CALL;

    /* Leaves the board usable with the picture showing. Called once, after `flush`. */
    void VTGX_API (*close)(vtgx *g) VTGX_CALL;

    /*
     * A short cut for `line`: `count` >= 1 thin solid lines that join `count` + 1 points, never
     * inverted or with g->exact. Returns how many it drew, from the first on.
     */
    int VTGX_API (*path)(vtgx *g, const vtgx_point *points, int count) VTGX_CALL;

    /* The thin solid outline of a box with x0 < x1 and y0 < y1. Must be exact. */
    int VTGX_API (*frame)(vtgx *g, const vtgx_box *box) VTGX_CALL;

    /* A filled triangle with its edges, within one pixel. Not with g->exact. */
    int VTGX_API (*triangle)(vtgx *g, const vtgx_point *corners, const uint8_t *pattern) VTGX_CALL;

    /* Filled, or thin and solid; within one pixel. All of the ellipse is in g->clip. Not with
     * g->exact. */
    int VTGX_API (*oval)(vtgx *g, const vtgx_oval *oval) VTGX_CALL;

    /* As vtgx_flood(), which must not leave g->clip. Not with g->exact if `read` exists. */
    int VTGX_API (*flood)(vtgx *g, int x, int y, const uint8_t *pattern) VTGX_CALL;

    /*
     * A glyph of the cell font with its cell's bottom left corner at (x, y): five columns from the
     * left, bit 0 at the bottom. g->text is a multiple of 6x8 at a quarter turn; slant moves each
     * row of pixels one further right. Never in VTGX_MODE_REPLACE. Must be exact.
     */
    int VTGX_API (*glyph)(vtgx *g, int x, int y, const uint8_t *columns) VTGX_CALL;

    /*
     * Sets `cell` to the nearest character cell that the board has. A height of 0 asks for its
     * usual one; a width of 0 for one in proportion.
     */
    void VTGX_API (*font)(vtgx *g, vtgx_point *cell) VTGX_CALL;

    /*
     * A character of the board's font in style g->text, whose cell `font` chose. `code` is Latin-1,
     * 20h-7Eh or A0h-FFh, or 7Fh for a stand-in. If declined, the cell font fills the place.
     * Needs `font`.
     */
    int VTGX_API (*character)(vtgx *g, int x, int y, uint8_t code) VTGX_CALL;

    /* Copies colour indices below info.colors, top row first, rows `stride` bytes apart. */
    int VTGX_API (*write)(vtgx *g, const vtgx_box *box, const uint8_t *pixels, size_t stride)
        VTGX_CALL;

    /* The reverse of `write`. The box lies in the device's memory, perhaps outside g->clip. */
    void VTGX_API (*read)(vtgx *g, const vtgx_box *box, uint8_t *pixels, size_t stride) VTGX_CALL;

    /* A feature that info declares needs its hook: readback `read`, and each of the rest one below.
     */

    void VTGX_API (*set_palette)(vtgx *g, uint8_t index, const vtgx_rgb *rgb) VTGX_CALL;
    /* Needs no feature, so serves fixed colours too. If NULL, the colours are those of
     * vtgx_default_color(). */
    void VTGX_API (*get_palette)(vtgx *g, uint8_t index, vtgx_rgb *rgb) VTGX_CALL;
    void VTGX_API (*show)(vtgx *g, uint8_t visible) VTGX_CALL;
    void VTGX_API (*page)(vtgx *g, uint8_t drawn, uint8_t shown) VTGX_CALL;
    void VTGX_API (*zoom)(vtgx *g, uint8_t factor) VTGX_CALL;
    /* (x, y) lies in the memory. The driver keeps the whole view inside it, at any later zoom. */
    void VTGX_API (*pan)(vtgx *g, int x, int y) VTGX_CALL;
    void VTGX_API (*split)(vtgx *g, int rows, int x, int y) VTGX_CALL;
    /* Returns 1 with `event` in pixels, or 0 when the time is up. The core has flushed. */
    int VTGX_API (*locate)(vtgx *g, vtgx_event *event, unsigned milliseconds) VTGX_CALL;
    int VTGX_API (*key)(vtgx *g, unsigned milliseconds) VTGX_CALL;

    /* ---- Version 2 ---- */

    /*
     * A short cut for `character`: `count` >= 1 codes from 20h to 7Eh, whose cells all lie in
     * g->clip, the first at `at`. Returns how many it drew, from the first on.
     */
    int VTGX_API (*text)(vtgx *g, const vtgx_point *at, const char *codes, int count) VTGX_CALL;

    /*
     * Inks pixel (at->x + i, at->y) where `bits` & 0x80 >> i is set. `bits` is not 0, and only the
     * inked pixels need lie in g->clip. Must be exact.
     */
    int VTGX_API (*dots)(vtgx *g, const vtgx_point *at, uint8_t bits) VTGX_CALL;

    /*
     * A short cut for `read`. `row` is one pixel high and row->x0 a multiple of 8. Fills a byte for
     * each eight pixels, bit 7 on the left, with 1 where a pixel has `color`. Bits beyond row->x1
     * may be anything.
     */
    void VTGX_API (*match)(vtgx *g, const vtgx_box *row, uint8_t color, uint8_t *bits) VTGX_CALL;

    /* Finishes what was drawn, and waits until a vertical blank begins. May decline. */
    int VTGX_API (*wait_blank)(vtgx *g) VTGX_CALL;
};

/*
 * Prepares a caller-owned context, copying `info`. A board's init function calls this and then
 * starts its hardware. `link` may be NULL for a driver that needs none.
 */
void VTGX_API vtgx_init(vtgx *g, const vtgx_driver *driver, const vtgx_info *info, void *board,
                        vtgx_link *link) VTGX_CALL;

/*
 * Records an error unless one is kept already. `cause` must outlive the context. For
 * VTGX_ERROR_UNSUPPORTED it is just the name of what is missing.
 */
void VTGX_API vtgx_fail(vtgx *g, vtgx_status status, const char *cause) VTGX_CALL;

/* Drops the first `steps` pixels, at most segment->steps, without moving the others. */
void VTGX_API vtgx_segment_advance(vtgx_segment *segment, unsigned steps) VTGX_CALL;

/* Keeps only the first `steps` + 1 pixels. */
void VTGX_API vtgx_segment_shorten(vtgx_segment *segment, unsigned steps) VTGX_CALL;

/*
 * For filters and drivers: draw what is already clipped. They try the hooks first, so a hook must
 * not pass on unchanged what it was given.
 */
void VTGX_API vtgx_lower_segment(vtgx *g, const vtgx_segment *segment) VTGX_CALL;
void VTGX_API vtgx_lower_box(vtgx *g, const vtgx_box *box, const uint8_t *pattern) VTGX_CALL;

/* The five columns of a character of the cell font, as the `glyph` hook gets them. */
const uint8_t *VTGX_API vtgx_cell_glyph(uint8_t code) VTGX_CALL;

/* The palette that every colour device starts with. Levels are multiples of 17. */
void VTGX_API vtgx_default_color(uint8_t index, vtgx_rgb *rgb) VTGX_CALL;

VTGX_END_API

#endif
