/* The `box` hook. Most boxes are runs, and a run is one vector. */
#include "ef9365/chip.h"

int vtgi_ef_box(VTGI_CONTEXT, const vtgx_box *box, const uint8_t *pattern)
{
    if (pattern || (box->y0 != box->y1 && box->x0 != box->x1) || !vtgi_ef_begin(g, EF_SOLID))
        return vtgi_ef_area(g, box, pattern);
    vtgi_ef_vector(g, box);
    return 1;
}
