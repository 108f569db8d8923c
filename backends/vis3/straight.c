/* A run as a figure. z80/straight.s is this file's twin. */
#include "chip.h"

uint8_t vtgi_vis3_run_figure(vtgi_vis3_figure *figure, const vtgx_box *box)
{
    if (box->x0 != box->x1 && box->y0 != box->y1)
        return 0;
    figure->start.x = box->x0;
    figure->start.y = box->y0;
    figure->mask = 0;
    figure->type = box->y0 == box->y1 ? GDC_LINE | GDC_RIGHT : GDC_LINE | GDC_UP;
    figure->count = GDC_D + 1;
    figure->values[GDC_DC] = box->x1 - box->x0 + box->y1 - box->y0;
    /* The default D1 of -1 keeps D negative. */
    figure->values[GDC_D] = -figure->values[GDC_DC];
    return 1;
}
