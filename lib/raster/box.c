#include "raster/hooks.h"

#include <string.h>

int vtgi_raster_box(vtgx *g, const vtgx_box *box, const uint8_t *pattern)
{
    vtgi_ink ink = vtgi_ink_of(g);
    for (int y = box->y0; y <= box->y1; y++) {
        uint8_t *row = vtgi_raster_pixel(g->board, 0, y);
        unsigned bits = pattern ? pattern[7 - y % 8] : 0xFF;
        if (bits == 0xFF && !ink.keep) {
            memset(row + box->x0, ink.flip, box->x1 - box->x0 + 1);
            continue;
        }
        for (int x = box->x0; x <= box->x1; x++) {
            if (bits & 0x80 >> x % 8)
                vtgi_ink_pixel(row + x, ink);
        }
    }
    return 1;
}
