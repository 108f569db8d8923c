/* The outline of a rectangle, as one figure. */
#include "chip.h"

#define SIDES 4

int vtgi_vis3_frame(VTGI_CONTEXT, const vtgx_box *box)
{
    VIS3_FIGURE;

    figure->start.x = box->x0;
    figure->start.y = box->y0;
    figure->mask = 0;
    figure->type = GDC_RECTANGLE | GDC_RIGHT;
    figure->count = GDC_VALUES;
    figure->values[GDC_DC] = SIDES - 1;
    figure->values[GDC_D] = figure->values[GDC_DM] = box->x1 - box->x0;
    figure->values[GDC_D2] = box->y1 - box->y0;
    figure->values[GDC_D1] = -1;
    vtgi_vis3_solid_lines(g);
    vtgi_vis3_draw(g, figure);
    return 1;
}
