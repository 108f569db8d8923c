/* Reading the board back, eight dots at a time, through the latch that EF_FETCH loads. */
#include "ef9365/chip.h"

VTGI_HOT;

uint8_t vtgi_ef_get(VTGI_CONTEXT, uint8_t offset)
{
    vtgi_ef_wait(g);
    return vtgi_in(g, CHIP->base + offset);
}

uint8_t vtgi_ef_mirror(uint8_t dots)
{
    static const uint8_t mirrored[] = {0x00, 0x88, 0x44, 0xCC, 0x22, 0xAA, 0x66, 0xEE,
                                       0x11, 0x99, 0x55, 0xDD, 0x33, 0xBB, 0x77, 0xFF};
    VTGI_LOCAL uint8_t low, high;

    low = dots & 15;
    high = dots >> 4;
    return (uint8_t)(mirrored[low] & 0xF0) | (uint8_t)(mirrored[high] & 0x0F);
}

uint8_t vtgi_ef_fetch(VTGI_CONTEXT, const vtgx_point *at)
{
    vtgi_ef_move(g, at);
    return CHIP->fetch(g);
}

#if VTGI_FOR_SIZE

void vtgi_ef_read(VTGI_CONTEXT, const vtgx_box *box, uint8_t *pixels, size_t stride)
{
    VTGI_LOCAL vtgx_point at;
    VTGI_LOCAL uint8_t dots, *pixel;

    at.y = box->y1;
    do {
        pixel = pixels;
        pixels += stride;
        at.x = box->x0;
        do {
            dots = vtgi_ef_fetch(g, &at);
            dots = (uint8_t)(dots << ((uint8_t)at.x & 7));
            *pixel++ = dots >> 7;
        } while (at.x++ != box->x1);
    } while (at.y-- != box->y0);
}

#else

/* Gives the end of the pixels that it wrote: one for each of `count` dots, from bit 7 down. */
static uint8_t *unpack(VTGI_ZERO_PAGE uint8_t *pixel, unsigned count_and_dots)
{
    VTGI_ZERO_PAGE uint8_t count = VTGI_HIGH(count_and_dots);
    VTGI_ZERO_PAGE uint8_t dots = VTGI_LOW(count_and_dots);

    do {
        *pixel = dots >> 7;
        ++pixel;
        dots <<= 1;
    } while (--count);
    return pixel;
}

void vtgi_ef_read(VTGI_CONTEXT, const vtgx_box *box, uint8_t *pixels, size_t stride)
{
    VTGI_LOCAL vtgx_box area;
    VTGI_LOCAL vtgx_point at;
    VTGI_LOCAL uint8_t *pixel;
    VTGI_LOCAL unsigned left;
    VTGI_LOCAL uint8_t dots, count;

    area = *box;
    for (at.y = area.y1;; --at.y, pixels += stride) {
        pixel = pixels;
        at.x = area.x0;
        for (left = (unsigned)(area.x1 - area.x0) + 1; left; left -= count) {
            dots = vtgi_ef_fetch(g, &at);
            for (count = 8; (uint8_t)at.x & 7; --at.x, --count)
                dots <<= 1;
            at.x += 8;
            if (left < count)
                count = (uint8_t)left;
            pixel = unpack(pixel, VTGI_PAIR(count, dots));
        }
        if (at.y == area.y0)
            return;
    }
}

#endif

void vtgi_ef_match(VTGI_CONTEXT, const vtgx_box *row, uint8_t color, uint8_t *bits)
{
    VTGI_LOCAL vtgx_point at;
    VTGI_LOCAL unsigned last;
    VTGI_LOCAL uint8_t flip, dots;

    flip = color ? 0x00 : 0xFF;
    last = (unsigned)row->x1;
    at.y = row->y0;
    for (at.x = row->x0; last >= (unsigned)at.x; at.x += 8) {
        dots = vtgi_ef_fetch(g, &at) ^ flip;
        *bits++ = dots;
    }
}
