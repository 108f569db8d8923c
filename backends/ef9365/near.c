/* Where a polyline spends its time. z80/ and 6502/ have twins that take half the cycles. */
#include "ef9365/chip.h"

#define SMALL(dx, dy) (EF_SMALL_VECTOR | (uint8_t)((dx) << 5) | (uint8_t)((dy) << 3))

/* One loop without helpers: on an 8-bit processor a call costs as much as the work itself. */
const vtgx_point *vtgi_ef_draw_near(EF_FAST vtgx_ef9365 *chip, EF_FAST const vtgx_point *to,
                                    const vtgx_point *end)
{
    EF_FAST vtgx_link *link = chip->link;
    uint8_t command, dx, dy;
    int delta;

    do {
        command = EF_SLOPED;
        delta = to->x - chip->at.x;
        if (delta < 0) {
            delta = -delta;
            command = EF_SLOPED | EF_MINUS_X;
        }
        if (EF_HIGH(delta))
            break;
        dx = EF_LOW(delta);
        delta = to->y - chip->at.y;
        if (delta < 0) {
            delta = -delta;
            command |= EF_MINUS_Y;
        }
        if (EF_HIGH(delta))
            break;
        dy = EF_LOW(delta);
        chip->at = *to;
        if (chip->busy)
            link->poll(link, chip->base, EF_READY, EF_READY);
        chip->busy = 1;
        if (dx <= EF_MAX_SMALL_DELTA && dy <= EF_MAX_SMALL_DELTA) {
            link->write(link, chip->base, command | SMALL(dx, dy));
            continue;
        }
        if (!dx)
            command = command & EF_MINUS_Y ? EF_SOUTH : EF_NORTH;
        else if (dx != chip->delta_x)
            link->write(link, chip->base + EF_DELTA_X, chip->delta_x = dx);
        if (!dy)
            command = command & EF_MINUS_X ? EF_WEST : EF_EAST;
        else if (dy != chip->delta_y)
            link->write(link, chip->base + EF_DELTA_Y, chip->delta_y = dy);
        link->write(link, chip->base, command | EF_VECTOR);
    } while (++to != end);
    return to;
}
