#include "raster/hooks.h"

int vtgi_raster_line(vtgx *g, const vtgx_segment *segment)
{
    const vtgx_image *image = g->board;
    vtgi_ink ink = vtgi_ink_of(g);
    ptrdiff_t across = segment->step_x, up = -(ptrdiff_t)segment->step_y * image->width;
    ptrdiff_t along = segment->steep ? up : across, aside = segment->steep ? across : up;
    uint8_t *pixel = vtgi_raster_pixel(image, segment->x0, segment->y0);
    uint64_t error = segment->error;
    for (unsigned i = 0;; i++) {
        if (segment->dash << (segment->phase + i) % 16 & 0x8000)
            vtgi_ink_pixel(pixel, ink);
        if (i == segment->steps)
            return 1;
        pixel += along;
        error += segment->minor;
        if (error >= segment->major) {
            error -= segment->major;
            pixel += aside;
        }
    }
}
