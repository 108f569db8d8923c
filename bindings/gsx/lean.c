/* The lean form: its markers, characters and cross, and how it is put together. */
#include "lean.h"
#include "core/context/state.h"
#include "core/math/arithmetic.h"
#include "core/text/text.h"
#include "core/window/window.h"

#include <string.h>

#define CROSS_SIZE 13

static void set_ink(vtgx_gsx *gsx, uint8_t mode)
{
    gsx->g->core.mode = mode;
    vtgi_apply_ink(gsx->g);
}

static void fill_box(vtgx_gsx *gsx, const vtgx_point *corners)
{
    memcpy(gsx->work.ends, corners, sizeof gsx->work.ends);
    vtgi_gsx_lean_box(gsx);
}

/* Places 0 to 4 span the marker. */
static int offset(uint8_t place, int radius)
{
    if (place & 1)
        radius >>= 1;
    return place == 2 ? 0 : place < 2 ? -radius : radius;
}

static void draw_marker(vtgx_gsx *gsx, const vtgx_point *centre, uint8_t kind, int size)
{
    /* Strokes on a grid of 5x5, a digit for each axis. Each begins with its length. */
    /* clang-format off */
    static const uint8_t strokes[] = {
        1, 0x22, 0,
        2, 0x02, 0x42, 2, 0x20, 0x24, 0,
        9, 0x10, 0x30, 0x41, 0x43, 0x34, 0x14, 0x03, 0x01, 0x10, 0,
        2, 0x02, 0x42, 2, 0x20, 0x24,
        2, 0x00, 0x44, 2, 0x04, 0x40, 0};
    /* clang-format on */
    /* Dot, plus, asterisk, circle and cross. */
    static const uint8_t starts[GSX_MARKER_TYPES] = {0, 3, 21, 10, 27};
    const uint8_t *code = strokes + starts[kind];
    int radius = (size >> 1) * gsx->g->info.dot;
    int rise = vtgi_upright(gsx->g, radius);
    vtgx_point points[9], *point;
    uint8_t count, left;

    while ((count = *code++) != 0) {
        for (point = points, left = count; left; left--, point++) {
            uint8_t places = *code++;

            point->x = vtgi_add(centre->x, offset(places >> 4, radius));
            point->y = vtgi_add(centre->y, offset(places & 15, rise));
        }
        vtgi_gsx_lean_polyline(gsx, points, count);
    }
}

/* Fills columns `left` to `right` of the cell, from `low` up to `high`. */
static void fill_dots(vtgx_gsx *gsx, int left, int right, int low, int high)
{
    gsx->work.ends[0] = gsx->points[0];
    gsx->work.ends[1] = gsx->points[0];
    vtgi_gsx_step(gsx, gsx->work.ends, left, low);
    vtgi_gsx_step(gsx, gsx->work.ends + 1, right - 1, high - 1);
    vtgi_gsx_lean_box(gsx);
}

static void draw_character(vtgx_gsx *gsx, uint8_t code)
{
    vtgx *g = gsx->g;
    const uint8_t *columns = vtgx_cell_glyph(code < VTGI_STAND_IN ? code : VTGI_STAND_IN);
    int size = g->text.height >> 3;
    int left = 0, low, high;
    uint8_t column, bits;

    if (g->mode == VTGX_MODE_REPLACE) {
        g->mode = VTGX_MODE_ERASE;
        fill_dots(gsx, 0, g->text.width, 0, g->text.height);
        g->mode = VTGX_MODE_REPLACE;
    }
    for (column = VTGI_GLYPH_COLUMNS; column; column--, left += size) {
        low = high = 0;
        for (bits = *columns++; bits; bits >>= 1) {
            high += size;
            if ((bits & 3) == 1)
                fill_dots(gsx, left, left + size, low, high);
            if (!(bits & 1))
                low = high;
        }
    }
}

static void invert_cross(vtgx_gsx *gsx)
{
    vtgi_gsx_use_white(gsx, GSX_XOR);
    draw_marker(gsx, &gsx->g->core.cursor, VTGX_MARKER_PLUS, CROSS_SIZE);
}

/* It shares the core's record of the cursor, which clearing the screen resets. */
static void place_cross(vtgx_gsx *gsx, const vtgx_point *at)
{
    vtgx *g = gsx->g;

    if (g->core.cursor_shown)
        invert_cross(gsx);
    g->core.cursor_shown = at != NULL;
    if (at) {
        g->core.cursor = *at;
        invert_cross(gsx);
    }
}

static void get_color(vtgx *g, int index, vtgx_rgb *rgb)
{
    if (g->driver->get_palette && !g->core.finished)
        g->driver->get_palette(g, (uint8_t)index, rgb);
    else
        memset(rgb, index ? UINT8_MAX : 0, sizeof *rgb);
}

void vtgx_gsx_init_lean(vtgx_gsx *gsx, vtgx *g, unsigned words)
{
    static const struct vtgi_gsx_kit lean = {vtgi_gsx_run,
                                             set_ink,
                                             vtgi_gsx_lean_polyline,
                                             vtgi_gsx_lean_polygon,
                                             fill_box,
                                             draw_marker,
                                             draw_character,
                                             place_cross,
                                             get_color,
                                             1};

    vtgi_gsx_attach(gsx, g, words, &lean);
    gsx->key = g->driver->key;
}
