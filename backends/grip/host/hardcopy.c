/* The screen on a matrix printer, turned clockwise: a line of paper for each column of blocks. */
#include <string.h>

#include "grip/host/card.h"

/* The patch field's first byte (manual IV.5.12). */
enum {
    UNMIRRORED = 0x80,
    DOUBLED = 0x40,
    BY_COLUMN = 0x20,
    STRETCHED = 0x10,
    PREFIX_LENGTH = 0x0F,
    NEC_P7 = 3
};

/* As the manual prints them. It does not give the NEC P7's, which is assumed to be Epson's. */
static const uint8_t presets[][GRIP_PRINTER_PATCH_SIZE] = {
    {0x09, 0x1B, 0x4A, 0x18, 0x0D, 0x1B, 0x2A, 0x05, 0x30, 0x02},
    {0x18, 0x1B, 0x4A, 0x10, 0x0D, 0x1B, 0x4C, 0x30, 0x02},
    {0x89, 0x0D, 0x0A, 0x1B, 0x5B, 0x30, 0x35, 0x36, 0x30, 0x79}};

void vtgi_grip_preset_printer(grip_card *card, unsigned printer)
{
    memcpy(card->now.channels.printer_patch, presets[printer == NEC_P7 ? 0 : printer],
           GRIP_PRINTER_PATCH_SIZE);
    card->now.channels.hardcopy_column = -1;
}

/* Mirrored, the leftmost pixel is in bit 7, which is an Epson's top pin. */
static uint8_t pins(grip_card *card, int column, int y, unsigned control)
{
    const uint8_t *pixels =
        vtgi_grip_page_row(card, false, vtgi_grip_address_row(card, y)) + column * GRIP_BLOCK;
    unsigned byte = 0;

    if (!card->now.interlaced && y % 2 && !(control & DOUBLED))
        return 0;
    for (int i = 0; i < GRIP_BLOCK; i++)
        if (vtgi_grip_in_plane(card, pixels[i]))
            byte |= control & UNMIRRORED ? 1U << i : 0x80U >> i;
    return (uint8_t)byte;
}

static void print_column(grip_card *card, int column)
{
    const uint8_t *patch = card->now.channels.printer_patch;

    for (int i = 1; i <= (*patch & PREFIX_LENGTH); i++)
        vtgi_grip_deliver(card, patch[i]);
    for (int y = 0; y < (int)card->now.origin; y++) {
        uint8_t byte = pins(card, column, y, *patch);

        vtgi_grip_deliver(card, byte);
        if ((*patch & STRETCHED) && y % 2)
            vtgi_grip_deliver(card, byte);
    }
}

static void print_screen(grip_card *card)
{
    const grip_channels *channels = &card->now.channels;

    if (channels->target > CHANNEL_SERIAL)
        vtgi_model_warn(card->model, "hardcopy is ignored unless the target is an interface");
    else if (channels->hardcopy_column >= 0 || (*channels->printer_patch & BY_COLUMN))
        print_column(card, channels->hardcopy_column < 0 ? 0 : channels->hardcopy_column);
    else
        for (int column = 0; column < GRIP_COLUMNS; column++)
            print_column(card, column);
}

static void prepare(grip_card *card)
{
    int *column = &card->now.channels.hardcopy_column;
    unsigned choice = card->arguments[0];

    if (choice == ' ')
        *column = 0;
    else if (choice == '!')
        *column = (*column + 1) % GRIP_COLUMNS;
    else if (choice - '0' < (card->is_53 ? NEC_P7 + 1U : NEC_P7))
        vtgi_grip_preset_printer(card, choice - '0');
    else
        vtgi_model_warn(card->model, "printer: bad argument %02Xh", choice);
}

/* The model's printer is never busy, so its spooler is always empty. */
const grip_command vtgi_grip_hardcopy_commands[] = {
    {ESC_ESC, 'H', "", "hardcopy", print_screen, NULL},
    {ESC_ESC, 'h', "x", "printer type or hardcopy column", prepare, NULL},
    {ESC_ESC, 'P', "", "clear the spooler", NULL, NULL},
    {0}};
