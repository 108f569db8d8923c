/* Channels, and the forms of transfer to and from them. */
#include "grip/command.h"

/* Of the addendum's 100 to 500 ms. Without a pause the transfer is merely not fast. */
#define FAST_MODE_MILLISECONDS 300

static uint8_t channel_digit(uint8_t channel)
{
    return channel < 10 ? channel : (uint8_t)(channel - 10 + GRIP_LETTER_A - GRIP_DIGIT(0));
}

void vtgx_grip_target(VTGI_CONTEXT, vtgx_grip_channel channel)
{
    VTGI_ENTER();
    if (!GRIP_CHECK(g, GRIP_WITHIN(channel, 0, VTGX_GRIP_CHANNEL_PRINTER_PATCH),
                    "no such target channel"))
        return;
    GRIP->target = GRIP->chosen_target = channel_digit((uint8_t)channel);
    vtgi_grip_command_with(g, GRIP_TARGET, GRIP_DIGIT(GRIP->target));
}

void vtgx_grip_source(VTGI_CONTEXT, vtgx_grip_channel channel)
{
    VTGI_ENTER();
    if (!GRIP_CHECK(g, GRIP_WITHIN(channel, 0, VTGX_GRIP_CHANNEL_IBM_KEYBOARD),
                    "no such source channel"))
        return;
    GRIP->source = GRIP->chosen_source = channel_digit((uint8_t)channel);
    vtgi_grip_command_with(g, GRIP_SOURCE, GRIP_DIGIT(GRIP->source));
}

uint8_t vtgi_grip_check_data(VTGI_CONTEXT, const uint8_t *data, size_t size, unsigned most,
                             const char *cause)
{
    return GRIP_CHECK(g, data || !size, "the data are missing") &&
           GRIP_CHECK(g, size <= most, cause);
}

static uint8_t check_transfer(VTGI_CONTEXT, vtgx_grip_form form, vtgx_grip_form last,
                              const uint8_t *data, size_t size)
{
    return GRIP_CHECK(g, GRIP_WITHIN(form, 0, last), "no such form of transfer") &&
           vtgi_grip_check_data(g, data, size, GRIP_LONGEST_TRANSFER,
                                "a transfer has 65535 bytes at most");
}

static uint8_t has_high_bit(const uint8_t *data, size_t size)
{
    for (; size; --size)
        if (*data++ & GRIP_HIGH_BIT)
            return 1;
    return 0;
}

vtgx_grip_form vtgi_grip_usable_form(const VTGI_CONTEXT, vtgx_grip_form form)
{
    if (!(GRIP->flags & VTGX_GRIP_7_BITS) || form == VTGX_GRIP_HEX_SINGLY)
        return form;
    return form == VTGX_GRIP_BINARY_SINGLY ? VTGX_GRIP_HEX_SINGLY : VTGX_GRIP_HEX;
}

/* Drawing borrows channels and planes. The program's own come back before it uses them. */
static void restore_plane(VTGI_CONTEXT, uint8_t channel)
{
    if (channel == GRIP_CHANNEL_VIDEO)
        vtgi_grip_choose(g, GRIP_PLANE, &GRIP->plane, GRIP->chosen_plane);
}

static void prepare_target(VTGI_CONTEXT)
{
    vtgi_grip_choose(g, GRIP_TARGET, &GRIP->target, GRIP->chosen_target);
    restore_plane(g, GRIP->target);
    vtgi_grip_disturb(g);
    if (GRIP->target == GRIP_CHANNEL_CHARSET)
        GRIP->switches &= (uint8_t)~GRIP_PATTERN_LOADED;
}

static void send_byte(VTGI_CONTEXT, vtgx_grip_form form, uint8_t byte)
{
    if (form == VTGX_GRIP_HEX_SINGLY)
        vtgi_grip_command(g, GRIP_PUT_BYTE);
    else if (form == VTGX_GRIP_BINARY_SINGLY)
        vtgi_grip_command(g, GRIP_PUT_BYTE | GRIP_SMALL);
    if (form == VTGX_GRIP_HEX || form == VTGX_GRIP_HEX_SINGLY)
        vtgi_grip_send_hex(g, byte);
    else
        vtgi_send(g, form == VTGX_GRIP_DIRECT ? byte | GRIP_HIGH_BIT : byte);
}

