/*
 * Draws with the light pen or crosshair. A space or the pen's switch draws a line to the point, m
 * moves there, c draws a circle through it, e erases the screen and q ends; so does a minute's
 * rest.
 */
#include "example.h"

#include <math.h>

#define PATIENCE_MILLISECONDS 60000U

static void draw_circle_through(vtgx *g, const vtgx_event *event)
{
    const vtgx_info *info = vtgx_get_info(g);
    vtgx_point center;

    vtgx_get_pen(g, &center);

    double rise = (double)(event->y - center.y) * info->aspect_y / info->aspect_x;

    vtgx_circle(g, center.x, center.y, (int)lround(hypot(event->x - center.x, rise)));
}

int main(int count, char **arguments)
{
    vtgx *g = vtgx_open(count > 1 ? arguments[1] : "tek4014:xterm",
                        count > 2 ? arguments[2] : "/dev/tty");
    vtgx_event event;

    vtgx_clear(g);
    vtgx_board_font(g, 0, 0);
    vtgx_text(g, 0, 0, "space: line   m: move   c: circle   e: erase   q: quit");
    for (int first = 1; vtgx_locate(g, &event, PATIENCE_MILLISECONDS) && event.key != 'q';
         first = 0) {
        if (event.key == 'e') {
            vtgx_clear(g);
        } else if (event.key == 'm' || first) {
            vtgx_move_to(g, event.x, event.y);
            vtgx_marker(g, event.x, event.y, VTGX_MARKER_PLUS, 5);
        } else if (event.key == 'c') {
            draw_circle_through(g, &event);
        } else {
            vtgx_line_to(g, event.x, event.y);
        }
    }
    return close_example(g);
}
