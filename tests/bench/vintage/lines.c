#include "bench.h"

/* A frame of the wire cube erases the last one and draws the next. */
static void draw_cube(unsigned char frame, int color)
{
    static const vtgx_point views[][8] = {{{196, 70},
                                           {296, 62},
                                           {196, 130},
                                           {296, 122},
                                           {226, 92},
                                           {326, 84},
                                           {226, 152},
                                           {326, 144}},
                                          {{191, 73},
                                           {287, 60},
                                           {191, 133},
                                           {287, 120},
                                           {235, 94},
                                           {331, 81},
                                           {235, 154},
                                           {331, 141}}};
    static const unsigned char edges[] = {0, 1, 1, 3, 3, 2, 2, 0, 4, 5, 5, 7,
                                          7, 6, 6, 4, 0, 4, 1, 5, 2, 6, 3, 7};
    static const vtgx_point *view, *from, *to;
    static unsigned char edge;

    view = views[frame & 1];
    vtgx_color(g, color);
    for (edge = 0; edge < (unsigned char)sizeof edges; edge += 2) {
        from = view + edges[edge];
        to = view + edges[edge + 1];
        vtgx_line(g, from->x, from->y, to->x, to->y);
    }
}

static void point(void)
{
    EACH vtgx_plot(g, x, y);
}

static void point_color(void)
{
    vtgx_color(g, 5);
    EACH vtgx_plot(g, x, y);
}

static void line(void)
{
    EACH vtgx_line(g, x, y, x + 7, y + 4);
}

static void line_long(void)
{
    EACH vtgx_line(g, x, y, x + 200, y + 130);
}

static void line_clipped(void)
{
    EACH vtgx_line(g, x - 300, y - 100, x + 900, y + 400);
}

static void line_window(void)
{
    vtgx_window(g, 0, 0, 400, 300);
    line();
}

static void line_inverted(void)
{
    vtgx_mode(g, VTGX_MODE_INVERT);
    line_long();
}

static void line_colors(void)
{
    EACH
    {
        vtgx_color(g, call & 3);
        vtgx_line(g, x, y, x + 7, y + 4);
    }
}

static void line_to(void)
{
    vtgx_move_to(g, 100, 50);
    EACH vtgx_line_to(g, x, y);
}

static void line_dashed(void)
{
    vtgx_dash(g, VTGX_DASH_SHORT);
    line_long();
}

static void line_own_dash(void)
{
    vtgx_dash(g, 0xE4E4U);
    line_long();
}

static void polyline(void)
{
    static const vtgx_point zigzag[] = {{10, 10}, {25, 40},  {40, 22},  {55, 61}, {70, 30},
                                        {85, 35}, {100, 12}, {115, 57}, {130, 44}};

    EACH vtgx_polyline(g, zigzag, 9);
}

static void rect(void)
{
    EACH vtgx_rect(g, x, y, x + 99, y + 99);
}

static void cube(void)
{
    EACH
    {
        draw_cube(call + 1, 0);
        draw_cube(call, 1);
    }
}

void (*const cases[])(void) = {point,         point_color,   line,        line_long, line_clipped,
                               line_window,   line_inverted, line_colors, line_to,   line_dashed,
                               line_own_dash, polyline,      rect,        cube};
