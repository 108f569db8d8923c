/* Attributes. A setter answers with what it chose, and nothing reaches the context until it is
 * used. */
#include "core/context/state.h"
#include "core/math/arithmetic.h"
#include "core/text/text.h"
#include "workstation.h"

#define ASTERISK 3

static int one_of(int wanted, int highest, int otherwise)
{
    return wanted >= 1 && wanted <= highest ? wanted : otherwise;
}

static int choose_mode(const vtgx *g, int wanted)
{
    wanted = one_of(wanted, GSX_ERASE, GSX_REPLACE);
    if (wanted == GSX_XOR && !vtgi_has(g, VTGX_FEATURE_INVERT))
        wanted = GSX_REPLACE;
    return vtgi_has(g, VTGX_FEATURE_ERASE) ? wanted : GSX_OVERSTRIKE;
}

static int best_fit(const vtgx_gsx *gsx, uint8_t opcode, int wanted)
{
    int colors = gsx->g->info.colors;

    switch (opcode) {
    case VTGX_GSX_TEXT_ANGLE:
        return vtgi_angle(wanted);
    case VTGX_GSX_LINE_TYPE:
        return one_of(wanted, GSX_LINE_TYPES, 1);
    case VTGX_GSX_MARKER_TYPE:
        return one_of(wanted, GSX_MARKER_TYPES, ASTERISK);
    case VTGX_GSX_TEXT_FONT:
        return one_of(wanted, gsx->kit->fonts, 1);
    case VTGX_GSX_FILL_INTERIOR:
        return one_of(wanted, GSX_HATCH, GSX_HOLLOW);
    case VTGX_GSX_FILL_STYLE:
        return one_of(wanted, GSX_FILL_STYLES, 1);
    case VTGX_GSX_WRITING_MODE:
        return choose_mode(gsx->g, wanted);
    default:
        return (unsigned)wanted < (unsigned)colors ? wanted : colors - 1;
    }
}

int vtgi_gsx_choose(vtgx_gsx *gsx, uint8_t opcode, int wanted)
{
    wanted = best_fit(gsx, opcode, wanted);
    GSX_ATTRIBUTE(gsx, opcode) = wanted;
    return opcode == VTGX_GSX_TEXT_ANGLE ? vtgi_gsx_text_angle(gsx) : wanted;
}

/* The first font turns in quarters. */
int vtgi_gsx_text_angle(const vtgx_gsx *gsx)
{
    int angle = GSX_ATTRIBUTE(gsx, VTGX_GSX_TEXT_ANGLE);
    int quarters = 0;

    if (GSX_ATTRIBUTE(gsx, VTGX_GSX_TEXT_FONT) != 1)
        return angle;
    while (quarters + VTGI_EIGHTH_TURN <= angle)
        quarters += VTGI_QUARTER_TURN;
    return vtgi_angle(quarters);
}

/* The largest size that is not too high. */
void vtgi_gsx_set_text_height(vtgx_gsx *gsx)
{
    int dot = gsx->g->info.dot;
    int size = vtgi_gsx_within(vtgi_gsx_quotient(gsx->points[0].y, GSX_CAPITAL_HEIGHT * dot), 1,
                               GSX_TEXT_SIZES);

    GSX_ATTRIBUTE(gsx, VTGX_GSX_TEXT_HEIGHT) = size;
    size *= dot;
    vtgi_gsx_put_point(gsx, size * VTGI_GLYPH_COLUMNS, size * GSX_CAPITAL_HEIGHT);
    vtgi_gsx_put_point(gsx, size * VTGI_CELL_WIDTH, size * VTGI_CELL_HEIGHT);
}

/* A marker has a centre, so its height is odd. */
void vtgi_gsx_set_marker_height(vtgx_gsx *gsx)
{
    int dot = gsx->g->info.dot;
    int dots = vtgi_gsx_within(vtgi_gsx_quotient(gsx->points[0].y, dot), GSX_LEAST_MARKER,
                               GSX_LARGEST_MARKER);

    dots = (dots - 1) | 1;
    GSX_ATTRIBUTE(gsx, VTGX_GSX_MARKER_HEIGHT) = dots;
    vtgi_gsx_put_point(gsx, 0, dots * dot);
}

