/* Resets, emulations, pages, and the settings, clock and light pen (manual IV.4 and IV.6 to IV.9).
 */
#include <string.h>

#include "grip/host/card.h"

enum {
    SYSTEM_STATUS = 1,
    BLINKING_BLOCK = 1,
    DEFAULT_SERIAL = 0x0A,
    DEFAULT_KEYBOARD = 0x04,
    DEFAULT_MONITOR = 0x25,
    KEYBOARD_7_BITS = 0x40,
    KEYBOARD_OFF = 0x18,
    HOST_7_BITS = 0x04,
    SWITCH_BANK = 6
};

#define BAUD_RATES "as jumpered|50|75|110|150|300|600|1200|2400|4800"

static void erase_memory(grip_card *card)
{
    vtgi_grip_end_page(card);
    memset(card->memory, 0, sizeof card->memory);
    memset(card->drawn, 0, sizeof card->drawn);
}

void vtgi_grip_reset(grip_card *card, bool interlaced)
{
    grip_state *now = &card->now;

    memset(now, 0, sizeof *now);
    now->interlaced = interlaced;
    now->origin = GRIP_HEIGHT;
    now->spacing = GRIP_DEFAULT_SPACING;
    now->status_lines = SYSTEM_STATUS;
    now->foreground = 1;
    now->attributes = GRIP_PLAIN;
    now->serial = DEFAULT_SERIAL;
    now->keyboard = DEFAULT_KEYBOARD;
    now->monitor = DEFAULT_MONITOR;
    now->console.rows = GRIP_DEFAULT_ROWS;
    now->console.columns = GRIP_DEFAULT_COLUMNS;
    now->console.cursor_style = BLINKING_BLOCK;
    now->channels.source = CHANNEL_BUS;
    now->channels.patch_address = GRIP_RAM_START;
    memset(now->channels.status_text, ' ', sizeof now->channels.status_text);
    vtgi_grip_preset_printer(card, 0);
    vtgi_grip_reset_hues(card);
    vtgi_grip_reset_tek(card);
    vtgi_grip_load_fonts(card);
}

static void restart(grip_card *card, bool interlaced)
{
    if (card->set_baud)
        vtgi_model_warn(card->model,
                        "a reset takes the card from %ld baud back to the rate of jumper J3a: "
                        "use 9600, 4800 or 1200 baud",
                        card->set_baud);
    vtgi_grip_reset(card, interlaced);
}

static void reset(grip_card *card)
{
    erase_memory(card);
    restart(card, false);
}

/* On 4.1 this is a reset. 4.53 and 5.53 only clear the screen and fit their characters to it. */
static void set_resolution(grip_card *card)
{
    erase_memory(card);
    if (!card->is_53) {
        restart(card, card->arguments[0]);
        return;
    }
    card->now.interlaced = card->arguments[0];
    card->now.behind = false;
    vtgi_grip_load_fonts(card);
}

static void set_emulation(grip_card *card)
{
    grip_state *now = &card->now;

    now->tek = card->code == GRIP_TEK || card->code == GRIP_TEK_COLOR;
    now->in_color = card->code == GRIP_TVI_COLOR || card->code == GRIP_TEK_COLOR;
    if (now->tek && card->is_5)
        now->spacing = (now->spacing & ~(unsigned)GRIP_SPACING_HEIGHT) | GRIP_BLOCK;
}

/* Assumed: after a swap, writing goes on in front or behind as before. */
static void set_pages(grip_card *card)
{
    grip_state *now = &card->now;
    unsigned choice = card->arguments[0];

    if (choice == SWITCH_BANK && !card->is_5) {
        vtgi_model_warn(card->model, "the second bank needs a GRIP-5: use grip5");
    } else if (choice == SWITCH_BANK) {
        vtgi_grip_hide_page(card);
        now->bank ^= 1;
    } else if (now->interlaced) {
        return;
    } else if (choice == GRIP_SWAP_PAGES) {
        vtgi_grip_hide_page(card);
        now->front ^= 1;
    } else {
        bool dark = choice == 1 || choice == 2;

        if (dark)
            vtgi_grip_hide_page(card);
        now->spooler = choice < 2;
        now->dark = dark;
        now->behind = choice == GRIP_WRITE_BACK;
    }
}

static void record_setting(grip_card *card)
{
    grip_state *now = &card->now;
    unsigned *const settings[] = {&now->receive_baud, &now->send_baud, &now->serial,
                                  &now->keyboard_baud, &now->keyboard};

    *(card->code == GRIP_MONITOR ? &now->monitor : settings[card->code - '0']) = card->arguments[0];
}

/* A model has no time: its clock stays as it was set. */
static void set_clock(grip_card *card)
{
    for (size_t i = 0; i < sizeof card->clock; i++)
        card->clock[i] = (uint8_t)card->arguments[i];
}

static void report_clock(grip_card *card)
{
    for (size_t i = 0; i < sizeof card->clock; i++)
        vtgi_grip_answer(card, card->clock[i] + GRIP_BIAS);
}

