/* Windows, colours, modes and errors. */
#include "canvas.h"
#include "support/scene.h"

#include <limits.h>

static canvas a, b;

static void a_window_maps_corner_to_corner(void **state)
{
    vtgx *g = canvas_open(&a);
    vtgx_point point = {0, 500};

    (void)state;
    vtgx_viewport(g, 10, 20, 50, 40);
    vtgx_window(g, -100, 1000, 100, 0);
    vtgx_rect(g, -100, 1000, 100, 250);
    assert_bounds(&a, 10, 20, 50, 35);
    vtgx_to_device(g, &point);
    assert_true(point.x == 30 && point.y == 30);
    vtgx_from_device(g, &point);
    assert_true(point.x == 0 && point.y == 500);
}

static void a_fitted_window_keeps_its_shape(void **state)
{
    vtgx *g = canvas_open(&a);

    (void)state;
    vtgx_fit_window(g, 0, 0, 1000, 1000);
    vtgx_rect(g, 0, 0, 1000, 1000);
    assert_bounds(&a, 8, 0, 87, 79);
    g = canvas_open(&a);
    g->info.aspect_y = 2;
    vtgx_fit_window(g, 0, 0, 1000, 1000);
    vtgx_rect(g, 0, 0, 1000, 1000);
    assert_bounds(&a, 0, 15, 95, 63);
}

static void a_line_that_maps_beyond_the_int_range_is_not_bent(void **state)
{
    (void)state;
    vtgx_viewport(canvas_open(&a), 0, 0, 70, 70);
    vtgx_window(&a.g, 0, 0, 7, 7);
    vtgx_line(&a.g, 0, 0, 2100000000, 700000000);
    vtgx_line(canvas_open(&b), 0, 0, 300, 100);
    assert_same_pixels(&a, &b, 0);
}

static void every_call_inverts_each_pixel_once(void **state)
{
    (void)state;
    for (unsigned seed = 0; seed < 30 * SCENE_KINDS; seed++) {
        scene_kind kind = (scene_kind)(seed % SCENE_KINDS);
        scene first, second;

        /* These are several calls, or ignore the mode. */
        if (kind == SCENE_POINTS || kind == SCENE_PEN || kind == SCENE_BLOCK)
            continue;
        scene_begin(&first, canvas_open(&a), seed);
        second = first;
        scene_style(&first, &a.g, SCENE_ANY_STYLE & ~(SCENE_MODE | SCENE_COLOR));
        scene_figure(&first, &a.g, kind);
        scene_style(&second, canvas_open(&b), SCENE_ANY_STYLE & ~(SCENE_MODE | SCENE_COLOR));
        vtgx_mode(&b.g, VTGX_MODE_INVERT);
        scene_figure(&second, &b.g, kind);
        FOR_EACH_PIXEL ()
            if (b.touches[y][x] != a.pixels[y][x])
                fail_msg("seed %u: (%d, %d) is touched %d times", seed, x, y, b.touches[y][x]);
    }
}

static void missing_colours_stay_visible(void **state)
{
    vtgx *g = canvas_open(&a);

    (void)state;
    for (int index = 1; index < 300; index++) {
        vtgx_color(g, index);
        vtgx_plot(g, 0, 0);
        assert_int_equal(a.pixels[0][0], (index - 1) % 15 + 1);
    }
}

static void what_cannot_be_erased_is_not_drawn_instead(void **state)
{
    vtgx *g = canvas_open(&a);

    (void)state;
    g->info.native = 0;
    vtgx_color(g, 0);
    vtgx_line(g, -5, -5, 50, 50);
    vtgx_fill_circle(g, 0, 0, 9);
    assert_error(g, VTGX_ERROR_UNSUPPORTED, "canvas: erase is not supported");
    vtgx_color(g, 1);
    vtgx_plot(g, 0, 0);
    assert_picture(&a, "#", NULL);
}

static void the_first_error_is_kept_and_drawing_goes_on(void **state)
{
    vtgx *g = canvas_open(&a);
    char small[8];

    (void)state;
    vtgx_circle(g, 0, 0, -1);
    vtgx_zoom(g, 2);
    vtgx_plot(g, 0, 0);
    assert_int_equal(vtgx_flush(g), VTGX_ERROR_ARGUMENT);
    assert_string_equal(vtgx_error_message(g, small, sizeof small), "canvas:");
    assert_error(g, VTGX_ERROR_ARGUMENT, "canvas: negative radius");
    assert_int_equal(vtgx_finish(g), VTGX_OK);
    vtgx_reset_clip(g);
    vtgx_plot(g, 1, 0);
    assert_picture(&a, "#.", NULL);
}

static void the_cursor_leaves_no_trace(void **state)
{
    vtgx *g = canvas_open(&a);

    (void)state;
    vtgx_cursor(g, 10, 10);
    vtgx_cursor(g, 40, 30);
    assert_bounds(&a, 34, 24, 46, 36);
    vtgx_hide_cursor(g);
    vtgx_hide_cursor(g);
    assert_int_equal(canvas_ink(&a), 0);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_window_maps_corner_to_corner),
        cmocka_unit_test(a_fitted_window_keeps_its_shape),
        cmocka_unit_test(a_line_that_maps_beyond_the_int_range_is_not_bent),
        cmocka_unit_test(every_call_inverts_each_pixel_once),
        cmocka_unit_test(missing_colours_stay_visible),
        cmocka_unit_test(what_cannot_be_erased_is_not_drawn_instead),
        cmocka_unit_test(the_first_error_is_kept_and_drawing_goes_on),
        cmocka_unit_test(the_cursor_leaves_no_trace),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
