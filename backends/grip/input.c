/* What comes from the card: replies, keys and the light pen. */
#include <string.h>

#include "grip/grip.h"

/* The pen can be seen once a frame, and asking takes six bytes. */
#define PEN_POLL_MILLISECONDS 40
/* Long enough for a CR to follow the digits of a reply at 110 baud. */
#define CR_MILLISECONDS 120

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

/* Replies have bit 7 set. Where the line loses it, what cannot be part of one is a key. */
static uint8_t is_key(const vtgx_grip *board, uint8_t byte, uint8_t in_hex)
{
    if (!(board->flags & VTGX_GRIP_7_BITS))
        return byte < GRIP_HIGH_BIT;
    byte &= GRIP_HIGH_BIT - 1;
    return in_hex && byte != GRIP_CR && (uint8_t)(byte - GRIP_ZERO) > 9 &&
           (uint8_t)(byte - GRIP_LETTER_A) > 5;
}

/* The next byte of a reply without its bit 7, or -1 if none comes in time. */
static int take_reply(vtgx *g, unsigned milliseconds, uint8_t in_hex)
{
    vtgx_grip *board = GRIP_BOARD(g);
    vtgx_link *link = g->link;
    uint8_t patience = 255; /* a line that carries nothing but keys must not hold us for ever */
    int byte = board->early_reply;

    board->early_reply = 0;
    if (byte)
        return byte;
    while (!link->status && --patience && (byte = link->receive(link, milliseconds)) >= 0) {
        if (!is_key(board, (uint8_t)byte, in_hex))
            return byte & (GRIP_HIGH_BIT - 1);
        keep_key(g, byte);
    }
    return -1;
}

static int await_reply(vtgx *g, uint8_t in_hex)
{
    int byte = take_reply(g, GRIP_REPLY_MILLISECONDS, in_hex);

    return byte < 0 ? vtgi_grip_give_up(g) : byte;
}

int vtgi_grip_reply(vtgx *g)
{
    return await_reply(g, 0);
}

int vtgi_grip_hex_reply(vtgx *g)
{
    uint8_t value = 0, count;
    int digit;

    for (count = 2; count; --count) {
        digit = await_reply(g, 1);
        if (digit < 0 || digit == GRIP_CR)
            return -1;
        value = (uint8_t)(value << 4 | ((digit >= GRIP_LETTER_A ? digit + 9 : digit) & 15));
    }
    return value;
}

/* A digit too many was a key on a line of seven bits, and has shifted all that came after it. */
void vtgi_grip_end_reply(vtgx *g)
{
    uint8_t patience = 255;

    while (await_reply(g, 1) > GRIP_CR && --patience)
        vtgx_fail(g, VTGX_ERROR_IO, "a key was typed into the card's reply");
}

/* The manual's table ends such a reply with its digits, but its own routine reads a CR too. */
int vtgi_grip_single_reply(vtgx *g)
{
    int value = vtgi_grip_hex_reply(g), next;

    if (value >= 0 && (next = take_reply(g, CR_MILLISECONDS, 1)) > GRIP_CR)
        GRIP_BOARD(g)->early_reply = (uint8_t)next;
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
    int flags, key;

    while ((flags = vtgi_grip_light_pen(g, &position)) >= 0) {
        if (!(flags & GRIP_PEN_DARK)) {
            event->x = position.x;
            event->y = position.y;
            event->key = GRIP_BIAS;
            return 1;
        }
        /* Where no time can pass, as in a file, nothing will change. */
        if (milliseconds < PEN_POLL_MILLISECONDS || !link->pause)
            break;
        /* A console, whose speed is unknown, does not pause, but it does wait for a key. */
        if (!link->pause(link, PEN_POLL_MILLISECONDS) &&
            (key = link->receive(link, PEN_POLL_MILLISECONDS)) >= 0)
            keep_key(g, key);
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
