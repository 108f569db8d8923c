/* Figures that are walked by addition, each against a slow definition of its pixels. */
#include "canvas.h"

#include <limits.h>
#include <math.h>
#include <stdlib.h>

static canvas a, b;

/* The definition in oval.h, with the square of the stretched rise interpolated. */
static bool in_ellipse(int64_t x, int64_t y, int64_t rx, int64_t ry)
{
    int64_t whole = llabs(y) * (2 * rx + 1) / (2 * ry + 1);
    int64_t part = llabs(y) * (2 * rx + 1) % (2 * ry + 1);
    int64_t square = whole * whole + (2 * whole + 1) * part / (2 * ry + 1);

    return llabs(y) <= ry && (x == 0 || x * x + square < rx * rx + rx);
}

static void a_walked_ellipse_has_the_pixels_of_its_definition(void **state)
{
    (void)state;
    for (unsigned seed = 0; seed < 600; seed++) {
        unsigned random = seed * 7919;
        int rx = random_between(&random, 0, seed % 2 ? 60 : 1500);
        int ry = random_between(&random, 0, seed % 3 ? 60 : 1500);
        double angle = random_between(&random, 0, 628) / 100.0;
        int cx = 48 - (int)(rx * cos(angle)), cy = 40 - (int)(ry * sin(angle));

        vtgx_fill_ellipse(canvas_open(&a), cx, cy, rx, ry);
        FOR_EACH_PIXEL ()
            if (a.touches[y][x] != in_ellipse(x - cx, y - cy, rx, ry))
                fail_msg("seed %u: (%d, %d) is wrong", seed, x, y);
    }
}

static bool is_inside(const vtgx_point *corners, int count, int64_t x, int64_t y)
{
    bool inside = false;

    for (int index = 0; index < count; index++) {
        const vtgx_point *from = corners + index, *to = corners + (index + 1) % count;
        const vtgx_point *foot = from->y < to->y ? from : to, *top = foot == from ? to : from;

        if (y >= foot->y && y < top->y)
            inside ^= (x - foot->x) * (top->y - foot->y) > (y - foot->y) * (top->x - foot->x);
    }
    return inside;
}

/* Up to 48 corners go by rows, many with more edges in a row than the table holds. */
static void a_polygon_is_its_inside_and_its_outline(void **state)
{
    (void)state;
    for (unsigned seed = 0; seed < 400; seed++) {
        unsigned random = seed * 7919;
        int count = random_between(&random, 3, seed % 2 ? 8 : 60);
        int size = seed % 5 == 0 ? 30000 : seed % 5 == 1 ? 4 : 60;
        vtgx_point corners[60];

        for (int index = 0; index < count; index++) {
            corners[index].x = 48 + random_between(&random, -size, size);
            corners[index].y = 40 + random_between(&random, -size, size);
        }
        vtgx_fill_polygon(canvas_open(&a), corners, count);
        vtgx_polygon(canvas_open(&b), corners, count);
        FOR_EACH_PIXEL ()
            if (a.touches[y][x] != (b.pixels[y][x] || is_inside(corners, count, x, y)))
                fail_msg("seed %u: (%d, %d) is wrong", seed, x, y);
    }
}

static void a_pie_covers_its_arc(void **state)
{
    (void)state;
    for (unsigned seed = 0; seed < 1500; seed++) {
        unsigned random = seed * 7919;
        int rx = random_between(&random, 0, seed % 2 ? 5 : 45);
        int ry = random_between(&random, 0, seed % 3 ? 38 : 5);
        int start = random_between(&random, 0, 3599), end = random_between(&random, 0, 3599);

        vtgx_fill_ellipse_pie(canvas_open(&a), 48, 40, rx, ry, start, end);
        vtgx_ellipse_arc(canvas_open(&b), 48, 40, rx, ry, start, end);
        FOR_EACH_PIXEL ()
            if (b.pixels[y][x] && !a.pixels[y][x])
                fail_msg("seed %u: (%d, %d) is left out", seed, x, y);
    }
}

static void a_rounded_rectangle_is_a_disc_drawn_apart(void **state)
{
    (void)state;
    for (unsigned seed = 0; seed < 300; seed++) {
        unsigned random = seed * 7919;
        int r = random_between(&random, 0, 36);
        int across = random_between(&random, 0, 20), up = random_between(&random, 0, 4);

        vtgx_fill_round_rect(canvas_open(&a), 38 + across + r, 38 - r, 38 - r, 38 + up + r, r);
        vtgx_round_rect(canvas_open(&b), 38 - r, 38 - r, 38 + across + r, 38 + up + r, r);
        FOR_EACH_PIXEL () {
            int dx = x < 38 ? 38 - x : x > 38 + across ? x - 38 - across : 0;
            int dy = y < 38 ? 38 - y : y > 38 + up ? y - 38 - up : 0;
            bool rim = a.pixels[y][x] && !(a.pixels[y][x - 1] && a.pixels[y][x + 1] &&
                                           a.pixels[y - 1][x] && a.pixels[y + 1][x]);

            if (a.touches[y][x] != in_ellipse(dx, dy, r, r) || !b.pixels[y][x] == rim ||
                (r && b.touches[y][x] > 1))
                fail_msg("seed %u: (%d, %d) is wrong", seed, x, y);
        }
    }
}

