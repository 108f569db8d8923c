/* The real-valued layer, beside the calls for whole numbers. */
#include <float.h>

#include "screens.h"

#define DEVICE "png:size=101x61"

static vtgx *g, *wanted;
static vtgx_real r, unused;

static int open_both(void **state)
{
    (void)state;
    g = open_real(DEVICE, &r);
    wanted = open_real(DEVICE, &unused);
    return 0;
}

static int close_both(void **state)
{
    (void)state;
    close_cleanly(g);
    close_cleanly(wanted);
    return 0;
}

static void a_sine_passes_through_its_points(void **state)
{
    (void)state;
    vtgx_real_window(&r, 0, -1.2, 6.28, 1.2);
    for (int i = 0; i <= 50; i++)
        vtgx_real_line_to(&r, 6.28 * i / 50, sin(6.28 * i / 50));
    for (int i = 0; i <= 50; i++)
        assert_int_equal(vtgx_get_pixel(g, 2 * i, (int)lround(30 + 25 * sin(6.28 * i / 50))), 1);
    assert_in_range(count_lit(g, NULL), 101, 140);
}

static void whole_numbers_land_as_in_the_whole_window(void **state)
{
    (void)state;
    vtgx_window(g, 5, 5, 6, 6); /* which the real layer must neither use nor lose */
    for (int round = 0; round < 200; round++) {
        int right = (int)pick(1, 400), top = (int)pick(1, 400), radius = (int)pick(0, right / 3.0);
        int x = (int)pick(0, right), y = (int)pick(0, top);
        vtgx_real_window(&r, 0, 0, right, top);
        vtgx_window(wanted, 0, 0, right, top);
        vtgx_real_line(&r, 0, top, x, y);
        vtgx_line(wanted, 0, top, x, y);
        vtgx_real_arc(&r, x, y, radius, 300, 45);
        vtgx_arc(wanted, x, y, radius, 3000, 450);
        vtgx_real_fill_polygon(&r, (double[]){0, x, right}, (double[]){0, y, 0}, 3);
        vtgx_fill_polygon(wanted, (vtgx_point[]){{0, 0}, {x, y}, {right, 0}}, 3);
        vtgx_real_round_rect(&r, x, y, right, top, radius);
        vtgx_round_rect(wanted, x, y, right, top, radius);
        vtgx_real_text(&r, x, y, "x");
        vtgx_text(wanted, x, y, "x");
        assert_same(g, wanted);
    }
    vtgx_plot(g, 6, 6);
    assert_int_equal(count_in(g, 100, 60, 100, 60, 1), 1);
}

static void huge_values_are_cut_without_bending_a_line(void **state)
{
    (void)state;
    vtgx_real_window(&r, -5, -3, 5, 3);
    const double sizes[] = {1e3, 1e9, 1e17, 1e100, 1e300};
    for (size_t i = 0; i < COUNT(sizes); i++) {
        double far = sizes[i];
        vtgx_real_line(&r, -2 * far, -far, 4 * far, 2 * far);
        vtgx_line(wanted, 0, 5, 100, 55);
        assert_within_a_pixel(g, wanted);
        vtgx_real_fill_polygon(&r, (double[]){-far, far, far}, (double[]){-far, -far, far}, 3);
        vtgx_fill_polygon(wanted, (vtgx_point[]){{20, 0}, {100, 0}, {100, 60}, {80, 60}}, 4);
        assert_within_a_pixel(g, wanted);
        vtgx_real_fill_circle(&r, 0, 0, far);
        assert_int_equal(count_lit(g, NULL), 101 * 61);
        vtgx_clear(g);
    }
    vtgx_real_line(&r, 0, 0, INFINITY, 1);
    vtgx_real_rect(&r, -DBL_MAX, -INFINITY, -1, DBL_MAX);
    vtgx_real_circle(&r, 1e9, 0, 1e9 + 3);
    vtgx_line(wanted, 50, 30, 100, 30);
    vtgx_rect(wanted, 20, -1, 40, 61);
    assert_same(g, wanted);
}

