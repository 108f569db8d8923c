
#include "core/driver/context.h"
#include "core/math/arithmetic.h"

/* The pixels that `across` window units take on one axis when `along` take `room` on the other. */
static int matching_side(int room, unsigned along, unsigned across, int own_aspect,
                         int other_aspect)
{
    int side =
        vtgi_scale(vtgi_scale(room, (unsigned)other_aspect, (unsigned)own_aspect), across, along);

    return side ? side : 1;
}

void vtgx_fit_window(VTGI_CONTEXT, int x0, int y0, int x1, int y1)
{
    const vtgx_info *info = &g->info;
    unsigned across = vtgi_distance(x0, x1);
    unsigned up = vtgi_distance(y0, y1);
    int width = info->width - 1;
    int height = info->height - 1;
    int side, left, bottom;

    VTGI_ENTER();
    vtgx_window(g, x0, y0, x1, y1);
    if (!across || !up || width < 1 || height < 1)
        return;
    side = matching_side(width, across, up, info->aspect_y, info->aspect_x);
    if (side <= height) {
        height = side;
    } else {
        side = matching_side(height, up, across, info->aspect_x, info->aspect_y);
        if (side < width)
            width = side;
    }
    left = (info->width - 1 - width) / 2;
    bottom = (info->height - 1 - height) / 2;
    vtgx_viewport(g, left, bottom, left + width, bottom + height);
}
