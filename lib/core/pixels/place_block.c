#include "core/context/state.h"
#include "core/math/arithmetic.h"
#include "core/math/box.h"
#include "core/pixels/block.h"
#include "core/window/window.h"

uint8_t vtgi_place_block(VTGI_CONTEXT, vtgi_block *block, const vtgx_box *limit)
{
    VTGI_LOCAL vtgi_block placed;
    VTGI_LOCAL vtgx_point corner;
    VTGI_LOCAL int last_row;

    memcpy(&placed, block, sizeof placed);
    if ((placed.box.x1 | placed.box.y1) < 0) {
        vtgi_bad_argument(g, "negative block size");
        return 0;
    }
    if (!placed.box.x1 || !placed.box.y1)
        return 0;
    if (!placed.pixels) {
        vtgi_bad_argument(g, "no pixels");
        return 0;
    }
    last_row = placed.box.y1 - 1;
    vtgi_map_point(g, &corner, placed.box.x0, placed.box.y0);
    placed.box.x0 = corner.x;
    placed.box.y0 = corner.y;
    placed.box.x1 = vtgi_add(corner.x, placed.box.x1 - 1);
    placed.box.y1 = vtgi_add(corner.y, last_row);
    if (!vtgi_box_cut(&placed.box, limit))
        return 0;
    placed.first_column = (unsigned)(placed.box.x0 - corner.x);
    placed.first_row = (size_t)(last_row - (placed.box.y1 - corner.y)) * placed.stride;
    memcpy(block, &placed, sizeof placed);
    return 1;
}
