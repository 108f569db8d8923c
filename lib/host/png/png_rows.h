/* An image's pixels as the scanlines of an indexed PNG. */
#ifndef VTGI_PNG_ROWS_H
#define VTGI_PNG_ROWS_H

#include <stdbool.h>
#include <vintgfx/image.h>

typedef struct vtgi_png_rows {
    int depth;   /* the fewest bits that hold every index in use */
    int entries; /* of the palette */
    size_t stride, size;
    uint8_t *bytes; /* each row begins with its filter type; the caller frees them */
} vtgi_png_rows;

/* Returns false if out of memory. */
bool vtgi_png_pack(const vtgx_image *image, vtgi_png_rows *rows);

#endif
