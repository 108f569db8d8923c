/* Lines, against the geometry that they stand for. */
#include "canvas.h"

#include <limits.h>
#include <math.h>

static canvas a, b;

/* How far the pixel lies from the line along the minor axis; INFINITY beyond its ends. */
static long double miss(const vtgx_point *ends, int x, int y)
{
    long double dx = (long double)ends[1].x - ends[0].x, dy = (long double)ends[1].y - ends[0].y;
    long double px = (long double)x - ends[0].x, py = (long double)y - ends[0].y;
    bool steep = fabsl(dy) > fabsl(dx);
    long double part = steep ? py / dy : px / dx;

    if (part < 0 || part > 1)
        return INFINITY;
    return fabsl(steep ? px - part * dx : py - part * dy);
}

static void lines_light_the_nearest_pixels_from_any_distance(void **state)
{
    static const int reaches[] = {5, 60, 3000, INT_MAX - 200};

    (void)state;
    for (unsigned seed = 0; seed < 400; seed++) {
        unsigned random = seed * 7919;
        int reach = reaches[seed % 4];
        int dx = random_between(&random, -reach, reach), dy = random_between(&random, 1, reach);
        vtgx_point ends[] = {{40 + dx, 40 + dy}, {random_between(&random, 30, 60) - dx, 37 - dy}};

        vtgx_line(canvas_open(&a), ends[0].x, ends[0].y, ends[1].x, ends[1].y);
        FOR_EACH_PIXEL () {
            long double distance = miss(ends, x, y);

            if (a.pixels[y][x] ? distance > 0.500001 : distance < 0.499999)
                fail_msg("seed %u: (%d, %d) is wrong", seed, x, y);
        }
        vtgx_line(canvas_open(&b), ends[1].x, ends[1].y, ends[0].x, ends[0].y);
        assert_same_pixels(&a, &b, seed);
    }
}

static void the_longest_lines_do_not_overflow(void **state)
{
    (void)state;
    vtgx_line(canvas_open(&a), INT_MIN, INT_MIN, INT_MAX, INT_MAX);
    assert_bounds(&a, 0, 0, 79, 79);
    vtgx_line(canvas_open(&a), INT_MAX, 3, INT_MIN, 3);
    assert_bounds(&a, 0, 3, 95, 3);
}

static void dashes_run_on_through_joints_and_from_off_screen(void **state)
{
    static const vtgx_point corner[] = {{-3, 0}, {6, 0}, {6, 4}};
    vtgx *g = canvas_open(&a);

    (void)state;
    vtgx_dash(g, VTGX_DASH_SHORT);
    vtgx_polyline(g, corner, 3);
    assert_picture(&a, ".......", ".......", "......#", "......#", "#....##", NULL);
    g = canvas_open(&b);
    vtgx_dash(g, VTGX_DASH_SHORT);
    vtgx_move_to(g, -3, 0);
    vtgx_line_by(g, 9, 0);
    vtgx_line_to(g, 6, 4);
    assert_same_pixels(&a, &b, 0);
}

static void replace_mode_clears_the_gaps(void **state)
{
    vtgx *g = canvas_open(&a);

    (void)state;
    vtgx_line(g, 0, 0, 9, 0);
    vtgx_dash(g, VTGX_DASH_DOTTED);
    vtgx_mode(g, VTGX_MODE_REPLACE);
    vtgx_line(g, 0, 0, 6, 0);
    assert_picture(&a, "##..##.###", NULL);
}

static void the_pen_inverts_a_joint_once(void **state)
{
    vtgx *g = canvas_open(&a);

    (void)state;
    vtgx_mode(g, VTGX_MODE_INVERT);
    vtgx_line_to(g, 2, 0);
    vtgx_line_to(g, 2, 0);
    vtgx_line_by(g, 0, 1);
    assert_picture(&a, "..#", "###", NULL);
}

static void wide_lines_keep_their_width_at_any_slope(void **state)
{
    (void)state;
    for (int width = 2; width < 14; width++) {
        for (int degrees = 0; degrees < 180; degrees += 15) {
            vtgx *g = canvas_open(&a);
            int dx = (int)lround(30 * cos(degrees * M_PI / 180));
            int dy = (int)lround(30 * sin(degrees * M_PI / 180));
            double area = width * 2 * hypot(dx, dy) + M_PI * width * width / 4;
            double one_pixel_wider = 2 * hypot(dx, dy) + M_PI * width / 2;

            vtgx_line_width(g, width);
            vtgx_line(g, 48 - dx, 40 - dy, 48 + dx, 40 + dy);
            if (fabs(canvas_ink(&a) - area) > one_pixel_wider)
                fail_msg("width %d at %d degrees: %d pixels", width, degrees, canvas_ink(&a));
        }
    }
}

static void a_wide_rectangle_has_square_corners(void **state)
{
    vtgx *g = canvas_open(&a);

    (void)state;
    vtgx_line_width(g, 2);
    vtgx_rect(g, 4, 3, 0, 0);
    assert_picture(&a, "######", "######", "##..##", "######", "######", NULL);
}

static void markers_have_their_shapes(void **state)
{
    (void)state;
    vtgx_marker(canvas_open(&a), 2, 2, VTGX_MARKER_DIAMOND, 5);
    assert_picture(&a, "..#..", ".#.#.", "#...#", ".#.#.", "..#..", NULL);
    vtgx_marker(canvas_open(&a), 2, 2, VTGX_MARKER_STAR, 5);
    assert_picture(&a, "#.#.#", ".###.", "#####", ".###.", "#.#.#", NULL);
    vtgx_marker(canvas_open(&a), 2, 2, VTGX_MARKER_CIRCLE, 5);
    assert_picture(&a, ".###.", "#...#", "#...#", "#...#", ".###.", NULL);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(lines_light_the_nearest_pixels_from_any_distance),
        cmocka_unit_test(the_longest_lines_do_not_overflow),
        cmocka_unit_test(dashes_run_on_through_joints_and_from_off_screen),
        cmocka_unit_test(replace_mode_clears_the_gaps),
        cmocka_unit_test(the_pen_inverts_a_joint_once),
        cmocka_unit_test(wide_lines_keep_their_width_at_any_slope),
        cmocka_unit_test(a_wide_rectangle_has_square_corners),
        cmocka_unit_test(markers_have_their_shapes),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
