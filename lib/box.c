/* Box arithmetic. */
#include "core.h"

void vtgi_box_order(vtgx_box *box)
{
    int kept = box->x0;

    if (kept > box->x1) {
        box->x0 = box->x1;
        box->x1 = kept;
    }
    kept = box->y0;
    if (kept > box->y1) {
        box->y0 = box->y1;
        box->y1 = kept;
    }
}

uint8_t vtgi_box_cut(vtgx_box *box, const vtgx_box *limit)
{
    if (box->x0 < limit->x0)
        box->x0 = limit->x0;
    if (box->y0 < limit->y0)
        box->y0 = limit->y0;
    if (box->x1 > limit->x1)
        box->x1 = limit->x1;
    if (box->y1 > limit->y1)
        box->y1 = limit->y1;
    return box->x0 <= box->x1 && box->y0 <= box->y1;
}

void vtgi_box_extend(vtgx_box *box, int x, int y)
{
    if (x < box->x0)
        box->x0 = x;
    if (x > box->x1)
        box->x1 = x;
    if (y < box->y0)
        box->y0 = y;
    if (y > box->y1)
        box->y1 = y;
}

uint8_t vtgi_box_visible(const vtgx *g, const vtgx_box *box)
{
    return box->x0 >= g->clip.x0 && box->x1 <= g->clip.x1 && box->y0 >= g->clip.y0 &&
           box->y1 <= g->clip.y1;
}

const vtgx_box vtgi_empty_box = {INT_MAX, INT_MAX, INT_MIN, INT_MIN};
