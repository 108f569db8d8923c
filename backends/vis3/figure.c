/* A segment as the GDC's figure. */
#include <string.h>

#include "chip.h"

VTGI_HOT;

uint8_t vtgi_vis3_segment_figure(vtgi_vis3_figure *figure, const vtgx_segment *segment)
{
    VTGI_LOCAL vtgx_segment line;
    uint8_t octant;

    memcpy(&line, segment, sizeof line);
    if (line.major > GDC_LARGEST_VALUE) {
        if (line.minor && line.minor != line.major)
            return 0;
        line.major = line.minor = line.minor != 0;
    }
    figure->start.x = line.x0;
    figure->start.y = line.y0;
    figure->values[GDC_DC] = (int)line.steps;
    figure->values[GDC_D] = (int)line.error;
    figure->values[GDC_D2] = (int)line.major;
    figure->values[GDC_D1] = (int)line.minor;
    octant = line.steep;
    if (line.step_x < 0)
        octant |= VIS3_LEFTWARDS;
    if (line.step_y < 0)
        octant |= VIS3_FALLING;
    vtgi_vis3_slope(figure, octant);
    return 1;
}
