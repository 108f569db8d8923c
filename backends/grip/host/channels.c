/* The channels and the transfers to and from them (manual IV.5). The host is on the serial line. */
#include <string.h>

#include "grip/host/card.h"

enum {
    Z80_RETURN = 0xC9
};

#define SHARED_CHANNELS                                                                            \
    "ECB bus|serial line|video RAM|character set|user program|key table|sound|colour video RAM|"   \
    "user status line|system patch|printer patch"

const char vtgi_grip_target_names[] = "printer|" SHARED_CHANNELS;

static uint8_t *program(grip_card *card)
{
    return card->ram + (GRIP_PROGRAM_ADDRESS - GRIP_RAM_START);
}

static uint8_t *within(uint8_t *bytes, size_t size, size_t position)
{
    return position < size ? bytes + position : NULL;
}

static uint8_t *next_glyph_row(grip_card *card)
{
    grip_channels *channels = &card->now.channels;
    uint8_t *row = vtgi_grip_glyph(card, channels->character) + channels->character_row;

    if ((int)++channels->character_row >= vtgi_grip_cell_rows(card)) {
        channels->character_row = 0;
        channels->character = (channels->character + 1) & 0x7F;
    }
    return row;
}

/* The byte of a table that is next to be read or written, or NULL past its end. */
static uint8_t *next_byte(grip_card *card, unsigned channel, size_t position)
{
    grip_channels *channels = &card->now.channels;

    switch (channel) {
    case CHANNEL_CHARSET:
        return next_glyph_row(card);
    case CHANNEL_PROGRAM:
        return within(program(card), GRIP_PROGRAM_SIZE, position);
    case CHANNEL_KEYS:
        return within(channels->keys.bytes, GRIP_TABLE_SIZE, position);
    case CHANNEL_SOUND:
        return within(channels->melody.bytes, GRIP_TABLE_SIZE, position);
    case CHANNEL_STATUS:
        return within(channels->status_text, GRIP_COLUMNS, position);
    case CHANNEL_PATCH:
        return within(card->ram, GRIP_RAM_SIZE, channels->patch_address++ - GRIP_RAM_START);
    case CHANNEL_PRINTER_PATCH:
        return within(channels->printer_patch, GRIP_PRINTER_PATCH_SIZE, position);
    default: /* nothing arrives on the bus, the line or a spare keyboard */
        return NULL;
    }
}

static void store(grip_card *card, uint8_t byte)
{
    grip_channels *channels = &card->now.channels;
    uint8_t *place = next_byte(card, channels->target, channels->written++);
    const uint8_t *notes = channels->melody.bytes;

    if (!place) {
        if (!channels->overflowed) {
            vtgi_grip_end_run(card);
            vtgi_model_warn(card->model, "more data than channel %u holds", channels->target);
        }
        channels->overflowed = true;
        return;
    }
    *place = byte;
    if (channels->target == CHANNEL_KEYS)
        channels->keys.length = channels->written;
    /* A note of two zeros ends the melody, which then plays. */
    if (channels->target == CHANNEL_SOUND && channels->written % 2 == 0 && !byte &&
        !notes[channels->written - 2]) {
        channels->melody.length = channels->written;
        card->melodies++;
    }
}

void vtgi_grip_transmit(grip_card *card, uint8_t byte)
{
    if (card->seven_bits)
        byte &= 0x7F;
    vtgi_model_reply(card->model, &byte, 1);
}

void vtgi_grip_deliver(grip_card *card, uint8_t byte)
{
    unsigned target = card->now.channels.target;

    if (target == CHANNEL_SERIAL) {
        vtgi_grip_transmit(card, byte);
    } else if (target < CHANNEL_SERIAL) {
        if (card->printed_count < GRIP_OUTPUT_KEPT)
            card->printed[card->printed_count] = byte;
        card->printed_count++;
    } else if (target == CHANNEL_VIDEO || target == CHANNEL_COLOR_VIDEO) {
        vtgi_grip_write_video(card, target == CHANNEL_COLOR_VIDEO, byte);
    } else {
        store(card, byte);
    }
}

/* The next byte of the source channel, or -1 if it has none. */
static int fetch(grip_card *card)
{
    grip_channels *channels = &card->now.channels;

    if (channels->source == CHANNEL_VIDEO || channels->source == CHANNEL_COLOR_VIDEO)
        return vtgi_grip_read_video(card, channels->source == CHANNEL_COLOR_VIDEO);
    const uint8_t *place = next_byte(card, channels->source, channels->read++);

    return place ? *place : -1;
}

void vtgi_grip_answer(grip_card *card, unsigned byte)
{
    vtgi_grip_transmit(card, (uint8_t)(byte | GRIP_HIGH_BIT));
}

void vtgi_grip_answer_hex(grip_card *card, unsigned byte)
{
    static const uint8_t digits[] = "0123456789ABCDEF";

    vtgi_grip_answer(card, digits[byte >> 4]);
    vtgi_grip_answer(card, digits[byte & 15]);
}

/* ---- Commands ---- */

