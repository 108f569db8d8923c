/* Seeded ellipses, arcs and pies: tiny, narrow, large and cut by the screen's edge. */
#include "../../examples/vintage/device.h"
#include "dice.h"

#define OVALS 80

static int pick_radius(void)
{
    static const unsigned limits[] = {3, 7, 31, 63, 127, 511, 2047, 16383};
    unsigned limit = limits[roll() >> 4 & 7];

    return (int)(roll() & limit);
}

int main(void)
{
    vtgx *g = open_device();
    int x, y, radius_x, radius_y, start, end;
    uint8_t oval, how;

    for (oval = 0; oval < OVALS; oval++) {
        how = (uint8_t)(roll() >> 3);
        radius_x = pick_radius();
        radius_y = pick_radius();
        x = (int)(roll() & 511);
        y = (int)(roll() & 255);
        /* A large one would miss the screen or fill it. */
        if (radius_x > 127)
            x += how & 1 ? radius_x : -radius_x;
        else if (radius_y > 127)
            y += how & 1 ? radius_y : -radius_y;
        start = how & 2 ? (int)(roll() & 4095) : 0;
        end = how & 2 ? (int)(roll() & 4095) : VTGX_DEGREES(360);
        vtgx_exact(g, how & 4);
        /* Fills are inverted, so that none hides what was drawn before. */
        vtgx_mode(g, how & 24 ? VTGX_MODE_SET : VTGX_MODE_INVERT);
        if (how & 24)
            vtgx_ellipse_arc(g, x, y, radius_x, radius_y, start, end);
        else
            vtgx_fill_ellipse_pie(g, x, y, radius_x, radius_y, start, end);
    }
    return vtgx_close(g);
}
