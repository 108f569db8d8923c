/* Colour indices, hues and blinking (manual IV.3, and III.7 for two cards). */
#include "grip/host/card.h"

enum {
    LEVEL_STEP = 17,
    INDEX_MASK = 0x7F,
    PLANES_MASK = 0x3F,
    PLANES = 7,
    COARSE_BITS = 0xCCC, /* of a hue: the first card drives the upper two bits of each level */
    FINE_BITS = 0x333
};

/* Only the hues of black and red are documented. They agree with the library's, as do the rest. */
void vtgi_grip_reset_hues(grip_card *card)
{
    for (uint8_t entry = 0; entry < GRIP_HUES; entry++) {
        vtgx_rgb rgb;

        vtgx_default_color(entry, &rgb);
        card->now.hues[0][entry] = card->now.hues[1][entry] =
            (uint16_t)(rgb.red / LEVEL_STEP << 8 | rgb.green / LEVEL_STEP << 4 |
                       rgb.blue / LEVEL_STEP);
    }
}

/* The first card sees the ground plane and the colour planes 0 to 2. */
static unsigned coarse_entry(unsigned color)
{
    return color % GRIP_HUES;
}

/* A second card sees the ground plane and the planes 3 to 5. Without it, the first serves. */
static unsigned fine_entry(const grip_card *card, unsigned color)
{
    return card->colors > GRIP_HUES ? color / GRIP_HUES * 2 + color % 2 : coarse_entry(color);
}

void vtgi_grip_fill_palette(const grip_card *card, vtgx_rgb *palette)
{
    const uint16_t *hues = card->now.hues[card->blink_phase];

    for (unsigned color = 0; color < (unsigned)card->colors; color++) {
        unsigned hue =
            (hues[coarse_entry(color)] & COARSE_BITS) | (hues[fine_entry(card, color)] & FINE_BITS);

        if (card->colors == 2)
            hue = color ? 0xFFF : 0;
        palette[color] =
            (vtgx_rgb){(uint8_t)((hue >> 8) * LEVEL_STEP), (uint8_t)((hue >> 4 & 15) * LEVEL_STEP),
                       (uint8_t)((hue & 15) * LEVEL_STEP)};
    }
}

static void store_bits(uint16_t *entry, unsigned hue, unsigned bits)
{
    *entry = (uint16_t)((*entry & ~bits) | (hue & bits));
}

/* A hue is set for both phases, which ends the blinking; a blink hue for the second alone. */
static void set_hue(grip_card *card)
{
    const unsigned *given = card->arguments;
    unsigned color = (given[0] & PLANES_MASK) << 1 | ((card->code & GRIP_SMALL) != 0);
    unsigned hue = given[1] << 8 | given[2] << 4 | given[3];

    for (int phase = (card->code & ~(unsigned)GRIP_SMALL) == GRIP_BLINK; phase < 2; phase++) {
        uint16_t *hues = card->now.hues[phase];

        store_bits(&hues[coarse_entry(color)], hue, COARSE_BITS);
        store_bits(&hues[fine_entry(card, color)], hue, FINE_BITS);
    }
}

static void set_foreground(grip_card *card)
{
    card->now.foreground = card->arguments[0] & INDEX_MASK;
    card->now.foreground_transparent = card->code == GRIP_FOREGROUND_PLANES;
}

static void set_background(grip_card *card)
{
    card->now.background = card->arguments[0] & INDEX_MASK;
    card->now.background_transparent = card->code == GRIP_BACKGROUND_PLANES;
}

static void choose_plane(grip_card *card)
{
    unsigned choice = card->arguments[0], plane = choice & 15;

    if (plane >= PLANES || (choice - plane != '0' && choice - plane != '@')) {
        vtgi_model_warn(card->model, "plane: bad argument %02Xh", choice);
        return;
    }
    card->now.plane = plane;
    card->now.plane_inverted = choice >= '@';
}

const grip_command vtgi_grip_color_commands[] = {
    {ESC_BOTH | NEEDS_COLOR, 'W', "x", "foreground", set_foreground, NULL},
    {ESC_BOTH | NEEDS_COLOR, 'w', "x", "background", set_background, NULL},
    {ESC_BOTH | NEEDS_COLOR, 'V', "n", "transparent foreground", set_foreground, NULL},
    {ESC_BOTH | NEEDS_COLOR, 'v', "n", "transparent background", set_background, NULL},
    {ESC_ESC, 'v', "x", "plane", choose_plane, NULL},
    {ESC_ESC | NEEDS_COLOR, 'W', "nddd", "hue, ground plane clear", set_hue, NULL},
    {ESC_ESC | NEEDS_COLOR, 'w', "nddd", "hue, ground plane set", set_hue, NULL},
    {ESC_ESC | NEEDS_COLOR, 'Y', "nddd", "blink hue, ground plane clear", set_hue, NULL},
    {ESC_ESC | NEEDS_COLOR, 'y', "nddd", "blink hue, ground plane set", set_hue, NULL},
    {0}};
