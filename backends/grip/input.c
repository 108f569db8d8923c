/* What comes from the card: replies, keys and the light pen. */
#include <string.h>

#include "grip/grip.h"

VTGI_HOT;

/* The pen can be seen once a frame, and asking takes six bytes. */
#define PEN_POLL_MILLISECONDS 40
/* Long enough for a CR to follow the digits of a reply at 110 baud. */
#define CR_MILLISECONDS 120
#define NO_DIGIT 0xFF

#if VTGI_SMALL_MACHINE
#define keep_key(g, ...) keep_key(__VA_ARGS__)
#define is_key(g, ...) is_key(__VA_ARGS__)
#define next_byte(g, ...) next_byte(__VA_ARGS__)
#define sift(g, ...) sift(__VA_ARGS__)
#define await_reply(g, ...) await_reply(__VA_ARGS__)
#define await_digit(g, ...) await_digit(__VA_ARGS__)
#define next_digit(g) next_digit()
#define digit_of(g, ...) digit_of(__VA_ARGS__)
#endif

static void keep_key(VTGI_CONTEXT, int key)
{
    if (GRIP->key_count < sizeof GRIP->keys)
        GRIP->keys[GRIP->key_count++] = (uint8_t)key;
    else
        vtgx_fail(g, VTGX_ERROR_LIMIT, "more keys were typed than can wait for vtgx_key()");
}

int vtgi_grip_give_up(VTGI_CONTEXT)
{
    vtgx_link *link = g->link;

    if (!link->status) {
        link->status = VTGX_ERROR_TIMEOUT;
        link->cause = "the card does not answer";
    }
    return -1;
}

/* Replies have bit 7 set. Where the line loses it, what cannot be part of one is a key. */
static uint8_t is_key(const VTGI_CONTEXT, uint8_t byte, uint8_t in_hex)
{
    if (!(GRIP->flags & VTGX_GRIP_7_BITS))
        return byte < GRIP_HIGH_BIT;
    byte &= GRIP_HIGH_BIT - 1;
    return in_hex && byte != GRIP_CR && (uint8_t)(byte - GRIP_ZERO) > 9 &&
           (uint8_t)(byte - GRIP_LETTER_A) > 5;
}

static int next_byte(VTGI_CONTEXT, unsigned milliseconds)
{
    uint8_t early = GRIP->early_reply;

    if (early) {
        GRIP->early_reply = 0;
        return early | GRIP_HIGH_BIT;
    }
    if (g->link->status)
        return -1;
    return vtgi_receive(g, milliseconds);
}

/* From `byte` on, puts keys aside. Returns a reply's byte without its bit 7, or -1 if none comes.
 */
static int sift(VTGI_CONTEXT, int byte, unsigned milliseconds, uint8_t in_hex)
{
    uint8_t patience = 254; /* a line that carries nothing but keys must not hold us for ever */

    for (; byte >= 0 && patience; --patience) {
        if (!is_key(g, (uint8_t)byte, in_hex))
            return byte & (GRIP_HIGH_BIT - 1);
        keep_key(g, byte);
        byte = next_byte(g, milliseconds);
    }
    return -1;
}

static int await_reply(VTGI_CONTEXT, int byte, uint8_t in_hex)
{
    byte = sift(g, byte, GRIP_REPLY_MILLISECONDS, in_hex);
    return byte < 0 ? vtgi_grip_give_up(g) : byte;
}

int vtgi_grip_reply(VTGI_CONTEXT)
{
    int byte = next_byte(g, GRIP_REPLY_MILLISECONDS);

    return await_reply(g, byte, 0);
}

static uint8_t await_digit(VTGI_CONTEXT, int byte)
{
    byte = await_reply(g, byte, 1);
    if (byte < 0 || byte == GRIP_CR)
        return NO_DIGIT;
    return (uint8_t)((byte >= GRIP_LETTER_A ? byte + 9 : byte) & 15);
}

/* The value of the reply's next digit, which `byte` nearly always is. */
static uint8_t digit_of(VTGI_CONTEXT, int byte)
{
    uint8_t value = (uint8_t)((uint8_t)byte - (GRIP_HIGH_BIT | GRIP_ZERO));

    if (value < 10)
        return value;
    value -= GRIP_LETTER_A - GRIP_ZERO;
    if (value < 6)
        return value + 10;
    return await_digit(g, byte);
}

static uint8_t next_digit(VTGI_CONTEXT)
{
    int byte = next_byte(g, GRIP_REPLY_MILLISECONDS);

    return digit_of(g, byte);
}

int vtgi_grip_hex_reply(VTGI_CONTEXT)
{
    VTGI_LOCAL uint8_t high;
    uint8_t low;

    high = next_digit(g);
    if (high == NO_DIGIT)
        return -1;
    low = digit_of(g, vtgi_receive(g, GRIP_REPLY_MILLISECONDS));
    if (low == NO_DIGIT)
        return -1;
    return (uint8_t)(high << 4 | low);
}

uint8_t vtgi_grip_skip_reply(VTGI_CONTEXT, uint8_t count)
{
    VTGI_LOCAL uint8_t digits;

    for (digits = (uint8_t)(2 * count); digits; --digits)
        if (digit_of(g, vtgi_receive(g, GRIP_REPLY_MILLISECONDS)) == NO_DIGIT)
            return 0;
    return 1;
}

/* A digit too many was a key on a line of seven bits, and has shifted all that came after it. */
void vtgi_grip_end_reply(VTGI_CONTEXT)
{
    uint8_t patience = 255;

    while (next_digit(g) != NO_DIGIT && --patience)
        vtgx_fail(g, VTGX_ERROR_IO, "a key was typed into the card's reply");
}

/* The manual's table ends such a reply with its digits, but its own routine reads a CR too. */
int vtgi_grip_single_reply(VTGI_CONTEXT)
{
    int value = vtgi_grip_hex_reply(g), next;

    if (value < 0)
        return -1;
    next = next_byte(g, CR_MILLISECONDS);
    next = sift(g, next, CR_MILLISECONDS, 1);
    if (next > GRIP_CR)
        GRIP->early_reply = (uint8_t)next;
    return value;
}

int vtgi_grip_light_pen(VTGI_CONTEXT, vtgx_point *position)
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

int vtgi_grip_locate(VTGI_CONTEXT, vtgx_event *event, unsigned milliseconds)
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

int vtgi_grip_key(VTGI_CONTEXT, unsigned milliseconds)
{
    vtgx_link *link = g->link;
    uint8_t key = GRIP->keys[0];

    if (!GRIP->key_count)
        return link->receive ? link->receive(link, milliseconds) : -1;
    memmove(GRIP->keys, GRIP->keys + 1, --GRIP->key_count);
    return key;
}
