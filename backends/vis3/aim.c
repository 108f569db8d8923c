/* The line to a point. z80/aim.s is this file's twin. */
#include "chip.h"

void vtgi_vis3_aim(vtgi_vis3_figure *figure, const vtgx_point *to)
{
    int major = to->x - figure->start.x, minor = to->y - figure->start.y;
    uint8_t octant = 0, backwards = VIS3_LEFTWARDS;

    figure->start.x = to->x;
    figure->start.y = to->y;
    if (major < 0) {
        major = -major;
        octant = VIS3_LEFTWARDS;
    }
    if (minor < 0) {
        minor = -minor;
        octant |= VIS3_FALLING;
    }
    figure->values[GDC_D1] = minor;
    if (major < minor) {
        figure->values[GDC_D1] = major;
        major = minor;
        octant |= VIS3_STEEP;
        backwards = VIS3_FALLING;
    }
    figure->values[GDC_DC] = figure->values[GDC_D2] = major;
    /* As in the reference, a tie steps only on the way back. */
    figure->values[GDC_D] = (octant & backwards ? major : major - 1) / 2;
    vtgi_vis3_slope(figure, octant);
}
