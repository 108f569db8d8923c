/* Points, lines, boxes, polygons and text. */
#include "package.h"

#include <string.h>

#define LONGEST_TEXT 255
#define MOST_CORNERS 255

static vtgx_point pen;
/* Whether the last line from the pen has inverted the pixel under it. */
static uint8_t is_joined;

static void map_both_points(void)
{
    to_pixels(given.points);
    to_pixels(given.points + 1);
}

void call_plot(void)
{
    to_pixels(given.points);
    use_ink(0);
    span.left = span.right = given.points[0].x;
    span.y = given.points[0].y;
    fill_span();
}

static void draw_between_points(void)
{
    map_both_points();
    begin_path(given.points);
    extend_path(given.points + 1);
}

void call_line(void)
{
    use_ink(0);
    draw_between_points();
}

void reset_pen(void)
{
    pen.x = pen.y = is_joined = 0;
}

void call_move(void)
{
    memcpy(&pen, given.points, sizeof pen);
    is_joined = 0;
}

void call_draw(void)
{
    memcpy(given.points + 1, given.points, sizeof pen);
    memcpy(given.points, &pen, sizeof pen);
    memcpy(&pen, given.points + 1, sizeof pen);
    call_line();
    if (is_joined && ink.mode == VTGX_MODE_INVERT) {
        begin_path(given.points);
        end_path(0);
    }
    is_joined = 1;
}

static uint8_t has_points(void)
{
    return check(given.path.count >= 0, "negative count") && given.path.count;
}

static const vtgx_point *next_point(void)
{
    static vtgx_point point;

    memcpy(&point, given.path.first++, sizeof point);
    to_pixels(&point);
    given.path.count--;
    return &point;
}

void call_path(void)
{
    if (!has_points())
        return;
    use_ink(0);
    begin_path(next_point());
    while (given.path.count)
        extend_path(next_point());
    end_path(0);
}

void call_area(void)
{
    vtgx_point *corner = (vtgx_point *)scratch;
    uint8_t count = (uint8_t)given.path.count;

    if (!has_points())
        return;
    if (given.path.count > MOST_CORNERS) {
        fail(VTGX_ERROR_LIMIT, "polygon of more than 255 corners");
        return;
    }
    while (given.path.count)
        memcpy(corner++, next_point(), sizeof *corner);
    use_ink(1);
    fill_polygon(count, (const vtgx_point *)scratch);
}

static void draw_rectangle(uint8_t filled)
{
    map_both_points();
    memcpy(corners, given.points, sizeof corners);
    use_ink(filled);
    draw_box(filled);
}

void call_rect(void)
{
    draw_rectangle(0);
}

void call_bar(void)
{
    draw_rectangle(1);
}

void call_text(void)
{
    int16_t *code = (int16_t *)scratch;
    uint8_t left = (uint8_t)given.string.length;

    if (given.string.length > LONGEST_TEXT) {
        fail(VTGX_ERROR_LIMIT, "text of more than 255 characters");
        return;
    }
    for (; left; left--)
        *code++ = *given.string.characters++;
    to_pixels(&given.string.at);
    if (!is_near(&given.string.at))
        return;
    memcpy(&text.at, &given.string.at, sizeof text.at);
    use_ink(0);
    draw_text((uint8_t)given.string.length, (const int16_t *)scratch);
}
