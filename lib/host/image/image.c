/* Indexed pictures in memory. */
#include "host/image/image_rgb.h"
#include <vintgfx/driver.h>

#include <stdlib.h>
#include <string.h>

bool vtgi_image_within_limits(int64_t width, int64_t height)
{
    return width > 0 && height > 0 && width <= VTGX_IMAGE_MAX_SIDE &&
           height <= VTGX_IMAGE_MAX_SIDE && width * height <= VTGX_IMAGE_MAX_PIXELS;
}

vtgx_image *vtgx_image_new(int width, int height, int colors)
{
    if (!vtgi_image_within_limits(width, height) || colors < 1 || colors > 256)
        return NULL;
    vtgx_image *image = calloc(1, sizeof *image + (size_t)width * height);
    if (!image)
        return NULL;
    image->width = width;
    image->height = height;
    image->aspect_x = image->aspect_y = 1;
    image->colors = colors;
    image->pixels = (uint8_t *)(image + 1);
    for (int i = 0; i < 256; i++)
        vtgx_default_color((uint8_t)i, &image->palette[i]);
    return image;
}

void vtgx_image_free(vtgx_image *image)
{
    free(image);
}

static void stretch_row(uint8_t *to, int to_width, const uint8_t *from, int from_width)
{
    for (int x = 0; x < to_width; x++)
        to[x] = from[vtgi_nearest_pixel(x, to_width, from_width)];
}

vtgx_image *vtgx_image_scale(const vtgx_image *image, int factor)
{
    if (!image || factor < 1 || factor > VTGX_IMAGE_MAX_SIDE || image->aspect_x < 1 ||
        image->aspect_y < 1)
        return NULL;
    int unit = image->aspect_x < image->aspect_y ? image->aspect_x : image->aspect_y;
    int64_t width = ((int64_t)image->width * factor * image->aspect_x + unit / 2) / unit;
    int64_t height = ((int64_t)image->height * factor * image->aspect_y + unit / 2) / unit;
    if (!vtgi_image_within_limits(width, height))
        return NULL;
    vtgx_image *scaled = vtgx_image_new((int)width, (int)height, image->colors);
    if (!scaled)
        return NULL;
    memcpy(scaled->palette, image->palette, sizeof scaled->palette);
    scaled->has_transparent = image->has_transparent;
    scaled->transparent = image->transparent;

    uint8_t *row = scaled->pixels;
    for (int y = 0, previous = -1; y < scaled->height; y++, row += width) {
        int source = vtgi_nearest_pixel(y, scaled->height, image->height);
        if (source == previous)
            memcpy(row, row - width, (size_t)width);
        else
            stretch_row(row, scaled->width, image->pixels + (size_t)source * image->width,
                        image->width);
        previous = source;
    }
    return scaled;
}
