/* Solid vectors. A polyline spends its time here, so the link is called without a go-between. */
#include "ef9365/chip.h"

/* `direction` is EF_SLOPED with the signs. Leaves chip->at to the caller. */
static void send(EF_FAST vtgx_ef9365 *chip, uint8_t dx, uint8_t dy, uint8_t direction)
{
    EF_FAST vtgx_link *link = chip->link;

    if (chip->busy)
        link->poll(link, chip->base, EF_READY, EF_READY);
    chip->busy = 1;
    if ((uint8_t)(dx | dy) <= EF_MAX_SMALL_DELTA) {
        direction |= EF_SMALL_VECTOR | (uint8_t)(dx << 5) | (uint8_t)(dy << 3);
    } else {
        if (!dx) {
            direction = direction & EF_MINUS_Y ? EF_SOUTH : EF_NORTH;
        } else if (dx != chip->delta_x) {
            chip->delta_x = dx;
            link->write(link, chip->base + EF_DELTA_X, dx);
        }
        if (!dy) {
            direction = direction & EF_MINUS_X ? EF_WEST : EF_EAST;
        } else if (dy == dx && dy > chip->delta_y) {
            direction |= EF_EQUAL_DELTAS;
        } else if (dy != chip->delta_y) {
            chip->delta_y = dy;
            link->write(link, chip->base + EF_DELTA_Y, dy);
        }
        direction |= EF_VECTOR;
    }
    link->write(link, chip->base, direction);
}

/* Both pieces light a joint, so to invert it takes a third stroke. */
static void send_to_joint(vtgx_ef9365 *chip, uint8_t dx, uint8_t dy, uint8_t direction)
{
    send(chip, dx, dy, direction);
    if (chip->mode == VTGX_MODE_INVERT)
        vtgi_ef_command(chip, EF_SMALL_VECTOR);
}

/*
 * Halves need no division, meet within half a pixel of the true line, and mostly share their
 * deltas. An odd length leaves one step between them.
 */
static void send_halves(vtgx_ef9365 *chip, unsigned dx, unsigned dy, uint8_t direction)
{
    uint8_t half_x = (uint8_t)(dx >> 1), odd_x = (uint8_t)dx & 1;
    uint8_t half_y = (uint8_t)(dy >> 1), odd_y = (uint8_t)dy & 1;

    send_to_joint(chip, half_x, half_y, direction);
    if (dx > dy ? odd_x : odd_y) {
        send_to_joint(chip, odd_x, odd_y, direction);
    } else {
        half_x += odd_x;
        half_y += odd_y;
    }
    send(chip, half_x, half_y, direction);
}

void vtgi_ef_draw(vtgx_ef9365 *chip, const vtgx_point *points, int count)
{
    do {
        uint8_t direction = EF_SLOPED;
        int dx = points->x - chip->at.x;
        int dy = points->y - chip->at.y;

        chip->at.x = points->x;
        chip->at.y = points->y;
        ++points;
        if (dx < 0) {
            dx = -dx;
            direction = EF_SLOPED | EF_MINUS_X;
        }
        if (dy < 0) {
            dy = -dy;
            direction |= EF_MINUS_Y;
        }
        if ((dx | dy) & ~EF_MAX_DELTA)
            send_halves(chip, dx, dy, direction);
        else
            send(chip, (uint8_t)dx, (uint8_t)dy, direction);
    } while (--count);
}

void vtgi_ef_vector(vtgx_ef9365 *chip, int x0, int y0, int x1, int y1)
{
    vtgx_point end;

    end.x = x1;
    end.y = y1;
    vtgi_ef_move(chip, x0, y0);
    vtgi_ef_draw(chip, &end, 1);
}

int vtgi_ef_path(vtgx *g, const vtgx_point *points, int count)
{
    vtgx_ef9365 *chip = vtgi_ef_begin(g, EF_SOLID);

    vtgi_ef_move(chip, points->x, points->y);
    vtgi_ef_draw(chip, points + 1, count);
    return count;
}

int vtgi_ef_solid_line(vtgx *g, const vtgx_segment *segment)
{
    if (segment->dash != VTGX_DASH_SOLID)
        return 0;
    vtgi_ef_vector(vtgi_ef_begin(g, EF_SOLID), segment->x0, segment->y0, segment->x1, segment->y1);
    return 1;
}
