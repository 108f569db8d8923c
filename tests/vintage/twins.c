/* Compares the assembly twins of the arithmetic with their C, on seeded and extreme values. */
#include <string.h>

#include "core/driver/segment.h"
#include "core/math/arithmetic.h"
#include "core/math/box.h"
#include "core/math/ramp.h"
#include "core/oval/oval.h"
#include "core/text/text.h"
#include "core/window/window.h"
#include "dice.h"

#ifdef __SDCC
#include <vintgfx/cpm.h>
#define SAY(letter) vtgx_cpm_bdos(2, letter)
#else
#include <stdio.h>
#define SAY(letter) putchar(letter)
#endif

#define ROUNDS 2000

/* The C, under other names. */
#define vtgi_add c_add
#define vtgi_distance c_distance
#define vtgi_box_order c_box_order
#define vtgi_box_cut c_box_cut
#define vtgi_segment_init c_segment_init
#define vtgi_segment_clip c_segment_clip
#define vtgx_segment_advance c_segment_advance
#define vtgx_segment_shorten c_segment_shorten
#define vtgi_map_by c_map_by
#define vtgi_quarter_sine c_quarter_sine
#define vtgi_sine c_sine
#define vtgi_cosine c_cosine
#define vtgi_ramp_step c_ramp_step
#define vtgi_oval_bounds c_oval_bounds
#define vtgi_next_character c_next_character
/* NOLINTBEGIN(bugprone-suspicious-include) */
#include "core/math/box_cut.c"
#include "core/math/saturate.c"

#include "core/line/cut.c"
#include "core/line/segment.c"
#include "core/math/quarter_sine.c"
#include "core/math/ramp_step.c"
#include "core/math/sine.c"
#include "core/oval/oval_bounds.c"
#include "core/text/utf8.c"
#include "core/window/map_by.c"
/* NOLINTEND(bugprone-suspicious-include) */
#undef vtgi_add
#undef vtgi_distance
#undef vtgi_box_order
#undef vtgi_box_cut
#undef vtgi_segment_init
#undef vtgi_segment_clip
#undef vtgx_segment_advance
#undef vtgx_segment_shorten
#undef vtgi_map_by
#undef vtgi_quarter_sine
#undef vtgi_sine
#undef vtgi_cosine
#undef vtgi_ramp_step
#undef vtgi_oval_bounds
#undef vtgi_next_character

static vtgx_box boxes[3];
static vtgx_segment lines[2];

static void expect(int truth, char letter)
{
    if (!truth)
        SAY(letter);
}

/* Of any length from 1 to 16 bits, of either sign, and now and then at an end of the range. */
static int pick(void)
{
    static const int ends[] = {0, INT_MAX, INT_MIN, 256};
    uint16_t value = roll();
    uint8_t how = (uint8_t)roll();

    if (how < 16)
        return ends[how & 3];
    value >>= how & 15;
    return (int)(how & 0x30 ? value : 0 - value);
}

static void pick_box(vtgx_box *box)
{
    box->x0 = pick();
    box->y0 = pick();
    box->x1 = pick();
    box->y1 = pick();
}

static void check_numbers(void)
{
    unsigned a = pick(), b = pick(), c = pick(), divisor = pick();
    uint32_t quotient;

    expect(vtgi_add(a, b) == c_add(a, b), 'a');
    expect(vtgi_distance(a, b) == c_distance(a, b), 'd');
    if (!divisor)
        return;
    quotient = ((uint32_t)a * b + c) / divisor;
    expect(vtgi_muldiv(a, b, c, divisor) == (quotient >> 16 ? UINT_MAX : (unsigned)quotient), 'm');
}