static void a_nan_breaks_a_line(void **state)
{
    (void)state;
    const double x[] = {0, 10, 20, 30, 40, NAN, 60, 70}, y[] = {5, 5, NAN, 5, 5, 5, 5, NAN};
    vtgx_real_polyline(&r, x, y, COUNT(x));
    assert_int_equal(count_lit(g, NULL), 11 + 11 + 1);
    vtgx_clear(g);
    for (size_t i = 0; i < COUNT(x); i++)
        vtgx_real_line_to(&r, x[i], y[i]);
    vtgx_real_circle(&r, NAN, 9, 9);
    vtgx_real_arc(&r, 9, 9, 9, 0, NAN);
    vtgx_real_fill_rect(&r, 0, 0, 9, NAN);
    vtgx_real_text(&r, NAN, 0, "x");
    assert_int_equal(count_lit(g, NULL), 11 + 11);
}

static void the_pen_carries_dashes_on_and_inverts_joints_once(void **state)
{
    (void)state;
    vtgx_dash(g, VTGX_DASH_LONG);
    vtgx_mode(g, VTGX_MODE_INVERT);
    vtgx_dash(wanted, VTGX_DASH_LONG);
    for (int x = 0; x <= 99; x += 3)
        vtgx_real_line_to(&r, x, 7.2);
    vtgx_line(wanted, 0, 7, 99, 7);
    assert_same(g, wanted);
}

static void logarithmic_axes_map_both_ways(void **state)
{
    (void)state;
    vtgx_real_point point = {100, 0.1}, first, last;
    vtgx_real_window(&r, 1, 1e-3, 1e4, 1);
    vtgx_real_log(&r, 1, 1);
    vtgx_real_to_device(&r, &point);
    assert_float_equal(point.x, 50, 1e-4);
    assert_float_equal(point.y, 40, 1e-4);
    vtgx_real_get_window(&r, &first, &last);
    assert_float_equal(first.y, 1e-3, 1e-9);
    assert_float_equal(last.x, 1e4, 1e-3);
    vtgx_real_fill_rect(&r, 1, 0, 10, 0.01); /* 0 lies infinitely far down */
    vtgx_real_plot(&r, -1, 1);
    assert_int_equal(count_lit(g, NULL), 26 * 21);
}

static void a_fitted_window_has_square_units(void **state)
{
    (void)state;
    vtgx_real tall;
    vtgx_box bounds;
    vtgx *board = open_real("crt3", &tall);
    vtgx_real_fit_window(&tall, -0.5, -0.25, 0.5, 0.25);
    vtgx_real_rect(&tall, -0.5, -0.25, 0.5, 0.25);
    count_lit(board, &bounds);
    assert_memory_equal(&bounds, (&(vtgx_box){0, 63, 511, 191}), sizeof bounds);
    close_cleanly(board);
}

static void mistakes_are_named(void **state)
{
    (void)state;
    vtgx_real_window(&r, 1, 0, 1, 1);
    assert_refused(g, VTGX_ERROR_ARGUMENT, "no area");
    vtgx_real_window(&r, 0, 0, NAN, 1);
    assert_refused(g, VTGX_ERROR_ARGUMENT, "not finite");
    vtgx_real_window(&r, 0, 0, 1, 1);
    vtgx_real_log(&r, 1, 0);
    assert_refused(g, VTGX_ERROR_ARGUMENT, "above 0");
    vtgx_real_polyline(&r, NULL, NULL, 2);
    assert_refused(g, VTGX_ERROR_ARGUMENT, "points");
    vtgx_real_circle(&r, 0, 0, -1);
    assert_refused(g, VTGX_ERROR_ARGUMENT, "radius");
    vtgx_real_stroke_path(&r, NULL);
    assert_refused(g, VTGX_ERROR_ARGUMENT, "no path");
}

/* ---- Paths ---- */

