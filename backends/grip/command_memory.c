/* Video RAM, characters, the system patch, the user's program and the card's ports. */
#include "grip/command.h"

#include <limits.h>

#define CHARACTERS 128

static uint8_t check_form(VTGI_CONTEXT, vtgx_grip_form form)
{
    return GRIP_CHECK(g, GRIP_WITHIN(form, 0, VTGX_GRIP_BINARY),
                      "the form must be hexadecimal or binary");
}

static uint8_t check_byte(VTGI_CONTEXT, int value)
{
    return GRIP_CHECK(g, GRIP_WITHIN(value, 0, 0xFF), "a byte is 0 to 255");
}

static void send_and_return(VTGI_CONTEXT, const uint8_t *data, size_t size)
{
    vtgx_grip_send(g, VTGX_GRIP_BINARY, data, size);
    vtgx_grip_target(g, VTGX_GRIP_CHANNEL_PRINTER);
}

/* ---- Video RAM ---- */

static uint8_t check_video_address(VTGI_CONTEXT, unsigned address)
{
#if UINT_MAX > 0xFFFF
    return GRIP_CHECK(g, address <= 0xFFFF, "video RAM ends at FFFFh");
#else
    (void)address;
    return vtgi_grip_has(g, 0);
#endif
}

void vtgx_grip_video_address(VTGI_CONTEXT, vtgx_grip_form form, unsigned address)
{
    VTGI_ENTER();
    if (!check_form(g, form) || !check_video_address(g, address))
        return;
    if (form == VTGX_GRIP_HEX)
        vtgi_grip_command_hex(g, GRIP_VIDEO_ADDRESS, address);
    else
        vtgi_grip_command_word(g, GRIP_VIDEO_ADDRESS, address);
}

static uint8_t check_video(VTGI_CONTEXT, vtgx_grip_channel channel, unsigned address,
                           const uint8_t *data, size_t size)
{
    uint8_t in_color = channel == VTGX_GRIP_CHANNEL_COLOR_VIDEO;
    size_t addresses = in_color ? size >> 2 : size;

    return GRIP_CHECK(g, in_color || channel == VTGX_GRIP_CHANNEL_VIDEO,
                      "the channel must be one of the two for video RAM") &&
           vtgi_grip_has(g, in_color ? GRIP_NEEDS_COLOR : 0) && check_video_address(g, address) &&
           vtgi_grip_check_data(g, data, size, GRIP_LONGEST_TRANSFER,
                                "a transfer has 65535 bytes at most") &&
           GRIP_CHECK(g, !in_color || !(size & 3), "colour video RAM takes four bytes at a time") &&
           GRIP_CHECK(g, !addresses || addresses - 1 <= 0xFFFFU - address,
                      "video RAM ends at FFFFh");
}

void vtgx_grip_write_video(VTGI_CONTEXT, vtgx_grip_channel channel, unsigned address,
                           const uint8_t *data, size_t size)
{
    VTGI_ENTER();
    if (!check_video(g, channel, address, data, size))
        return;
    vtgx_grip_target(g, channel);
    vtgx_grip_video_address(g, VTGX_GRIP_BINARY, address);
    send_and_return(g, data, size);
}

long vtgx_grip_read_video(VTGI_CONTEXT, vtgx_grip_channel channel, unsigned address, uint8_t *data,
                          size_t size)
{
    VTGI_ENTER();
    if (!vtgi_grip_has(g, GRIP_NEEDS_REPLIES) || !check_video(g, channel, address, data, size))
        return -1;
    vtgx_grip_source(g, channel);
    vtgx_grip_video_address(g, VTGX_GRIP_BINARY, address);
    return vtgx_grip_receive(g, VTGX_GRIP_HEX, data, size);
}

/* ---- Characters ---- */

static uint8_t check_character(VTGI_CONTEXT, int code)
{
    return GRIP_CHECK(g, GRIP_WITHIN(code, 0, CHARACTERS - 1), "a character is 0 to 7Fh");
}

void vtgx_grip_character_address(VTGI_CONTEXT, int code)
{
    VTGI_ENTER();
    if (check_character(g, code))
        vtgi_grip_command_with(g, GRIP_CHARACTER, (uint8_t)code);
}

