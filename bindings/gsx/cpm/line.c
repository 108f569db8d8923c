/* The ink, and lines. */
#include "draw.h"

#include <string.h>

/*
 * A board that starts its dashes afresh with each vector would draw a curve solid. So shorter lines
 * go on where the last one ended, dot by dot.
 */
#define LEAST_BOARD_DASHES 32

vtgx_point line_start, line_end;
uint8_t line_direction;
unsigned line_dx, line_dy, line_major, line_minor, line_error;
uint8_t ink_mode, ink_color, ink_replaces;
uint16_t ink_dash;
const uint8_t *ink_pattern;
static uint16_t chosen_dash;
static uint8_t is_joined;

void vtgi_gsx_set_ink(vtgx_gsx *gsx, uint8_t color, uint8_t mode)
{
    ink_replaces = mode == GSX_REPLACE;
    if (mode == GSX_XOR)
        ink_mode = VTGX_MODE_INVERT;
    else
        ink_mode = mode == GSX_ERASE || !color ? VTGX_MODE_ERASE : VTGX_MODE_SET;
#if BOARD_COLORS > 2
    ink_color = color ? vtgi_gsx_palette_index(gsx, color) : 1;
#endif
    ink_pattern = NULL;
    vtgi_gsx_set_dash(gsx, VTGX_DASH_SOLID);
}

void vtgi_gsx_set_dash(vtgx_gsx *gsx, uint16_t dash)
{
    ink_dash = chosen_dash = dash;
}

void vtgi_gsx_set_pattern(vtgx_gsx *gsx, const uint8_t *rows)
{
    ink_pattern = rows;
}

#if !BOARD_HAS_ANY_DASH
uint8_t named_dash(void)
{
    static const uint16_t masks[DASH_OTHER] = {VTGX_DASH_SOLID, VTGX_DASH_DOTTED,
                                               VTGX_DASH_DOT_DASH, VTGX_DASH_SHORT, VTGX_DASH_LONG};
    const uint16_t *mask = masks;
    uint8_t kind = DASH_SOLID;

    while (kind != DASH_OTHER && *mask++ != ink_dash)
        kind++;
    return kind;
}
#endif

#if !GSX_REDUCED || BOARD_MEASURES_LINES
/* A tie steps only on the way back, which makes both directions light the same pixels. */
void measure_line(void)
{
    uint8_t backwards = LINE_LEFTWARDS;

    line_direction = 0;
    line_dx = (unsigned)(line_end.x - line_start.x);
    if ((int)line_dx < 0) {
        line_dx = -line_dx;
        line_direction = LINE_LEFTWARDS;
    }
    line_dy = (unsigned)(line_end.y - line_start.y);
    if ((int)line_dy < 0) {
        line_dy = -line_dy;
        line_direction += LINE_FALLING;
    }
    line_major = line_dx;
    line_minor = line_dy;
    if (line_dx < line_dy) {
        line_major = line_dy;
        line_minor = line_dx;
        line_direction += LINE_STEEP;
        backwards = LINE_FALLING;
    }
    line_error = line_major;
    if (!(line_direction & backwards) && line_error)
        line_error--;
    line_error >>= 1;
}
#endif

uint8_t is_on_screen(const vtgx_point *point)
{
    return (unsigned)point->x < BOARD_WIDTH && (unsigned)point->y < (unsigned)BOARD_HEIGHT;
}

#if !GSX_REDUCED || BOARD_DECLINES_LINES

static uint16_t turned(uint16_t dash)
{
    return dash & 0x8000U ? (dash << 1) + 1 : dash << 1;
}

static void step_along(uint8_t is_upright)
{
    if (is_upright)
        line_start.y += line_direction & LINE_FALLING ? -1 : 1;
    else
        line_start.x += line_direction & LINE_LEFTWARDS ? -1 : 1;
}

static void draw_dot_by_dot(void)
{
    static vtgx_point start, end;
    static unsigned left;
    static uint16_t dash;

    start = line_start;
    end = line_end;
    dash = ink_dash;
    measure_line();
    left = line_major;
    do {
        line_end = line_start;
        if (dash & 0x8000U && is_on_screen(&line_start))
            board_dots(0xFF);
        dash = turned(dash);
        step_along(line_direction & LINE_STEEP);
        line_error += line_minor;
        if (line_error >= line_major) {
            line_error -= line_major;
            step_along(~line_direction & LINE_STEEP);
        }
    } while (left--);
    line_start = start;
    line_end = end;
}

#else
/* GDOS keeps polylines on the screen, so only strokes of letters and markers at its edge are lost.
 */
#define draw_dot_by_dot() ((void)0)
#endif

void draw_line(void)
{
    if (!is_on_screen(&line_start) || !is_on_screen(&line_end) || !board_line())
        draw_dot_by_dot();
}

static void draw_dashed_line(void)
{
    static uint16_t dash;
    static uint8_t mode;

    dash = ink_dash;
    if (ink_replaces) {
        mode = ink_mode;
        ink_mode = VTGX_MODE_ERASE;
        ink_dash = VTGX_DASH_SOLID;
        draw_line();
        ink_mode = mode;
        ink_dash = dash;
    }
#if GSX_REDUCED
    draw_line();
#else
    measure_line();
    if (!BOARD_HAS_ANY_DASH && line_major >= LEAST_BOARD_DASHES)
        ink_dash = chosen_dash;
    for (dash = ink_dash, mode = (uint8_t)line_major & 15; mode; mode--)
        dash = turned(dash);
    draw_line();
    ink_dash = dash;
#endif
}

static uint8_t is_same(const vtgx_point *a, const vtgx_point *b)
{
    return a->x == b->x && a->y == b->y;
}

/* Makes line_end the next start. In XOR two lines cancel at a joint, so it gets a third stroke. */
static void pass_joint(void)
{
    memcpy(&line_start, &line_end, sizeof line_start);
    if (is_joined && ink_mode == VTGX_MODE_INVERT)
        draw_line();
}

static void draw_to(const vtgx_point *next)
{
    pass_joint();
    is_joined = 1;
    memcpy(&line_end, next, sizeof line_end);
    if (chosen_dash == VTGX_DASH_SOLID)
        draw_line();
    else
        draw_dashed_line();
}

void draw_path(uint8_t count, const vtgx_point *points)
{
    static const vtgx_point *next;
    static uint8_t left;

    left = count;
    next = points;
    memcpy(&line_end, next, sizeof line_end);
    is_joined = 0;
    if (left > 1) {
        left--;
        is_joined = is_same(next, next + left) && left > 1;
        next++;
    }
    for (; left; left--)
        draw_to(next++);
}

void vtgi_gsx_draw_polyline(vtgx_gsx *gsx)
{
    draw_path(point_count, CALL_POINTS);
}

void close_path(const vtgx_point *first)
{
    if (is_same(first, &line_end))
        return;
    draw_to(first);
    pass_joint();
}
