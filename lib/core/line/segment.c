/* The reference line, as <vintgfx/driver.h> describes it. */
#include "core/line/line.h"
#include "core/math/arithmetic.h"
#include "core/math/box.h"

void vtgi_segment_init(vtgx_segment *segment, const vtgx_point *ends)
{
    unsigned across = vtgi_distance(ends[0].x, ends[1].x);
    unsigned up = vtgi_distance(ends[0].y, ends[1].y);

    VTGI_COPY_CORNERS(segment, ends);
    segment->step_x = ends[1].x < ends[0].x ? -1 : 1;
    segment->step_y = ends[1].y < ends[0].y ? -1 : 1;
    segment->steep = up > across;
    segment->steps = segment->major = segment->steep ? up : across;
    segment->minor = segment->steep ? across : up;
    /* A tie steps only on the way back, which makes both directions light the same pixels. */
    segment->error = segment->major;
    if ((segment->steep ? segment->step_y : segment->step_x) == 1 && segment->error)
        segment->error--;
    segment->error >>= 1;
    segment->phase = 0;
    segment->dash = VTGX_DASH_SOLID;
}
