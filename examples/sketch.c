/*
 * Draws with the light pen or crosshair. A space or the pen's switch draws a line to the point, m
 * moves there, c draws a circle through it, e erases the screen and q ends; so does a minute's
 * rest.
 */
#include "example.h"

#define PATIENCE_MILLISECONDS 60000U

/* Without floating point, which cc65 lacks. */
static int distance(long dx, long dy)
{
    long square = dx * dx + dy * dy, root = 0;

    while (root * (root + 1) < square)
        root++;
    return (int)root;
}

static void draw_circle_through(vtgx *g, const vtgx_event *event)
{
    const vtgx_info *info = vtgx_get_info(g);
    vtgx_point center;
    long rise;

    vtgx_get_pen(g, &center);
    rise = (long)(event->y - center.y) * info->aspect_y / info->aspect_x;
    vtgx_circle(g, center.x, center.y, distance(event->x - center.x, rise));
}

/* Without an output or a window, the device is the terminal that the program is run from. */
static vtgx *open_terminal(int count, char **arguments)
{
    if (count < 2)
        return vtgx_open("tek4014:xterm", "/dev/tty");
    if (count == 2 && !strstr(arguments[1], "window"))
        return vtgx_open(arguments[1], "/dev/tty");
    return open_example(count, arguments, NULL);
}

int main(int count, char **arguments)
{
    vtgx *g = open_terminal(count, arguments);
    vtgx_event event;
    int first;

    vtgx_clear(g);
    vtgx_board_font(g, 0, 0);
    vtgx_text(g, 0, 0, "space: line   m: move   c: circle   e: erase   q: quit");
    for (first = 1; vtgx_locate(g, &event, PATIENCE_MILLISECONDS) && event.key != 'q'; first = 0) {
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
