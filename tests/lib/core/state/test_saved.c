/* The getters, and saving and restoring the drawing state. */
#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <string.h>

#include <cmocka.h>
#include <vintgfx/host.h>
#include <vintgfx/state.h>

static void change_everything(vtgx *g)
{
    vtgx_color(g, 3);
    vtgx_mode(g, VTGX_MODE_INVERT);
    vtgx_dash(g, VTGX_DASH_SHORT);
    vtgx_line_width(g, 5);
    vtgx_exact(g, 1);
    vtgx_hatch(g, VTGX_HATCH_GRID);
    vtgx_clip(g, 5, 6, 70, 80);
    vtgx_stroke_font(g, 10, 20);
    vtgx_text_angle(g, 300);
    vtgx_text_slant(g, 1);
    vtgx_text_align(g, VTGX_ALIGN_RIGHT, VTGX_ALIGN_MIDDLE);
    vtgx_viewport(g, 10, 20, 50, 90);
    vtgx_window(g, -1, -2, 300, 400);
    vtgx_move_to(g, 7, 8);
}

static void assert_box(const vtgx_box *box, int x0, int y0, int x1, int y1)
{
    assert_memory_equal(box, (&(vtgx_box){x0, y0, x1, y1}), sizeof *box);
}

static void assert_defaults(const vtgx *g)
{
    vtgx_box box;
    assert_int_equal(vtgx_get_color(g), 1);
    assert_int_equal(vtgx_get_mode(g), VTGX_MODE_SET);
    assert_int_equal(vtgx_get_dash(g), VTGX_DASH_SOLID);
    assert_int_equal(vtgx_get_line_width(g), 1);
    assert_false(vtgx_get_exact(g));
    assert_null(vtgx_get_pattern(g));
    assert_int_equal(vtgx_get_font(g, NULL), VTGX_FONT_CELL);
    assert_false(vtgx_get_window(g, &box));
    assert_box(&box, 0, 0, 119, 99);
    vtgx_get_viewport(g, &box);
    assert_box(&box, 0, 0, 119, 99);
    vtgx_get_clip(g, &box);
    assert_box(&box, 0, 0, 119, 99);
}

static void assert_changed(const vtgx *g)
{
    vtgx_box box;
    vtgx_text_style style;
    vtgx_alignment horizontal, vertical;
    vtgx_point pen;
    assert_int_equal(vtgx_get_color(g), 3);
    assert_int_equal(vtgx_get_mode(g), VTGX_MODE_INVERT);
    assert_int_equal(vtgx_get_dash(g), VTGX_DASH_SHORT);
    assert_int_equal(vtgx_get_line_width(g), 5);
    assert_true(vtgx_get_exact(g));
    assert_non_null(vtgx_get_pattern(g));
    assert_int_equal(vtgx_get_font(g, &style), VTGX_FONT_STROKE);
    assert_true(style.width == 10 && style.height == 20 && style.angle == 300 && style.slanted);
    vtgx_get_text_align(g, &horizontal, &vertical);
    assert_true(horizontal == VTGX_ALIGN_RIGHT && vertical == VTGX_ALIGN_MIDDLE);
    assert_true(vtgx_get_window(g, &box));
    assert_box(&box, -1, -2, 300, 400);
    vtgx_get_viewport(g, &box);
    assert_box(&box, 10, 20, 50, 90);
    vtgx_get_clip(g, &box);
    assert_box(&box, 5, 6, 70, 80);
    vtgx_get_pen(g, &pen);
    assert_true(pen.x == 7 && pen.y == 8);
}

static vtgx *open_small(void)
{
    return vtgx_open("png:size=120x100", NULL);
}

static void states_come_back_in_any_order(void **unused)
{
    (void)unused;
    vtgx *g = open_small();
    vtgx_state plain, changed;
    assert_defaults(g);
    vtgx_save_state(g, &plain);
    change_everything(g);
    assert_changed(g);
    vtgx_save_state(g, &changed);
    for (int round = 0; round < 2; round++) {
        vtgx_restore_state(g, &plain);
        assert_defaults(g);
        vtgx_restore_state(g, &changed);
        assert_changed(g);
    }
    assert_int_equal(vtgx_close(g), VTGX_OK);
}

static void draw(vtgx *g)
{
    vtgx_line_to(g, 100, 90);
    vtgx_fill_circle(g, 50, 50, 30);
    vtgx_text(g, 10, 10, "state");
}

static void drawing_goes_on_as_if_nothing_had_been_set(void **unused)
{
    (void)unused;
    vtgx *g = open_small(), *untouched = open_small();
    vtgx_state state;
    vtgx_save_state(g, &state);
    change_everything(g);
    vtgx_restore_state(g, &state);
    draw(g);
    draw(untouched);
    assert_memory_equal(vtgx_get_screen(g)->pixels, vtgx_get_screen(untouched)->pixels, 120 * 100);
    vtgx_close(g);
    vtgx_close(untouched);
}

static void the_error_stays_and_a_foreign_state_is_refused(void **unused)
{
    (void)unused;
    vtgx *g = open_small(), *other = open_small();
    vtgx_state state;
    vtgx_save_state(g, &state);
    vtgx_line_width(g, 0);
    vtgx_restore_state(g, &state);
    assert_int_equal(vtgx_close(g), VTGX_ERROR_ARGUMENT);
    vtgx_color(other, 2);
    vtgx_restore_state(other, &state);
    assert_int_equal(vtgx_get_color(other), 2);
    assert_int_equal(vtgx_close(other), VTGX_ERROR_ARGUMENT);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(states_come_back_in_any_order),
        cmocka_unit_test(drawing_goes_on_as_if_nothing_had_been_set),
        cmocka_unit_test(the_error_stays_and_a_foreign_state_is_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
