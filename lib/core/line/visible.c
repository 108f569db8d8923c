/* The clip test. */
#include "core/line/line.h"
#include "core/math/box.h"

static uint8_t is_inside(const vtgx_box *clip, int x, int y)
{
    return x >= clip->x0 && x <= clip->x1 && y >= clip->y0 && y <= clip->y1;
}

uint8_t vtgi_point_visible(const VTGI_CONTEXT, const vtgx_point *point)
{
    return is_inside(&g->clip, point->x, point->y);
}

uint8_t vtgi_ends_visible(const VTGI_CONTEXT, const vtgx_point *ends)
{
    return vtgi_point_visible(g, ends) && vtgi_point_visible(g, ends + 1);
}

uint8_t vtgi_box_visible(const VTGI_CONTEXT, const vtgx_box *box)
{
    return is_inside(&g->clip, box->x0, box->y0) && is_inside(&g->clip, box->x1, box->y1);
}
