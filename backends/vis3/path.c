/*
 * Polylines. A line leaves the cursor one step past its last pixel, so one that stops a pixel short
 * leaves it on the joint, and the next needs neither CURS nor MASK.
 */
#include "chip.h"

VTGI_HOT;

#if VTGI_SMALL_MACHINE
#define aim(figure, ...) aim(__VA_ARGS__)
#define start_at(g, figure, ...) start_at(__VA_ARGS__)
#endif

/* The line from the figure's start to (x, y), which becomes the start. */
static void aim(vtgi_vis3_figure *figure, int x, int y)
{
    VTGI_LOCAL int across, up;
    VTGI_LOCAL uint8_t octant;

    across = x - figure->start.x;
    up = y - figure->start.y;
    figure->start.x += across;
    figure->start.y += up;
    octant = 0;
    if (across < 0) {
        across = -across;
        octant = VIS3_LEFTWARDS;
    }
    if (up < 0) {
        up = -up;
        octant |= VIS3_FALLING;
    }
    if ((unsigned)across < (unsigned)up) {
        figure->values[GDC_DC] = figure->values[GDC_D2] = up;
        figure->values[GDC_D1] = across;
        figure->values[GDC_D] = octant & VIS3_FALLING ? up >> 1 : (up - 1) >> 1;
        octant |= VIS3_STEEP;
    } else {
        figure->values[GDC_DC] = figure->values[GDC_D2] = across;
        figure->values[GDC_D1] = up;
        /* As in the reference, a tie steps only on the way back. */
        figure->values[GDC_D] = octant & VIS3_LEFTWARDS ? across >> 1 : (across - 1) >> 1;
    }
    vtgi_vis3_slope(figure, octant);
}

static void start_at(VTGI_CONTEXT, vtgi_vis3_figure *figure, const vtgx_point *point)
{
    figure->start.x = point->x;
    figure->start.y = point->y;
    figure->mask = 0;
    vtgi_vis3_cursor(g, figure);
}

int vtgi_vis3_path(VTGI_CONTEXT, const vtgx_point *points, int count)
{
    VIS3_FIGURE;
    VTGI_LOCAL const vtgx_point *first, *point;
    VTGI_LOCAL int left;

    first = points;
    vtgi_vis3_solid_lines(g);
    vtgi_vis3_first_pass(g);
    do {
        point = first;
        start_at(g, figure, point);
        for (left = count; left;) {
            ++point;
            aim(figure, point->x, point->y);
            if (!--left || figure->values[GDC_DC]--)
                vtgi_vis3_describe(g, figure, GDC_FIGD);
        }
    } while (vtgi_vis3_next_pass(g));
    return count;
}
