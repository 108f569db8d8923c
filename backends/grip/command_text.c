/* UTF-8 text, and the character sets that it picks. */
#include "grip/command.h"

#define STAND_IN 0x3F /* ? */
#define BEYOND 0xFFFFU
#define MICRO_SIGN 0xB5
#define CAPITAL_ALPHA 0x391
#define CAPITAL_RHO 0x3A1
#define CAPITAL_OMEGA 0x3A9
#define SMALL_MU 0x3BC
#define FINAL_SIGMA 0x3C2
#define BOX_DRAWING 0x2500
#define LETTER_Z 0x5A

/* The line graphics from A on, less 2500h. Blocks and greys follow, but in an unknown order. */
static const uint8_t box_characters[] = {0x70, 0x6D, 0x6E, 0x6F, 0x14, 0x0C, 0x10, 0x18,
                                         0x3C, 0x02, 0x00, 0x24, 0x1C, 0x2C, 0x34};

/* As in the core, a byte that begins no sequence stands for itself. */
unsigned vtgi_grip_decode(const char **text)
{
    const uint8_t *next = (const uint8_t *)*text;
    uint8_t lead = *next++, left = (uint8_t)(1 + (lead >= 0xE0) + (lead >= 0xF0));
    unsigned character = lead;

    if (lead >= 0xC2 && (*next & 0xC0) == 0x80) {
        character &= 0x3FU >> left;
        for (; left && (*next & 0xC0) == 0x80; --left)
            character = character << 6 | (*next++ & 0x3F);
        if (left || lead >= 0xF0 || (lead == 0xE0 && character < 0x800))
            character = BEYOND;
    }
    *text = (const char *)next;
    return character;
}

/* Assumed from the manual's chart: the letters in their own order, from A and from a. */
static uint8_t greek_code(unsigned character)
{
    uint8_t code = GRIP_LETTER_A;

    if (character == MICRO_SIGN)
        character = SMALL_MU;
    if (character == FINAL_SIGMA)
        ++character;
    if (character >= CAPITAL_ALPHA + GRIP_SMALL) {
        character -= GRIP_SMALL;
        code |= GRIP_SMALL;
    }
    /* Unicode leaves a gap after rho. */
    if (!GRIP_WITHIN(character, CAPITAL_ALPHA, CAPITAL_OMEGA) || character == CAPITAL_RHO + 1)
        return 0;
    return (uint8_t)(code + (character - CAPITAL_ALPHA) - (character > CAPITAL_RHO));
}

static uint8_t box_code(unsigned character)
{
    uint8_t place;

    for (place = 0; place < (uint8_t)sizeof box_characters; ++place)
        if (character == BOX_DRAWING + (unsigned)box_characters[place])
            return GRIP_LETTER_A + place;
    return 0;
}

/* Selects the set that has the character, and returns its code there. */
static uint8_t select_set(VTGI_CONTEXT, unsigned character)
{
    uint8_t code = greek_code(character);

    if (code) {
        if (GRIP->charset != GRIP_GREEK)
            vtgx_grip_charset(g, VTGX_GRIP_GREEK);
        return code;
    }
    if (character == GRIP_BIAS)
        return GRIP_BIAS;
    if (character > GRIP_BIAS && character <= 0xFF)
        code = vtgi_grip_select_latin(g, (uint8_t)character);
    return code ? code : vtgi_grip_select_latin(g, STAND_IN);
}

void vtgi_grip_put_text(VTGI_CONTEXT, const char *text)
{
    uint8_t console = !GRIP_IN_TEK(g);

    if (GRIP->attributes == GRIP_UNKNOWN)
        vtgi_grip_set_attributes(g, GRIP_PLAIN);
    while (*text) {
        unsigned character = vtgi_grip_decode(&text);
        uint8_t box = console ? box_code(character) : 0, code = box;

        if (console && character == GRIP_LF)
            code = GRIP_US;
        else if (!box)
            code = select_set(g, character);
        if (console && GRIP_WITHIN(code, GRIP_LETTER_A, LETTER_Z) &&
            vtgi_grip_switch(g, GRIP_LINE_GRAPHICS, box))
            vtgi_grip_escape(g, box ? GRIP_GRAPHICS_ON : GRIP_GRAPHICS_OFF);
        vtgi_send(g, code);
    }
}

void vtgx_grip_print(VTGI_CONTEXT, const char *text)
{
    VTGI_ENTER();
    if (!GRIP_CHECK(g, text != NULL, "the text is missing"))
        return;
    vtgi_grip_console(g);
    vtgi_grip_put_text(g, text);
}

void vtgx_grip_print_code(VTGI_CONTEXT, int code)
{
    VTGI_ENTER();
    if (!GRIP_CHECK(g, GRIP_WITHIN(code, GRIP_BIAS, GRIP_PATTERN_CHARACTER),
                    "a character's code is 20h to 7Fh"))
        return;
    vtgi_grip_console(g);
    vtgi_send(g, (uint8_t)code);
}

void vtgx_grip_attributes(VTGI_CONTEXT, unsigned attributes)
{
    VTGI_ENTER();
    if (GRIP_CHECK(g, attributes < GRIP_HIGH_BIT, "no such attribute"))
        vtgi_grip_set_attributes(g, (uint8_t)(attributes ^ GRIP_PLAIN));
}

void vtgx_grip_charset(VTGI_CONTEXT, vtgx_grip_charset_choice choice)
{
    VTGI_ENTER();
    if (!GRIP_CHECK(g, GRIP_WITHIN(choice, 0, VTGX_GRIP_LOAD_GREEK_SMALL), "no such character set"))
        return;
    if (choice < VTGX_GRIP_GREEK) {
        vtgi_grip_select_nation(g, (uint8_t)choice);
        return;
    }
    vtgi_grip_command_with(g, GRIP_CHARSET, GRIP_DIGIT(choice));
    if (choice == VTGX_GRIP_GREEK)
        GRIP->charset = GRIP_GREEK;
    else
        GRIP->switches &= (uint8_t)~GRIP_PATTERN_LOADED;
    if (!(GRIP->flags & VTGX_GRIP_INTERLACE))
        return;
    /* The alphabets share one place, which holds the one that was loaded last. */
    if (choice == VTGX_GRIP_GREEK || choice >= VTGX_GRIP_LOAD_GREEK)
        GRIP->switches |= GRIP_LATIN_LOST;
    else if (GRIP->charset == GRIP_GREEK)
        GRIP->charset = GRIP_UNKNOWN;
}

void vtgx_grip_status_text(VTGI_CONTEXT, const char *text)
{
    const char *rest = text;
    uint8_t length = 0;

    VTGI_ENTER();
    if (!GRIP_CHECK(g, text != NULL, "the text is missing"))
        return;
    for (; *rest && length < GRIP_COLUMNS; ++length)
        vtgi_grip_decode(&rest);
    if (!GRIP_CHECK(g, !*rest, "the status line holds 96 characters"))
        return;
    vtgx_grip_target(g, VTGX_GRIP_CHANNEL_STATUS);
    if (length)
        vtgi_grip_begin_data(g, length);
    while (*text) {
        unsigned character = vtgi_grip_decode(&text);

        vtgi_grip_data(g, GRIP_WITHIN(character, GRIP_BIAS, GRIP_PATTERN_CHARACTER - 1)
                              ? (uint8_t)character
                              : STAND_IN);
    }
    if (length)
        vtgi_grip_end_data(g);
    vtgx_grip_target(g, VTGX_GRIP_CHANNEL_PRINTER);
}
