/* Keeping a copy of a screen, and finding what has changed since. */
#ifndef VTGI_IMAGE_COMPARE_H
#define VTGI_IMAGE_COMPARE_H

#include <stdbool.h>
#include <vintgfx/image.h>

/* Whether every pixel has colour 0. */
bool vtgi_image_is_blank(const vtgx_image *image);

/* Makes `*copy`, which may be NULL, equal to `image`. False if out of memory. */
bool vtgi_image_copy(vtgx_image **copy, const vtgx_image *image);

/*
 * Finds the box, with rows counted from the top, of the pixels whose index or colour differs.
 * That is all of `now` if `before` is NULL or has another shape. False if there are none.
 */
bool vtgi_image_find_change(const vtgx_image *before, const vtgx_image *now, vtgx_box *box);

/* Whether a pixel in that box which was lit in `before` looks different now. */
bool vtgi_image_loses_ink(const vtgx_image *before, const vtgx_image *now, const vtgx_box *box);

#endif