static void curves_keep_to_their_formula(void **state)
{
    (void)state;
    vtgx_path *path = vtgx_path_new();
    for (int round = 0; round < 40; round++) {
        double x[4], y[4], reach = round % 2 ? 0 : 2000;
        for (int i = 0; i < 4; i++) {
            x[i] = pick(i ? -reach : 0, i ? 100 + reach : 100);
            y[i] = pick(i ? -reach : 0, i ? 60 + reach : 60);
        }
        vtgx_path_clear(path);
        vtgx_path_move_to(path, x[0], y[0]);
        vtgx_path_curve_to(path, x[1], y[1], x[2], y[2], x[3], y[3]);
        vtgx_real_stroke_path(&r, path);
        for (int i = 0; i <= 20000; i++) {
            double t = i / 20000.0, u = 1 - t;
            double w[] = {u * u * u, 3 * u * u * t, 3 * u * t * t, t * t * t};
            vtgx_plot(wanted, (int)lround(w[0] * x[0] + w[1] * x[1] + w[2] * x[2] + w[3] * x[3]),
                      (int)lround(w[0] * y[0] + w[1] * y[1] + w[2] * y[2] + w[3] * y[3]));
        }
        assert_within_a_pixel(g, wanted);
    }
    vtgx_path_free(path);
}

static void arcs_by_their_ends_choose_the_right_one_of_four(void **state)
{
    (void)state;
    /* From (60, 20) to (40, 40): large, rising, and the centre and angles of that arc. */
    static const int arcs[][6] = {{0, 1, 40, 20, 0, 900},
                                  {1, 0, 40, 20, 900, 3600},
                                  {0, 0, 60, 40, 1800, 2700},
                                  {1, 1, 60, 40, 2700, 1800}};
    vtgx_path *path = vtgx_path_new();
    for (size_t i = 0; i < COUNT(arcs); i++) {
        vtgx_path_clear(path);
        vtgx_path_move_to(path, 60, 20);
        vtgx_path_arc_to(path, 20, 20, 33, arcs[i][0], arcs[i][1], 40, 40);
        vtgx_real_stroke_path(&r, path);
        vtgx_arc(wanted, arcs[i][2], arcs[i][3], 20, arcs[i][4], arcs[i][5]);
        assert_within_a_pixel(g, wanted);
    }
    vtgx_path_free(path);
}

static int filled_area(const vtgx_path *path, vtgx_fill_rule rule)
{
    vtgx_clear(g);
    vtgx_real_fill_path(&r, path, rule);
    return count_lit(g, NULL);
}

static void the_rules_differ_in_their_holes(void **state)
{
    (void)state;
    vtgx_path *path = vtgx_path_new();
    vtgx_mode(g, VTGX_MODE_INVERT); /* shows any pixel that is touched twice */
    vtgx_path_rect(path, 0, 0, 40, 40, 0, 0);
    vtgx_path_rect(path, 10, 10, 30, 30, 0, 0);
    assert_int_equal(filled_area(path, VTGX_FILL_NONZERO), 41 * 41);
    assert_int_equal(filled_area(path, VTGX_FILL_EVEN_ODD), 41 * 41 - 19 * 19);
    vtgx_path_clear(path);
    vtgx_path_rect(path, 0, 0, 40, 40, 0, 0);
    vtgx_path_rect(path, 30, 10, 10, 30, 0, 0);
    assert_int_equal(filled_area(path, VTGX_FILL_NONZERO), 41 * 41 - 19 * 19);
    vtgx_path_free(path);
}

static void several_contours_fill_as_the_core_fills_one(void **state)
{
    (void)state;
    for (int round = 0; round < 100; round++) {
        double x[] = {0, 0, 0, 0, 0, 0, NAN, -900}, y[] = {0, 0, 0, 0, 0, 0, NAN, -900};
        vtgx_point corners[6];
        for (int i = 0; i < 6; i++) {
            corners[i].x = (int)(x[i] = floor(pick(-30, 130)));
            corners[i].y = (int)(y[i] = floor(pick(-30, 90)));
        }
        vtgx_gray(g, 255 - round);
        vtgx_gray(wanted, 255 - round);
        vtgx_real_fill_polygon(&r, x, y, COUNT(x));
        vtgx_fill_polygon(wanted, corners, 6);
        assert_same(g, wanted);
    }
}

