#include <string.h>

#include "core/context/state.h"
#include "core/pixels/block.h"

void vtgx_get_block(VTGI_CONTEXT, int x, int y, int width, int height, uint8_t *pixels)
{
    VTGI_LOCAL vtgi_block block;
    VTGI_LOCAL vtgx_box memory;

    VTGI_ENTER();
    block.box.x0 = x;
    block.box.y0 = y;
    block.box.x1 = width;
    block.box.y1 = height;
    block.pixels = pixels;
    block.stride = (size_t)block.box.x1;
    if (pixels && block.box.x1 > 0 && block.box.y1 > 0)
        memset(pixels, 0, block.stride * (size_t)block.box.y1);
    vtgi_memory_box(g, &memory);
    if (vtgi_require(g, VTGX_FEATURE_READBACK, "readback") && vtgi_place_block(g, &block, &memory))
        g->driver->read(g, &block.box, pixels + block.first_row + block.first_column, block.stride);
}
