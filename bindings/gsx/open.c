/* Open Workstation: the defaults, and what the device can do. */
#include "core/context/state.h"
#include "core/math/arithmetic.h"
#include "core/window/window.h"
#include "workstation.h"

#include <string.h>

/* An assumption: the picture is 240 mm wide. */
#define QUARTER_WIDTH_MICROMETRES 60000U
#define LARGEST_PIXEL 4000
#define INPUT_AND_OUTPUT 2

void vtgi_gsx_reset(vtgx_gsx *gsx, const int16_t *choices)
{
    static const uint8_t opcodes[] = {
        VTGX_GSX_LINE_TYPE,     VTGX_GSX_LINE_COLOR, VTGX_GSX_MARKER_TYPE,
        VTGX_GSX_MARKER_COLOR,  VTGX_GSX_TEXT_FONT,  VTGX_GSX_TEXT_COLOR,
        VTGX_GSX_FILL_INTERIOR, VTGX_GSX_FILL_STYLE, VTGX_GSX_FILL_COLOR};
    uint8_t index;

    memset(&gsx->state, 0, sizeof gsx->state);
    /* The first word names the workstation. */
    for (index = 0; index < (uint8_t)sizeof opcodes; index++)
        vtgi_gsx_choose(gsx, opcodes[index], *++choices);
    vtgi_gsx_choose(gsx, VTGX_GSX_WRITING_MODE, GSX_REPLACE);
    GSX_ATTRIBUTE(gsx, VTGX_GSX_TEXT_HEIGHT) = 1;
    GSX_ATTRIBUTE(gsx, VTGX_GSX_LINE_WIDTH) = 1;
    GSX_ATTRIBUTE(gsx, VTGX_GSX_MARKER_HEIGHT) = GSX_LEAST_MARKER;
}

/* More colours than a word can count are reported as 0, "continuous". */
static int16_t palette_size(const vtgx *g)
{
    uint8_t bits = g->info.palette_bits;
    int size = g->info.colors;

    if (bits)
        for (size = bits < 15; bits; bits--)
            size *= 2;
    return (int16_t)size;
}

static void describe_device(const vtgx_gsx *gsx, int16_t *intout)
{
    const vtgx *g = gsx->g;
    uint8_t has_keys = gsx->key != NULL;
    uint8_t has_locator = vtgi_has(g, VTGX_FEATURE_LOCATOR) | has_keys;
    unsigned pixel = vtgi_muldiv(QUARTER_WIDTH_MICROMETRES, 4, 0, (unsigned)g->info.width);

    if (pixel > LARGEST_PIXEL)
        pixel = LARGEST_PIXEL;
    intout[GSX_LAST_X] = (int16_t)(g->info.width - 1);
    intout[GSX_LAST_Y] = (int16_t)(g->info.height - 1);
    intout[GSX_PIXEL_WIDTH] = (int16_t)pixel;
    intout[GSX_PIXEL_HEIGHT] = (int16_t)vtgi_level(g, (int)pixel);
    intout[GSX_COLORS] = (int16_t)g->info.colors;
    intout[GSX_PALETTE_SIZE] = palette_size(g);
    intout[GSX_HAS_COLOR] = g->info.colors > 2;
    intout[GSX_LOCATORS] = has_locator;
    intout[GSX_STRINGS] = has_keys;
    intout[GSX_KIND] = has_locator ? INPUT_AND_OUTPUT : 0;
}

void vtgi_gsx_open(vtgx_gsx *gsx)
{
    /* clang-format off */
    static const signed char abilities[VTGX_GSX_LEAST_WORDS] = {
        0, 0, 1, 0, 0,
        GSX_TEXT_SIZES, GSX_LINE_TYPES, 1,
        GSX_MARKER_TYPES, (GSX_LARGEST_MARKER - GSX_LEAST_MARKER) / 2 + 1,
        1, GSX_FILL_STYLES, GSX_FILL_STYLES, 0,
        1,
        GSX_BAR, -1, -1, -1, -1, -1, -1, -1, -1, -1,
        GSX_USES_FILL, -1, -1, -1, -1, -1, -1, -1, -1, -1,
        0, 1, 1};
    static const uint8_t sizes[VTGX_GSX_PTSOUT_WORDS] = {
        0, GSX_CAPITAL_HEIGHT, 0, GSX_CAPITAL_HEIGHT * GSX_TEXT_SIZES,
        1, 0, 1, 0,
        0, GSX_LEAST_MARKER, 0, GSX_LARGEST_MARKER};
    /* clang-format on */
    uint8_t index;

    vtgi_gsx_reset(gsx, gsx->intin);
    vtgx_clear(gsx->g);
    for (index = 0; index < VTGX_GSX_LEAST_WORDS; index++)
        vtgi_gsx_put_word(gsx, abilities[index]);
    describe_device(gsx, gsx->intout);
    for (index = 0; index < VTGX_GSX_PTSOUT_WORDS; index++)
        gsx->ptsout[index] = (int16_t)(sizes[index] * gsx->g->info.dot);
    gsx->contrl[GSX_POINTS_OUT] = VTGX_GSX_PTSOUT_WORDS / 2;
}