static void send_piece(VTGI_CONTEXT, vtgx_grip_form form, const uint8_t *data, unsigned size)
{
    if (form == VTGX_GRIP_HEX)
        vtgi_grip_command(g, GRIP_PUT);
    else if (form == VTGX_GRIP_BINARY || form == VTGX_GRIP_FAST)
        vtgi_grip_command_word(g, GRIP_PUT, size);
    if (form == VTGX_GRIP_FAST && g->link->pause)
        g->link->pause(g->link, FAST_MODE_MILLISECONDS);
    for (; size; --size)
        send_byte(g, form, *data++);
    if (form == VTGX_GRIP_HEX)
        vtgi_send(g, GRIP_CR);
}

void vtgx_grip_send(VTGI_CONTEXT, vtgx_grip_form form, const uint8_t *data, size_t size)
{
    VTGI_ENTER();
    if (!check_transfer(g, form, VTGX_GRIP_FAST, data, size) ||
        !vtgi_grip_has(g, form == VTGX_GRIP_FAST ? GRIP_NEEDS_5 : 0) ||
        !GRIP_CHECK(g, form != VTGX_GRIP_DIRECT || !has_high_bit(data, size),
                    "a direct transfer cannot carry bytes above 7Fh") ||
        !GRIP_CHECK(g, GRIP->chosen_target != GRIP_CHANNEL_COLOR_VIDEO || !(size & 3),
                    "colour video RAM takes four bytes at a time") ||
        !size)
        return;
    form = vtgi_grip_usable_form(g, form);
    prepare_target(g);
    while (size) {
        unsigned piece =
            form == VTGX_GRIP_BINARY ? vtgi_grip_piece(g, (unsigned)size) : (unsigned)size;

        send_piece(g, form, data, piece);
        data += piece;
        size -= piece;
    }
}

static int receive_byte(VTGI_CONTEXT, vtgx_grip_form form)
{
    int byte;

    if (form == VTGX_GRIP_HEX)
        return vtgi_grip_hex_reply(g);
    if (form == VTGX_GRIP_HEX_SINGLY) {
        vtgi_grip_command(g, GRIP_GET_BYTE);
        return vtgi_grip_single_reply(g);
    }
    if (form == VTGX_GRIP_BINARY_SINGLY)
        vtgi_grip_command(g, GRIP_GET_BYTE | GRIP_SMALL);
    byte = g->link->receive(g->link, GRIP_REPLY_MILLISECONDS);
    return byte < 0 ? vtgi_grip_give_up(g) : byte;
}

long vtgx_grip_receive(VTGI_CONTEXT, vtgx_grip_form form, uint8_t *data, size_t size)
{
    unsigned count = 0;
    int byte;

    VTGI_ENTER();
    if (!vtgi_grip_has(g, GRIP_NEEDS_REPLIES) ||
        !check_transfer(g, form, VTGX_GRIP_BINARY_SINGLY, data, size))
        return -1;
    if (!size)
        return 0;
    form = vtgi_grip_usable_form(g, form);
    vtgi_grip_choose(g, GRIP_SOURCE, &GRIP->source, GRIP->chosen_source);
    restore_plane(g, GRIP->source);
    if (form == VTGX_GRIP_HEX)
        vtgi_grip_command_hex(g, GRIP_GET, (unsigned)size);
    else if (form == VTGX_GRIP_BINARY)
        vtgi_grip_command_word(g, GRIP_GET, (unsigned)size);
    while (count < size && (byte = receive_byte(g, form)) >= 0)
        data[count++] = (uint8_t)byte;
    if (form == VTGX_GRIP_HEX && count == size)
        vtgi_grip_end_reply(g);
    return g->link->status ? -1 : (long)count;
}
