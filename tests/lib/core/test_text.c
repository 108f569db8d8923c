/* Text layout. */
#include "canvas.h"

static canvas a, b;

static void assert_same_text(const char *text, const char *same)
{
    vtgx_text(canvas_open(&a), 0, 0, text);
    vtgx_text(canvas_open(&b), 0, 0, same);
    assert_same_pixels(&a, &b, 0);
}

static void utf8_is_decoded_and_the_rest_stood_in_for(void **state)
{
    (void)state;
    assert_same_text("\303\274x", "\374x");
    assert_same_text("\033\n\302\233x", "\177\177\177x");
    assert_same_text("\342\202\254\360\237\230\200x", "\177\177x");
    assert_same_text("x\342\202", "x\177");
}

static void a_glyph_is_its_columns_scaled(void **state)
{
    const uint8_t *columns = vtgx_cell_glyph('g');
    vtgx *g = canvas_open(&a);

    (void)state;
    vtgx_cell_font(g, 18, 15);
    vtgx_text(g, 0, 0, "g");
    FOR_EACH_PIXEL ()
        assert_int_equal(a.touches[y][x], x < 15 && y < 16 && (columns[x / 3] >> y / 2 & 1));
}

static void a_quarter_turn_keeps_the_anchor(void **state)
{
    (void)state;
    vtgx_text(canvas_open(&a), 0, 0, "Fy");
    vtgx_text_angle(canvas_open(&b), VTGX_DEGREES(-270));
    vtgx_text(&b.g, 20, 5, "Fy");
    assert_int_equal(canvas_ink(&a), canvas_ink(&b));
    for (int y = 0; y < 8; y++)
        for (int x = 0; x < 12; x++)
            assert_int_equal(a.pixels[y][x], b.pixels[5 + x][20 - y]);
}

static void alignment_moves_the_box(void **state)
{
    (void)state;
    vtgx_text(canvas_open(&a), 39, 33, "\303\204b");
    vtgx_text_align(canvas_open(&b), VTGX_ALIGN_RIGHT, VTGX_ALIGN_TOP);
    vtgx_text(&b.g, 50, 40, "\303\204b");
    assert_same_pixels(&a, &b, 0);
    vtgx_text_align(canvas_open(&b), VTGX_ALIGN_CENTER, VTGX_ALIGN_MIDDLE);
    vtgx_text(&b.g, 45, 37, "\303\204b");
    assert_same_pixels(&a, &b, 0);
}

static void sizes_count_window_units(void **state)
{
    vtgx *g = canvas_open(&a);
    vtgx_point size;

    (void)state;
    vtgx_window(g, 0, 0, 950, 790);
    vtgx_stroke_font(g, 130, 210);
    vtgx_text_extent(g, "a\303\251c", &size);
    assert_int_equal(size.x, 390);
    assert_int_equal(size.y, 210);
}

static void a_dot_font_refuses_odd_angles(void **state)
{
    (void)state;
    vtgx_text_angle(canvas_open(&a), 300);
    vtgx_text(&a.g, 40, 40, "A");
    assert_error(&a.g, VTGX_ERROR_UNSUPPORTED, "canvas: this angle in a dot font is not supported");
}

static void replace_mode_clears_the_cells(void **state)
{
    vtgx *g = canvas_open(&a);

    (void)state;
    vtgx_text(g, 0, 0, "W#");
    vtgx_mode(g, VTGX_MODE_REPLACE);
    vtgx_text(g, 0, 0, "i ");
    vtgx_text(canvas_open(&b), 0, 0, "i");
    assert_same_pixels(&a, &b, 0);
}

static void choose_any_cell(vtgx *g, vtgx_point *cell)
{
    (void)g, (void)cell;
}

static int decline_character(vtgx *g, int x, int y, uint8_t code)
{
    (void)g, (void)x, (void)y, (void)code;
    return 0;
}

static void a_cell_too_small_for_the_dots_stays_empty(void **state)
{
    static const vtgx_point cells[] = {{19, 3}, {5, 16}, {6, 8}};

    (void)state;
    for (int i = 0; i < 3; i++) {
        vtgx *g = canvas_open(&a);
        vtgx_driver driver = *g->driver;

        driver.font = choose_any_cell;
        driver.character = decline_character;
        g->driver = &driver;
        vtgx_board_font(g, cells[i].x, cells[i].y);
        vtgx_text(g, 0, 0, "W#_");
        assert_int_equal(canvas_ink(&a) > 0, i == 2);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(utf8_is_decoded_and_the_rest_stood_in_for),
        cmocka_unit_test(a_glyph_is_its_columns_scaled),
        cmocka_unit_test(a_quarter_turn_keeps_the_anchor),
        cmocka_unit_test(alignment_moves_the_box),
        cmocka_unit_test(sizes_count_window_units),
        cmocka_unit_test(a_dot_font_refuses_odd_angles),
        cmocka_unit_test(replace_mode_clears_the_cells),
        cmocka_unit_test(a_cell_too_small_for_the_dots_stays_empty),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