void vtgx_grip_define_characters(VTGI_CONTEXT, int code, const uint8_t *rows, int count)
{
    VTGI_ENTER();
    if (!check_character(g, code) ||
        !GRIP_CHECK(g, GRIP_WITHIN(count, 1, CHARACTERS - code), "a character is 0 to 7Fh") ||
        !GRIP_CHECK(g, rows != NULL, "the data are missing"))
        return;
    vtgx_grip_target(g, VTGX_GRIP_CHANNEL_CHARSET);
    vtgx_grip_character_address(g, code);
    send_and_return(g, rows, (size_t)count << (GRIP->flags & VTGX_GRIP_INTERLACE ? 4 : 3));
}

/* ---- What may change anything on the card ---- */

static void distrust(VTGI_CONTEXT)
{
    GRIP->line_type = GRIP_UNKNOWN;
    vtgi_grip_forget_pen(g);
}

static uint8_t check_ram(VTGI_CONTEXT, unsigned address)
{
    return GRIP_CHECK(g, address - GRIP_RAM_START < GRIP_RAM_SIZE,
                      "the card's RAM is 4000h to 5FFFh");
}

void vtgx_grip_patch_address(VTGI_CONTEXT, unsigned address)
{
    VTGI_ENTER();
    if (!check_ram(g, address))
        return;
    vtgi_grip_command_hex(g, GRIP_PATCH_ADDRESS, address);
    distrust(g);
}

void vtgx_grip_patch(VTGI_CONTEXT, unsigned address, const uint8_t *data, size_t size)
{
    VTGI_ENTER();
    if (!check_ram(g, address) ||
        !vtgi_grip_check_data(g, data, size, GRIP_RAM_START + GRIP_RAM_SIZE - address,
                              "the card's RAM is 4000h to 5FFFh"))
        return;
    vtgx_grip_patch_address(g, address);
    vtgx_grip_target(g, VTGX_GRIP_CHANNEL_PATCH);
    send_and_return(g, data, size);
}

void vtgx_grip_load_program(VTGI_CONTEXT, const uint8_t *code, size_t size)
{
    VTGI_ENTER();
    if (!vtgi_grip_check_data(g, code, size, GRIP_PROGRAM_SIZE, "a program has 256 bytes at most"))
        return;
    vtgx_grip_target(g, VTGX_GRIP_CHANNEL_PROGRAM);
    send_and_return(g, code, size);
}

static int call_program(VTGI_CONTEXT, uint8_t value)
{
    vtgi_grip_command(g, GRIP_RUN);
    vtgi_grip_send_hex(g, value);
    distrust(g);
    return g->link->receive ? vtgi_grip_single_reply(g) : -1;
}

void vtgx_grip_start_program(VTGI_CONTEXT, int value)
{
    VTGI_ENTER();
    if (!check_byte(g, value))
        return;
    if (value >= GRIP_HIGH_BIT && (GRIP->flags & VTGX_GRIP_7_BITS)) {
        call_program(g, (uint8_t)value);
        return;
    }
    vtgi_grip_command_with(g, GRIP_RUN | GRIP_SMALL, (uint8_t)value);
    distrust(g);
}

int vtgx_grip_call_program(VTGI_CONTEXT, int value)
{
    VTGI_ENTER();
    if (!vtgi_grip_has(g, GRIP_NEEDS_REPLIES) || !check_byte(g, value))
        return -1;
    return call_program(g, (uint8_t)value);
}

void vtgx_grip_port(VTGI_CONTEXT, vtgx_grip_form form, int port, int value)
{
    VTGI_ENTER();
    if (!check_form(g, form) || !check_byte(g, port | value))
        return;
    if (vtgi_grip_usable_form(g, form) == VTGX_GRIP_HEX)
        vtgi_grip_command_hex(g, GRIP_PORT, (unsigned)port << 8 | (unsigned)value);
    else
        vtgi_grip_command_word(g, GRIP_PORT, (unsigned)value << 8 | (unsigned)port);
}
