/* What comes from the card: replies, keys and the light pen. */
#include <string.h>

#include "grip/grip.h"

/* The pen can be seen once a frame, and asking takes six bytes. */
#define PEN_POLL_MILLISECONDS 40

static void keep_key(vtgx *g, int key)
{
    vtgx_grip *board = GRIP_BOARD(g);

    if (board->key_count < sizeof board->keys)
        board->keys[board->key_count++] = (uint8_t)key;
    else
        vtgx_fail(g, VTGX_ERROR_LIMIT, "more keys were typed than can wait for vtgx_key()");
}

int vtgi_grip_give_up(vtgx *g)
{
    vtgx_link *link = g->link;

    if (!link->status) {
        link->status = VTGX_ERROR_TIMEOUT;
        link->cause = "the card does not answer";
    }
    return -1;
}

int vtgi_grip_reply(vtgx *g)
{
    vtgx_link *link = g->link;
    uint8_t patience = 255; /* a line that carries nothing but keys must not hold us for ever */
    int byte;

    while (!link->status && --patience) {
        byte = link->receive(link, GRIP_REPLY_MILLISECONDS);
        if (byte < 0)
            break;
        if (byte & GRIP_HIGH_BIT)
            return byte ^ GRIP_HIGH_BIT;
        keep_key(g, byte);
    }
    return vtgi_grip_give_up(g);
}

int vtgi_grip_hex_reply(vtgx *g)
{
    uint8_t value = 0, count;
    int digit;

    for (count = 2; count; --count) {
        digit = vtgi_grip_reply(g);
        if (digit < 0 || digit == GRIP_CR)
            return -1;
        value = (uint8_t)(value << 4 | ((digit >= GRIP_LETTER_A ? digit + 9 : digit) & 15));
    }
    return value;
}

int vtgi_grip_light_pen(vtgx *g, vtgx_point *position)
{
    int flags, row, column;

    vtgi_grip_command(g, GRIP_LIGHT_PEN);
    flags = vtgi_grip_reply(g);
    row = vtgi_grip_reply(g) - GRIP_BIAS;
    column = vtgi_grip_reply(g) - GRIP_BIAS;
    if (g->link->status)
        return -1;
    position->x = column * GRIP_BLOCK + (flags & 1) * 4;
    position->y = g->info.height - 2 - (row * GRIP_BLOCK + (flags & 6));
    return column < 0 || row < 0 || position->y < 0 ? flags | GRIP_PEN_DARK : flags;
}

int vtgi_grip_locate(vtgx *g, vtgx_event *event, unsigned milliseconds)
{
    vtgx_link *link = g->link;
    vtgx_point position;
    int flags;

    while ((flags = vtgi_grip_light_pen(g, &position)) >= 0) {
        if (!(flags & GRIP_PEN_DARK)) {
            event->x = position.x;
            event->y = position.y;
            event->key = GRIP_BIAS;
            return 1;
        }
        /* Where no time can pass, as in a file, nothing will change. */
        if (milliseconds < PEN_POLL_MILLISECONDS || !link->pause ||
            !link->pause(link, PEN_POLL_MILLISECONDS))
            break;
        milliseconds -= PEN_POLL_MILLISECONDS;
    }
    return 0;
}

int vtgi_grip_key(vtgx *g, unsigned milliseconds)
{
    vtgx_grip *board = GRIP_BOARD(g);
    vtgx_link *link = g->link;
    uint8_t key = board->keys[0];

    if (!board->key_count)
        return link->receive ? link->receive(link, milliseconds) : -1;
    memmove(board->keys, board->keys + 1, --board->key_count);
    return key;
}
