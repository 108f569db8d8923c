#include "commands.h"

/* An assumption: the manual does not give the size. */
#define CROSS_DOTS 11

/* Not vtgx_cursor(): a program may leave any number of crosses on the screen. */
void vtgx_basic_cursor(vtgx_basic *basic)
{
    if (vtgi_basic_pen_down(basic, VTGX_BASIC_INVERT)) {
        vtgx_marker(basic->g, basic->pixel.x, basic->pixel.y, VTGX_MARKER_PLUS, CROSS_DOTS);
        vtgi_basic_pen_up(basic);
    }
}
