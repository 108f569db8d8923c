/* The cell font at its own size. Larger and turned text is quick enough as boxes. */
#include "core.h"
#include "raster/hooks.h"

#include <string.h>

int vtgi_raster_glyph(vtgx *g, int x, int y, const uint8_t *columns)
{
    const vtgx_text_style *style = &g->text;
    if (style->width != VTGI_CELL_WIDTH || style->height != VTGI_CELL_HEIGHT || style->angle)
        return 0;
    const vtgx_image *image = g->board;
    uint8_t *corner = vtgi_raster_pixel(image, x, y);
    ptrdiff_t up = style->slanted - image->width;
    vtgi_ink ink = vtgi_ink_of(g);
    uint32_t cleared = (uint8_t)~ink.keep, flip = ink.flip;

    /*
     * A column is a byte, so one bit of each of four columns is a mask for four pixels. The fifth
     * goes alone: a wider load would overlap the last glyph's store and have to wait for it.
     */
    uint32_t four, fifth = columns[4];
    memcpy(&four, columns, sizeof four);
#pragma GCC unroll 8
    for (int row = 0; row < VTGI_CELL_HEIGHT; row++) {
        uint8_t *at = corner + row * up;
        uint32_t dots = four >> row & (uint32_t)VTGI_EVERY_BYTE, dot = fifth >> row & 1, pixels;
        memcpy(&pixels, at, sizeof pixels);
        pixels = (pixels & ~(dots * cleared)) ^ dots * flip;
        memcpy(at, &pixels, sizeof pixels);
        at[4] = (uint8_t)((at[4] & ~(dot * cleared)) ^ dot * flip);
    }
    return 1;
}
