/* What the files of the portable core share. Points here are device pixels. */
#ifndef VTGI_CORE_H
#define VTGI_CORE_H

#include <limits.h>
#include <string.h>
#include <vintgfx/driver.h>

#define VTGI_SMALL_MACHINE (UINT_MAX == 0xFFFFU)

#define VTGI_EIGHTH_TURN 450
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
/* The root of a * b + c, rounded down. `above` is any number not below it, the nearer the faster.
 */
unsigned vtgi_square_root(unsigned a, unsigned b, unsigned c, unsigned above);
/* Brings any angle into 0 to 3599. */
int vtgi_angle(int angle);
/* length * sin(angle) and length * cos(angle), to the nearest. */
int vtgi_sine(int length, int angle);
int vtgi_cosine(int length, int angle);

/* A length along one axis in pixels of the other. */
int vtgi_upright(const vtgx *g, int level);
int vtgi_level(const vtgx *g, int upright);

/* ---- Boxes ---- */

/* A box, two points and the start of a segment all hold x0, y0, x1 and y1 in this order. */
#define VTGI_COPY_CORNERS(to, from) memcpy(to, from, sizeof(vtgx_box))

/* Where vtgi_box_extend() starts. */
extern const vtgx_box vtgi_empty_box;

void vtgi_box_order(vtgx_box *box);
/* Cuts `box` down to `limit`; 0 if nothing is left. */
uint8_t vtgi_box_cut(vtgx_box *box, const vtgx_box *limit);
/* Widens `box` to hold a point. */
void vtgi_box_extend(vtgx_box *box, int x, int y);
uint8_t vtgi_box_visible(const vtgx *g, const vtgx_box *box);
uint8_t vtgi_point_visible(const vtgx *g, const vtgx_point *point);
/* How many of the points, from the first on, lie in `clip`. */
int vtgi_count_visible(const vtgx_box *clip, const vtgx_point *points, int count);
/* Orders and clips the corners, then fills. */
void vtgi_fill(vtgx *g, vtgx_box *box, const uint8_t *pattern);
void vtgi_put_solid_box(vtgx *g, const vtgx_box *box);

#define VTGI_DRAW_NOTHING(g) ((g)->clip.x0 = (g)->clip.y0 = 1, (g)->clip.x1 = (g)->clip.y1 = 0)
#define VTGI_FILL_PATTERN(g) ((g)->core.patterned ? (g)->core.pattern : NULL)

/* ---- Window units ---- */

void vtgi_map_point(const vtgx *g, vtgx_point *point, int x, int y);
/* Maps and orders the corners. */
void vtgi_map_box(const vtgx *g, vtgx_box *box, int x0, int y0, int x1, int y1);
/* Turns a width and a height into pixels. */
void vtgi_map_size(const vtgx *g, vtgx_point *size);

/* ---- Lines ---- */

/* Describes the solid line from ends[0] to ends[1]. */
void vtgi_segment_init(vtgx_segment *segment, const vtgx_point *ends);
/* Cuts a segment down to `clip` and drops its first `skip` pixels; 0 if none is left. */
uint8_t vtgi_segment_clip(vtgx_segment *segment, const vtgx_box *clip, uint8_t skip);
void vtgi_segment_box(const vtgx_segment *segment, vtgx_box *box);
/* One solid piece, through the `line` hook or as runs. */
void vtgi_put_solid_segment(vtgx *g, const vtgx_segment *segment);
/* Each dash as a solid piece. */
void vtgi_put_dashes(vtgx *g, const vtgx_segment *segment);
/* A thin line in the current dash, which advances core.phase. */
void vtgi_thin_line(vtgx *g, const vtgx_point *ends, uint8_t skip);
/* The same in the current width. */
void vtgi_stroke(vtgx *g, const vtgx_point *ends);

/* Whether lines may take the `path` hook. */
#define VTGI_PLAIN_LINES(g)                                                                        \
    ((g)->driver->path != NULL && !(g)->core.dashed && !(g)->core.inverter && !(g)->exact)

typedef struct vtgi_path {
    const vtgx_point *points;
    int count; /* at least 1 */
    uint8_t closed;
    uint8_t in_pixels; /* not in window units */
    uint8_t square;    /* wide level and upright edges meet in square corners */
} vtgi_path;

int vtgi_path_edges(const vtgi_path *path);
void vtgi_path_edge(const vtgx *g, const vtgi_path *path, int index, vtgx_point *ends);
/* A painter of a vtgi_path. */
void vtgi_stroke_path(vtgx *g, const void *figure);
void vtgi_draw_path(vtgx *g, const vtgi_path *path);
/* Checks the arguments of a public call; 0 if there is nothing to draw. */
uint8_t vtgi_path_init(vtgx *g, vtgi_path *path, const vtgx_point *points, int count);
void vtgi_fill_path(vtgx *g, const vtgi_path *path, const uint8_t *pattern);

