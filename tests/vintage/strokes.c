/*
 * Seeded points, lines and boxes, near and far off, in every mode, dash, window and clip box: all
 * that the assembly twins do. Unlike scenes.c it fits a CBM, where they use the board directly.
 */
#include "../../examples/vintage/device.h"
#include "dice.h"

#define ROUNDS 60

static vtgx *g;
static vtgx_point points[4];

/* A window would map a far one beyond 16 bits, where the host and the machines may differ. */
static int coordinate(uint8_t may_be_far)
{
    int value = (int)(roll() >> 1);

    if (may_be_far && !(roll() & 7))
        return value - (int)(roll() >> 1);
    return (value & 511) - (roll() & 3 ? 0 : 200);
}

static void choose_points(uint8_t may_be_far)
{
    uint8_t index;

    for (index = 0; index < 4; index++) {
        points[index].x = coordinate(may_be_far);
        points[index].y = coordinate(may_be_far);
        if (points[index].y > 0)
            points[index].y >>= 1;
    }
    if (!(roll() & 3))
        points[1].y = points[0].y;
    if (!(roll() & 3))
        points[1].x = points[0].x;
}

/* Gives whether there is a window. */
static uint8_t choose_style(void)
{
    static const unsigned dashes[] = {VTGX_DASH_SOLID, VTGX_DASH_SOLID,   VTGX_DASH_SOLID,
                                      VTGX_DASH_SOLID, VTGX_DASH_DOTTED,  VTGX_DASH_SHORT,
                                      0xE4E4U,         VTGX_DASH_DOT_DASH};

    vtgx_reset_window(g);
    vtgx_reset_clip(g);
    choose_points(0);
    if (!(roll() & 3))
        vtgx_clip(g, points[2].x, points[2].y, points[3].x, points[3].y);
    vtgx_dash(g, dashes[roll() & 7]);
    vtgx_mode(g, (vtgx_write_mode)(roll() & 1 ? VTGX_MODE_SET : roll() & 3));
    if (roll() & 3)
        return 0;
    if (roll() & 1)
        vtgx_window(g, 700, -30, -100, 300);
    else
        vtgx_window(g, -20, 250, 400, 3);
    return 1;
}

/* A hatched or solid box, and a copy of a few pixels. */
static void draw_area(void)
{
    static uint8_t pixels[11 * 3];
    uint16_t choice = roll();

    if (choice & 0x100)
        vtgx_hatch(g, (vtgx_hatch_kind)(choice & 3));
    if (!(choice & 0x600))
        vtgx_fill_rect(g, points[2].x, points[2].y, points[2].x + (points[3].x & 127),
                       points[2].y + (points[3].y & 127));
    vtgx_pattern(g, NULL);
    vtgx_get_block(g, points[0].x - 3, points[0].y - 1, 11, 3, pixels);
    vtgx_put_block(g, points[3].x, points[3].y, 11, 3, pixels);
}

static void draw_round(uint8_t may_be_far)
{
    choose_points(may_be_far);
    vtgx_line(g, points[0].x, points[0].y, points[1].x, points[1].y);
    vtgx_plot(g, points[2].x, points[2].y);
    vtgx_move_to(g, points[2].x, points[2].y);
    vtgx_line_to(g, points[3].x, points[3].y);
    vtgx_line_to(g, points[1].x, points[1].y);
    choose_points(0);
    vtgx_fill_rect(g, points[0].x + (points[1].x & 31), points[0].y, points[0].x,
                   points[0].y + (points[1].y & 7));
    draw_area();
    if (roll() & 1)
        vtgx_polyline(g, points, 4);
    else
        vtgx_rect(g, points[0].x, points[0].y, points[1].x, points[1].y);
}

int main(void)
{
    uint8_t round;

    g = open_device();
    for (round = 0; round < ROUNDS; round++)
        draw_round(!choose_style());
    vtgx_wait_blank(g);
    return vtgx_close(g);
}
