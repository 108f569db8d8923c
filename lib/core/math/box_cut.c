/* Ordering and cutting boxes. */
#include "core/math/box.h"

static void order(int *low, int *high)
{
    int kept = *low;

    if (kept > *high) {
        *low = *high;
        *high = kept;
    }
}

void vtgi_box_order(vtgx_box *box)
{
    order(&box->x0, &box->x1);
    order(&box->y0, &box->y1);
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
