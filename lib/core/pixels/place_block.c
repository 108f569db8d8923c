#include "core/context/state.h"
#include "core/math/arithmetic.h"
#include "core/math/box.h"
#include "core/pixels/block.h"
#include "core/window/window.h"

uint8_t vtgi_place_block(VTGI_CONTEXT, vtgx_box *box, const vtgx_box *limit, vtgx_point *skipped)
{
    int height = box->y1;
    vtgx_point corner;

    if ((box->x1 | height) < 0) {
        vtgi_bad_argument(g, "negative block size");
        return 0;
    }
    vtgi_map_point(g, &corner, box->x0, box->y0);
    box->x0 = corner.x;
    box->y0 = corner.y;
    box->x1 = vtgi_add(corner.x, box->x1 - 1);
    box->y1 = vtgi_add(corner.y, height - 1);
    if (!vtgi_box_cut(box, limit))
        return 0;
    skipped->x = box->x0 - corner.x;
    skipped->y = height - 1 - (box->y1 - corner.y);
    return 1;
}
