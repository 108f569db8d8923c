/* Circles and arcs. The GDC draws at most an octant, from an axis towards a diagonal. */
#include <vintgfx/driver.h>

#include "chip.h"
#include "core/math/arithmetic.h"

#define OCTANT 450
/* Smaller circles are fewer bytes as runs. */
#define SMALLEST_RADIUS 4

/* `from` and `to` count from the octant's clockwise end. */
static void draw_octant(vtgx_vis3 *board, const vtgx_oval *oval, uint8_t octant, int from, int to)
{
    static const uint8_t directions[8] = {4, 1, 6, 3, 0, 5, 2, 7};
    vtgi_vis3_figure figure;
    int radius = oval->radius_x;
    uint8_t axis = (uint8_t)((octant + 1) >> 1);

    figure.start.x = oval->x;
    figure.start.y = oval->y;
    *(axis & 1 ? &figure.start.y : &figure.start.x) += axis & 2 ? -radius : radius;
    figure.mask = 0;
    figure.type = GDC_ARC | directions[octant];
    figure.count = GDC_VALUES;
    figure.values[GDC_DC] = vtgi_sine(radius, octant & 1 ? OCTANT - from : to);
    figure.values[GDC_D] = radius - 1;
    figure.values[GDC_D2] = 2 * (radius - 1);
    figure.values[GDC_D1] = -1;
    figure.values[GDC_DM] = vtgi_sine(radius, octant & 1 ? OCTANT - to : from);
    vtgi_vis3_run(board, &figure);
}

static void draw_octants(vtgx_vis3 *board, const vtgx_oval *oval)
{
    int from = oval->start;
    int to = from + oval->sweep;
    uint8_t octant;

    for (octant = 0; to > 0; octant++, from -= OCTANT, to -= OCTANT)
        if (from < OCTANT)
            draw_octant(board, oval, octant & 7, from > 0 ? from : 0, to < OCTANT ? to : OCTANT);
}

int vtgi_vis3_oval(vtgx *g, const vtgx_oval *oval)
{
    vtgx_vis3 *board = VIS3_BOARD(g);

    /* No manual says which pixels two octants share, and inverting those twice would leave gaps. */
    if (oval->filled || oval->radius_x != oval->radius_y || oval->radius_x < SMALLEST_RADIUS ||
        g->mode == VTGX_MODE_INVERT)
        return 0;
    vtgi_vis3_solid_lines(board);
    vtgi_vis3_first_pass(g);
    do
        draw_octants(board, oval);
    while (vtgi_vis3_next_pass(board));
    return 1;
}
