/* Lowers a solid box that the `box` hook does not take: to runs, and those to lines or points. */
#include "core/fill/fill.h"
#include "core/line/line.h"
#include "core/math/box.h"

#if VTGI_SMALL_MACHINE
#define offer_as_line(g, ...) offer_as_line(__VA_ARGS__)
#endif

static uint8_t offer_as_line(VTGI_CONTEXT, const vtgx_box *run)
{
    VTGI_LOCAL vtgx_point ends[2];
    VTGI_LOCAL vtgx_segment segment;

    if (!g->driver->line)
        return 0;
    VTGI_COPY_CORNERS(ends, run);
    vtgi_segment_init(&segment, ends);
    return (uint8_t)g->driver->line(g, &segment);
}

/* Recurses twice at most: a box falls into runs along its longer side, a run into pixels. */
void vtgi_split_box(VTGI_CONTEXT, const vtgx_box *box)
{
    vtgx_box part;
    unsigned across, up;

    part = *box;
    across = (unsigned)(part.x1 - part.x0);
    up = (unsigned)(part.y1 - part.y0);
    if ((!across || !up) && (offer_as_line(g, box) || across == up))
        return;
    if (!across || (up && across >= up)) {
        do {
            part.y1 = part.y0;
            vtgi_put_solid_box(g, &part);
            ++part.y0;
        } while (up--);
    } else {
        do {
            part.x1 = part.x0;
            vtgi_put_solid_box(g, &part);
            ++part.x0;
        } while (across--);
    }
}
