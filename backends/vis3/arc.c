/* Circles and arcs. The GDC draws at most an octant, from an axis towards a diagonal. */
#include "chip.h"
#include "core/driver/arithmetic.h"

#define OCTANT 450
/* Smaller circles are fewer bytes as runs. */
#define SMALLEST_RADIUS 4

#if VTGI_SMALL_MACHINE
#define draw_octants(g, ...) draw_octants(__VA_ARGS__)
#define draw_octant(g, figure, ...) draw_octant(__VA_ARGS__)
#endif

/* The figure has all but its start and direction. */
static void draw_octant(VTGI_CONTEXT, vtgi_vis3_figure *figure, uint8_t octant,
                        const vtgx_oval *oval)
{
    static const uint8_t directions[8] = {4, 1, 6, 3, 0, 5, 2, 7};
    uint8_t axis = (uint8_t)((octant + 1) >> 1);
    int offset = axis & 2 ? -oval->radius_x : oval->radius_x;

    figure->start.x = oval->x;
    figure->start.y = oval->y;
    if (axis & 1)
        figure->start.y += offset;
    else
        figure->start.x += offset;
    figure->type = GDC_ARC | directions[octant];
    vtgi_vis3_run(g, figure);
}

static void draw_octants(VTGI_CONTEXT, const vtgx_oval *oval)
{
    VIS3_FIGURE;
    /* `from` and `to` count from the octant's clockwise end, `first` and `last` from its axis. */
    VTGI_LOCAL int from, to, first, last, radius, whole;
    VTGI_LOCAL uint8_t octant;

    radius = oval->radius_x;
    whole = vtgi_sine(radius, OCTANT);
    figure->mask = 0;
    figure->count = GDC_VALUES;
    figure->values[GDC_D] = radius - 1;
    figure->values[GDC_D2] = 2 * (radius - 1);
    figure->values[GDC_D1] = -1;
    from = oval->start;
    to = from + oval->sweep;
    for (octant = 0; to > 0; octant = (octant + 1) & 7, from -= OCTANT, to -= OCTANT) {
        if (from >= OCTANT)
            continue;
        first = octant & 1 ? OCTANT - to : from;
        last = octant & 1 ? OCTANT - from : to;
        figure->values[GDC_DM] = first > 0 ? vtgi_sine(radius, first) : 0;
        figure->values[GDC_DC] = last < OCTANT ? vtgi_sine(radius, last) : whole;
        draw_octant(g, figure, octant, oval);
    }
}

int vtgi_vis3_oval(VTGI_CONTEXT, const vtgx_oval *oval)
{
    /* No manual says which pixels two octants share, and inverting those twice would leave gaps. */
    if (oval->filled || oval->radius_x != oval->radius_y || oval->radius_x < SMALLEST_RADIUS ||
        g->mode == VTGX_MODE_INVERT)
        return 0;
    vtgi_vis3_solid_lines(g);
    vtgi_vis3_first_pass(g);
    do
        draw_octants(g, oval);
    while (vtgi_vis3_next_pass(g));
    return 1;
}
