/*
 * The crosshair and the keyboard, which share one line. A reply is the key, four position bytes
 * and, as the terminal is strapped, nothing, CR, or CR and EOT.
 */
#include "terminal.h"

#include <string.h>

#define REPLY_SIZE 5
/* Long enough for the next byte of a reply at 110 baud. */
#define BYTE_MILLISECONDS 100
/* A key that is held down must not stretch a call for ever. */
#define MAX_BYTES_PER_CALL 32

enum {
    CROSSHAIR_DOWN,
    CROSSHAIR_UP,
    /* mintty tags its low position bytes as an address does, so one may pass for a key at first. */
    CROSSHAIR_MAYBE_MINTTY
};

static void keep_key(vtgx_tek *tek, uint8_t key)
{
    if (tek->key_count < sizeof tek->keys)
        tek->keys[tek->key_count++] = key;
}

static int receive(vtgx_tek *tek, unsigned milliseconds)
{
    vtgx_link *link = tek->link;
    int byte = link->receive(link, milliseconds);

    return byte < 0 ? -1 : byte & TEK_DEL;
}

/* `next` is the byte after the position, or -1. */
static void end_reply(vtgx_tek *tek, int next)
{
    tek->reply_size = REPLY_SIZE;
    tek->crosshair = CROSSHAIR_DOWN;
    if (next == TEK_CR) {
        next = receive(tek, BYTE_MILLISECONDS);
        if (next == TEK_EOT || next == TEK_ETX)
            return;
    }
    if (next >= 0)
        keep_key(tek, (uint8_t)next);
}

static void take_reply_byte(vtgx_tek *tek, uint8_t byte)
{
    uint8_t tag = byte & TEK_TAG_MASK;
    uint8_t size = tek->reply_size;
    uint8_t *reply = tek->reply;
    int next;

    if (tag == TEK_TAG_LOW_X && size == 3 && tek->crosshair == CROSSHAIR_MAYBE_MINTTY) {
        next = receive(tek, BYTE_MILLISECONDS);
        if (((uint8_t)next & TEK_TAG_MASK) != TEK_TAG_HIGH) {
            reply[3] = reply[2];
            reply[2] = reply[4];
            reply[4] = byte;
            if (tek->key_count)
                --tek->key_count;
            end_reply(tek, next);
            return;
        }
        keep_key(tek, byte);
        byte = (uint8_t)next;
    } else if (size && tag != TEK_TAG_HIGH) {
        tek->crosshair = tag == TEK_TAG_LOW_Y && size == 2 ? CROSSHAIR_MAYBE_MINTTY : CROSSHAIR_UP;
        reply[4] = byte;
        keep_key(tek, byte);
        return;
    }
    reply[size] = byte;
    if (++tek->reply_size == REPLY_SIZE)
        end_reply(tek, receive(tek, BYTE_MILLISECONDS));
}

/* Files the next byte as a key or as part of a reply. Returns 0 if none came. */
static uint8_t take_byte(vtgx_tek *tek, unsigned milliseconds)
{
    int byte = receive(tek, milliseconds);

    if (byte < 0)
        return 0;
    if (tek->crosshair)
        take_reply_byte(tek, (uint8_t)byte);
    else
        keep_key(tek, (uint8_t)byte);
    return 1;
}

static void await_reply(vtgx_tek *tek, unsigned milliseconds)
{
    uint8_t tries = MAX_BYTES_PER_CALL;

    while (tek->reply_size < REPLY_SIZE && tries-- && take_byte(tek, milliseconds))
        if (milliseconds)
            milliseconds = BYTE_MILLISECONDS;
}

/*
 * Drawing takes the crosshair down on a terminal, but not in xterm. So after that, what began like
 * a reply may be one, or may be plain keys.
 */
static void settle_late_reply(vtgx_tek *tek)
{
    uint8_t i;

    if (tek->reply_size)
        await_reply(tek, BYTE_MILLISECONDS);
    if (tek->reply_size == REPLY_SIZE)
        return;
    for (i = 0; i < tek->reply_size; ++i)
        keep_key(tek, tek->reply[i]);
    tek->reply_size = 0;
}

static void show_crosshair(vtgx_tek *tek)
{
    /* What has come in so far cannot answer this request. */
    await_reply(tek, 0);
    settle_late_reply(tek);
    if (tek->reply_size)
        return;
    tek->crosshair = CROSSHAIR_UP;
    vtgi_tek_escape(tek, TEK_SUB);
    /* The crosshair runs on the beam's own registers. */
    tek->mode = TEK_SUB;
    vtgi_tek_forget_beam(tek);
}

static int position(const vtgx_tek *tek, const uint8_t *bytes)
{
    int dots = (bytes[0] & TEK_FIVE_BITS) << 5 | (bytes[1] & TEK_FIVE_BITS);

    return tek->is_4014 ? dots * TEK_DOT : dots;
}

static uint8_t can_receive(vtgx *g)
{
    if (g->link->receive)
        return 1;
    vtgx_fail(g, VTGX_ERROR_UNSUPPORTED, "input over this link");
    return 0;
}

int vtgi_tek_locate(vtgx *g, vtgx_event *event, unsigned milliseconds)
{
    vtgx_tek *tek = TEK_BOARD(g);

    if (!can_receive(g))
        return 0;
    if (tek->mode != TEK_SUB)
        show_crosshair(tek);
    await_reply(tek, milliseconds);
    if (tek->reply_size < REPLY_SIZE)
        return 0;
    tek->reply_size = 0;
    /* The terminal ignores text, taking it for the echo of its reply, until it gets US. */
    vtgi_tek_enter(tek, TEK_US);
    event->key = tek->reply[0];
    event->x = position(tek, tek->reply + 1);
    event->y = position(tek, tek->reply + 3);
    if (event->y >= g->info.height)
        event->y = g->info.height - 1;
    return 1;
}

int vtgi_tek_key(vtgx *g, unsigned milliseconds)
{
    vtgx_tek *tek = TEK_BOARD(g);
    uint8_t key;

    if (!can_receive(g))
        return -1;
    while (!tek->key_count && take_byte(tek, milliseconds)) {
        if (tek->mode != TEK_SUB)
            settle_late_reply(tek);
        if (milliseconds)
            milliseconds = BYTE_MILLISECONDS;
    }
    if (tek->crosshair == CROSSHAIR_MAYBE_MINTTY)
        await_reply(tek, BYTE_MILLISECONDS);
    if (!tek->key_count)
        return -1;
    key = tek->keys[0];
    memmove(tek->keys, tek->keys + 1, --tek->key_count);
    return key;
}
