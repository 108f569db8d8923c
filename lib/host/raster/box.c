#include "host/raster/span.h"

int vtgi_raster_box(vtgx *g, const vtgx_box *box, const uint8_t *pattern)
{
    if (!vtgi_is_plain_fill(g, pattern)) {
        for (int y = box->y0; y <= box->y1; y++)
            vtgi_raster_span(g, y, box->x0, box->x1, pattern);
        return 1;
    }
    const vtgx_image *image = g->board;
    vtgi_paint paint = vtgi_paint_of(vtgi_ink_of(g).flip);
    uint8_t *corner = vtgi_raster_pixel(image, box->x0, box->y1);
    size_t width = box->x1 - box->x0 + 1, stride = image->width;
    for (size_t at = 0, last = (box->y1 - box->y0) * stride; at <= last; at += stride)
        vtgi_paint_run(corner + at, width, &paint);
    return 1;
}

int vtgi_raster_frame(vtgx *g, const vtgx_box *box)
{
    vtgi_ink ink = vtgi_ink_of(g);
    vtgi_raster_span(g, box->y0, box->x0, box->x1, NULL);
    vtgi_raster_span(g, box->y1, box->x0, box->x1, NULL);
    for (int y = box->y0 + 1; y < box->y1; y++) {
        uint8_t *row = vtgi_raster_pixel(g->board, 0, y);
        vtgi_ink_pixel(row + box->x0, ink);
        vtgi_ink_pixel(row + box->x1, ink);
    }
    return 1;
}
