/* Addresses, moves and draws. z80/beam.s is this file's twin. */
#include "terminal.h"

/* Sends one byte of an address unless the terminal has it. Returns how many it sent. */
static uint8_t send_part(VTGI_CONTEXT, uint8_t place, uint8_t byte)
{
    uint8_t *known = TEK->address + place;

    if (byte == *known) /* cc65 2.19 crashes on the other order */
        return 0;
    *known = byte;
    vtgi_send(g, byte);
    return 1;
}

/* The shortest form, with its padding. */
static void send_address(VTGI_CONTEXT, int x, int y)
{
    uint8_t extra = (uint8_t)(TEK_TAG_LOW_Y | (y & 3) << 2 | (x & 3));
    uint8_t high_x = TEK_TAG_HIGH | TEK_HIGH_BITS(x >> TEK_DOT_SHIFT);
    uint8_t sent;

    TEK->beam.x = x;
    TEK->beam.y = y;
    /* Some readers keep an Extra that is left out and others take 0: only 0 after 0 may be. */
    if (extra != TEK_TAG_LOW_Y)
        TEK->address[TEK_EXTRA] = TEK_UNKNOWN;
    if (TEK->address[TEK_EXTRA] != extra || TEK->address[TEK_HIGH_X] != high_x)
        TEK->address[TEK_LOW_Y] = TEK_UNKNOWN;
    sent = send_part(g, TEK_HIGH_Y, TEK_TAG_HIGH | TEK_HIGH_BITS(y >> TEK_DOT_SHIFT));
    sent += send_part(g, TEK_EXTRA, extra);
    sent += send_part(g, TEK_LOW_Y, TEK_TAG_LOW_Y | TEK_LOW_BITS(y >> TEK_DOT_SHIFT));
    sent += send_part(g, TEK_HIGH_X, high_x);
    vtgi_send(g, TEK_TAG_LOW_X | TEK_LOW_BITS(x >> TEK_DOT_SHIFT));
    while (++sent < TEK->address_time)
        vtgi_send(g, TEK_SYN);
}

uint8_t vtgi_tek_is_at(const VTGI_CONTEXT, int x, int y)
{
    return TEK->beam.x == x && TEK->beam.y == y;
}

void vtgi_tek_jump(VTGI_CONTEXT, int x, int y)
{
    if (TEK->mode != TEK_GS && TEK->mode != TEK_US)
        vtgi_send(g, TEK_US);
    vtgi_send(g, TEK_GS);
    TEK->mode = TEK_GS;
    TEK->phase = 0;
    TEK->lit = 0;
    send_address(g, x, y);
}

void vtgi_tek_move(VTGI_CONTEXT, int x, int y)
{
    if (TEK->mode != TEK_GS || !vtgi_tek_is_at(g, x, y))
        vtgi_tek_jump(g, x, y);
}

void vtgi_tek_draw(VTGI_CONTEXT, int x, int y)
{
    TEK->blank = 0;
    TEK->lit = 1;
    send_address(g, x, y);
}
