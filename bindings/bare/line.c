/* The ink, and lines. */
#include "board.h"

#if BARE_MOST
#include "core/driver/segment.h"
#endif

/*
 * A board that starts its dashes afresh with each vector would draw a curve solid. So shorter lines
 * go on where the last one ended, dot by dot.
 */
#define LEAST_BOARD_DASHES 32

bare_ink ink;
bare_line line;

void set_ink(uint8_t color, uint8_t mode)
{
    ink.replaces = 0;
    if (mode == VTGX_MODE_REPLACE) {
        ink.replaces = color;
        mode = VTGX_MODE_SET;
    }
    if (!color) {
        color++;
        if (mode == VTGX_MODE_SET)
            mode = VTGX_MODE_ERASE;
    }
    ink.color = color;
    ink.mode = mode;
    line.dash = VTGX_DASH_SOLID;
}

void erase_with(void (*draw)(void))
{
    uint8_t mode = ink.mode;
    uint16_t dash = line.dash;

    ink.mode = VTGX_MODE_ERASE;
    line.dash = VTGX_DASH_SOLID;
    draw();
    ink.mode = mode;
    line.dash = dash;
}

int limit(int value, int high)
{
    if (value < 0)
        return 0;
    return (unsigned)value < (unsigned)high ? value : high;
}

#if BARE_MOST
vtgx_box clip;

uint8_t is_visible(const vtgx_point *point)
{
    return point->x >= clip.x0 && point->x <= clip.x1 && point->y >= clip.y0 && point->y <= clip.y1;
}
#else
uint8_t is_visible(const vtgx_point *point)
{
    return (unsigned)point->x < BOARD_WIDTH && (unsigned)point->y < (unsigned)BOARD_HEIGHT;
}
#endif

#if !BOARD_HAS_ANY_DASH
uint8_t named_dash(void)
{
    static const uint16_t masks[DASH_OTHER] = {VTGX_DASH_SOLID, VTGX_DASH_DOTTED,
                                               VTGX_DASH_DOT_DASH, VTGX_DASH_SHORT, VTGX_DASH_LONG};
    const uint16_t *mask = masks;
    uint8_t kind = DASH_SOLID;

    while (kind != DASH_OTHER && *mask++ != line.dash)
        kind++;
    return kind;
}
#endif

#if !BARE_LEAST || BOARD_DECLINES_LINES

/* Moves the dashes on by so many pixels. */
static void turn_dash(uint8_t pixels)
{
    for (pixels &= 15; pixels; pixels--)
        line.dash = line.dash & 0x8000U ? (line.dash << 1) + 1 : line.dash << 1;
}

static void step_along(uint8_t is_upright)
{
    if (is_upright)
        line.start.y += line.direction & LINE_FALLING ? -1 : 1;
    else
        line.start.x += line.direction & LINE_LEFTWARDS ? -1 : 1;
}

static void draw_dot_by_dot(void)
{
    static uint8_t before[offsetof(bare_line, dx)];
    unsigned left;

    memcpy(before, &line, sizeof before);
    measure_line();
    left = line.major;
    do {
        COPY_POINT(&line.end, &line.start);
        if (line.dash & 0x8000U && is_visible(&line.start))
            board_dots(0xFF);
        turn_dash(1);
        step_along(line.direction & LINE_STEEP);
        line.error += line.minor;
        if (line.error >= line.major) {
            line.error -= line.major;
            step_along(~line.direction & LINE_STEEP);
        }
    } while (left--);
    memcpy(&line, before, sizeof before);
}

#else
/* GDOS keeps polylines on the screen, so only strokes of letters and markers at its edge are lost.
 */
#define draw_dot_by_dot() ((void)0)
#endif

#if BARE_MOST
static void draw_visible_part(void)
{
    static uint8_t before[offsetof(bare_line, dx)];
    static vtgx_segment part;

    vtgi_segment_init(&part, &line.start);
    if (clip.x0 > clip.x1 || !vtgi_segment_clip(&part, &clip, 0))
        return;
    memcpy(before, &line, sizeof before);
    memcpy(&line, &part, 2 * sizeof(vtgx_point));
    turn_dash((uint8_t)part.phase);
    if (!board_line())
        draw_dot_by_dot();
    memcpy(&line, before, sizeof before);
}
#else
/* What leaves the screen here is a short stroke. */
#define draw_visible_part() draw_dot_by_dot()
#endif

void draw_line(void)
{
    if (!is_visible(&line.start) || !is_visible(&line.end))
        draw_visible_part();
    else if (!board_line())
        draw_dot_by_dot();
}

static void draw_dashed_line(void)
{
    if (ink.replaces)
        erase_with(draw_line);
#if BARE_LEAST
    draw_line();
#else
    {
        static uint8_t length;

        measure_line();
        length = (uint8_t)line.major;
        if (!BOARD_HAS_ANY_DASH && line.major >= LEAST_BOARD_DASHES)
            line.dash = ink.dash;
        draw_line();
        turn_dash(length);
    }
#endif
}

static struct {
    vtgx_point first;
    uint8_t lines; /* counts up to 2 */
} path;

void begin_path(const vtgx_point *first)
{
    COPY_POINT(&path.first, first);
    COPY_POINT(&line.end, &path.first);
    line.dash = ink.dash;
    path.lines = 0;
}

/*
 * Makes the end the next start. Inverted lines cancel at a joint, so it gets a third stroke, except
 * in a reduced driver.
 */
static void pass_joint(void)
{
    COPY_POINT(&line.start, &line.end);
    if (!BARE_LEAST && ink.mode == VTGX_MODE_INVERT && path.lines)
        draw_line();
}

void extend_path(const vtgx_point *next)
{
    pass_joint();
    path.lines = !BARE_LEAST && path.lines ? 2 : 1;
    COPY_POINT(&line.end, next);
    if (ink.dash == VTGX_DASH_SOLID)
        draw_line();
    else
        draw_dashed_line();
}

#if BARE_LEAST
#define is_back() 0
#else
static uint8_t is_back(void)
{
    return line.end.x == path.first.x && line.end.y == path.first.y;
}
#endif

void end_path(uint8_t closed)
{
    if (!path.lines || (closed && !is_back()))
        extend_path(&path.first);
    if (path.lines == 2 && is_back())
        pass_joint();
}
