#include "core/fill/bit_runs.h"
#include "core/fill/fill.h"
#include "core/pixels/block.h"

void vtgx_put_bitmap(VTGI_CONTEXT, int x, int y, int width, int height, const uint8_t *bits)
{
    VTGI_LOCAL vtgi_block block;
    VTGI_LOCAL vtgi_bit_row row;
    VTGI_LOCAL uint8_t mode;

    VTGI_ENTER();
    block.box.x0 = x;
    block.box.y0 = y;
    block.box.x1 = width;
    block.box.y1 = height;
    block.pixels = bits;
    block.stride = ((size_t)block.box.x1 + 7) >> 3;
    if (!vtgi_place_block(g, &block, &g->clip))
        return;
    mode = g->mode;
    if (mode == VTGX_MODE_REPLACE) {
        g->mode = VTGX_MODE_ERASE;
        vtgi_put_solid_box(g, &block.box);
        g->mode = VTGX_MODE_SET;
    }
    row.x0 = block.box.x0;
    row.x1 = block.box.x1;
    row.bits = bits + block.first_row + (block.first_column >> 3);
    row.skip = (uint8_t)block.first_column & 7;
    row.advance = 1;
    row.pattern = NULL;
    for (row.y = block.box.y1;; --row.y, row.bits += block.stride) {
        vtgi_put_bit_runs(g, &row);
        if (row.y == block.box.y0)
            break;
    }
    g->mode = mode;
}
