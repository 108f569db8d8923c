/*
 * Plays a terminal's byte stream. It goes out as it is, but for two things that a GRIP needs: a
 * wait after each reset, and on a line of seven bits the hexadecimal forms of its binary commands.
 * Finding those takes the length of every command's arguments, since an argument may be an ESC.
 */
#include "player.h"

#include <string.h>

#define FILE_PADDING 0x1A
#define ESC 0x1B
#define HIGH_BIT 0x80
#define RESET_MILLISECONDS 500 /* as long as the library waits on a live link */

static vtgx_link *line;
static uint8_t seven_bits;
static uint8_t is_grip; /* the stream has had ESC ESC, which begins a GRIP's commands */

/* CP/M fills a file's last record with 1Ah, so those are held back until something follows. */
static int take(void)
{
    static unsigned held;
    static int after = -1;
    int byte = after;

    if (byte < 0) {
        for (held = 0; (byte = next_byte()) == FILE_PADDING; held++)
            continue;
        if (byte < 0)
            return -1;
    }
    after = held ? byte : -1;
    if (!held)
        return byte;
    held--;
    return FILE_PADDING;
}

static void send(uint8_t byte)
{
    line->send(line, byte);
}

static void send_hex(uint8_t byte)
{
    static const char digits[] = "0123456789ABCDEF";

    send((uint8_t)digits[byte >> 4]);
    send((uint8_t)digits[byte & 15]);
}

static void pass_on(unsigned count, void (*put)(uint8_t byte))
{
    int byte;

    for (; count && !line->status && (byte = take()) >= 0; count--)
        put((uint8_t)byte);
}

static unsigned take_word(void)
{
    unsigned low = (uint8_t)take();

    return (unsigned)(uint8_t)take() << 8 | low;
}

static uint8_t is_among(const char *codes, uint8_t code)
{
    return code && strchr(codes, code);
}

/* The small letters d, f, g, i, m and o have capitals that take the same in digits. */
static void play_in_hex(uint8_t code)
{
    unsigned word = is_among("fgi", code) ? take_word() : 0;

    send((uint8_t)(code - 'a' + 'A'));
    if (code == 'f') {
        pass_on(word, send_hex);
        send('\r');
    } else if (code == 'g' || code == 'i') {
        send_hex((uint8_t)(word >> 8));
        send_hex((uint8_t)word);
    } else {
        pass_on(code == 'o' ? 2 : 1, send_hex);
    }
}

/* What follows ESC ESC. Arguments that are always printable need no care. */
static void play_command(uint8_t code)
{
    unsigned count = is_among("2469Jdmr", code) ? 1 : is_among("gio", code) ? 2 : 0;

    is_grip = 1;
    if (seven_bits && is_among("dfgimo", code)) {
        play_in_hex(code);
        return;
    }
    send(code);
    if (code == 'f') {
        count = take_word();
        send((uint8_t)count);
        send((uint8_t)(count >> 8));
    }
    pass_on(count, send);
    if (code == 'R' || code == 'r')
        wait_milliseconds(RESET_MILLISECONDS);
}

static void play_escape(uint8_t code)
{
    int next;

    send(code);
    if (code == ESC && (next = take()) >= 0)
        play_command((uint8_t)next);
    else if (is_grip && is_among("GVvWw", code))
        pass_on(1, send);
}

/* With bit 7 set, a byte is data for the GRIP's target channel. */
static void play_data(uint8_t byte)
{
    send(ESC);
    send(ESC);
    send('D');
    send_hex(byte ^ HIGH_BIT);
}

const char *play_stream(vtgx_link *link, uint8_t narrow)
{
    int byte;

    line = link;
    seven_bits = narrow;
    while (!link->status && (byte = take()) >= 0) {
        if (byte >= HIGH_BIT && is_grip && seven_bits)
            play_data((uint8_t)byte);
        else
            send((uint8_t)byte);
        if (byte == ESC && (byte = take()) >= 0)
            play_escape((uint8_t)byte);
    }
    if (!link->status)
        return NULL;
    return link->cause ? link->cause : "the board does not answer";
}
