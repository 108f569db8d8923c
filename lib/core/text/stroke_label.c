/* Draws a string's glyphs in the stroke font. */
#include <string.h>

#include "core/context/job.h"
#include "core/line/line.h"
#include "core/math/arithmetic.h"
#include "core/text/stroke_glyphs.h"
#include "core/text/text.h"

VTGI_HOT;

#define FINE 256 /* steps to a grid unit */
/* The grid's six units leave a gap of two and a half between capitals. Small letters are slimmer.
 */
#define CAPITAL_CELL (8 * FINE + FINE / 2)
#define SMALL_CELL (9 * FINE + FINE / 2)
#define COARSEST_HEIGHT 18 /* dots up to which two chords make a smooth quarter turn */
#define MOST_HALVINGS 4
#define ABOVE_ANY_DIFFERENCE 16384U

/* In half fine steps, of which a curve that is halved four times still hits whole numbers. */
typedef struct axis {
    unsigned pen;
    unsigned slope, bend; /* on a curve: what the pen moves by, and what that changes by */
} axis;

struct job {
    vtgx_point ends[2]; /* of the last stroke, in pixels */
    vtgx_point origin;  /* of the cell */
    axis x, y;
    const uint8_t *glyph; /* its next byte */
    uint8_t grid[2];
    unsigned right, top; /* the cell's last column and row */
    unsigned cell;       /* its width in fine steps */
    uint8_t squat;       /* lowers a capital to make room for its accent */
    uint8_t lift;        /* raises that accent by a grid unit */
    uint8_t halvings;
    uint8_t down;
};
VTGI_JOB_STORAGE;

/* Moves or draws to the pen. */
static void go(VTGI_JOB)
{
    VTGI_LOCAL int along, up;

    up = (int)(my->y.pen >> 1);
    if (my->squat)
        up -= (int)((unsigned)up >> 3) - VTGI_BASELINE * FINE / 8;
    if (my->lift)
        up += FINE;
    up = (int)vtgi_muldiv((unsigned)up, my->top, VTGI_GRID_TOP * FINE / 2, VTGI_GRID_TOP * FINE);
    /* Measured from the middle, so that both halves of a letter are rounded alike. */
    along = vtgi_scale((int)(my->x.pen >> 1) - VTGI_GRID_MIDDLE * FINE, my->right, my->cell);
    along += (int)(my->right >> 1);
    if (g->text.slanted)
        along = vtgi_add(along, up >> 2);

    my->ends[0].x = my->ends[1].x;
    my->ends[0].y = my->ends[1].y;
#if !VTGI_FOR_SIZE
    if (!g->text.angle) {
        my->ends[1].x = vtgi_add(my->origin.x, along);
        my->ends[1].y = vtgi_add(my->origin.y, up);
    } else
#endif
    {
        memcpy(my->ends + 1, &my->origin, sizeof my->origin);
        vtgi_text_step(g, my->ends + 1, along, up);
    }
    if (my->down)
        vtgi_stroke(g, my->ends);
    my->down = 1;
}

/* Divides a difference, which may be negative, by the number of a curve's chords. */
static unsigned for_each_chord(VTGI_JOB_AND(unsigned difference))
{
    return ((difference + ABOVE_ANY_DIFFERENCE) >> my->halvings) -
           (ABOVE_ANY_DIFFERENCE >> my->halvings);
}

static unsigned in_steps(uint8_t grid_units)
{
    return (unsigned)(uint8_t)(grid_units << 1) * FINE;
}

/* Sets out on a parabola from the pen, by the control point and the end in my->grid. */
static void start_curve(VTGI_JOB_AND(axis *result))
{
    VTGI_LOCAL axis curve;
    VTGI_LOCAL unsigned control, end;

    curve.pen = result->pen;
    control = in_steps(my->grid[0]);
    end = in_steps(my->grid[1]) - control;
    /* Between two control points, the curve passes through their middle. */
    if (my->glyph[1] & VTGI_CONTROL)
        end = ((end + ABOVE_ANY_DIFFERENCE) >> 1) - ABOVE_ANY_DIFFERENCE / 2;
    control -= curve.pen;
    curve.bend = for_each_chord(VTGI_MINE_AND(end - control));
    curve.bend = for_each_chord(VTGI_MINE_AND(curve.bend));
    curve.slope = for_each_chord(VTGI_MINE_AND(2 * control)) + curve.bend;
    curve.bend *= 2;
    memcpy(result, &curve, sizeof curve);
}

