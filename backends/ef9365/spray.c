/* Up to eight dots in a row or a column. */
#include "ef9365/chip.h"

static void put_dot(VTGI_CONTEXT, int x, int y)
{
    vtgx_point dot;

    dot.x = x;
    dot.y = y;
    vtgi_ef_move(g, &dot);
    vtgi_ef_command(g, EF_SMALL_VECTOR);
}

void vtgi_ef_dots_across(VTGI_CONTEXT, const vtgx_point *at, uint8_t bits)
{
    int x;

    for (x = at->x; bits; bits = (uint8_t)(bits << 1), x++)
        if (bits & 0x80)
            put_dot(g, x, at->y);
}

void vtgi_ef_dots_up(VTGI_CONTEXT, const vtgx_point *at, uint8_t bits)
{
    int y;

    for (y = at->y; bits; bits >>= 1, y++)
        if (bits & 1)
            put_dot(g, at->x, y);
}
