/* What the files of the portable core share. Points here are device pixels. */
#ifndef VTGI_CORE_H
#define VTGI_CORE_H

#include <limits.h>
#include <vintgfx/driver.h>

/* Holds the product of two unsigned ints. */
#if UINT_MAX > 0xFFFFU
#define VTGI_SMALL_MACHINE 0
typedef uint64_t vtgi_wide;
#else
#define VTGI_SMALL_MACHINE 1
typedef uint32_t vtgi_wide;
#endif

#define VTGI_QUARTER_TURN 900
#define VTGI_HALF_TURN 1800
#define VTGI_FULL_TURN 3600

/* ---- Arithmetic that cannot overflow ---- */

/* (a * b + c) / divisor, or UINT_MAX if that is too large. */
unsigned vtgi_muldiv(unsigned a, unsigned b, unsigned c, unsigned divisor);
/* value * numerator / denominator to the nearest, halves away from 0; stops at INT_MAX. */
int vtgi_scale(int value, unsigned numerator, unsigned denominator);
/* Stops at the ends of the int range. */
int vtgi_add(int a, int b);
unsigned vtgi_distance(int a, int b);
unsigned vtgi_square_root(vtgi_wide value);
/* Brings any angle into 0 to 3599. */
int vtgi_angle(int angle);
/* length * sin(angle) and length * cos(angle), to the nearest. */
int vtgi_sine(int length, int angle);
int vtgi_cosine(int length, int angle);

/* ---- Boxes ---- */

void vtgi_box_order(vtgx_box *box);
/* Cuts `box` down to `limit`; 0 if nothing is left. */
uint8_t vtgi_box_cut(vtgx_box *box, const vtgx_box *limit);
/* Widens `box` to hold a point. */
void vtgi_box_extend(vtgx_box *box, int x, int y);
uint8_t vtgi_box_visible(const vtgx *g, const vtgx_box *box);
uint8_t vtgi_point_visible(const vtgx *g, const vtgx_point *point);
/* Orders and clips the corners, then fills. */
void vtgi_fill(vtgx *g, vtgx_box *box, const uint8_t *pattern);
void vtgi_put_solid_box(vtgx *g, const vtgx_box *box);

#define VTGI_FILL_PATTERN(g) ((g)->core.patterned ? (g)->core.pattern : NULL)

/* ---- Window units ---- */

#define VTGI_MAP(g, point) ((g)->core.map ? (g)->core.map(g, point) : (void)0)
/* Copies and maps a vertex, which may lie far beyond the range of pixels. */
void vtgi_map_vertex(const vtgx *g, const vtgx_point *from, vtgx_point *to);
void vtgi_map_box(const vtgx *g, vtgx_box *box);
/* Turns a width and a height into pixels. */
void vtgi_map_size(const vtgx *g, vtgx_point *size);

/* ---- Lines ---- */

/* Describes and clips the line ends[0] to ends[1] without its first `skip` pixels; 0 if none is
 * left. */
uint8_t vtgi_segment_clip(const vtgx *g, vtgx_segment *segment, const vtgx_point *ends,
                          uint8_t skip);
/* One solid piece, through the `line` hook or as runs. */
void vtgi_put_solid_segment(vtgx *g, const vtgx_segment *segment);
/* A thin line in the current dash, which advances core.phase. */
void vtgi_thin_line(vtgx *g, const vtgx_point *ends, uint8_t skip);
/* The same in the current width. */
void vtgi_stroke(vtgx *g, const vtgx_point *ends);

typedef struct vtgi_path {
    const vtgx_point *points;
    int count;
    uint8_t closed;
    uint8_t mapped; /* the points are pixels already */
} vtgi_path;

/* Vertex `index` in pixels; `count` is the first again. */
void vtgi_path_vertex(const vtgx *g, const vtgi_path *path, int index, vtgx_point *vertex);
void vtgi_stroke_path(vtgx *g, const void *path);
void vtgi_draw_path(vtgx *g, const vtgi_path *path);
void vtgi_fill_path(vtgx *g, const vtgi_path *path, const uint8_t *pattern);

/* ---- Touching each pixel once ---- */

/* Draws a figure. It may be called many times, with different clip boxes. */
typedef void vtgi_painter(vtgx *g, const void *figure);

/* Installed while the write mode is invert. */
struct vtgi_inverter {
    void (*figure)(vtgx *g, vtgi_painter *paint, const void *figure);
    void (*path)(vtgx *g, const vtgi_path *path);
};
extern const struct vtgi_inverter vtgi_invert_once;

/* Paints a figure whose parts may overlap. */
void vtgi_paint_once(vtgx *g, vtgi_painter *paint, const void *figure);

/* A strip of one-bit pixels that covers g->clip, bottom row first. It is g->board to a painter. */
typedef struct vtgi_mask {
    uint8_t *bits;
    unsigned stride;
} vtgi_mask;

/* Paints into a mask, strip by strip over `bounds`, and fills each run of it with `pattern`. */
void vtgi_paint_masked(vtgx *g, const vtgx_box *bounds, vtgi_painter *paint, const void *figure,
                       const uint8_t *pattern);

/* ---- Ellipses ---- */

/* Half the width of the row that lies `rise` above or below the centre; -1 past the top. */
int vtgi_oval_reach(const vtgx_oval *oval, unsigned rise);
void vtgi_oval_rows(vtgx *g, const void *oval);
void vtgi_oval_chords(vtgx *g, const void *oval);
void vtgi_draw_oval(vtgx *g, const vtgx_oval *oval);

/* ---- Text ---- */

#define VTGI_CELL_WIDTH 6
#define VTGI_CELL_HEIGHT 8
#define VTGI_GLYPH_COLUMNS 5
#define VTGI_STAND_IN 0x7F

/* What a font is asked to draw. */
typedef struct vtgi_character {
    vtgx_point at; /* the bottom left corner of the cell */
    uint8_t code;  /* 20h-7Fh or A0h-FFh */
} vtgi_character;

/* Moves `point` by `along` the baseline and `up` from it, at the text's angle. */
void vtgi_text_step(const vtgx *g, vtgx_point *point, int along, int up);
/* Checks a size in window units and turns it into pixels; 0 after an error. */
uint8_t vtgi_font_size(vtgx *g, vtgx_point *size);
/* Whether the whole cell, slant included, lies in the clip box. */
uint8_t vtgi_cell_visible(const vtgx *g, const vtgx_point *at);
/* Erases the cell, for VTGX_MODE_REPLACE. */
void vtgi_erase_cell(vtgx *g, const vtgx_point *at);
void vtgi_cell_character(vtgx *g, const vtgi_character *character);

/* ---- State ---- */

/* 1 if the device has the feature; otherwise records the error under `name`. */
uint8_t vtgi_require(vtgx *g, uint8_t feature, const char *name);
uint8_t vtgi_has(const vtgx *g, uint8_t feature);
uint8_t vtgi_is_native(const vtgx *g, uint8_t feature);
/* The device's own index for a colour, as vtgx_color() chooses it. */
uint8_t vtgi_fold_color(const vtgx *g, unsigned index);
/* Works out g->color, g->mode and g->clip from what the program has set. */
void vtgi_apply_ink(vtgx *g);
void vtgi_bad_argument(vtgx *g, const char *cause);

/* Set by vtgx_open(), which has more to end and to free than the core knows of. */
struct vtgi_owner {
    void (*finish)(vtgx *g);
    void (*release)(vtgx *g);
};

#endif
