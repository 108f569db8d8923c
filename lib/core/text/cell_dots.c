/* Draws a glyph of the 5x8 font as one box for each upright run of dots. */
#include "core/context/job.h"
#include "core/fill/fill.h"
#include "core/math/arithmetic.h"
#include "core/math/box.h"
#include "core/text/text.h"

VTGI_HOT;

struct job {
    vtgx_point at;
    vtgx_box dots; /* the run, counted from the cell's corner and not yet turned */
    vtgx_box part;
    uint8_t diagonal;
};
VTGI_JOB_STORAGE;

void vtgi_turn_dots(const VTGI_CONTEXT, vtgx_box *box)
{
    VTGI_LOCAL vtgx_box turned;
    VTGI_LOCAL int angle, x0, x1;

    VTGI_COPY_CORNERS(&turned, box);
    for (angle = g->text.angle; angle > 0; angle -= VTGI_QUARTER_TURN) {
        x0 = turned.x0;
        x1 = turned.x1;
        turned.x0 = -turned.y1;
        turned.x1 = -turned.y0;
        if (angle < VTGI_QUARTER_TURN) {
            /* A diagonal step is a level one and an upright one. */
            turned.x0 = vtgi_add(turned.x0, x0);
            turned.x1 = vtgi_add(turned.x1, x1);
            x0 = vtgi_add(x0, turned.y0);
            x1 = vtgi_add(x1, turned.y1);
        }
        turned.y0 = x0;
        turned.y1 = x1;
    }
    VTGI_COPY_CORNERS(box, &turned);
}

static void fill_part(VTGI_JOB)
{
    if (g->text.angle)
        vtgi_turn_dots(g, &my->part);
    my->part.x0 += my->at.x;
    my->part.x1 += my->at.x;
    my->part.y0 += my->at.y;
    my->part.y1 += my->at.y;
    if (vtgi_box_visible(g, &my->part) || vtgi_box_cut(&my->part, &g->clip))
        vtgi_put_solid_box(g, &my->part);
}

/* Slanted dots fall into rows, and diagonal ones into pixels. */
static void fill_dots(VTGI_JOB)
{
    VTGI_LOCAL int x, y;

#if !VTGI_FOR_SIZE
    if (!(my->diagonal | g->text.slanted)) {
        my->part.x0 = my->dots.x0;
        my->part.x1 = my->dots.x1;
        my->part.y0 = my->dots.y0;
        my->part.y1 = my->dots.y1;
        fill_part(VTGI_MINE);
        return;
    }
#endif
    for (y = my->dots.y0; my->dots.y1 >= y; ++y) {
        for (x = my->dots.x0; my->dots.x1 >= x; ++x) {
            my->part.x0 = x;
            if (!my->diagonal)
                x = my->dots.x1;
            my->part.x1 = x;
            my->part.y0 = my->part.y1 = y;
            if (g->text.slanted) {
                my->part.x0 += y;
                my->part.x1 += y;
            }
            fill_part(VTGI_MINE);
        }
    }
}

void vtgi_cell_dots(VTGI_CONTEXT, const vtgx_point *at, uint8_t code)
{
    VTGI_LOCAL const uint8_t *column;
    VTGI_LOCAL int width, height;
    VTGI_LOCAL uint8_t left, bits, mode;
    VTGI_NEW_JOB;

    mode = g->mode;
    if (mode == VTGX_MODE_REPLACE)
        vtgi_erase_cells(g, at, g->text.width);
    my->at.x = at->x;
    my->at.y = at->y;
    my->diagonal = g->text.angle && (unsigned)g->text.angle % VTGI_QUARTER_TURN;
    column = vtgx_cell_glyph(code);
    width = (int)((unsigned)g->text.width / VTGI_CELL_WIDTH);
    height = (int)((unsigned)g->text.height / VTGI_CELL_HEIGHT);
    my->dots.x1 = -1;
    /* A board's cell may be too small to give each dot a pixel. */
    for (left = width && height ? VTGI_GLYPH_COLUMNS : 0; left; --left, ++column) {
        my->dots.x0 = my->dots.x1 + 1;
        my->dots.x1 += width;
        my->dots.y0 = 0;
        my->dots.y1 = -1;
        for (bits = *column; bits; bits >>= 1) {
            my->dots.y1 += height;
            if (!(bits & 1))
                my->dots.y0 = my->dots.y1 + 1;
            else if (!(bits & 2))
                fill_dots(VTGI_MINE);
        }
    }
    g->mode = mode;
}
