/* The loops here are plain so that compilers turn them into vector instructions. */
#include "host/png/png_rows.h"

#include <stdlib.h>
#include <string.h>

#define FILTER_NONE 0

static unsigned bits_in_use(const vtgx_image *image)
{
    size_t count = (size_t)image->width * image->height;
    uint8_t bits = 0;
    for (size_t i = 0; i < count; i++)
        bits |= image->pixels[i];
    return bits;
}

/* Joins neighbours of `depth` bits each, and returns how many values are left. */
static inline size_t join_pairs(uint8_t *restrict to, const uint8_t *restrict from, size_t count,
                                int depth)
{
    size_t pairs = count / 2;
    for (size_t i = 0; i < pairs; i++)
        to[i] = (uint8_t)(from[2 * i] << depth | from[2 * i + 1]);
    if (count % 2)
        to[pairs++] = (uint8_t)(from[count - 1] << depth);
    return pairs;
}

static void pack_row(uint8_t *to, const uint8_t *from, size_t count, int depth, uint8_t *scratch)
{
    if (depth == 8) {
        memcpy(to, from, count);
        return;
    }
    if (depth == 1) {
        count = join_pairs(scratch, from, count, 1);
        from = scratch;
        scratch += count;
    }
    if (depth <= 2) {
        count = join_pairs(scratch, from, count, 2);
        from = scratch;
    }
    join_pairs(to, from, count, 4);
}

bool vtgi_png_pack(const vtgx_image *image, vtgi_png_rows *rows)
{
    unsigned bits = bits_in_use(image);
    rows->depth = 1;
    while (bits >> rows->depth)
        rows->depth *= 2;
    /* Inverting can give an index beyond a number of colours that is no power of two. */
    rows->entries = (int)bits >= image->colors ? (int)bits + 1 : image->colors;
    if (rows->entries > 1 << rows->depth)
        rows->entries = 1 << rows->depth;

    size_t width = image->width;
    rows->stride = 1 + (width * rows->depth + 7) / 8;
    rows->size = rows->stride * image->height;
    rows->bytes = malloc(rows->size + width + 1); /* both halvings round up */
    if (!rows->bytes)
        return false;
    for (int y = 0; y < image->height; y++) {
        uint8_t *row = rows->bytes + y * rows->stride;
        row[0] = FILTER_NONE;
        pack_row(row + 1, image->pixels + y * width, width, rows->depth, rows->bytes + rows->size);
    }
    return true;
}
