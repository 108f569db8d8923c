/*
 * The lowest layer: moving the pen and drawing vectors, in the fewest port writes. The twins in
 * z80/ and 6502/ draw the same but write every register, which costs less than to compare it.
 */
#include <string.h>

#include "ef9365/chip.h"

void vtgi_ef_wait(VTGI_CONTEXT)
{
    if (CHIP->busy)
        vtgi_poll(g, CHIP->base, VTGI_PAIR(EF_READY, EF_READY));
    CHIP->busy = 0;
}

void vtgi_ef_put(VTGI_CONTEXT, unsigned pair)
{
    vtgi_ef_wait(g);
    vtgi_out(g, CHIP->base + VTGI_HIGH(pair), VTGI_LOW(pair));
}

void vtgi_ef_command(VTGI_CONTEXT, uint8_t command)
{
    vtgi_ef_put(g, VTGI_PAIR(EF_COMMAND, command));
    CHIP->busy = 1;
}

static void move_axis(VTGI_CONTEXT, uint8_t high_register, unsigned changed, int value)
{
    if (VTGI_HIGH(changed))
        vtgi_ef_put(g, VTGI_PAIR(high_register, VTGI_HIGH(value)));
    if (VTGI_LOW(changed))
        vtgi_ef_put(g, VTGI_PAIR(high_register + 1, value));
}

void vtgi_ef_move(VTGI_CONTEXT, const vtgx_point *to)
{
    unsigned unknown = CHIP->at.x < 0 ? 0xFFFFU : 0;

    move_axis(g, EF_X_HIGH, unknown | (unsigned)(CHIP->at.x ^ to->x), to->x);
    move_axis(g, EF_Y_HIGH, unknown | (unsigned)(CHIP->at.y ^ to->y), to->y);
    CHIP->at = *to;
}

static void send_vector(VTGI_CONTEXT, uint8_t dx, uint8_t dy, uint8_t direction)
{
    if (dx <= EF_MAX_SMALL_DELTA && dy <= EF_MAX_SMALL_DELTA) {
        vtgi_ef_command(g, (uint8_t)(EF_SMALL_VECTOR | dx << 5 | dy << 3 | direction));
        return;
    }
    if (!dx)
        direction = direction & EF_MINUS_Y ? EF_SOUTH : EF_NORTH;
    else if (dx != CHIP->delta_x)
        vtgi_ef_put(g, VTGI_PAIR(EF_DELTA_X, CHIP->delta_x = dx));
    if (!dy)
        direction = direction & EF_MINUS_X ? EF_WEST : EF_EAST;
    else if (dy != CHIP->delta_y)
        vtgi_ef_put(g, VTGI_PAIR(EF_DELTA_Y, CHIP->delta_y = dy));
    vtgi_ef_command(g, EF_VECTOR | direction);
}

void vtgi_ef_draw(VTGI_CONTEXT, const vtgx_point *to)
{
    int dx = to->x - CHIP->at.x, dy = to->y - CHIP->at.y;
    uint8_t direction = EF_SLOPED;

    if (dx < 0) {
        dx = -dx;
        direction |= EF_MINUS_X;
    }
    if (dy < 0) {
        dy = -dy;
        direction |= EF_MINUS_Y;
    }
    if ((dx | dy) > EF_MAX_DELTA) {
        vtgi_ef_draw_halves(g, to);
        return;
    }
    CHIP->at = *to;
    send_vector(g, (uint8_t)dx, (uint8_t)dy, direction);
}

void vtgi_ef_vector(VTGI_CONTEXT, const void *ends)
{
    vtgx_point points[2];

    memcpy(points, ends, sizeof points);
    vtgi_ef_move(g, points);
    vtgi_ef_draw(g, points + 1);
}

void vtgi_ef_point(VTGI_CONTEXT, int x, int y)
{
    vtgx_box dot;

    dot.x0 = dot.x1 = x;
    dot.y0 = dot.y1 = y;
    if (vtgi_ef_begin(g, EF_SOLID))
        vtgi_ef_vector(g, &dot);
    else
        CHIP->invert(g, &dot);
}

int vtgi_ef_path(VTGI_CONTEXT, const vtgx_point *points, int count)
{
    int index;

    if (!vtgi_ef_begin(g, EF_SOLID))
        return 0;
    vtgi_ef_move(g, points);
    for (index = 1; index <= count; index++)
        vtgi_ef_draw(g, points + index);
    return count;
}
