/*
 * Seeded random drawings. Portable C89: a seed gives the same calls whether int has 16 or 32 bits.
 * A copy of a scene repeats what the original draws next, on any context.
 */
#ifndef TESTS_SCENE_H
#define TESTS_SCENE_H

#include <vintgfx/vintgfx.h>

typedef enum scene_kind {
    /* Thin, these match the reference exactly on every device. */
    SCENE_POINTS,
    SCENE_STRAIGHT_LINE,
    SCENE_STAIRS,
    SCENE_RECT,
    SCENE_FILL_RECT,
    SCENE_CELL_TEXT,
    SCENE_BITMAP,
    SCENE_BLOCK,
    /* A board's own generator may draw these. */
    SCENE_LINE,
    SCENE_POLYLINE,
    SCENE_POLYGON,
    SCENE_PEN,
    SCENE_MARKER,
    SCENE_STROKE_TEXT,
    SCENE_CIRCLE,
    SCENE_ARC,
    SCENE_ELLIPSE,
    SCENE_FILL_TRIANGLE,
    SCENE_FILL_POLYGON,
    SCENE_FILL_ELLIPSE,
    SCENE_FILL_PIE,
    SCENE_KINDS
} scene_kind;

#define SCENE_EXACT_KINDS SCENE_LINE

/* What scene_style() may vary. */
#define SCENE_COLOR 0x01
#define SCENE_MODE 0x02
#define SCENE_DASH 0x04
#define SCENE_WIDTH 0x08
#define SCENE_PATTERN 0x10
#define SCENE_CLIP 0x20
#define SCENE_WINDOW 0x40
#define SCENE_ANY_STYLE 0x7F

typedef struct scene {
    uint16_t state;
    int width, height, colors, dot;
    uint8_t can_erase, can_invert;
    uint8_t styled;    /* what the last scene_style() changed from the default */
    vtgx_box clip;     /* if it set one */
    vtgx_point centre; /* of the figure being drawn */
    int reach;
    uint8_t far_off;
} scene;

/* The scene suits the size of `g` and uses only the features that it has. */
void scene_begin(scene *s, const vtgx *g, unsigned seed);

/* 0 to count - 1. Never call it twice in one expression: compilers differ in the order. */
int scene_pick(scene *s, int count);

/* Puts every style to its default, then changes some of those `allowed`. */
void scene_style(scene *s, vtgx *g, unsigned allowed);

/* One figure. SCENE_BLOCK draws nothing on a device that cannot erase. */
void scene_figure(scene *s, vtgx *g, scene_kind kind);

/* A whole scene: figures of every kind in every style, some with far-off coordinates. */
void scene_draw(vtgx *g, unsigned seed, unsigned figures);

#endif
