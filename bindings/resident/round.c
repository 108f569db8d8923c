/* Circles, ellipses, arcs and pies: discs and small outlines in rows, and the others as chords. */
#include "package.h"

#include <string.h>

/* Below this radius chords look angular. */
#define SMALLEST_WITH_CHORDS 8

static struct {
    vtgx_point centre, radius;
    int start, sweep;
} oval;

/* Takes the centre and the radii. Returns 0 if they make no sense. */
static uint8_t take_oval(uint8_t is_circle)
{
    if (is_circle)
        given.points[1].y = 0;
    memcpy(&oval, given.points, sizeof given.points);
    if (!check((oval.radius.x | oval.radius.y) >= 0, "negative radius"))
        return 0;
    to_pixels(&oval.centre);
    size_to_pixels(&oval.radius);
    if (is_circle)
        oval.radius.y = BOARD_TALL_PIXELS ? vtgi_scale(oval.radius.x, 1, 2) : oval.radius.x;
    oval.start = 0;
    oval.sweep = VTGI_FULL_TURN;
    return 1;
}

/* Equal angles draw nothing. */
static uint8_t take_arc(void)
{
    int start = given.arc.start, end = given.arc.end;

    if (!take_oval(1) || start == end)
        return 0;
    oval.start = vtgi_angle(start);
    oval.sweep = vtgi_angle(vtgi_angle(end) - oval.start - 1) + 1;
    return 1;
}

/* ---- Rows ---- */

/* The last row worked out. Rows are taken from the middle outwards. */
static struct {
    unsigned reach;
    uint32_t reach_squared, limit;
} rim;

/*
 * How far a row reaches from the middle, or -1. A circle holds the pixels with x^2 + y^2 < r^2 + r,
 * and an ellipse is that circle with y stretched by (2 ry + 1) / (2 rx + 1).
 */
static int reach_at(unsigned rise)
{
    unsigned width = 2 * (unsigned)oval.radius.x + 1, height = 2 * (unsigned)oval.radius.y + 1;
    unsigned whole = rise, extra = 0;
    static uint32_t taken;

    if (rise > (unsigned)oval.radius.y)
        return -1;
    /* The stretched rise has a fraction, so its square is whole^2 + extra, by interpolation. */
    if (width != height) {
        whole = vtgi_muldiv(rise, width, 0, height);
        extra = vtgi_muldiv(2 * whole + 1, rise * width - whole * height, 0, height);
    }
    taken =
        whole <= UINT8_MAX ? (uint8_t)whole * (unsigned)(uint8_t)whole : (uint32_t)whole * whole;
    taken += extra;
    while (rim.reach && rim.reach_squared + taken >= rim.limit)
        rim.reach_squared -= 2 * --rim.reach + 1;
    return (int)rim.reach;
}

static void fill_between(int left, int right)
{
    span.left = vtgi_add(oval.centre.x, left);
    span.right = vtgi_add(oval.centre.x, right);
    fill_span();
}

static struct {
    int outer, inner;
} row;

static void draw_row(int y)
{
    span.y = y;
    if (row.inner)
        fill_between(-row.outer, -row.inner);
    fill_between(row.inner ? row.inner : -row.outer, row.outer);
}

static uint8_t is_row_visible(int y)
{
    return y >= clip.y0 && y <= clip.y1;
}

/* The outline is the pixels of the disc that touch the outside. */
static void draw_rows(uint8_t filled)
{
    static int rise, above, below;

    rim.reach = (unsigned)oval.radius.x;
    rim.reach_squared = (uint32_t)rim.reach * rim.reach;
    rim.limit = rim.reach_squared + rim.reach;
    rise = 0;
    do {
        above = vtgi_add(oval.centre.y, rise);
        below = vtgi_add(oval.centre.y, -rise);
        if (above > clip.y1 && below < clip.y0)
            return;
        if (!is_row_visible(above) && !is_row_visible(below))
            continue;
        row.outer = reach_at((unsigned)rise);
        row.inner = filled ? -1 : reach_at((unsigned)rise + 1);
        row.inner = row.inner < row.outer ? row.inner + 1 : row.outer;
        draw_row(above);
        if (rise)
            draw_row(below);
    } while (rise++ != oval.radius.y);
}

/* ---- Chords ---- */

/* In tenths of a degree. Up to a radius of 1,000 a chord keeps within half a pixel of the rim. */
static int chord_angle(void)
{
    unsigned radius = (unsigned)(oval.radius.x | oval.radius.y);

    return radius < 16 ? 225 : radius < 64 ? 100 : radius < 256 ? 60 : 30;
}

/* Puts the ends of the chords into the scratch memory, and returns how many there are. */
static uint8_t find_chords(void)
{
    static vtgx_point *end;
    static int angle, step;

    end = (vtgx_point *)scratch;
    step = chord_angle();
    for (angle = 0;; angle = limit(angle + step, oval.sweep)) {
        end->x = vtgi_add(oval.centre.x, vtgi_cosine(oval.radius.x, oval.start + angle));
        end->y = vtgi_add(oval.centre.y, vtgi_sine(oval.radius.y, oval.start + angle));
        if (!angle || memcmp(end, end - 1, sizeof *end))
            end++;
        if (angle == oval.sweep)
            return (uint8_t)(end - (vtgx_point *)scratch);
    }
}

static void draw_outline(void)
{
    const vtgx_point *end = (const vtgx_point *)scratch;
    uint8_t left;

    use_ink(0);
    if (oval.sweep == VTGI_FULL_TURN && ink.dash == VTGX_DASH_SOLID &&
        (oval.radius.x < SMALLEST_WITH_CHORDS || oval.radius.y < SMALLEST_WITH_CHORDS ||
         ink.mode == VTGX_MODE_INVERT)) {
        draw_rows(0);
        return;
    }
    left = find_chords();
    begin_path(end);
    while (--left)
        extend_path(++end);
    end_path(0);
}

static void fill_oval(void)
{
    uint8_t count;

    use_ink(1);
    if (oval.sweep == VTGI_FULL_TURN) {
        draw_rows(1);
        return;
    }
    count = find_chords();
    memcpy((vtgx_point *)scratch + count, &oval.centre, sizeof oval.centre);
    fill_polygon(count + 1, (const vtgx_point *)scratch);
}

void call_circle(void)
{
    if (take_oval(1))
        draw_outline();
}

void call_oval(void)
{
    if (take_oval(0))
        draw_outline();
}

void call_arc(void)
{
    if (take_arc())
        draw_outline();
}

void call_disc(void)
{
    if (take_oval(1))
        fill_oval();
}

void call_pie(void)
{
    if (take_arc())
        fill_oval();
}
