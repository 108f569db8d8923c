/* The stroke font: text made of lines, at any size and angle. */
#include "core/line/line.h"
#include "core/math/arithmetic.h"
#include "core/text/stroke_glyphs.h"
#include "core/text/text.h"

#include <string.h>

#define DEFAULT_HEIGHT 16 /* dots: one to a row of the grid */
#define FINE 256          /* steps to a grid unit, enough to halve a curve four times */
/* The grid's six units leave a gap of two and a half between capitals. Small letters are slimmer.
 */
#define CAPITAL_CELL (8 * FINE + FINE / 2)
#define SMALL_CELL (9 * FINE + FINE / 2)
#define COARSEST_HEIGHT 18 /* dots up to which two chords make a smooth quarter turn */
#define MOST_HALVINGS 4

typedef struct plotter {
    vtgx_point ends[2]; /* of the last stroke, in pixels */
    vtgx_point at;      /* the pen, in fine steps */
    vtgx *g;
    const vtgx_point *origin;
    unsigned cell; /* its width in fine steps */
    uint8_t squat; /* lowers a capital to make room for its accent */
    uint8_t lift;  /* raises that accent, in grid units */
    uint8_t halvings;
    uint8_t down;
} plotter;

/* Moves or draws to pen->at. */
static void go(plotter *pen)
{
    vtgx *g = pen->g;
    unsigned right = (unsigned)g->text.width - 1;
    int along, up = pen->at.y;

    if (pen->squat)
        up -= (up - VTGI_BASELINE * FINE) / 8;
    up = vtgi_scale(up + pen->lift * FINE, (unsigned)g->text.height - 1, VTGI_GRID_TOP * FINE);
    /* Measured from the middle, so that both halves of a letter are rounded alike. */
    along = (int)(right >> 1) + vtgi_scale(pen->at.x - VTGI_GRID_MIDDLE * FINE, right, pen->cell);
    if (g->text.slanted)
        along = vtgi_add(along, up >> 2);

    memcpy(pen->ends, pen->ends + 1, sizeof(vtgx_point));
    memcpy(pen->ends + 1, pen->origin, sizeof(vtgx_point));
    vtgi_text_step(g, pen->ends + 1, along, up);
    if (pen->down)
        vtgi_stroke(g, pen->ends);
    pen->down = 1;
}

static void move_halfway(vtgx_point *point, const vtgx_point *goal)
{
    point->x = (point->x + goal->x) >> 1;
    point->y = (point->y + goal->y) >> 1;
}

/* A parabola from the pen, cut in halves. `curve` is its control point, which is spoilt, and end.
 */
static void bend(plotter *pen, vtgx_point *curve, uint8_t halvings)
{
    vtgx_point half[2];

    while (halvings--) {
        memcpy(half, curve, sizeof half);
        move_halfway(half, &pen->at);
        move_halfway(curve, curve + 1);
        memcpy(half + 1, half, sizeof *half);
        move_halfway(half + 1, curve);
        bend(pen, half, halvings);
    }
    memcpy(&pen->at, curve + 1, sizeof *curve);
    go(pen);
}

static void read_point(vtgx_point *point, const uint8_t *byte)
{
    point->x = (*byte & VTGI_COLUMN_BITS) * FINE;
    point->y = (*byte >> 4) * FINE;
}

static void draw_glyph(plotter *pen, uint8_t code)
{
    const uint8_t *glyph = vtgi_stroke_glyph(code);
    vtgx_point curve[2];

    for (; *glyph == VTGI_INCLUDE; glyph += 2)
        draw_glyph(pen, glyph[1]);
    for (pen->down = 0; *glyph != VTGI_GLYPH_END; ++glyph) {
        if (*glyph == VTGI_PEN_UP) {
            pen->down = 0;
        } else if (*glyph & VTGI_CONTROL) {
            read_point(curve, glyph);
            read_point(curve + 1, glyph + 1);
            if (glyph[1] & VTGI_CONTROL)
                move_halfway(curve + 1, curve);
            else
                ++glyph;
            bend(pen, curve, pen->halvings);
        } else {
            read_point(&pen->at, glyph);
            go(pen);
        }
    }
}

static void draw_character(VTGI_CONTEXT, const vtgi_character *character)
{
    plotter pen;
    uint8_t code = character->code;
    uint8_t small = (code & VTGI_SMALL_LETTERS) == VTGI_SMALL_LETTERS;
    unsigned dots = (unsigned)g->text.height / g->info.dot;

    memset(&pen, 0, sizeof pen);
    pen.g = g;
    pen.origin = &character->at;
    pen.cell = small ? SMALL_CELL : CAPITAL_CELL;
    /* Each halving takes a curve four times closer, and doubles the strokes to be sent. */
    while (++pen.halvings < MOST_HALVINGS && dots > COARSEST_HEIGHT)
        dots >>= 2;
    if (code >= VTGI_FIRST_COMPOSITE) {
        const vtgi_composite *letter = vtgi_stroke_letters + (uint8_t)(code - VTGI_FIRST_COMPOSITE);

        code = letter->mark;
        pen.squat = !small && code >= VTGI_GRAVE && code <= VTGI_RING;
        draw_glyph(&pen, letter->base);
        pen.lift = pen.squat;
        pen.squat = 0;
    }
    draw_glyph(&pen, code);
}

void vtgx_stroke_font(VTGI_CONTEXT, int width, int height)
{
    vtgx_point size;

    VTGI_ENTER();
    size.x = width;
    size.y = height;
    if (!vtgi_font_size(g, &size))
        return;
    if (!size.y)
        size.y = DEFAULT_HEIGHT * g->info.dot;
    if (!size.x) {
        size.x = vtgi_scale(size.y - (size.y >> 2), (unsigned)g->info.aspect_y,
                            (unsigned)g->info.aspect_x);
        if (!size.x)
            size.x = 1;
    }
    g->text.width = size.x;
    g->text.height = size.y;
    g->core.font = draw_character;
    VTGI_PUBLISH();
}