static void boards_show_the_same_path(void **state)
{
    (void)state;
    static const char *const pairs[][2] = {{"crt3:exact", "png:size=512x256,aspect=1:2"},
                                           {"grip5:exact", "png:size=768x280,aspect=1:2"},
                                           {"vis3:exact", "png:size=384x288"}};
    vtgx_path *path = vtgx_path_new();
    vtgx_path_rect(path, 0.1, 0.1, 0.4, 0.3, 0.05, 0.05);
    vtgx_path_arc(path, 0.25, 0.2, 0.08, 0.05, 360, 0);
    for (size_t i = 0; i < COUNT(pairs); i++) {
        vtgx_real spaces[2];
        for (int side = 0; side < 2; side++) {
            vtgx_hatch(open_real(pairs[i][side], &spaces[side]), VTGX_HATCH_RISING);
            vtgx_real_window(&spaces[side], 0, 0, 1, 1);
            vtgx_real_fill_path(&spaces[side], path, VTGX_FILL_NONZERO);
            vtgx_real_stroke_path(&spaces[side], path);
        }
        assert_true(count_lit(spaces[0].g, NULL) > 500);
        assert_same(spaces[0].g, spaces[1].g);
        close_cleanly(spaces[0].g);
        close_cleanly(spaces[1].g);
    }
    vtgx_path_free(path);
}

static double awkward(void)
{
    static const double values[] = {0,     1,      -1,      1e-320,   1e-9,      30,  1e9, -1e17,
                                    1e300, -1e300, DBL_MAX, INFINITY, -INFINITY, NAN, 360, 1e18};
    return values[(int)pick(0, 16)];
}

/* The sanitizers judge this one. */
static void no_double_does_harm(void **state)
{
    (void)state;
    vtgx_path *path = vtgx_path_new();
    for (int round = 0; round < 2000; round++) {
        double v[8];
        for (int i = 0; i < 8; i++)
            v[i] = awkward();
        vtgx_real_fit_window(&r, v[7], v[6], v[5], v[4]);
        vtgx_real_log(&r, round % 5 == 0, round % 7 == 0);
        vtgx_line_width(g, 1 + round % 3);
        vtgx_dash(g, round % 4 ? VTGX_DASH_SOLID : VTGX_DASH_DOTTED);
        vtgx_path_clear(path);
        vtgx_path_arc(path, v[0], v[1], v[2], v[3], v[4], v[5]);
        vtgx_path_arc_to(path, v[1], v[2], v[3], round & 1, round & 2, v[6], v[7]);
        vtgx_path_curve_to(path, v[5], v[0], v[3], v[1], v[2], v[4]);
        vtgx_path_rect(path, v[2], v[4], v[6], v[0], v[1], v[3]);
        vtgx_path_transform(path, round % 4 ? (double[]){1, 0, 0, 1, 0, 0} : v);
        vtgx_real_stroke_path(&r, path);
        vtgx_real_fill_path(&r, path, (vtgx_fill_rule)(round & 1));
        vtgx_real_fill_ellipse_pie(&r, v[0], v[1], v[2], v[3], v[4], v[5]);
        vtgx_real_fill_round_rect(&r, v[1], v[2], v[3], v[4], v[0]);
        vtgx_real_line_to(&r, v[0], v[1]);
        assert_true(vtgx_error(g) == VTGX_OK || vtgx_error(g) == VTGX_ERROR_ARGUMENT);
        vtgx_clear_error(g);
    }
    vtgx_path_free(path);
}

#define TEST(name) cmocka_unit_test_setup_teardown(name, open_both, close_both)

int main(void)
{
    const struct CMUnitTest tests[] = {
        TEST(a_sine_passes_through_its_points),
        TEST(whole_numbers_land_as_in_the_whole_window),
        TEST(huge_values_are_cut_without_bending_a_line),
        TEST(a_nan_breaks_a_line),
        TEST(the_pen_carries_dashes_on_and_inverts_joints_once),
        TEST(logarithmic_axes_map_both_ways),
        TEST(a_fitted_window_has_square_units),
        TEST(mistakes_are_named),
        TEST(curves_keep_to_their_formula),
        TEST(arcs_by_their_ends_choose_the_right_one_of_four),
        TEST(the_rules_differ_in_their_holes),
        TEST(several_contours_fill_as_the_core_fills_one),
        TEST(boards_show_the_same_path),
        TEST(no_double_does_harm),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
