/* Box arithmetic. */
#include <limits.h>

#include "core/line/line.h"
#include "core/math/box.h"

const vtgx_box vtgi_empty_box = {INT_MAX, INT_MAX, INT_MIN, INT_MIN};

static void raise_to(int *value, int least)
{
    if (*value < least)
        *value = least;
}

static void lower_to(int *value, int most)
{
    if (*value > most)
        *value = most;
}

uint8_t vtgi_box_cut(vtgx_box *box, const vtgx_box *limit)
{
    raise_to(&box->x0, limit->x0);
    raise_to(&box->y0, limit->y0);
    lower_to(&box->x1, limit->x1);
    lower_to(&box->y1, limit->y1);
    return box->x0 <= box->x1 && box->y0 <= box->y1;
}

void vtgi_box_extend(vtgx_box *box, int x, int y)
{
    lower_to(&box->x0, x);
    raise_to(&box->x1, x);
    lower_to(&box->y0, y);
    raise_to(&box->y1, y);
}

uint8_t vtgi_box_visible(const VTGI_CONTEXT, const vtgx_box *box)
{
    vtgx_point corners[2];

    VTGI_COPY_CORNERS(corners, box);
    return vtgi_count_visible(&g->clip, corners, 2) == 2;
}
