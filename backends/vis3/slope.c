/* The values of a line. z80/slope.s is this file's twin. */
#include "chip.h"

/*
 * The GDC steps diagonally and adds D2 while D is not negative, else straight and adds D1. That is
 * the reference line with D = error + minor - major, so clipped lines come out exact too.
 */
void vtgi_vis3_slope(vtgi_vis3_figure *figure, uint8_t octant)
{
    static const uint8_t directions[8] = {2, 3, 5, 4, 1, 0, 6, 7};

    figure->mask = 0;
    if (!figure->values[GDC_DC]) {
        figure->type = figure->count = 0;
        return;
    }
    figure->type = GDC_LINE | directions[octant];
    if (!figure->values[GDC_D1]) {
        /* The default D1 of -1 keeps D negative. */
        figure->type = (uint8_t)((figure->type + 1) & 6) | GDC_LINE;
        figure->values[GDC_D] = -figure->values[GDC_DC];
        figure->count = GDC_D + 1;
        return;
    }
    figure->values[GDC_D2] = figure->values[GDC_D1] - figure->values[GDC_D2];
    if (figure->values[GDC_D2]) {
        figure->values[GDC_D] += figure->values[GDC_D2];
        figure->count = GDC_D1 + 1;
    } else {
        /* The defaults of 8 keep D positive, up to the 1023 steps that the memory has room for. */
        figure->type |= 1;
        figure->count = GDC_DC + 1;
    }
}
