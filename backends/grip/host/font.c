/* Character sets and attributes (manual IV.1.2 and IV.5.6). */
#include <string.h>

#include "grip/host/card.h"

enum {
    LATIN,
    GREEK,
    STANDARD = 0,
    INDEX = 1,
    INVISIBLE = 0x01,
    STRUCK = 0x02,
    UNDERLINED = 0x08,
    SUBSCRIPT = 0x00,
    SUPERSCRIPT = 0x20,
    LOAD_LATIN_STANDARD = 10 /* then Latin index, Greek standard and Greek index */
};

/* Two rows fewer, on the same baseline. */
static void shrink(uint8_t *rows)
{
    uint8_t small[GRIP_BLOCK] = {
        0, 0, rows[0], rows[1] | rows[2], rows[3], rows[4] | rows[5], rows[6], rows[7]};

    memcpy(rows, small, sizeof small);
}

static void stretch(const grip_card *card, const uint8_t *shape, uint8_t *rows)
{
    for (int row = 0; row < vtgi_grip_cell_rows(card); row++)
        rows[row] = shape[card->now.interlaced ? row / 2 : row];
}

/* With interlace there is room for one alphabet only, and loading either overwrites the other. */
static void load(grip_card *card, int alphabet, int size)
{
    for (unsigned code = 0; code < 256; code++) {
        uint8_t shape[GRIP_BLOCK];

        (alphabet == GREEK ? vtgi_grip_greek_shape : vtgi_grip_latin_shape)(code, shape);
        if (size == INDEX && code != GRIP_PATTERN_CHARACTER)
            shrink(shape);
        stretch(card, shape, card->glyphs[card->now.interlaced ? LATIN : alphabet][size][code]);
    }
}

void vtgi_grip_load_fonts(grip_card *card)
{
    for (int alphabet = GREEK; alphabet >= LATIN; alphabet--) {
        load(card, alphabet, STANDARD);
        load(card, alphabet, INDEX);
    }
}

/* Each set is given by the pairs in which it differs from ASCII: a code, and what it shows. */
uint8_t vtgi_grip_national_character(unsigned nation, uint8_t code)
{
    static const wchar_t *const differences[GRIP_NATIONS] = {
        L"",                        /* USA */
        L"#£",                      /* British */
        L"@§[Ä\\Ö]Ü{ä|ö}ü~ß",       /* German */
        L"[Æ\\Ø]Å{æ|ø}å",           /* Danish */
        L"@à[°\\ç]§{é|ù}è~¨",       /* French */
        L"$¤@É[Ä\\Ö]Å^Ü`é{ä|ö}å~ü", /* Swedish */
        L"@§[°\\ç]é`ù{à|ò}è~ì",     /* Italian */
        L"@§[¡\\Ñ]¿{¨|ñ"};          /* Spanish */

    for (const wchar_t *pair = differences[nation]; *pair; pair += 2)
        if (pair[0] == code)
            return (uint8_t)pair[1];
    return code;
}

/* The national sets share all but a few characters, which have their Latin-1 places here. */
uint8_t *vtgi_grip_glyph(grip_card *card, unsigned code)
{
    const grip_state *now = &card->now;
    int size = (now->attributes & GRIP_PLAIN) == GRIP_PLAIN ? STANDARD : INDEX;

    if (now->charset == GRIP_GREEK)
        return card->glyphs[now->interlaced ? LATIN : GREEK][size][code];
    return card->glyphs[LATIN][size][vtgi_grip_national_character(now->charset, (uint8_t)code)];
}

void vtgi_grip_styled_glyph(grip_card *card, uint8_t code, uint8_t *rows)
{
    unsigned attributes = card->now.attributes, script = attributes & GRIP_PLAIN;
    int count = vtgi_grip_cell_rows(card), unit = count / GRIP_BLOCK;
    int lowered = unit * ((script == SUBSCRIPT) - 2 * (script == SUPERSCRIPT));
    const uint8_t *stored = vtgi_grip_glyph(card, code);
    uint8_t shape[GRIP_BLOCK], graphic[GRIP_GLYPH_ROWS];

    if (!card->now.tek && card->now.console.line_graphics && code >= 'A' && code <= 'Z') {
        vtgi_grip_line_shape(code - 'A', shape);
        stretch(card, shape, graphic);
        stored = graphic;
        lowered = 0;
    }
    for (int row = 0; row < count; row++) {
        bool shown = row - lowered >= 0 && row - lowered < count && !(attributes & INVISIBLE);

        rows[row] = shown ? stored[row - lowered] : 0;
        if (((attributes & UNDERLINED) && row == count - 1) ||
            ((attributes & STRUCK) && row == count / 2))
            rows[row] = 0xFF;
        if (attributes & GRIP_INVERSE)
            rows[row] ^= 0xFF;
    }
}

static void choose_charset(grip_card *card)
{
    int choice = (int)card->arguments[0];

    if (choice == GRIP_GREEK && card->now.interlaced) {
        load(card, GREEK, STANDARD);
        load(card, GREEK, INDEX);
    }
    if (choice <= GRIP_GREEK)
        card->now.charset = (unsigned)choice;
    else if (choice == GRIP_LOAD_ALL)
        vtgi_grip_load_fonts(card);
    else
        load(card, (choice - LOAD_LATIN_STANDARD) / 2, (choice - LOAD_LATIN_STANDARD) % 2);
}

static void set_attributes(grip_card *card)
{
    card->now.attributes = card->arguments[0];
}

static void set_inverse(grip_card *card)
{
    card->now.attributes &= ~(unsigned)GRIP_INVERSE;
    if (card->code == GRIP_INVERSE_ON)
        card->now.attributes |= GRIP_INVERSE;
}

const grip_command vtgi_grip_font_commands[] = {
    {ESC_BOTH, 'G', "x", "attributes", set_attributes, NULL},
    {ESC_TVI, ')', "", "inverse on", set_inverse, NULL},
    {ESC_TVI, '(', "", "inverse off", set_inverse, NULL},
    {ESC_ESC, '7', "c", "character set", choose_charset,
     "USA|British|German|Danish|French|Swedish|Italian|Spanish|Greek|load all|load ASCII standard|"
     "load ASCII index|load Greek standard|load Greek index"},
    {0}};
