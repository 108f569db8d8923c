/* Markers, and the locator's cross. */
#include "draw.h"

#include <string.h>

#define CROSS_RADIUS 6

/* A stroke's points lie on a grid of 5x5, a digit for each axis. */
#define LIFTED 0x80
#define END 0xFF

/* clang-format off */
static const uint8_t strokes[] = {
    LIFTED | 0x22, 0x22, END,
    LIFTED | 0x10, 0x30, 0x41, 0x43, 0x34, 0x14, 0x03, 0x01, 0x10, END,
    LIFTED | 0x02, 0x42, LIFTED | 0x20, 0x24, END,
    LIFTED | 0x02, 0x42, LIFTED | 0x20, 0x24,
    LIFTED | 0x00, 0x44, LIFTED | 0x04, 0x40, END};
/* clang-format on */

enum {
    DOT_AT = 0,
    CIRCLE_AT = 3,
    PLUS_AT = 13,
    ASTERISK_AT = 18,
    CROSS_AT = 22
};

static vtgx_point centre;
static uint8_t radius_x, radius_y;
static uint8_t is_cross_shown;

static int offset(uint8_t place, uint8_t radius)
{
    if (place == 2)
        return 0;
    if (place & 1)
        radius >>= 1;
    return place < 2 ? -radius : radius;
}

static void draw_strokes(const uint8_t *first)
{
    static const uint8_t *code;

    for (code = first; *code != END; code++) {
        memcpy(&line_start, &line_end, sizeof line_start);
        line_end.x = offset(*code >> 4 & 7, radius_x) + centre.x;
        line_end.y = offset(*code & 7, radius_y) + centre.y;
        if (!(*code & LIFTED))
            draw_line();
    }
}

void vtgi_gsx_draw_markers(vtgx_gsx *gsx)
{
    static const uint8_t starts[GSX_MARKER_TYPES] = {DOT_AT, PLUS_AT, ASTERISK_AT, CIRCLE_AT,
                                                     CROSS_AT};

    radius_y = GSX_CHOICE(gsx, VTGX_GSX_MARKER_HEIGHT) >> 1;
    radius_x = (uint8_t)GSX_LEVEL(gsx, radius_y);
    for (; point_count; point_count--, gsx->ptsin += 2) {
        memcpy(&centre, gsx->ptsin, sizeof centre);
        draw_strokes(strokes + starts[(uint8_t)(GSX_CHOICE(gsx, VTGX_GSX_MARKER_TYPE) - 1)]);
    }
}

static vtgx_point cross;

static void invert_cross(void)
{
    vtgi_gsx_set_ink(gsx, 0, GSX_XOR);
    memcpy(&centre, &cross, sizeof centre);
    radius_x = CROSS_RADIUS;
    radius_y = BOARD_TALL_PIXELS ? CROSS_RADIUS / 2 : CROSS_RADIUS;
    draw_strokes(strokes + PLUS_AT);
    is_cross_shown ^= 1;
}

void vtgi_gsx_draw_cross(vtgx_gsx *gsx, const vtgx_point *at)
{
    if (is_cross_shown)
        invert_cross();
    if (at) {
        memcpy(&cross, at, sizeof cross);
        invert_cross();
    }
}

void vtgi_gsx_clear(vtgx_gsx *gsx)
{
    is_cross_shown = 0;
    board_clear();
}