/* Choosing a table as the target empties it. */
static void choose_target(grip_card *card)
{
    grip_channels *channels = &card->now.channels;

    channels->target = card->arguments[0];
    channels->written = 0;
    channels->overflowed = false;
    if (channels->target == CHANNEL_PROGRAM) {
        memset(program(card), 0, GRIP_PROGRAM_SIZE);
        *program(card) = Z80_RETURN;
    } else if (channels->target == CHANNEL_KEYS) {
        memset(&channels->keys, 0, sizeof channels->keys);
    } else if (channels->target == CHANNEL_SOUND) {
        memset(&channels->melody, 0, sizeof channels->melody);
    } else if (channels->target == CHANNEL_STATUS) {
        memset(channels->status_text, ' ', sizeof channels->status_text);
    }
}

static void choose_source(grip_card *card)
{
    card->now.channels.source = card->arguments[0];
    card->now.channels.read = 0;
}

static void put_byte(grip_card *card)
{
    vtgi_grip_deliver(card, (uint8_t)card->arguments[0]);
}

static void put_hex(grip_card *card)
{
    card->parser.phase = PHASE_HEX_DATA;
    card->parser.nibble = -1;
}

static void put_counted(grip_card *card)
{
    card->parser.data_left = card->arguments[0];
    if (card->parser.data_left)
        card->parser.phase = PHASE_COUNTED_DATA;
    else
        vtgi_model_warn(card->model, "a transfer must have 1 to 65535 bytes");
}

/* The manual's table ends the reply with the digits, but its own routine then reads a CR. */
static void get_hex_byte(grip_card *card)
{
    int byte = fetch(card);

    if (byte >= 0)
        vtgi_grip_answer_hex(card, (unsigned)byte);
    vtgi_grip_answer(card, GRIP_CR);
}

static void get_hex(grip_card *card)
{
    for (unsigned left = card->arguments[0]; left; left--) {
        int byte = fetch(card);

        if (byte < 0)
            break;
        vtgi_grip_answer_hex(card, (unsigned)byte);
    }
    vtgi_grip_answer(card, GRIP_CR);
}

static void get_byte(grip_card *card)
{
    int value = fetch(card);

    vtgi_grip_transmit(card, value < 0 ? 0 : (uint8_t)value);
}

static void get_counted(grip_card *card)
{
    for (unsigned left = card->arguments[0]; left; left--)
        get_byte(card);
}

static void set_video_address(grip_card *card)
{
    card->now.channels.video_address = (uint16_t)card->arguments[0];
    card->now.channels.color_plane = 0;
}

static void set_character(grip_card *card)
{
    card->now.channels.character = card->arguments[0] & 0x7F;
    card->now.channels.character_row = 0;
}

static void set_patch_address(grip_card *card)
{
    if (card->arguments[0] - GRIP_RAM_START < GRIP_RAM_SIZE)
        card->now.channels.patch_address = card->arguments[0];
    else
        vtgi_model_warn(card->model, "%04Xh is outside the RAM, 4000h-5FFFh", card->arguments[0]);
}

/* The program is stored, not run: register A comes back as it went in. */
static void run_program(grip_card *card)
{
    card->program_runs++;
    if (card->code == GRIP_RUN)
        vtgi_grip_answer_hex(card, card->arguments[0]);
}

static void write_port(grip_card *card)
{
    card->ports[card->arguments[0]] = (uint8_t)card->arguments[1];
}

const grip_command vtgi_grip_channel_commands[] = {
    {ESC_ESC, 'C', "k", "target channel", choose_target, vtgi_grip_target_names},
    {ESC_ESC, 'c', "k", "source channel", choose_source,
     "none|" SHARED_CHANNELS "|parallel keyboard|serial keyboard|IBM keyboard"},
    {ESC_ESC, 'D', "h", "send a byte in hex", put_byte, NULL},
    {ESC_ESC, 'd', "x", "send a byte", put_byte, NULL},
    {ESC_ESC, 'F', "", "send bytes in hex", put_hex, NULL},
    {ESC_ESC, 'f', "w", "send counted bytes", put_counted, NULL},
    {ESC_ESC, 'E', "", "receive a byte in hex", get_hex_byte, NULL},
    {ESC_ESC, 'e', "", "receive a byte", get_byte, NULL},
    {ESC_ESC, 'G', "H", "receive bytes in hex", get_hex, NULL},
    {ESC_ESC, 'g', "w", "receive counted bytes", get_counted, NULL},
    {ESC_ESC, 'I', "H", "video address in hex", set_video_address, NULL},
    {ESC_ESC, 'i', "w", "video address", set_video_address, NULL},
    {ESC_ESC, 'J', "x", "character to transfer", set_character, NULL},
    {ESC_ESC, 'p', "H", "system patch address", set_patch_address, NULL},
    {ESC_ESC, 'M', "h", "call the user program", run_program, NULL},
    {ESC_ESC, 'm', "x", "start the user program", run_program, NULL},
    {ESC_ESC, 'O', "hh", "port output in hex", write_port, NULL},
    {ESC_ESC, 'o', "xx", "port output", write_port, NULL},
    {0}};
