/* The short way from a solid box or run to the driver. */
#include "core/fill/fill.h"

void vtgi_put_solid_box(VTGI_CONTEXT, const vtgx_box *box)
{
    const vtgx_driver *driver = g->driver;

    if (box->x0 == box->x1 && box->y0 == box->y1 && driver->point)
        driver->point(g, box->x0, box->y0);
    else if (!driver->box || !driver->box(g, box, NULL))
        vtgi_split_box(g, box);
}
