/* One scene for every device: it names no pixel and asks for nothing that a board may lack. */
#include "example.h"

enum {
    WIDTH = 1200,
    HEIGHT = 860,
    HORIZON = 330,
    CENTER = WIDTH / 2
};

static void draw_sky(vtgx *g)
{
    static const vtgx_point stars[] = {{70, 590},  {190, 650},  {330, 580},  {110, 760},
                                       {880, 600}, {1010, 660}, {1130, 570}, {1100, 780}};
    size_t star;
    int bottom, slat;

    vtgx_color(g, WHITE);
    for (star = 0; star < sizeof stars / sizeof *stars; star++)
        vtgx_marker(g, stars[star].x, stars[star].y, VTGX_MARKER_PLUS,
                    vtgx_get_info(g)->height < 100 ? 1 : 5);

    /* The sun is a disc seen through slats. */
    for (bottom = HORIZON + 14, slat = 10; bottom < HORIZON + 250; bottom += slat + 12, slat += 9) {
        vtgx_clip(g, 0, bottom, WIDTH, bottom + slat);
        vtgx_color(g, bottom < HORIZON + 110 ? RED : YELLOW);
        vtgx_fill_circle(g, CENTER, HORIZON + 96, 170);
    }
    vtgx_reset_clip(g);
}

static void draw_mountains(vtgx *g)
{
    static const vtgx_point west[] = {{0, HORIZON}, {0, 420},   {90, 500},     {150, 430},
                                      {240, 540},   {330, 410}, {420, HORIZON}};
    static const vtgx_point east[] = {{790, HORIZON}, {900, 470},   {960, 410},
                                      {1070, 530},    {WIDTH, 400}, {WIDTH, HORIZON}};

    vtgx_color(g, CYAN);
    vtgx_hatch(g, VTGX_HATCH_RISING);
    vtgx_fill_polygon(g, west, 7);
    vtgx_polygon(g, west, 7);
    vtgx_hatch(g, VTGX_HATCH_FALLING);
    vtgx_fill_polygon(g, east, 6);
    vtgx_polygon(g, east, 6);
    vtgx_pattern(g, NULL);
}

static void draw_ground(vtgx *g)
{
    int lane, row;

    vtgx_color(g, MAGENTA);
    vtgx_clip(g, 0, 80, WIDTH, HORIZON);
    for (lane = -9; lane <= 9; lane++)
        vtgx_line(g, CENTER + lane * 60, HORIZON, CENTER + lane * 330, 0);
    for (row = 0; row < 7; row++) {
        int y = HORIZON - (250 * row * row + 18) / 36;

        vtgx_line(g, 0, y, WIDTH, y);
    }
    vtgx_reset_clip(g);
}

static void draw_titles(vtgx *g)
{
    vtgx_color(g, WHITE);
    vtgx_text_align(g, VTGX_ALIGN_CENTER, VTGX_ALIGN_BOTTOM);
    vtgx_stroke_font(g, 110, 190);
    vtgx_line_width(g, vtgx_get_info(g)->width < 500 ? 1 : 3);
    vtgx_text(g, CENTER, 650, "vintgfx");
    vtgx_line_width(g, 1);

    vtgx_color(g, GREEN);
    vtgx_board_font(g, 0, 50);
    vtgx_text(g, CENTER, 12, vtgx_get_info(g)->name);
    vtgx_dash(g, VTGX_DASH_DOT_DASH);
    vtgx_line(g, 0, 36, 420, 36);
    vtgx_line(g, WIDTH, 36, WIDTH - 420, 36);
}

int main(int count, char **arguments)
{
    vtgx *g = open_example(count, arguments, "demo.png");

    vtgx_clear(g);
    vtgx_fit_window(g, 0, 0, WIDTH, HEIGHT);
    draw_sky(g);
    draw_mountains(g);
    draw_ground(g);
    draw_titles(g);
    return close_example(g);
}
