/* A plot's text. Where the font lacks a sign that is common in titles, it is spelt out. */
#include <string.h>

#include "host/axes/axes.h"
#include "host/font/glyphs.h"

enum {
    LONGEST_SPELT = 512 /* bytes; more than fits on a screen that needs it */
};

typedef struct spelling {
    uint32_t code;
    const char *ascii;
} spelling;

/* clang-format off */
static const spelling spellings[] = {
    {'\n', " "}, {U'°', "deg "}, {U'±', "+-"}, {U'²', "^2"}, {U'³', "^3"}, {U'µ', "u"}, {U'·', "*"},
    {U'×', "x"}, {U'ß', "ss"}, {U'Δ', "Delta "}, {U'Ω', "Ohm"}, {U'α', "alpha"}, {U'β', "beta"},
    {U'γ', "gamma"}, {U'θ', "theta"}, {U'λ', "lambda"}, {U'μ', "u"}, {U'π', "pi"}, {U'σ', "sigma"},
    {U'τ', "tau"}, {U'φ', "phi"}, {U'ω', "omega"}, {U'–', "-"}, {U'—', "-"}, {U'‘', "'"},
    {U'’', "'"}, {U'“', "\""}, {U'”', "\""}, {U'…', "..."}, {U'€', "EUR"}, {U'→', "->"},
    {U'−', "-"}, {U'≈', "~"}, {U'≤', "<="}, {U'≥', ">="}};
/* clang-format on */

/* Copies the character at `*text`, or what stands for it, and returns the new length. */
static size_t spell_next(const char **text, uint32_t highest, char *spelt, size_t length)
{
    const char *from = *text;
    uint32_t code = vtgi_next_code(text);
    size_t size = (size_t)(*text - from);
    const vtgi_glyph *base, *accent;
    if (code > highest && vtgi_find_letter(code, &base, &accent) && base->code < 0x80) {
        spelt[length] = (char)base->code;
        return length + 1;
    }
    for (size_t i = 0; i < sizeof spellings / sizeof *spellings; i++) {
        if (spellings[i].code == code && (code > highest || code < ' ')) {
            from = spellings[i].ascii;
            size = strlen(from);
        }
    }
    memcpy(spelt + length, from, size);
    return length + size;
}

static const char *spell(const vtgx *g, const char *text, char *spelt)
{
    vtgx_font_kind font = vtgx_get_font(g, NULL);
    size_t length = 0;
    if (font == VTGX_FONT_PROPORTIONAL)
        return text;
    while (*text && length + sizeof "lambda" < LONGEST_SPELT)
        length = spell_next(&text, font == VTGX_FONT_BOARD ? 0x7F : 0xFF, spelt, length);
    spelt[length] = 0;
    return spelt;
}

vtgx_point vtgi_label_size(vtgx *g, const char *text)
{
    char spelt[LONGEST_SPELT];
    vtgx_point size = {0, 0};
    if (text)
        vtgx_text_extent(g, spell(g, text, spelt), &size);
    return size;
}

void vtgi_put_label(vtgx *g, int x, int y, vtgx_alignment horizontal, vtgx_alignment vertical,
                    const char *text)
{
    char spelt[LONGEST_SPELT];
    vtgx_text_align(g, horizontal, vertical);
    if (text)
        vtgx_text(g, x, y, spell(g, text, spelt));
}
