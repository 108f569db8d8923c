/* Lowers a solid box to what the driver takes: boxes, runs, lines or points. */
#include "core.h"

void vtgi_run_segment(const vtgx_box *run, vtgx_segment *segment)
{
    vtgx_point ends[2];

    ends[0].x = run->x0;
    ends[0].y = run->y0;
    ends[1].x = run->x1;
    ends[1].y = run->y1;
    vtgi_segment_init(segment, ends);
}

static uint8_t offer_as_line(vtgx *g, const vtgx_box *run)
{
    vtgx_segment segment;

    if (!g->driver->line)
        return 0;
    vtgi_run_segment(run, &segment);
    return (uint8_t)g->driver->line(g, &segment);
}

/* Recurses twice at most: a box falls into runs along its longer side, a run into pixels. */
void vtgi_put_solid_box(vtgx *g, const vtgx_box *box)
{
    const vtgx_driver *driver = g->driver;
    int across = box->x1 - box->x0;
    int up = box->y1 - box->y0;
    vtgx_box part;

    if (!(across | up) && driver->point) {
        driver->point(g, box->x0, box->y0);
        return;
    }
    if (driver->box && driver->box(g, box, NULL))
        return;
    if ((!across || !up) && (offer_as_line(g, box) || across == up))
        return;
    part = *box;
    if (!across || (up && across >= up)) {
        for (part.y1 = part.y0; part.y0 <= box->y1; part.y1 = ++part.y0)
            vtgi_put_solid_box(g, &part);
    } else {
        for (part.x1 = part.x0; part.x0 <= box->x1; part.x1 = ++part.x0)
            vtgi_put_solid_box(g, &part);
    }
}
