/*
 * Polylines. A line leaves the cursor one step past its last pixel, so one that stops a pixel short
 * leaves it on the joint, and the next needs neither CURS nor MASK.
 */
#include <string.h>

#include "chip.h"

VTGI_HOT;

#if VTGI_SMALL_MACHINE
#define trace(g, ...) trace(__VA_ARGS__)
#endif

static void trace(VTGI_CONTEXT, const vtgx_point *point, int count)
{
    VIS3_FIGURE;

    memcpy(&figure->start, point, sizeof *point);
    figure->mask = 0;
    vtgi_vis3_cursor(g, figure);
    while (--count) {
        vtgi_vis3_aim(figure, ++point);
        if (figure->values[GDC_DC]--)
            vtgi_vis3_describe(g, figure, GDC_FIGD);
    }
    vtgi_vis3_aim(figure, point + 1);
    vtgi_vis3_describe(g, figure, GDC_FIGD);
}

int vtgi_vis3_any_path(VTGI_CONTEXT, const vtgx_point *points, int count)
{
    vtgi_vis3_solid_lines(g);
    vtgi_vis3_first_pass(g);
    do
        trace(g, points, count);
    while (vtgi_vis3_next_pass(g));
    return count;
}
