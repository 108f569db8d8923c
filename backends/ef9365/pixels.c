/* Blocks of pixels. The chip can only draw them as vectors; the board's latch reads them back. */
#include "ef9365/chip.h"

uint8_t vtgi_ef_fetch(vtgx_ef9365 *chip, int x, int y)
{
    /* Any of the byte's eight dots addresses it. */
    vtgi_ef_move(chip, (x & ~7) | (chip->at.x & 7), y);
    return chip->fetch(chip);
}

void vtgi_ef_read(vtgx *g, const vtgx_box *box, uint8_t *pixels, size_t stride)
{
    int x, y;

    for (y = box->y1; y >= box->y0; --y) {
        uint8_t *pixel = pixels;
        uint8_t dots = 0;

        for (x = box->x0; x <= box->x1; ++x) {
            if (x == box->x0 || !(x & 7))
                dots = vtgi_ef_fetch(g->board, x, y) >> (x & 7);
            *pixel++ = dots & 1;
            dots >>= 1;
        }
        if (y > box->y0)
            pixels += stride;
    }
}

/* Erasing the whole box first leaves only the lit runs to send. */
int vtgi_ef_write(vtgx *g, const vtgx_box *box, const uint8_t *pixels, size_t stride)
{
    vtgx_ef9365 *chip = g->board;
    uint8_t mode = g->mode;
    int x, y;

    g->mode = VTGX_MODE_ERASE;
    vtgi_ef_box(g, box, NULL);
    g->mode = mode;
    vtgi_ef_set_mode(chip, VTGX_MODE_SET);
    for (y = box->y1; y >= box->y0; --y) {
        const uint8_t *pixel = pixels;

        for (x = box->x0; x <= box->x1; ++x) {
            int start = x;

            while (x <= box->x1 && *pixel++)
                ++x;
            if (x != start)
                vtgi_ef_vector(chip, start, y, x - 1, y);
        }
        if (y > box->y0)
            pixels += stride;
    }
    return 1;
}
