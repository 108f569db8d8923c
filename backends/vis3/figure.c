/* A segment as the GDC's figure. */
#include <string.h>

#include "chip.h"

VTGI_HOT;

uint8_t vtgi_vis3_segment_figure(vtgi_vis3_figure *figure, const vtgx_segment *segment)
{
    uint8_t octant = segment->steep;

    memcpy(&figure->start, segment, sizeof figure->start);
    figure->values[GDC_DC] = (int)segment->steps;
    figure->values[GDC_D] = (int)segment->error;
    figure->values[GDC_D2] = (int)segment->major;
    figure->values[GDC_D1] = (int)segment->minor;
    if ((unsigned)figure->values[GDC_D2] > GDC_LARGEST_VALUE) {
        if (figure->values[GDC_D1] && figure->values[GDC_D1] != figure->values[GDC_D2])
            return 0;
        figure->values[GDC_D2] = figure->values[GDC_D1] = figure->values[GDC_D1] != 0;
    }
    if (segment->step_x < 0)
        octant |= VIS3_LEFTWARDS;
    if (segment->step_y < 0)
        octant |= VIS3_FALLING;
    vtgi_vis3_slope(figure, octant);
    return 1;
}
