/* Attributes. A setter answers with what it chose, and the device hears of it when it is used. */
#include "workstation.h"

#define ASTERISK 3
#if GSX_FILL_STYLES
#define LAST_INTERIOR GSX_HATCH
#else
#define LAST_INTERIOR GSX_SOLID
#endif

/* A choice that the device lacks becomes 0. */
static uint8_t up_to(uint8_t highest, unsigned wanted)
{
    return wanted <= highest ? (uint8_t)wanted : 0;
}

static uint8_t choose_mode(const vtgx_gsx *gsx, int wanted)
{
    uint8_t mode = up_to(GSX_ERASE, (unsigned)wanted);

    if (!GSX_CAN(gsx, ERASE))
        return GSX_OVERSTRIKE;
    return mode == GSX_XOR && !GSX_CAN(gsx, INVERT) ? GSX_REPLACE : mode;
}

static uint8_t best_fit(const vtgx_gsx *gsx, uint8_t opcode, int wanted)
{
    uint8_t choice;

    switch (opcode) {
    case VTGX_GSX_MARKER_TYPE:
        choice = up_to(GSX_MARKER_TYPES, (unsigned)wanted);
        return choice ? choice : ASTERISK;
    case VTGX_GSX_FILL_INTERIOR:
        choice = up_to(GSX_HATCH, (unsigned)wanted);
        return choice < LAST_INTERIOR ? choice : LAST_INTERIOR;
    case VTGX_GSX_LINE_TYPE:
        choice = up_to(GSX_LINE_TYPES, (unsigned)wanted);
        break;
    case VTGX_GSX_TEXT_FONT:
        choice = up_to(GSX_FONT_COUNT(gsx), (unsigned)wanted);
        break;
    case VTGX_GSX_FILL_STYLE:
        choice = up_to(GSX_FILL_STYLES, (unsigned)wanted);
        break;
    case VTGX_GSX_WRITING_MODE:
        choice = choose_mode(gsx, wanted);
        break;
    default:
        return vtgi_gsx_nearest_color(gsx, wanted);
    }
    return choice ? choice : 1;
}

uint8_t vtgi_gsx_nearest_color(const vtgx_gsx *gsx, int wanted)
{
    return (uint8_t)((unsigned)wanted < (unsigned)GSX_COLOR_COUNT(gsx) ? wanted
                                                                       : GSX_COLOR_COUNT(gsx) - 1);
}

uint8_t vtgi_gsx_choose(vtgx_gsx *gsx, uint8_t opcode, int wanted)
{
    uint8_t choice = best_fit(gsx, opcode, wanted);

    GSX_ATTRIBUTE(gsx, opcode) = choice;
    return choice;
}

/* The first font turns in quarters. */
void vtgi_gsx_set_text_angle(vtgx_gsx *gsx)
{
    int angle = gsx->intin[0];
    uint8_t turns = 0;

    for (; angle < -VTGI_EIGHTH_TURN; angle += VTGI_QUARTER_TURN)
        turns--;
    for (; angle >= VTGI_EIGHTH_TURN; angle -= VTGI_QUARTER_TURN)
        turns++;
    turns &= 3;
    GSX_ATTRIBUTE(gsx, VTGX_GSX_TEXT_ANGLE) = turns;
    vtgi_gsx_put_word(gsx, turns * VTGI_QUARTER_TURN);
}

/*
 * GDOS rounds a size on its way to the program and truncates it on its way back, so one that Open
 * advertised can return a pixel short.
 */
int vtgi_gsx_size_meant(int pixels, unsigned size)
{
#if GSX_LOSES_PIXELS
    unsigned next = (unsigned)vtgi_gsx_limit(pixels, INT16_MAX - 1) + 1;
    unsigned ndc = vtgi_muldiv(next, GSX_NDC_RANGE, size >> 1, size);

    return (int)(vtgi_muldiv(ndc, size, 0, GSX_NDC_RANGE) == next ? next - 1 : next);
#else
    return pixels;
#endif
}