/* Leaves an ordered box in boxes[0]. */
static void check_boxes(void)
{
    pick_box(boxes);
    boxes[1] = boxes[0];
    vtgi_box_order(boxes);
    c_box_order(boxes + 1);
    expect(!memcmp(boxes, boxes + 1, sizeof *boxes), 'o');
    pick_box(boxes + 1);
    boxes[2] = boxes[1];
    expect(vtgi_box_cut(boxes + 1, boxes) == c_box_cut(boxes + 2, boxes), 'b');
    expect(!memcmp(boxes + 1, boxes + 2, sizeof *boxes), 'b');
}

static void expect_same_lines(char letter)
{
    /* NOLINTNEXTLINE(bugprone-suspicious-memory-comparison): these machines do not pad */
    expect(!memcmp(lines, lines + 1, sizeof *lines), letter);
}

static void check_lines(void)
{
    uint8_t skip = roll() & 1;

    pick_box(boxes + 1);
    vtgi_segment_init(lines, (const vtgx_point *)(boxes + 1));
    c_segment_init(lines + 1, (const vtgx_point *)(boxes + 1));
    expect_same_lines('i');
    if (roll() & 1) {
        vtgx_segment_shorten(lines, lines[0].steps >> 1);
        c_segment_shorten(lines + 1, lines[1].steps >> 1);
        vtgx_segment_advance(lines, lines[0].steps >> 2);
        c_segment_advance(lines + 1, lines[1].steps >> 2);
        expect_same_lines('s');
    }
    expect(vtgi_segment_clip(lines, boxes, skip) == c_segment_clip(lines + 1, boxes, skip), 'c');
    expect_same_lines('c');
}

static void check_mapping(void)
{
    static vtgi_axis axes[2];
    static vtgx_point points[2];

    if (boxes[1].x0 == boxes[1].x1 || boxes[1].y0 == boxes[1].y1)
        return;
    vtgi_find_axes(axes, boxes + 1, boxes);
    points[0].x = points[1].x = pick();
    points[0].y = points[1].y = pick();
    expect(!vtgi_map_by(points, axes) == !c_map_by(points + 1, axes), 'f');
    expect(!memcmp(points, points + 1, sizeof *points), 'w');
}

static void check_curves(void)
{
    static vtgi_ramp ramps[2];
    static vtgx_oval oval;
    int length = pick(), angle = pick();

    expect(vtgi_sine(length, angle) == c_sine(length, angle), 'n');
    expect(vtgi_cosine(length, angle) == c_cosine(length, angle), 'n');
    ramps[0].spare = pick();
    ramps[0].part = pick();
    ramps[0].steps = pick();
    ramps[0].value = pick();
    ramps[0].whole = pick();
    ramps[0].sign = length < 0 ? -1 : 1;
    ramps[1] = ramps[0];
    expect(vtgi_ramp_step(ramps) == c_ramp_step(ramps + 1), 'r');
    expect(!memcmp(ramps, ramps + 1, sizeof *ramps), 'r');
    oval.x = pick();
    oval.y = pick();
    oval.radius_x = length & INT_MAX;
    oval.radius_y = angle & INT_MAX;
    vtgi_oval_bounds(&oval, boxes + 1);
    c_oval_bounds(&oval, boxes + 2);
    expect(!memcmp(boxes + 1, boxes + 2, sizeof *boxes), 'v');
}

static void check_characters(void)
{
    static char text[9];
    const char *one = text, *other = text;
    uint8_t at;

    for (at = 0; at < 8; at++)
        text[at] = (char)(roll() & 3 ? 0x80 | (roll() & 0x3F) : roll() | 1);
    text[0] = (char)(roll() & 1 ? 0xC0 | (roll() & 7) : roll() | 1);
    expect(vtgi_next_character(&one) == c_next_character(&other) && one == other, 'u');
}

/* Prints a letter for each difference, and a full stop. */
int main(void)
{
    unsigned round;

    for (round = 0; round < ROUNDS; round++) {
        check_numbers();
        check_boxes();
        check_lines();
        check_mapping();
        check_curves();
        check_characters();
    }
    SAY('.');
    return 0;
}
