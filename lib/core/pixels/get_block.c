/* Readback. */
#include <string.h>

#include "core/context/state.h"
#include "core/pixels/block.h"

static uint8_t read_block(VTGI_CONTEXT, vtgx_box *box, uint8_t *pixels)
{
    size_t stride = (size_t)box->x1;
    vtgx_box memory;
    vtgx_point skipped;

    vtgi_memory_box(g, &memory);
    if (!vtgi_require(g, VTGX_FEATURE_READBACK, "readback") ||
        !vtgi_place_block(g, box, &memory, &skipped))
        return 0;
    g->driver->read(g, box, pixels + (size_t)skipped.y * stride + skipped.x, stride);
    return g->link == NULL || g->link->status == VTGX_OK;
}

void vtgx_get_block(VTGI_CONTEXT, int x, int y, int width, int height, uint8_t *pixels)
{
    vtgx_box box;

    VTGI_ENTER();
    box.x0 = x;
    box.y0 = y;
    box.x1 = width;
    box.y1 = height;
    if (width > 0 && height > 0)
        memset(pixels, 0, (size_t)width * (size_t)height);
    read_block(g, &box, pixels);
}

int vtgx_get_pixel(VTGI_CONTEXT, int x, int y)
{
    vtgx_box box;
    uint8_t pixel = 0;

    VTGI_ENTER();
    box.x0 = x;
    box.y0 = y;
    box.x1 = box.y1 = 1;
    /* No conditional operator: SDCC 4.2 would narrow it to a signed byte. */
    if (!read_block(g, &box, &pixel))
        return -1;
    return pixel;
}