static void a_corners_radius_is_at_most_half_a_side(void **state)
{
    (void)state;
    vtgx_fill_round_rect(canvas_open(&a), 28, 20, 68, 60, INT_MAX);
    vtgx_fill_circle(canvas_open(&b), 48, 40, 20);
    assert_same_pixels(&a, &b, 0);
    vtgx_fill_round_rect(canvas_open(&a), INT_MIN, INT_MIN, INT_MAX, INT_MAX, 1000);
    assert_int_equal(canvas_ink(&a), CANVAS_WIDTH * CANVAS_HEIGHT);
    vtgx_round_rect(&a.g, 0, 0, 9, 9, -1);
    assert_error(&a.g, VTGX_ERROR_ARGUMENT, "canvas: negative radius");
}

static void a_styled_rounded_rectangle_is_inverted_once(void **state)
{
    vtgx *g = canvas_open(&a);

    (void)state;
    vtgx_line_width(g, 5);
    vtgx_round_rect(g, 10, 10, 80, 60, 14);
    assert_bounds(&a, 8, 8, 82, 62);
    vtgx_line_width(g = canvas_open(&b), 5);
    vtgx_mode(g, VTGX_MODE_INVERT);
    vtgx_round_rect(g, 10, 10, 80, 60, 14);
    assert_same_pixels(&a, &b, 0);
}

static vtgx *dashed(canvas *c, int width, unsigned mask)
{
    vtgx *g = canvas_open(c);

    vtgx_line_width(g, width);
    vtgx_dash(g, mask);
    return g;
}

/* With the mask FF00h, `along` dots from the start. Pixels near a dash's edge may go either way. */
static void check_dash(int x, int y, double along, double aside, double slack)
{
    double depth = 4 - fabs(fmod(along + 4.5 + 16, 16) - 8);

    depth = fmin(depth, 4.5 - fabs(aside));
    if (a.pixels[y][x] ? depth < -slack : depth > slack)
        fail_msg("(%d, %d) is wrong, %.1f along and %.1f aside", x, y, along, aside);
}

static void wide_dashes_are_measured_along_the_line_and_cut_square(void **state)
{
    (void)state;
    for (int degrees = 0; degrees < 360; degrees += 5) {
        int dx = (int)lround(300 * cos(degrees * M_PI / 180));
        int dy = (int)lround(300 * sin(degrees * M_PI / 180));
        double length = hypot(dx, dy);

        vtgx_line(dashed(&a, 9, 0xFF00), 48 - dx, 40 - dy, 48 + dx, 40 + dy);
        FOR_EACH_PIXEL ()
            check_dash(x, y, length + ((x - 48) * dx + (y - 40) * dy) / length,
                       ((x - 48) * dy - (y - 40) * dx) / length, 1.5);
    }
}

static void wide_dashes_run_round_a_circle(void **state)
{
    (void)state;
    vtgx_circle(dashed(&a, 9, 0xFF00), 48, 40, 33);
    FOR_EACH_PIXEL () {
        double along = 33 * (atan2(40 - y, 48 - x) + M_PI);

        if (along > 2 && along < 200)
            check_dash(x, y, along, hypot(x - 48, y - 40) - 33, 2.5);
    }
}

static void a_wide_dash_closes_its_joints(void **state)
{
    static const vtgx_point corner[] = {{30, 30}, {36, 36}, {50, 22}};

    (void)state;
    vtgx_polyline(dashed(&a, 11, VTGX_DASH_LONG | 0xE), corner, 3);
    assert_int_equal(a.pixels[39][36], 1);
}

static void clipping_moves_no_wide_dash(void **state)
{
    (void)state;
    vtgx_line(dashed(&a, 7, VTGX_DASH_LONG), -900, -300, 1000, 390);
    vtgx_clip(dashed(&b, 7, VTGX_DASH_LONG), 40, 0, 60, 79);
    vtgx_line(&b.g, -900, -300, 1000, 390);
    assert_true(canvas_ink(&b) > 60);
    FOR_EACH_PIXEL ()
        assert_int_equal(b.pixels[y][x], x >= 40 && x <= 60 && a.pixels[y][x]);
}

static void blocks_without_pixels_are_refused(void **state)
{
    vtgx *g = canvas_open(&a);

    (void)state;
    vtgx_put_block(g, 0, 0, 4, 4, NULL);
    assert_error(g, VTGX_ERROR_ARGUMENT, "canvas: no pixels");
    vtgx_get_block(g, 0, 0, 4, 4, NULL);
    assert_error(g, VTGX_ERROR_ARGUMENT, "canvas: no pixels");
    vtgx_put_bitmap(g, 0, 0, 4, 4, NULL);
    assert_error(g, VTGX_ERROR_ARGUMENT, "canvas: no pixels");
    vtgx_put_block(g, 0, 0, 0, 4, NULL);
    assert_int_equal(vtgx_error(g), VTGX_OK);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_walked_ellipse_has_the_pixels_of_its_definition),
        cmocka_unit_test(a_polygon_is_its_inside_and_its_outline),
        cmocka_unit_test(a_pie_covers_its_arc),
        cmocka_unit_test(a_rounded_rectangle_is_a_disc_drawn_apart),
        cmocka_unit_test(a_corners_radius_is_at_most_half_a_side),
        cmocka_unit_test(a_styled_rounded_rectangle_is_inverted_once),
        cmocka_unit_test(wide_dashes_are_measured_along_the_line_and_cut_square),
        cmocka_unit_test(wide_dashes_run_round_a_circle),
        cmocka_unit_test(a_wide_dash_closes_its_joints),
        cmocka_unit_test(clipping_moves_no_wide_dash),
        cmocka_unit_test(blocks_without_pixels_are_refused),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
