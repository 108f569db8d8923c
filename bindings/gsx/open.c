/* Open Workstation: the defaults, and what the device can do. */
#include "workstation.h"

#include <string.h>

#define INPUT_AND_OUTPUT 2

void vtgi_gsx_reset(vtgx_gsx *gsx, const int16_t *choices)
{
    static const uint8_t opcodes[] = {VTGX_GSX_LINE_TYPE,     VTGX_GSX_LINE_COLOR,
                                      VTGX_GSX_MARKER_TYPE,   VTGX_GSX_MARKER_COLOR,
                                      VTGX_GSX_TEXT_FONT,     VTGX_GSX_TEXT_COLOR,
                                      VTGX_GSX_FILL_INTERIOR, VTGX_GSX_FILL_STYLE,
                                      VTGX_GSX_FILL_COLOR,    0};
    const uint8_t *opcode = opcodes;

    memset(&gsx->state, 0, sizeof gsx->state);
    /* The first word names the workstation. */
    while (*opcode)
        vtgi_gsx_choose(gsx, *opcode++, *++choices);
    vtgi_gsx_choose(gsx, VTGX_GSX_WRITING_MODE, GSX_REPLACE);
    GSX_ATTRIBUTE(gsx, VTGX_GSX_TEXT_HEIGHT) = 1;
    GSX_ATTRIBUTE(gsx, VTGX_GSX_LINE_WIDTH) = 1;
    GSX_ATTRIBUTE(gsx, VTGX_GSX_MARKER_HEIGHT) = GSX_LEAST_MARKER;
}

static void put_bytes(vtgx_gsx *gsx, const signed char *bytes, const signed char *end)
{
    while (bytes != end)
        vtgi_gsx_put_word(gsx, *bytes++);
}

/* The 45 words, in the order of the guide. */
static void describe_device(vtgx_gsx *gsx)
{
    /* clang-format off */
    static const signed char styles[] = {
        GSX_TEXT_SIZES, GSX_LINE_TYPES, 1, /* line widths */
        GSX_MARKER_TYPES, (GSX_LARGEST_MARKER - GSX_LEAST_MARKER) / 2 + 1,
        1, /* fonts */ GSX_FILL_STYLES, GSX_FILL_STYLES};
    static const signed char primitives[] = {
        1,
        GSX_BAR, -1, -1, -1, -1, -1, -1, -1, -1, -1,
        GSX_USES_FILL, -1, -1, -1, -1, -1, -1, -1, -1, -1};
    static const signed char abilities[] = {
        1, /* turns text */ GSX_FILLS_AREAS, 0 /* reads cells */};
    /* clang-format on */
    uint8_t has_locator = GSX_HAS_KEYS(gsx) || GSX_CAN(gsx, LOCATOR);

    vtgi_gsx_put_word(gsx, GSX_WIDTH(gsx) - 1);
    vtgi_gsx_put_word(gsx, GSX_HEIGHT(gsx) - 1);
    vtgi_gsx_put_word(gsx, 1); /* not to scale */
    vtgi_gsx_put_word(gsx, GSX_PIXEL_MICROMETRES(gsx));
    vtgi_gsx_put_word(gsx, GSX_LEVEL(gsx, GSX_PIXEL_MICROMETRES(gsx)));
    put_bytes(gsx, styles, styles + sizeof styles);
    vtgi_gsx_put_word(gsx, GSX_COLOR_COUNT(gsx));
    put_bytes(gsx, primitives, primitives + sizeof primitives);
    vtgi_gsx_put_word(gsx, GSX_COLOR_COUNT(gsx) > 2);
    put_bytes(gsx, abilities, abilities + sizeof abilities);
    vtgi_gsx_put_word(gsx, GSX_PALETTE_CHOICES(gsx));
    vtgi_gsx_put_word(gsx, has_locator);
    vtgi_gsx_put_word(gsx, 0); /* valuators */
    vtgi_gsx_put_word(gsx, 0); /* choices */
    vtgi_gsx_put_word(gsx, GSX_HAS_KEYS(gsx));
    vtgi_gsx_put_word(gsx, has_locator ? INPUT_AND_OUTPUT : 0);
}

void vtgi_gsx_open(vtgx_gsx *gsx)
{
    vtgi_gsx_reset(gsx, gsx->intin);
    vtgi_gsx_clear(gsx);
    describe_device(gsx);
    vtgi_gsx_put_point(gsx, 0, GSX_CAPITAL_HEIGHT * GSX_DOT(gsx));
    vtgi_gsx_put_point(gsx, 0, GSX_CAPITAL_HEIGHT * GSX_TEXT_SIZES * GSX_DOT(gsx));
    vtgi_gsx_put_point(gsx, GSX_DOT(gsx), 0);
    vtgi_gsx_put_point(gsx, GSX_DOT(gsx), 0);
    vtgi_gsx_put_point(gsx, 0, GSX_LEAST_MARKER * GSX_DOT(gsx));
    vtgi_gsx_put_point(gsx, 0, GSX_LARGEST_MARKER * GSX_DOT(gsx));
}
