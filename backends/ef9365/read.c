/* Reading the board back, eight dots at a time, through the latch that EF_FETCH loads. */
#include "ef9365/chip.h"

uint8_t vtgi_ef_get(vtgx_ef9365 *chip, unsigned offset)
{
    vtgi_ef_wait(chip);
    return chip->link->read(chip->link, chip->base + offset);
}

uint8_t vtgi_ef_fetch(vtgx_ef9365 *chip, const vtgx_point *at)
{
    vtgi_ef_move(chip, at);
    return chip->fetch(chip) >> ((uint8_t)at->x & 7);
}

void vtgi_ef_read(vtgx *g, const vtgx_box *box, uint8_t *pixels, size_t stride)
{
    vtgx_box area;
    vtgx_point at;
    uint8_t dots;

    area = *box;
    for (at.y = area.y1;; --at.y, pixels += stride) {
        uint8_t *pixel = pixels;

        at.x = area.x0;
        do {
            dots = vtgi_ef_fetch(g->board, &at);
            do {
                *pixel++ = dots & 1;
                dots >>= 1;
            } while (at.x++ != area.x1 && (uint8_t)at.x & 7);
        } while (at.x <= area.x1);
        if (at.y == area.y0)
            return;
    }
}
