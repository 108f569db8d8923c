/* The bounds of a figure. */
#include <limits.h>

#include "core/math/box.h"

const vtgx_box vtgi_empty_box = {INT_MAX, INT_MAX, INT_MIN, INT_MIN};

static void extend(int *low, int *high, int value)
{
    if (value < *low)
        *low = value;
    if (*high < value)
        *high = value;
}

void vtgi_box_extend(vtgx_box *box, int x, int y)
{
    extend(&box->x0, &box->x1, x);
    extend(&box->y0, &box->y1, y);
}
