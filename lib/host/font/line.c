/* Sets glyphs side by side, and accents on them. */
#include "host/font/line.h"

#include <math.h>
#include <string.h>
#include <vintgfx/font.h>

#include "host/real/mapping.h"

enum {
    STAND_IN = 0xFFFD,
    FIRST_ACCENT = 0x300,
    FIRST_ACCENT_BELOW = 0x316,
    OGONEK = 0x328,
    LAST_ACCENT = 0x36F
};

static bool is_accent(uint32_t code)
{
    return code >= FIRST_ACCENT && code <= LAST_ACCENT;
}

static bool is_tall(uint32_t code)
{
    return (code >= '0' && code <= 'Z') || (code < 0x80 && strchr("bdfhklt", (int)code)) ||
           (code >= U'Α' && code <= U'Ω');
}

/* Returns false if the font lacks the character. */
static bool read_letter(const char **text, const vtgi_glyph **base, const vtgi_glyph **accent)
{
    uint32_t code = vtgi_next_code(text);
    if (code == '\r' && **text == '\n')
        code = 0x200B; /* a space of no width */
    if (!vtgi_find_letter(code == '\t' ? ' ' : code, base, accent)) {
        *base = vtgi_find_glyph(STAND_IN);
        return false;
    }
    const char *after = *text;
    if (!*accent && *after && is_accent(code = vtgi_next_code(&after)) &&
        (*accent = vtgi_find_glyph(code)) != NULL)
        *text = after;
    if (*accent && (*accent)->code < FIRST_ACCENT_BELOW && strchr("ij", (int)(*base)->code) &&
        (*base)->code < 0x80)
        *base = vtgi_find_glyph((*base)->code == 'i' ? U'ı' : U'ȷ');
    return true;
}

static void add_accent(vtgx_path *path, const vtgi_placement *letter, const vtgi_glyph *base,
                       const vtgi_glyph *accent)
{
    double x = base->advance / 2.0;
    if (accent->code == OGONEK)
        x = fmax(x, base->advance - (base->code == 'e' || base->code == 'U' ? 8 : 4));
    else if (accent->code < FIRST_ACCENT_BELOW && (base->code == 'L' || base->code == 'h'))
        x = 5; /* over the stem */
    /* Over a tall letter an accent is flatter, to stay within the line. */
    bool raised = accent->code < FIRST_ACCENT_BELOW && is_tall(base->code);
    vtgi_placement place = vtgi_moved(letter, x, raised ? 13 : 0, 1, raised ? 0.7 : 1);
    vtgi_trace_glyph(path, accent, &place);
}

static void centre_on_pixel(vtgi_placement *letter, const vtgi_glyph *glyph)
{
    vtgx_real_point middle = vtgi_placed(letter, glyph->advance / 2.0, 0);
    letter->origin.x += vtgi_nearest_pixel(middle.x) - middle.x;
    letter->origin.y += vtgi_nearest_pixel(middle.y) - middle.y;
}

double vtgi_set_line(vtgx_path *path, const vtgi_placement *place, const char *text, bool in_pixels)
{
    double width = 0;
    while (*text && *text != '\n') {
        const vtgi_glyph *base, *accent;
        read_letter(&text, &base, &accent);
        if (path) {
            vtgi_placement letter = vtgi_moved(place, width, 0, 1, 1);
            if (in_pixels)
                centre_on_pixel(&letter, base);
            vtgi_trace_glyph(path, base, &letter);
            if (accent)
                add_accent(path, &letter, base, accent);
        }
        width += base->advance;
    }
    return width;
}

const char *vtgi_next_line(const char *text)
{
    const char *end = strchr(text, '\n');
    return end ? end + 1 : NULL;
}

double vtgx_path_text(vtgx_path *path, double x, double y, double size, const char *text)
{
    double unit = size / VTGI_LINE_UNITS, widest = 0;
    vtgi_placement place = {{x, y}, {unit, 0}, {0, unit}, VTGI_DOT_UNITS};
    for (const char *line = text; line; line = vtgi_next_line(line)) {
        widest = fmax(widest, vtgi_set_line(path, &place, line, false));
        place.origin.y -= size;
    }
    return widest * unit;
}

int vtgx_proportional_covers(const char *text)
{
    const vtgi_glyph *base, *accent;
    while (text && *text) {
        if (*text == '\n')
            text++;
        else if (!read_letter(&text, &base, &accent))
            return 0;
    }
    return 1;
}
