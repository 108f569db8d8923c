/* The device under the opcodes, where that is a context of the library. */
#include "workstation.h"

#define LARGEST_PIXEL_MICROMETRES 4000

int vtgi_gsx_limit(int value, int high)
{
    if (value < 0)
        return 0;
    return (unsigned)value < (unsigned)high ? value : high;
}

/* More colours than a word can count are reported as 0, "continuous". */
int vtgi_gsx_palette_choices(const vtgx *g)
{
    uint8_t bits = g->info.palette_bits;

    if (!bits)
        return g->info.colors;
    return bits < 15 ? 1 << bits : 0;
}

int vtgi_gsx_pixel_micrometres(const vtgx *g)
{
    unsigned pixel = vtgi_muldiv(GSX_SCREEN_MILLIMETRES, 1000, 0, (unsigned)g->info.width);

    return pixel < LARGEST_PIXEL_MICROMETRES ? (int)pixel : LARGEST_PIXEL_MICROMETRES;
}

/* If the program has redefined white, a colour that it has left alone becomes white instead. */
uint8_t vtgi_gsx_menu_color(vtgx_gsx *gsx)
{
    uint8_t color = (uint8_t)vtgi_gsx_limit(GSX_COLOR_COUNT(gsx), GSX_KEPT_COLORS);

    if (color <= GSX_WHITE)
        return 1;
    if (!gsx->state.colors[GSX_WHITE][0] || !GSX_CAN(gsx, PALETTE))
        return GSX_WHITE;
    while (--color > GSX_WHITE && gsx->state.colors[color][0])
        continue;
    if (color > GSX_WHITE)
        vtgx_palette(gsx->g, color, UINT8_MAX, UINT8_MAX, UINT8_MAX);
    return color;
}

void vtgi_gsx_clear(vtgx_gsx *gsx)
{
    vtgx_clear(gsx->g);
}

void vtgi_gsx_flush(vtgx_gsx *gsx)
{
    vtgx_flush(gsx->g);
}

void vtgi_gsx_set_ink(vtgx_gsx *gsx, uint8_t color, uint8_t mode)
{
    static const uint8_t modes[] = GSX_LIBRARY_MODES;
    vtgx *g = gsx->g;

    vtgx_color(g, vtgi_gsx_palette_index(gsx, color));
    vtgx_mode(g, (vtgx_write_mode)modes[mode - GSX_REPLACE]);
    vtgx_dash(g, VTGX_DASH_SOLID);
    vtgx_pattern(g, NULL);
}

void vtgi_gsx_set_dash(vtgx_gsx *gsx, uint16_t dash)
{
    vtgx_dash(gsx->g, dash);
}

void vtgi_gsx_set_pattern(vtgx_gsx *gsx, const uint8_t *rows)
{
    vtgx_pattern(gsx->g, rows);
}

/* A long one goes in pieces that share their ends. */
void vtgi_gsx_draw_polyline(vtgx_gsx *gsx)
{
    int first = 0, count;

    while ((count = vtgi_gsx_load_points(gsx, first)) > (first != 0)) {
        vtgx_polyline(gsx->g, gsx->points, count);
        first += VTGX_GSX_CORNERS - 1;
    }
}

void vtgi_gsx_draw_markers(vtgx_gsx *gsx)
{
    const vtgx_point *point;
    int across = GSX_LEVEL(gsx, GSX_ATTRIBUTE(gsx, VTGX_GSX_MARKER_HEIGHT) - 1);
    vtgx_marker_kind kind = (vtgx_marker_kind)(GSX_ATTRIBUTE(gsx, VTGX_GSX_MARKER_TYPE) - 1);
    int first, left;

    across = vtgi_gsx_limit(across, UINT8_MAX) | 1;
    for (first = 0; (left = vtgi_gsx_load_points(gsx, first)) != 0; first += VTGX_GSX_CORNERS)
        for (point = gsx->points; left; left--, point++)
            vtgx_marker(gsx->g, point->x, point->y, kind, across);
}

void vtgi_gsx_draw_area(vtgx_gsx *gsx, uint8_t filled)
{
    int count = gsx->contrl[GSX_POINTS_IN];

    if (count > VTGX_GSX_CORNERS)
        vtgx_fail(gsx->g, VTGX_ERROR_LIMIT, "GSX area with too many corners");
    else if (count && filled)
        vtgx_fill_polygon(gsx->g, gsx->points, count);
    else if (count)
        vtgx_polygon(gsx->g, gsx->points, count);
}

void vtgi_gsx_draw_box(vtgx_gsx *gsx, uint8_t filled)
{
    const vtgx_point *corners = gsx->points;

    if (filled)
        vtgx_fill_rect(gsx->g, corners[0].x, corners[0].y, corners[1].x, corners[1].y);
    else
        vtgx_rect(gsx->g, corners[0].x, corners[0].y, corners[1].x, corners[1].y);
}

void vtgi_gsx_draw_character(vtgx *g, const vtgx_point *at, int code)
{
    char utf8[3], *next = utf8;

    if (code < 1 || code > UINT8_MAX)
        code = VTGI_STAND_IN;
    if (code >= 0x80) {
        *next++ = (char)(0xC0 | code >> 6);
        code &= 0xBF;
    }
    next[0] = (char)code;
    next[1] = 0;
    vtgx_text(g, at->x, at->y, utf8);
}

/* Moves gsx->points[0] along the baseline, and up from it. */
static void step(vtgx_gsx *gsx, int along, int up)
{
    if (gsx->text.turns & 2) {
        along = -along;
        up = -up;
    }
    if (gsx->text.turns & 1) {
        int was_up = up;

        up = along;
        along = -was_up;
    }
    gsx->points[0].x = vtgi_add(gsx->points[0].x, along);
    gsx->points[0].y = vtgi_add(gsx->points[0].y, up);
}

void vtgi_gsx_draw_text(vtgx_gsx *gsx, const int16_t *codes, int count)
{
    int width = gsx->text.size * VTGI_CELL_WIDTH;

    vtgx_cell_font(gsx->g, width, gsx->text.size * VTGI_CELL_HEIGHT);
    vtgx_text_angle(gsx->g, gsx->text.turns * VTGI_QUARTER_TURN);
    step(gsx, 0, -gsx->text.size);
    for (; count; count--) {
        vtgi_gsx_draw_character(gsx->g, gsx->points, *codes++);
        step(gsx, width, 0);
    }
}

void vtgi_gsx_draw_cross(vtgx_gsx *gsx, const vtgx_point *at)
{
    if (!GSX_CAN(gsx, INVERT))
        return;
    if (at)
        vtgx_cursor(gsx->g, at->x, at->y);
    else
        vtgx_hide_cursor(gsx->g);
}

void vtgi_gsx_set_palette(vtgx_gsx *gsx, uint8_t index, const vtgx_rgb *rgb)
{
    vtgx_palette(gsx->g, index, rgb->red, rgb->green, rgb->blue);
}

void vtgi_gsx_get_palette(vtgx_gsx *gsx, uint8_t index, vtgx_rgb *rgb)
{
    vtgx_get_palette(gsx->g, index, rgb);
}

int vtgi_gsx_read_key(vtgx_gsx *gsx, unsigned milliseconds)
{
    vtgx_flush(gsx->g);
    return gsx->key ? gsx->key(gsx->g, milliseconds) : -1;
}

int vtgi_gsx_read_pen(vtgx_gsx *gsx)
{
    vtgx_event event;

    if (!vtgx_locate(gsx->g, &event, 0))
        return -1;
    gsx->state.locator.x = event.x;
    gsx->state.locator.y = event.y;
    return event.key;
}
