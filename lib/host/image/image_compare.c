#include "host/image/image_compare.h"

#include <string.h>

enum {
    COLORS = 256
};

static size_t area(const vtgx_image *image)
{
    return (size_t)image->width * (size_t)image->height;
}

static const uint8_t *row_of(const vtgx_image *image, int y)
{
    return image->pixels + (size_t)y * (size_t)image->width;
}

bool vtgi_image_is_blank(const vtgx_image *image)
{
    return !image->pixels[0] && !memcmp(image->pixels, image->pixels + 1, area(image) - 1);
}

bool vtgi_image_copy(vtgx_image **copy, const vtgx_image *image)
{
    if (!*copy || area(*copy) != area(image)) {
        vtgx_image_free(*copy);
        *copy = vtgx_image_new(image->width, image->height, image->colors);
        if (!*copy)
            return false;
    }
    uint8_t *pixels = (*copy)->pixels;
    **copy = *image;
    (*copy)->pixels = memcpy(pixels, image->pixels, area(image));
    return true;
}

static bool same_shape(const vtgx_image *a, const vtgx_image *b)
{
    return a && a->width == b->width && a->height == b->height && a->aspect_x == b->aspect_x &&
           a->aspect_y == b->aspect_y;
}

/* Marks the indices that have another colour now, and tells whether there are any. */
static bool find_recolored(const vtgx_image *before, const vtgx_image *now, bool *recolored)
{
    bool any = false;
    for (int i = 0; i < COLORS; i++) {
        recolored[i] = memcmp(&before->palette[i], &now->palette[i], sizeof(vtgx_rgb)) != 0;
        any |= recolored[i];
    }
    return any;
}

bool vtgi_image_find_change(const vtgx_image *before, const vtgx_image *now, vtgx_box *box)
{
    *box = (vtgx_box){0, 0, now->width - 1, now->height - 1};
    if (!same_shape(before, now))
        return true;
    bool recolored[COLORS];
    bool any_recolored = find_recolored(before, now, recolored);
    *box = (vtgx_box){now->width, now->height, -1, -1};
    for (int y = 0; y < now->height; y++) {
        const uint8_t *a = row_of(before, y), *b = row_of(now, y);
        if (!any_recolored && !memcmp(a, b, (size_t)now->width))
            continue;
        int left = 0, right = now->width - 1;
        while (left <= right && a[left] == b[left] && !recolored[b[left]])
            left++;
        if (left > right)
            continue;
        while (right > box->x1 && a[right] == b[right] && !recolored[b[right]])
            right--;
        *box = (vtgx_box){left < box->x0 ? left : box->x0, y < box->y0 ? y : box->y0, right, y};
    }
    return box->y1 >= 0;
}

bool vtgi_image_loses_ink(const vtgx_image *before, const vtgx_image *now, const vtgx_box *box)
{
    if (!same_shape(before, now))
        return before != NULL;
    bool recolored[COLORS];
    find_recolored(before, now, recolored);
    for (int y = box->y0; y <= box->y1; y++) {
        const uint8_t *a = row_of(before, y), *b = row_of(now, y);
        for (int x = box->x0; x <= box->x1; x++)
            if (a[x] && (a[x] != b[x] || recolored[a[x]]))
                return true;
    }
    return false;
}
