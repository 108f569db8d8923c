/* The window, the viewport and the clip box, by the library's rules. */
#include "package.h"

#include <string.h>

/* Sums of such a coordinate and the length of any text still fit into an int. */
#define FARTHEST 8000U

static uint8_t has_window;
static vtgx_box window, viewport;

static int map_axis(int value, const int *from, const int *to)
{
    /* The other corner is two ints on. */
    unsigned length = vtgi_distance(from[0], from[2]);
    unsigned offset =
        vtgi_muldiv(vtgi_distance(value, from[0]), vtgi_distance(to[0], to[2]), length / 2, length);
    uint8_t is_back = (value < from[0]) ^ (from[2] < from[0]) ^ (to[2] < to[0]);

    if (offset > INT16_MAX)
        offset = INT16_MAX;
    return vtgi_add(to[0], is_back ? -(int)offset : (int)offset);
}

void to_pixels(vtgx_point *point)
{
    if (!has_window)
        return;
    point->x = map_axis(point->x, &window.x0, &viewport.x0);
    point->y = map_axis(point->y, &window.y0, &viewport.y0);
}

void from_pixels(vtgx_point *point)
{
    if (!has_window)
        return;
    point->x = map_axis(point->x, &viewport.x0, &window.x0);
    point->y = map_axis(point->y, &viewport.y0, &window.y0);
}

void size_to_pixels(vtgx_point *size)
{
    if (!has_window)
        return;
    size->x = vtgi_scale(size->x, vtgi_distance(viewport.x0, viewport.x1),
                         vtgi_distance(window.x0, window.x1));
    size->y = vtgi_scale(size->y, vtgi_distance(viewport.y0, viewport.y1),
                         vtgi_distance(window.y0, window.y1));
}

uint8_t is_near(const vtgx_point *point)
{
    return (unsigned)point->x + FARTHEST < 2 * FARTHEST &&
           (unsigned)point->y + FARTHEST < 2 * FARTHEST;
}

static uint8_t take_box(vtgx_box *box)
{
    if (!check(given.box.x0 != given.box.x1 && given.box.y0 != given.box.y1,
               "window or viewport has no area"))
        return 0;
    memcpy(box, &given.box, sizeof *box);
    return 1;
}

void call_window(void)
{
    has_window |= take_box(&window);
}

void call_view(void)
{
    take_box(&viewport);
}

void call_nowindow(void)
{
    has_window = 0;
    viewport.x0 = viewport.y0 = 0;
    viewport.x1 = BOARD_WIDTH - 1;
    viewport.y1 = BOARD_HEIGHT - 1;
}

void call_noclip(void)
{
    clip.x0 = clip.y0 = 0;
    clip.x1 = BOARD_MEMORY_WIDTH - 1;
    clip.y1 = BOARD_MEMORY_HEIGHT - 1;
}

/* Narrows one axis of the clip box to two opposite edges, in either order. */
static void narrow(int *axis, const int *edges)
{
    int low = edges[0] < edges[2] ? edges[0] : edges[2];
    int high = edges[0] < edges[2] ? edges[2] : edges[0];

    if (low > axis[0])
        axis[0] = low;
    if (high < axis[2])
        axis[2] = high;
}

void call_clip(void)
{
    to_pixels(given.points);
    to_pixels(given.points + 1);
    call_noclip();
    narrow(&clip.x0, &given.box.x0);
    narrow(&clip.y0, &given.box.y0);
}
