/* Boxes and polygons, row by row. */
#include "draw.h"

#include <string.h>

/* The most edges that count in one row of a polygon. */
#define MOST_CROSSINGS (GSX_REDUCED ? 12 : 76)

static int row;

static void fill_span(int left, int right)
{
    static uint8_t mode;

    if ((unsigned)row >= (unsigned)BOARD_HEIGHT || right < 0 || left >= BOARD_WIDTH)
        return;
    line_end.x = vtgi_gsx_limit(right, BOARD_WIDTH - 1);
    line_start.x = vtgi_gsx_limit(left, BOARD_WIDTH - 1);
    line_start.y = line_end.y = row;
    if (!ink_pattern) {
        board_dots(0xFF);
        return;
    }
    if (ink_replaces) {
        mode = ink_mode;
        ink_mode = VTGX_MODE_ERASE;
        board_dots(0xFF);
        ink_mode = mode;
    }
    mode = ink_pattern[~(uint8_t)row & 7];
    if (mode)
        board_dots(mode);
}

/* The bottom left corner, then anticlockwise. */
static vtgx_point corners[4];

static void put_in_order(int *low, int *high)
{
    int was_low = *low;

    if (was_low > *high) {
        *low = *high;
        *high = was_low;
    }
}

void vtgi_gsx_draw_box(vtgx_gsx *gsx, uint8_t filled)
{
    static uint8_t is_filled;

    is_filled = filled;
    memcpy(corners, gsx->points, sizeof *corners);
    memcpy(corners + 2, gsx->points + 1, sizeof *corners);
    put_in_order(&corners[0].x, &corners[2].x);
    put_in_order(&corners[0].y, &corners[2].y);
    if (is_filled) {
        row = corners[0].y;
        do
            fill_span(corners[0].x, corners[2].x);
        while (row++ != corners[2].y);
        return;
    }
    corners[1].x = corners[2].x;
    corners[1].y = corners[0].y;
    corners[3].x = corners[0].x;
    corners[3].y = corners[2].y;
    draw_path(4, corners);
    close_path(corners);
}

static int crossings[MOST_CROSSINGS];
static uint8_t crossing_count;
/* The edge at hand, from its lower end to its upper. */
static vtgx_point low, high;

static void note_crossing(void)
{
    static unsigned rise;
    static int x;
    int *place = crossings;
    uint8_t left;

    rise = (unsigned)(high.y - low.y);
    x = high.x - low.x;
    x = (int)vtgi_muldiv((unsigned)(x < 0 ? -x : x), (unsigned)(row - low.y), rise >> 1, rise);
    x = high.x - low.x < 0 ? low.x - x : low.x + x;
    for (left = crossing_count++; left; left--)
        put_in_order(place++, &x);
    *place = x;
}

/* Fills between the edges that rise from row `level` to the next. */
static void fill_row(int level)
{
    static const vtgx_point *corner, *previous;
    static unsigned last_below;
    static uint8_t left, was_above;
    static const int *span;

    last_below = (unsigned)level;
    crossing_count = 0;
    corner = CALL_POINTS;
    previous = corner + point_count - 1;
    was_above = last_below < (unsigned)previous->y;
    for (left = point_count; left; left--, previous = corner++) {
        if ((last_below < (unsigned)corner->y) == was_above || crossing_count == MOST_CROSSINGS)
            continue;
        memcpy(was_above ? &low : &high, corner, sizeof low);
        memcpy(was_above ? &high : &low, previous, sizeof low);
        was_above ^= 1;
        note_crossing();
    }
    for (span = crossings; crossing_count; crossing_count -= 2, span += 2)
        fill_span(span[0], span[1]);
}

static void fill_polygon(void)
{
    static int top;
    const vtgx_point *corner = CALL_POINTS;
    uint8_t left;

    row = top = corner->y;
    for (left = point_count; left; left--, corner++) {
        if ((unsigned)corner->y < (unsigned)row)
            row = corner->y;
        if ((unsigned)top < (unsigned)corner->y)
            top = corner->y;
    }
    for (; row != top; row++)
        fill_row(row);
    fill_row(row - 1);
}

void vtgi_gsx_draw_area(vtgx_gsx *gsx, uint8_t filled)
{
    if (!point_count)
        return;
    if (filled) {
        fill_polygon();
        return;
    }
    vtgi_gsx_draw_polyline(gsx);
    close_path(CALL_POINTS);
}
