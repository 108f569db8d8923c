/* Every kind of primitive, laid out on a grid of 64 by 32 so that it suits any screen. */
#include "device.h"

#define COUNT(array) ((int)(sizeof(array) / sizeof *(array)))

static vtgx *g;
static int unit_x, unit_y;

static int x_at(int column)
{
    return column * unit_x;
}

static int y_at(int row)
{
    return row * unit_y;
}

static void place(vtgx_point *points, int count)
{
    for (; count; count--, points++) {
        points->x = x_at(points->x);
        points->y = y_at(points->y);
    }
}

static void draw_outlines(void)
{
    static vtgx_point zigzag[] = {{2, 15}, {5, 24}, {8, 17}, {11, 22}, {14, 19}};
    int kind;

    vtgx_rect(g, 0, 0, x_at(64) - 1, y_at(32) - 1);
    vtgx_plot(g, x_at(2), y_at(13));
    for (kind = VTGX_MARKER_PLUS; kind <= VTGX_MARKER_TRIANGLE; kind++)
        vtgx_marker(g, x_at(kind * 2 + 2), y_at(13), (vtgx_marker_kind)kind, unit_x);
    vtgx_color(g, 2);
    place(zigzag, COUNT(zigzag));
    vtgx_polyline(g, zigzag, COUNT(zigzag));
    vtgx_circle(g, x_at(24), y_at(19), x_at(5));
    vtgx_arc(g, x_at(24), y_at(19), x_at(3), VTGX_DEGREES(200), VTGX_DEGREES(340));
    vtgx_ellipse(g, x_at(39), y_at(19), x_at(8), y_at(3));
    vtgx_dash(g, VTGX_DASH_DOT_DASH);
    vtgx_line(g, x_at(20), y_at(12), x_at(70), y_at(14));
}

static void draw_fills(void)
{
    static vtgx_point star[] = {{16, 2}, {20, 11}, {24, 2}, {14, 8}, {26, 8}};
    static const uint8_t block[] = {1, 0, 1, 0, 1, 0, 1, 0, 1};
    static uint8_t scratch[256];

    vtgx_color(g, 3);
    vtgx_fill_rect(g, x_at(2), y_at(2), x_at(6), y_at(10));
    place(star, COUNT(star));
    vtgx_fill_polygon(g, star, COUNT(star));
    vtgx_fill_pie(g, x_at(33), y_at(6), x_at(4), VTGX_DEGREES(30), VTGX_DEGREES(330));
    vtgx_put_block(g, x_at(38), y_at(6), 3, 3, block);
    if (vtgx_support(g, VTGX_FEATURE_FLOOD)) {
        vtgx_scratch(g, scratch, sizeof scratch);
        vtgx_flood(g, x_at(20), y_at(6));
    }
    vtgx_hatch(g, VTGX_HATCH_RISING);
    vtgx_fill_rect(g, x_at(8), y_at(2), x_at(12), y_at(10));
    vtgx_fill_ellipse(g, x_at(52), y_at(6), x_at(9), y_at(4));
}

static void draw_text(void)
{
    vtgx_color(g, 1);
    vtgx_text(g, x_at(50), y_at(21), "Gr\303\274n");
    vtgx_board_font(g, 0, 0);
    vtgx_text(g, x_at(50), y_at(17), "BOARD");
    vtgx_stroke_font(g, x_at(4), y_at(6));
    vtgx_text(g, x_at(18), y_at(25), "vintgfx");
}

int main(void)
{
    g = open_device();
    unit_x = vtgx_get_info(g)->width >> 6;
    unit_y = vtgx_get_info(g)->height >> 5;
    vtgx_clear(g);
    draw_outlines();
    draw_fills();
    draw_text();
    return vtgx_close(g);
}