/* ---- Touching each pixel once ---- */

/* Draws a figure. It may be called many times, with different clip boxes. */
typedef void (*vtgi_painter)(vtgx *g, const void *figure);

/* Installed while the write mode is invert. */
struct vtgi_inverter {
    void (*figure)(vtgx *g, vtgi_painter paint, const void *figure);
    void (*path)(vtgx *g, const vtgi_path *path);
};
extern const struct vtgi_inverter vtgi_invert_once;

/* Paints a figure whose parts may overlap. */
void vtgi_paint_once(vtgx *g, vtgi_painter paint, const void *figure);

/* Paints through a stand-in driver, in VTGX_MODE_SET. */
void vtgi_paint_aside(vtgx *g, const vtgx_driver *driver, void *board, vtgi_painter paint,
                      const void *figure);

/* One bit for each pixel of `area`, bottom row first, bit 7 on the left. */
typedef struct vtgi_strip {
    uint8_t *bits;
    unsigned stride;
    vtgx_box area;
} vtgi_strip;

typedef struct vtgi_masked {
    vtgx_box bounds;
    vtgi_painter paint;
    const void *figure;
    const uint8_t *pattern;
} vtgi_masked;

/* Paints into a one-bit mask, strip by strip over the bounds, and fills its runs with the pattern.
 */
void vtgi_paint_masked(vtgx *g, vtgi_masked *job);
/* For a masked painter: inverts row `y` from `column`, counted from g->clip.x0, to its end. */
void vtgi_mask_toggle(const vtgx *g, int y, unsigned column);
/* Fills the runs of set bits in `row`, a box one pixel high whose left end is bit `first`. */
void vtgi_put_bit_runs(vtgx *g, const vtgx_box *row, const uint8_t *bits, unsigned first,
                       const uint8_t *pattern);

/* Whether a pattern is best sent as lines. The strips of a small machine are too low for that. */
uint8_t vtgi_hatches_by_strokes(const vtgx *g);
/* Empties the strip. */
void vtgi_put_hatch_strokes(vtgx *g, const vtgi_strip *strip, const uint8_t *pattern);

/* ---- Ellipses ---- */

/* Half the width of the row that lies `rise` above or below the centre; -1 past the top. */
int vtgi_oval_reach(const vtgx_oval *oval, unsigned rise);
/* Painters of a vtgx_oval. */
void vtgi_oval_rows(vtgx *g, const void *figure);
void vtgi_oval_chords(vtgx *g, const void *figure);

#define VTGI_OVAL_FILLED 1
#define VTGI_OVAL_ROUND 2 /* radius_y follows from radius_x */

/* Takes window units. */
void vtgi_draw_oval(vtgx *g, int x, int y, int radius_x, int radius_y, int start, int end,
                    uint8_t kind);

/* ---- Blocks ---- */

/*
 * Places the block at (x0, y0) of size (x1, y1) and cuts it down to `limit`. Returns 0 if nothing
 * is left; otherwise `skipped` counts the columns lost on the left and the rows lost at the top.
 */
uint8_t vtgi_place_block(vtgx *g, vtgx_box *box, const vtgx_box *limit, vtgx_point *skipped);
void vtgi_memory_box(const vtgx *g, vtgx_box *box);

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
/* Begins the choice of a font: turns its size into pixels, or returns 0 after an error. */
uint8_t vtgi_font_size(vtgx *g, vtgx_point *size);
/* Whether the whole cell, slant included, lies in the clip box. */
uint8_t vtgi_cell_visible(const vtgx *g, const vtgx_point *at);
/* In VTGX_MODE_REPLACE: erases the cell, and leaves VTGX_MODE_SET for the glyph. */
void vtgi_erase_cell(vtgx *g, const vtgi_character *character);
/* Decodes one character of UTF-8 into the range that fonts take. */
uint8_t vtgi_next_character(const char **text);
/* The box of `text`, which may be NULL, in pixels. */
void vtgi_text_size(const vtgx *g, const char *text, vtgx_point *size);
/* Draws a glyph of the cell font without the `glyph` hook. */
void vtgi_cell_dots(vtgx *g, const vtgi_character *character);
void vtgi_cell_character(vtgx *g, const vtgi_character *character);

/* ---- State ---- */

/* 1 if the device has the feature; otherwise records the error under `name`. */
uint8_t vtgi_require(vtgx *g, uint8_t feature, const char *name);
uint8_t vtgi_has(const vtgx *g, uint8_t feature);
uint8_t vtgi_is_native(const vtgx *g, uint8_t feature);
/* Whether a hook may be offered this pattern in the current mode. */
uint8_t vtgi_can_offer(const vtgx *g, const uint8_t *pattern);
/* Whether the `oval` or `triangle` hook may be offered a figure within these bounds. */
uint8_t vtgi_can_offer_figure(const vtgx *g, const vtgx_box *bounds, const uint8_t *pattern);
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
