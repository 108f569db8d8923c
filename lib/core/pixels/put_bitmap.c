#include "core/fill/fill.h"
#include "core/fill/mask.h"
#include "core/pixels/block.h"

void vtgx_put_bitmap(VTGI_CONTEXT, int x, int y, int width, int height, const uint8_t *bits)
{
    size_t stride = ((size_t)width + 7) >> 3;
    uint8_t mode;
    vtgx_box box;
    vtgx_point skipped;

    VTGI_ENTER();
    mode = g->mode;
    box.x0 = x;
    box.y0 = y;
    box.x1 = width;
    box.y1 = height;
    if (!vtgi_place_block(g, &box, &g->clip, &skipped))
        return;
    if (mode == VTGX_MODE_REPLACE) {
        g->mode = VTGX_MODE_ERASE;
        vtgi_put_solid_box(g, &box);
        g->mode = VTGX_MODE_SET;
    }
    bits += (size_t)skipped.y * stride;
    for (y = box.y0; box.y1 >= y; box.y1--, bits += stride) {
        box.y0 = box.y1;
        vtgi_put_bit_runs(g, &box, bits, (unsigned)skipped.x, NULL);
    }
    g->mode = mode;
}