static void apply(vtgx_gsx *gsx, int color, uint8_t mode)
{
    static const uint8_t modes[] = {VTGX_MODE_REPLACE, VTGX_MODE_SET, VTGX_MODE_INVERT,
                                    VTGX_MODE_ERASE};

    gsx->g->core.color = vtgi_gsx_palette_index(gsx->g, color);
    gsx->kit->ink(gsx, modes[mode - GSX_REPLACE]);
}

static void use_solid(vtgx_gsx *gsx)
{
    gsx->dash = VTGX_DASH_SOLID;
    gsx->pattern = NULL;
}

void vtgi_gsx_ink(vtgx_gsx *gsx, int color, uint8_t mode)
{
    use_solid(gsx);
    apply(gsx, color, mode);
}

void vtgi_gsx_use_white(vtgx_gsx *gsx, uint8_t mode)
{
    vtgi_gsx_ink(gsx, gsx->g->info.colors > GSX_WHITE ? GSX_WHITE : 1, mode);
}

static void apply_color(vtgx_gsx *gsx, int color)
{
    apply(gsx, color, (uint8_t)GSX_ATTRIBUTE(gsx, VTGX_GSX_WRITING_MODE));
}

void vtgi_gsx_use_color(vtgx_gsx *gsx, int color)
{
    use_solid(gsx);
    apply_color(gsx, color);
}

void vtgi_gsx_use_line(vtgx_gsx *gsx)
{
    static const uint16_t dashes[GSX_LINE_TYPES] = {
        VTGX_DASH_SOLID, VTGX_DASH_SHORT, VTGX_DASH_DOTTED, VTGX_DASH_DOT_DASH, VTGX_DASH_LONG};

    use_solid(gsx);
    gsx->dash = dashes[GSX_ATTRIBUTE(gsx, VTGX_GSX_LINE_TYPE) - 1];
    apply_color(gsx, GSX_ATTRIBUTE(gsx, VTGX_GSX_LINE_COLOR));
}

uint8_t vtgi_gsx_use_fill(vtgx_gsx *gsx)
{
    /* Halftones with more and more ink; then vertical, level, rising, falling, and both grids. */
    static const uint8_t tiles[2 * GSX_FILL_STYLES][8] = {
        {0x00, 0x22, 0x00, 0x88, 0x00, 0x22, 0x00, 0x88},
        {0x00, 0xAA, 0x00, 0xAA, 0x00, 0xAA, 0x00, 0xAA},
        {0x11, 0xAA, 0x44, 0xAA, 0x11, 0xAA, 0x44, 0xAA},
        {0x55, 0xAA, 0x55, 0xAA, 0x55, 0xAA, 0x55, 0xAA},
        {0x55, 0xFF, 0x55, 0xFF, 0x55, 0xFF, 0x55, 0xFF},
        {0x77, 0xFF, 0xDD, 0xFF, 0x77, 0xFF, 0xDD, 0xFF},
        {0x80, 0x80, 0x80, 0x80, 0x80, 0x80, 0x80, 0x80},
        {0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0xFF},
        {0x01, 0x02, 0x04, 0x08, 0x10, 0x20, 0x40, 0x80},
        {0x80, 0x40, 0x20, 0x10, 0x08, 0x04, 0x02, 0x01},
        {0x80, 0x80, 0x80, 0x80, 0x80, 0x80, 0x80, 0xFF},
        {0x41, 0x22, 0x14, 0x08, 0x14, 0x22, 0x41, 0x80}};
    uint8_t interior = (uint8_t)GSX_ATTRIBUTE(gsx, VTGX_GSX_FILL_INTERIOR);
    uint8_t style = (uint8_t)(GSX_ATTRIBUTE(gsx, VTGX_GSX_FILL_STYLE) - 1);

    use_solid(gsx);
    if (interior == GSX_HATCH)
        style += GSX_FILL_STYLES;
    if (interior > GSX_SOLID)
        gsx->pattern = tiles[style];
    apply_color(gsx, GSX_ATTRIBUTE(gsx, VTGX_GSX_FILL_COLOR));
    return interior;
}
