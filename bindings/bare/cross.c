/* The cross of a locator. Its arms cancel in the centre, which shows the pixel pointed at. */
#include "board.h"

#define ARM 6

uint8_t is_cross_shown;
static vtgx_point centre;

static void invert_arms(int across, int up)
{
    line.start.x = centre.x - across;
    line.end.x = centre.x + across;
    line.start.y = centre.y - up;
    line.end.y = centre.y + up;
    draw_line();
}

static void invert_cross(void)
{
    set_ink(1, VTGX_MODE_INVERT);
    invert_arms(ARM, 0);
    invert_arms(0, BOARD_TALL_PIXELS ? ARM / 2 : ARM);
    is_cross_shown ^= 1;
}

void place_cross(const vtgx_point *at)
{
    if (is_cross_shown)
        invert_cross();
    if (at) {
        COPY_POINT(&centre, at);
        invert_cross();
    }
}
