/* Lowers a solid line to runs along its major axis. */
#include "core/fill/fill.h"
#include "core/line/line.h"
#include "core/math/box.h"

void vtgi_segment_box(const vtgx_segment *segment, vtgx_box *box)
{
    VTGI_COPY_CORNERS(box, segment);
    vtgi_box_order(box);
}

static void put_run(VTGI_CONTEXT, const vtgx_segment *run)
{
    vtgx_box box;

    vtgi_segment_box(run, &box);
    vtgi_put_solid_box(g, &box);
}

void vtgi_put_solid_segment(VTGI_CONTEXT, const vtgx_segment *segment)
{
    vtgx_segment rest;
    unsigned left, steps;

    if (g->driver->line && !(g->exact && segment->minor) && g->driver->line(g, segment))
        return;
    rest = *segment;
    while (rest.minor) {
        left = rest.steps;
        steps = (rest.major - rest.error - 1) / rest.minor;
        if (steps >= left)
            break;
        vtgx_segment_shorten(&rest, steps);
        put_run(g, &rest);
        rest.steps = left;
        vtgx_segment_advance(&rest, steps + 1);
    }
    rest.x1 = segment->x1;
    rest.y1 = segment->y1;
    put_run(g, &rest);
}
