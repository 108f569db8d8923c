/* The clip test that every vector of a polyline passes through. */
#include "core/line/line.h"

int vtgi_count_visible(const vtgx_box *clip, const vtgx_point *points, int count)
{
    const vtgx_point *point = points;

    for (; count && point->x >= clip->x0 && point->x <= clip->x1 && point->y >= clip->y0 &&
           point->y <= clip->y1;
         count--)
        point++;
    return (int)(point - points);
}
