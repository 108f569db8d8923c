/* IPLOT and IDPLOT. As on the board, every line stands alone: dashes restart, joints invert twice.
 */
#include "commands.h"
#include "core/driver/arithmetic.h"

void vtgx_basic_iplot(vtgx_basic *basic, int x, int y, vtgx_basic_pen pen)
{
    int from_x = basic->pixel.x;
    int from_y = basic->pixel.y;

    vtgi_basic_move(basic, x, y);
    if (vtgi_basic_pen_down(basic, pen)) {
        vtgx_line(basic->g, from_x, from_y, basic->pixel.x, basic->pixel.y);
        vtgi_basic_pen_up(basic);
    }
}

void vtgx_basic_idplot(vtgx_basic *basic, int dx, int dy, vtgx_basic_pen pen)
{
    /* After PLOT the pen may lie between physical points; a dot must land on its very pixel. */
    if (dx != 0 || dy != 0) {
        vtgx_basic_iplot(basic, vtgi_add(basic->at.x, dx), vtgi_add(basic->at.y, dy), pen);
    } else if (vtgi_basic_pen_down(basic, pen)) {
        vtgx_line(basic->g, basic->pixel.x, basic->pixel.y, basic->pixel.x, basic->pixel.y);
        vtgi_basic_pen_up(basic);
    }
}
