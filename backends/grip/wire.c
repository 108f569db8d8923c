/* Commands and addresses. */
#include "grip/grip.h"

void vtgi_grip_send(vtgx *g, uint8_t byte)
{
    vtgx_link *link = g->link;

    link->send(link, byte);
}

void vtgi_grip_escape(vtgx *g, uint8_t code)
{
    vtgi_grip_send(g, GRIP_ESC);
    vtgi_grip_send(g, code);
}

void vtgi_grip_command(vtgx *g, uint8_t code)
{
    vtgi_grip_send(g, GRIP_ESC);
    vtgi_grip_escape(g, code);
}

void vtgi_grip_command_with(vtgx *g, uint8_t code, uint8_t argument)
{
    vtgi_grip_command(g, code);
    vtgi_grip_send(g, argument);
}

void vtgi_grip_emulate(vtgx *g, uint8_t emulation)
{
    vtgx_grip *board = GRIP_BOARD(g);

    if (board->emulation != emulation) {
        board->emulation = emulation;
        board->state = GRIP_UNKNOWN;
        vtgi_grip_command(g, emulation);
    }
}

void vtgi_grip_disturb(vtgx *g)
{
    vtgx_grip *board = GRIP_BOARD(g);

    if (board->state == GRIP_INKED)
        board->state = GRIP_GS;
}

void vtgi_grip_write_mode(vtgx *g)
{
    static const uint8_t codes[] = {GRIP_DRAW, GRIP_ERASE, GRIP_INVERT, GRIP_REPLACE};
    vtgx_grip *board = GRIP_BOARD(g);
    uint8_t code = codes[g->mode];

    if (code == GRIP_REPLACE && !(board->flags & GRIP_IS_5))
        code = GRIP_DRAW;
    if (board->mode != code) {
        board->mode = code;
        vtgi_grip_disturb(g);
        vtgi_grip_send(g, code);
    }
}

uint8_t vtgi_grip_parts(const vtgx_point *pen, int x, int y)
{
    unsigned changed = (unsigned)(pen->y ^ y);
    uint8_t parts = changed > 31 ? GRIP_PART_HY : 0;

    /* Only ly before it tells hx from hy, and the card does not take hy ly lx. */
    if ((unsigned)(pen->x ^ x) > 31)
        parts |= GRIP_PART_LY | GRIP_PART_HX;
    else if (changed & 31)
        parts |= parts ? GRIP_PART_LY | GRIP_PART_HX : GRIP_PART_LY;
    return parts;
}

void vtgi_grip_address(vtgx *g, int x, int y)
{
    vtgx_point *pen = &GRIP_BOARD(g)->pen;
    uint8_t parts = vtgi_grip_parts(pen, x, y);

    pen->x = x;
    pen->y = y;
    if (parts & GRIP_PART_HY)
        vtgi_grip_send(g, (uint8_t)(GRIP_HIGH | y >> 5));
    if (parts & GRIP_PART_LY)
        vtgi_grip_send(g, (uint8_t)(GRIP_LOW_Y | (y & 31)));
    if (parts & GRIP_PART_HX)
        vtgi_grip_send(g, (uint8_t)(GRIP_HIGH | x >> 5));
    vtgi_grip_send(g, (uint8_t)(GRIP_LOW_X | (x & 31)));
}

void vtgi_grip_pixel_address(vtgx *g, int x, int y)
{
    vtgi_grip_address(g, x, GRIP_ADDRESS_Y(GRIP_BOARD(g), y));
}

void vtgi_grip_forget_pen(vtgx_grip *board)
{
    board->state = GRIP_UNKNOWN;
    board->pen.x = -1;
    board->pen.y = -1;
}