static void draw_curve(VTGI_JOB)
{
    VTGI_LOCAL uint8_t chords;

    my->grid[0] = my->glyph[0] & VTGI_COLUMN_BITS;
    my->grid[1] = my->glyph[1] & VTGI_COLUMN_BITS;
    start_curve(VTGI_MINE_AND(&my->x));
    my->grid[0] = my->glyph[0] >> 4;
    my->grid[1] = my->glyph[1] >> 4;
    start_curve(VTGI_MINE_AND(&my->y));
    if (!(my->glyph[1] & VTGI_CONTROL))
        ++my->glyph;
    for (chords = (uint8_t)(1 << my->halvings); chords; --chords) {
        my->x.pen += my->x.slope;
        my->y.pen += my->y.slope;
        my->x.slope += my->x.bend;
        my->y.slope += my->y.bend;
        go(VTGI_MINE);
    }
}

static void draw_strokes(VTGI_JOB)
{
    VTGI_LOCAL uint8_t byte;

    for (my->down = 0; (byte = *my->glyph) != VTGI_GLYPH_END; ++my->glyph) {
        if (byte == VTGI_PEN_UP) {
            my->down = 0;
        } else if (byte & VTGI_CONTROL) {
            draw_curve(VTGI_MINE);
        } else {
            my->x.pen = in_steps(byte & VTGI_COLUMN_BITS);
            my->y.pen = in_steps(byte >> 4);
            go(VTGI_MINE);
        }
    }
}

static void draw_glyph(VTGI_JOB_AND(uint8_t code))
{
    const uint8_t *glyph = vtgi_stroke_glyph(code);

    for (; *glyph == VTGI_INCLUDE; glyph += 2)
        draw_glyph(VTGI_MINE_AND(glyph[1]));
    my->glyph = glyph;
    draw_strokes(VTGI_MINE);
}

static void draw_character(VTGI_JOB_AND(uint8_t character))
{
    VTGI_LOCAL const vtgi_composite *letter;
    VTGI_LOCAL uint8_t code;

    code = character;
    my->cell = (uint8_t)~code & VTGI_SMALL_LETTERS ? CAPITAL_CELL : SMALL_CELL;
    my->lift = 0;
    if (code >= VTGI_FIRST_COMPOSITE) {
        letter = vtgi_stroke_letters + (uint8_t)(code - VTGI_FIRST_COMPOSITE);
        code = letter->mark;
        if (my->cell == CAPITAL_CELL && code >= VTGI_GRAVE && code <= VTGI_RING)
            my->squat = 1;
        draw_glyph(VTGI_MINE_AND(letter->base));
        my->lift = my->squat;
        my->squat = 0;
    }
    draw_glyph(VTGI_MINE_AND(code));
}

void vtgi_paint_stroke_label(VTGI_CONTEXT, const void *figure)
{
    VTGI_LOCAL vtgi_label label;
    VTGI_LOCAL unsigned dots;
    VTGI_LOCAL int along;
    VTGI_NEW_JOB;

    memset(my, 0, sizeof my);
    memcpy(&label, figure, sizeof label);
    my->right = (unsigned)g->text.width - 1;
    my->top = (unsigned)g->text.height - 1;
    /* Each halving takes a curve four times closer, and doubles the strokes to be sent. */
    dots = (unsigned)g->text.height / g->info.dot;
    while (++my->halvings < MOST_HALVINGS && dots > COARSEST_HEIGHT)
        dots >>= 2;
    for (along = 0; *label.text; along = vtgi_add(along, g->text.width)) {
        my->origin = label.at;
        vtgi_text_step(g, &my->origin, along, 0);
        draw_character(VTGI_MINE_AND(vtgi_next_character(&label.text)));
    }
}