static int dots_wanted(const vtgx_gsx *gsx)
{
    return vtgi_gsx_size_meant(gsx->points[0].y, (unsigned)GSX_HEIGHT(gsx)) / GSX_DOT(gsx);
}

/* The largest size that is not too high. */
void vtgi_gsx_set_text_height(vtgx_gsx *gsx)
{
    uint8_t dots = (uint8_t)vtgi_gsx_limit(dots_wanted(gsx), GSX_TEXT_SIZES * GSX_CAPITAL_HEIGHT);
    uint8_t size = 1;

    for (; dots >= 2 * GSX_CAPITAL_HEIGHT; dots -= GSX_CAPITAL_HEIGHT)
        size++;
    GSX_ATTRIBUTE(gsx, VTGX_GSX_TEXT_HEIGHT) = size;
    vtgi_gsx_put_point(gsx, (uint8_t)(size * VTGI_GLYPH_COLUMNS) * GSX_DOT(gsx),
                       (uint8_t)(size * GSX_CAPITAL_HEIGHT) * GSX_DOT(gsx));
    vtgi_gsx_put_point(gsx, (uint8_t)(size * VTGI_CELL_WIDTH) * GSX_DOT(gsx),
                       (uint8_t)(size * VTGI_CELL_HEIGHT) * GSX_DOT(gsx));
}

/* A marker has a centre, so its height is odd. */
void vtgi_gsx_set_marker_height(vtgx_gsx *gsx)
{
    uint8_t dots = (uint8_t)vtgi_gsx_limit(dots_wanted(gsx), GSX_LARGEST_MARKER);

    if (dots < GSX_LEAST_MARKER)
        dots = GSX_LEAST_MARKER;
    dots = (uint8_t)((dots - 1) | 1);
    GSX_ATTRIBUTE(gsx, VTGX_GSX_MARKER_HEIGHT) = dots;
    vtgi_gsx_put_point(gsx, 0, dots * GSX_DOT(gsx));
}

void vtgi_gsx_use_color(vtgx_gsx *gsx, uint8_t color)
{
    vtgi_gsx_set_ink(gsx, color, GSX_CHOICE(gsx, VTGX_GSX_WRITING_MODE));
}

void vtgi_gsx_use_line(vtgx_gsx *gsx)
{
    static const uint16_t dashes[GSX_LINE_TYPES] = {
        VTGX_DASH_SOLID, VTGX_DASH_SHORT, VTGX_DASH_DOTTED, VTGX_DASH_DOT_DASH, VTGX_DASH_LONG};

    vtgi_gsx_use_color(gsx, GSX_CHOICE(gsx, VTGX_GSX_LINE_COLOR));
    vtgi_gsx_set_dash(gsx, dashes[GSX_CHOICE(gsx, VTGX_GSX_LINE_TYPE) - 1]);
}

#if GSX_FILL_STYLES
static void use_pattern(vtgx_gsx *gsx)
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
    uint8_t style = (uint8_t)(GSX_CHOICE(gsx, VTGX_GSX_FILL_STYLE) - 1);

    if (GSX_CHOICE(gsx, VTGX_GSX_FILL_INTERIOR) == GSX_HATCH)
        style += GSX_FILL_STYLES;
    vtgi_gsx_set_pattern(gsx, tiles[style]);
}
#endif

uint8_t vtgi_gsx_use_fill(vtgx_gsx *gsx)
{
    vtgi_gsx_use_color(gsx, GSX_CHOICE(gsx, VTGX_GSX_FILL_COLOR));
#if GSX_FILL_STYLES
    if (GSX_CHOICE(gsx, VTGX_GSX_FILL_INTERIOR) >= GSX_PATTERN)
        use_pattern(gsx);
#endif
    return GSX_CHOICE(gsx, VTGX_GSX_FILL_INTERIOR);
}
