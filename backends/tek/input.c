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

#if VTGI_SMALL_MACHINE
#define keep_key(g, ...) keep_key(__VA_ARGS__)
#define receive_ascii(g, ...) receive_ascii(__VA_ARGS__)
#define end_reply(g, ...) end_reply(__VA_ARGS__)
#define take_reply_byte(g, ...) take_reply_byte(__VA_ARGS__)
#define take_byte(g, ...) take_byte(__VA_ARGS__)
#define await_reply(g, ...) await_reply(__VA_ARGS__)
#define settle_late_reply(g) settle_late_reply()
#define show_crosshair(g) show_crosshair()
#define position(g, ...) position(__VA_ARGS__)
#define can_receive(g) can_receive()
#endif

enum {
    CROSSHAIR_DOWN,
    CROSSHAIR_UP,
    /* mintty tags its low position bytes as an address does, so one may pass for a key at first. */
    CROSSHAIR_MAYBE_MINTTY
};

static void keep_key(VTGI_CONTEXT, uint8_t key)
{
    if (TEK->key_count < sizeof TEK->keys)
        TEK->keys[TEK->key_count++] = key;
}

static int receive_ascii(VTGI_CONTEXT, unsigned milliseconds)
{
    int byte = g->link->receive(g->link, milliseconds);

    return byte < 0 ? -1 : byte & TEK_DEL;
}

/* `next` is the byte after the position, or -1. */
static void end_reply(VTGI_CONTEXT, int next)
{
    TEK->reply_size = REPLY_SIZE;
    TEK->crosshair = CROSSHAIR_DOWN;
    if (next == TEK_CR) {
        next = receive_ascii(g, BYTE_MILLISECONDS);
        if (next == TEK_EOT || next == TEK_ETX)
            return;
    }
    if (next >= 0)
        keep_key(g, (uint8_t)next);
}

static void take_reply_byte(VTGI_CONTEXT, uint8_t byte)
{
    uint8_t tag = byte & TEK_TAG_MASK;
    uint8_t size = TEK->reply_size;
    uint8_t *reply = TEK->reply;
    int next;

    if (tag == TEK_TAG_LOW_X && size == 3 && TEK->crosshair == CROSSHAIR_MAYBE_MINTTY) {
        next = receive_ascii(g, BYTE_MILLISECONDS);
        if (((uint8_t)next & TEK_TAG_MASK) != TEK_TAG_HIGH) {
            reply[3] = reply[2];
            reply[2] = reply[4];
            reply[4] = byte;
            if (TEK->key_count)
                --TEK->key_count;
            end_reply(g, next);
            return;
        }
        keep_key(g, byte);
        byte = (uint8_t)next;
    } else if (size && tag != TEK_TAG_HIGH) {
        TEK->crosshair = tag == TEK_TAG_LOW_Y && size == 2 ? CROSSHAIR_MAYBE_MINTTY : CROSSHAIR_UP;
        reply[4] = byte;
        keep_key(g, byte);
        return;
    }
    reply[size] = byte;
    if (++TEK->reply_size == REPLY_SIZE) {
        next = receive_ascii(g, BYTE_MILLISECONDS);
        end_reply(g, next);
    }
}

/* Files the next byte as a key or as part of a reply. Returns 0 if none came. */
static uint8_t take_byte(VTGI_CONTEXT, unsigned milliseconds)
{
    int byte = receive_ascii(g, milliseconds);

    if (byte < 0)
        return 0;
    if (TEK->crosshair)
        take_reply_byte(g, (uint8_t)byte);
    else
        keep_key(g, (uint8_t)byte);
    return 1;
}

static void await_reply(VTGI_CONTEXT, unsigned milliseconds)
{
    uint8_t tries = MAX_BYTES_PER_CALL;

    while (TEK->reply_size < REPLY_SIZE && tries-- && take_byte(g, milliseconds))
        if (milliseconds)
            milliseconds = BYTE_MILLISECONDS;
}

/*
 * Drawing takes the crosshair down on a terminal, but not in xterm. So after that, what began like
 * a reply may be one, or may be plain keys.
 */
static void settle_late_reply(VTGI_CONTEXT)
{
    uint8_t i;

    if (TEK->reply_size)
        await_reply(g, BYTE_MILLISECONDS);
    if (TEK->reply_size == REPLY_SIZE)
        return;
    for (i = 0; i < TEK->reply_size; ++i)
        keep_key(g, TEK->reply[i]);
    TEK->reply_size = 0;
}

static void show_crosshair(VTGI_CONTEXT)
{
    /* What has come in so far cannot answer this request. */
    await_reply(g, 0);
    settle_late_reply(g);
    if (TEK->reply_size)
        return;
    TEK->crosshair = CROSSHAIR_UP;
    vtgi_tek_escape(g, TEK_SUB);
    /* The crosshair runs on the beam's own registers. */
    TEK->mode = TEK_SUB;
    vtgi_tek_forget_beam(g);
}

static int position(const VTGI_CONTEXT, const uint8_t *bytes)
{
    int dots = (bytes[0] & TEK_FIVE_BITS) << 5 | (bytes[1] & TEK_FIVE_BITS);

    return TEK->is_4014 ? dots * TEK_DOT : dots;
}

static uint8_t can_receive(VTGI_CONTEXT)
{
    if (g->link->receive)
        return 1;
    vtgx_fail(g, VTGX_ERROR_UNSUPPORTED, "input over this link");
    return 0;
}

int vtgi_tek_locate(VTGI_CONTEXT, vtgx_event *event, unsigned milliseconds)
{
    if (!can_receive(g))
        return 0;
    if (TEK->mode != TEK_SUB)
        show_crosshair(g);
    await_reply(g, milliseconds);
    if (TEK->reply_size < REPLY_SIZE)
        return 0;
    TEK->reply_size = 0;
    /* The terminal ignores text, taking it for the echo of its reply, until it gets US. */
    vtgi_tek_enter(g, TEK_US);
    event->key = TEK->reply[0];
    event->x = position(g, TEK->reply + 1);
    event->y = position(g, TEK->reply + 3);
    if (event->y >= g->info.height)
        event->y = g->info.height - 1;
    return 1;
}

int vtgi_tek_key(VTGI_CONTEXT, unsigned milliseconds)
{
    uint8_t key;

    if (!can_receive(g))
        return -1;
    while (!TEK->key_count && take_byte(g, milliseconds)) {
        if (TEK->mode != TEK_SUB)
            settle_late_reply(g);
        if (milliseconds)
            milliseconds = BYTE_MILLISECONDS;
    }
    if (TEK->crosshair == CROSSHAIR_MAYBE_MINTTY)
        await_reply(g, BYTE_MILLISECONDS);
    if (!TEK->key_count)
        return -1;
    key = TEK->keys[0];
    memmove(TEK->keys, TEK->keys + 1, --TEK->key_count);
    return key;
}
