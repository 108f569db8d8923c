/*
 * The driver that draws on a vtgx_image. Models, the `png` device and `buffered` share it.
 *
 * Its hooks light exactly the pixels of the core's lowering. They take g->board for the image, so
 * a driver that borrows them begins its state with a vtgx_image.
 */
#ifndef VTGI_RASTER_H
#define VTGI_RASTER_H

#include <vintgfx/driver.h>
#include <vintgfx/image.h>

/*
 * Makes the caller's `g` draw on `image` through the public API, with y = 0 in the image's last
 * row. Every write mode, readback, flood and the palette work. Nothing is allocated, so the context
 * need not be closed; call this again if the image's size or number of colours changes.
 */
void vtgi_raster_init(vtgx *g, vtgx_image *image);

/* The two halves of that, for a driver that adds hooks and features of its own. */
extern const vtgx_driver vtgi_raster_driver;
void vtgi_raster_describe(const vtgx_image *image, vtgx_info *info);

static inline uint8_t *vtgi_raster_pixel(const vtgx_image *image, int x, int y)
{
    return image->pixels + (ptrdiff_t)(image->height - 1 - y) * image->width + x;
}

#endif
