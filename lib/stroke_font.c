/* The stroke font: text made of lines, at any size and angle. */
#include "stroke_glyphs.h"

#define DEFAULT_HEIGHT 16 /* dots: one to a row of the grid */
#define FINE 256          /* steps to a grid unit, enough to halve a curve four times */
/* The grid's six units leave a gap of two and a half between letters. */
#define CELL_WIDTH (8 * FINE + FINE / 2)
#define MOST_HALVINGS 4

typedef struct plotter {
    vtgx *g;
    const vtgx_point *origin;
    vtgx_point ends[2]; /* of the last stroke, in pixels */
    vtgx_point at;      /* the pen, in fine steps */
    int lift;           /* raises an accent over a capital */
    uint8_t squat;      /* lowers that capital to make room */
    uint8_t halvings;
    uint8_t down;
} plotter;

static void go_to(plotter *pen, int x, int y)
{
    vtgx *g = pen->g;
    vtgx_point *end = pen->ends + 1;
    unsigned right = (unsigned)g->text.width - 1;
    int along, up;

    pen->at.x = x;
    pen->at.y = y;
    if (pen->squat)
        y -= (y - VTGI_BASELINE * FINE) >> 3;
    up = vtgi_scale(y + pen->lift, (unsigned)g->text.height - 1, VTGI_GRID_TOP * FINE);
    /* Measured from the middle, so that both halves of a letter are rounded alike. */
    along = (int)(right >> 1) + vtgi_scale(x - VTGI_GRID_MIDDLE * FINE, right, CELL_WIDTH);
    if (g->text.slanted)
        along = vtgi_add(along, up >> 2);

    pen->ends[0].x = end->x;
    pen->ends[0].y = end->y;
    end->x = pen->origin->x;
    end->y = pen->origin->y;
    vtgi_text_step(g, end, along, up);
    if (pen->down)
        vtgi_stroke(g, pen->ends);
    pen->down = 1;
}

/* A parabola from the pen to (x, y), cut in halves until its chords look smooth. */
static void bend_to(plotter *pen, int control_x, int control_y, int x, int y, uint8_t halvings)
{
    int first_x, first_y;

    for (; halvings; --halvings) {
        first_x = (pen->at.x + control_x) >> 1;
        first_y = (pen->at.y + control_y) >> 1;
        control_x = (control_x + x) >> 1;
        control_y = (control_y + y) >> 1;
        bend_to(pen, first_x, first_y, (first_x + control_x) >> 1, (first_y + control_y) >> 1,
                (uint8_t)(halvings - 1));
    }
    go_to(pen, x, y);
}

static const uint8_t *find_glyph(uint8_t code)
{
    const uint8_t *glyph = vtgi_stroke_glyphs;

    if (code >= VTGI_FIRST_SYMBOL)
        code -= VTGI_FIRST_SYMBOL - VTGI_END_OF_PARTS;
    while (code != ' ')
        if (*glyph++ == VTGI_GLYPH_END)
            --code;
    return glyph;
}

static int grid_x(uint8_t point)
{
    return (point & VTGI_COLUMN_BITS) * FINE;
}

static int grid_y(uint8_t point)
{
    return (point >> 4) * FINE;
}

static void draw_glyph(plotter *pen, uint8_t code)
{
    const uint8_t *glyph = find_glyph(code);
    uint8_t point;
    int x, y, next_x, next_y;

    for (; *glyph == VTGI_INCLUDE; glyph += 2)
        draw_glyph(pen, glyph[1]);
    pen->down = 0;
    while ((point = *glyph++) != VTGI_GLYPH_END) {
        x = grid_x(point);
        y = grid_y(point);
        if (point == VTGI_PEN_UP) {
            pen->down = 0;
        } else if (point & VTGI_CONTROL) {
            next_x = grid_x(*glyph);
            next_y = grid_y(*glyph);
            if (*glyph & VTGI_CONTROL) {
                next_x = (next_x + x) >> 1;
                next_y = (next_y + y) >> 1;
            } else {
                ++glyph;
            }
            bend_to(pen, x, y, next_x, next_y, pen->halvings);
        } else {
            go_to(pen, x, y);
        }
    }
}

/* Each halving takes a curve four times closer, and doubles the strokes to be sent. */
static uint8_t halvings_for(const vtgx *g)
{
    unsigned dots = (unsigned)g->text.height / g->info.dot;
    uint8_t halvings = 1;

    for (; dots > DEFAULT_HEIGHT + DEFAULT_HEIGHT / 2 && halvings < MOST_HALVINGS; dots >>= 2)
        ++halvings;
    return halvings;
}

static void draw_character(vtgx *g, const vtgi_character *character)
{
    plotter pen = {0};
    const vtgi_composite *letter;
    uint8_t code = character->code;

    pen.g = g;
    pen.origin = &character->at;
    pen.halvings = halvings_for(g);
    if (code >= VTGI_FIRST_CAPITAL) {
        letter = vtgi_stroke_letters + (code - VTGI_FIRST_CAPITAL);
        pen.squat =
            code < VTGI_FIRST_SMALL && letter->mark >= VTGI_GRAVE && letter->mark <= VTGI_RING;
        draw_glyph(&pen, letter->base);
        if (pen.squat)
            pen.lift = FINE;
        pen.squat = 0;
        code = letter->mark;
    }
    draw_glyph(&pen, code);
}

void vtgx_stroke_font(vtgx *g, int width, int height)
{
    vtgx_point size;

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
}