/* Sends a key to the host, or the string that the key table has for it. */
void vtgi_grip_type_key(void *state, uint8_t key)
{
    grip_card *card = state;
    const grip_table *table = &card->now.channels.keys;
    unsigned settings = card->now.keyboard;

    if ((settings & KEYBOARD_OFF) == KEYBOARD_OFF)
        return;
    if (settings & KEYBOARD_7_BITS)
        key &= 0x7F;
    for (size_t at = 0; at + 2 <= table->length; at += 2U + table->bytes[at + 1]) {
        const uint8_t *entry = table->bytes + at;

        if ((!entry[0] && !entry[1]) || at + 2 + entry[1] > table->length)
            break;
        if (entry[0] == key) {
            vtgi_model_reply(card->model, entry + 2, entry[1]);
            return;
        }
    }
    if (settings & HOST_7_BITS)
        key &= 0x7F;
    vtgi_model_reply(card->model, &key, 1);
}

/* A key other than the pen's switch is typed in the middle of the reply, as it may be in life. */
static void report_light_pen(grip_card *card)
{
    int rows = vtgi_grip_screen_rows(card);
    vtgx_point at = card->light_pen;
    bool lit = card->pen_lit && at.x >= 0 && at.x < GRIP_WIDTH && at.y >= 0 && at.y < rows;
    unsigned x = lit ? (unsigned)at.x : 0, row = lit ? (unsigned)(rows - 1 - at.y) : 0;

    vtgi_grip_answer(card, GRIP_PEN_PRINTER_OK |
                               (lit ? GRIP_PEN_SENSE | (row & 6) | (x >> 2 & 1) : GRIP_PEN_DARK));
    if (card->pen_lit && card->typed_key > 0 && card->typed_key != ' ')
        vtgi_grip_type_key(card, (uint8_t)card->typed_key);
    vtgi_grip_answer(card, row / GRIP_BLOCK + GRIP_BIAS);
    vtgi_grip_answer(card, x / GRIP_BLOCK + GRIP_BIAS);
    card->pen_lit = false;
}

/* The manual says only that it has marks for adjusting and the character set. */
static void show_test_picture(grip_card *card)
{
    enum {
        FIRST_LINE = 4,
        PER_LINE = 32
    };
    int rows = vtgi_grip_screen_rows(card), cell = vtgi_grip_cell_rows(card);
    grip_ink ink = vtgi_grip_mode_ink(card, GRIP_DRAW, true);

    vtgi_grip_erase_page(card);
    for (int row = 0; row < rows; row++) {
        uint8_t *pixels = vtgi_grip_drawing_row(card, row);
        bool level = row == 0 || row == rows / 2 || row == rows - 1;

        for (int x = 0; x < GRIP_WIDTH; x++)
            if (level || x == 0 || x == GRIP_WIDTH / 2 || x == GRIP_WIDTH - 1)
                pixels[x] = (pixels[x] & ink.keep) ^ ink.flip;
    }
    for (int code = ' '; code <= GRIP_PATTERN_CHARACTER; code++)
        vtgi_grip_paint_character(card, (PER_LINE / 2 + 2 * (code % PER_LINE)) * GRIP_BLOCK,
                                  (FIRST_LINE + 2 * (code / PER_LINE)) * cell, (uint8_t)code,
                                  GRIP_REPLACE);
}

const grip_command vtgi_grip_system_commands[] = {
    {ESC_ESC, 'R', "", "reset", reset, NULL},
    {ESC_ESC, 'r', "c", "resolution", set_resolution, "not interlaced|interlaced"},
    {ESC_ESC, 'A', "", "TVI emulation", set_emulation, NULL},
    {ESC_ESC | NEEDS_COLOR, 'a', "", "TVI emulation in colour", set_emulation, NULL},
    {ESC_ESC, 'T', "", "Tektronix emulation", set_emulation, NULL},
    {ESC_ESC | NEEDS_COLOR, 'X', "", "Tektronix emulation in colour", set_emulation, NULL},
    {ESC_ESC, '5', "c", "pages", set_pages,
     "spooler|spooler, dark|dark|write in front|write behind|swap|other bank"},
    {ESC_ESC, '0', "c", "receiving baud rate", record_setting, BAUD_RATES "|9600|30000"},
    {ESC_ESC, '1', "c", "sending baud rate", record_setting, BAUD_RATES "|9600|30000"},
    {ESC_ESC, '2', "x", "serial format", record_setting, NULL},
    {ESC_ESC, '3', "c", "keyboard baud rate", record_setting, BAUD_RATES},
    {ESC_ESC, '4', "x", "keyboard", record_setting, NULL},
    {ESC_ESC, '9', "x", "monitor adjustment", record_setting, NULL},
    {ESC_ESC, 'U', "bbb", "set the clock", set_clock, NULL},
    {ESC_ESC, 'u', "", "report the clock", report_clock, NULL},
    {ESC_ESC, 'L', "", "report the light pen", report_light_pen, NULL},
    {ESC_ESC, 'Q', "", "test picture", show_test_picture, NULL},
    {0}};
