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
