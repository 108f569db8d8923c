/* Lowers a solid box to what the driver takes: boxes, runs, lines or points. */
#include "core/fill/fill.h"
#include "core/line/line.h"
#include "core/math/box.h"

static uint8_t offer_as_line(VTGI_CONTEXT, const vtgx_box *run)
{
    vtgx_point ends[2];
    vtgx_segment segment;

    if (!g->driver->line)
        return 0;
    VTGI_COPY_CORNERS(ends, run);
    vtgi_segment_init(&segment, ends);
    return (uint8_t)g->driver->line(g, &segment);
}

/* Cuts `part` into slices one pixel thick; `low` and `high` are its own members for one axis. */
static void put_slices(VTGI_CONTEXT, const vtgx_box *part, int *low, int *high)
{
    int last = *high;

    do {
        *high = *low;
        vtgi_put_solid_box(g, part);
    } while ((*low)++ != last);
}

/* Recurses twice at most: a box falls into runs along its longer side, a run into pixels. */
void vtgi_put_solid_box(VTGI_CONTEXT, const vtgx_box *box)
{
    vtgx_box part;
    unsigned across, up;

    part = *box;
    across = (unsigned)(part.x1 - part.x0);
    up = (unsigned)(part.y1 - part.y0);
    if (!(across | up) && g->driver->point) {
        g->driver->point(g, part.x0, part.y0);
        return;
    }
    if (g->driver->box && g->driver->box(g, box, NULL))
        return;
    if ((!across || !up) && (offer_as_line(g, box) || across == up))
        return;
    if (!across || (up && across >= up))
        put_slices(g, &part, &part.y0, &part.y1);
    else
        put_slices(g, &part, &part.x0, &part.x1);
}
