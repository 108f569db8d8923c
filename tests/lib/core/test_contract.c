/* What the core owes to old drivers and to careless callers. */
#include "canvas.h"

#include <stdlib.h>
#include <string.h>
#include <vintgfx/state.h>

/* The table ends where version 1 did, so that the sanitizer sees any look beyond it. */
static void a_table_of_version_1_is_not_read_beyond_its_end(void **state)
{
    static canvas old, current;
    static const uint8_t bits[] = {0xA5, 0x3C};
    static uint8_t scratch[65536];
    vtgx *both[] = {canvas_open(&old), canvas_open(&current)};
    uint8_t *table = malloc(offsetof(vtgx_driver, text));
    (void)state;
    memcpy(table, both[0]->driver, offsetof(vtgx_driver, text));
    table[offsetof(vtgx_driver, version)] = 1;
    both[0]->driver = (const vtgx_driver *)table;
    for (int i = 0; i < 2; i++) {
        vtgx *g = both[i];
        vtgx_scratch(g, scratch, sizeof scratch);
        vtgx_board_font(g, 0, 0);
        vtgx_text(g, 2, 2, "old");
        vtgx_put_bitmap(g, 30, 2, 8, 2, bits);
        vtgx_circle(g, 50, 50, 10);
        vtgx_gray(g, 100);
        vtgx_flood(g, 50, 50);
        assert_int_equal(vtgx_wait_blank(g), 0);
        assert_int_equal(vtgx_close(g), VTGX_OK);
    }
    assert_true(canvas_ink(&old) > 150);
    assert_same_pixels(&old, &current, 0);
    free(table);
}

static void null_is_an_error_or_ignored(void **state)
{
    static canvas c;
    vtgx *g = canvas_open(&c);
    (void)state;
    assert_int_equal(vtgx_close(NULL), VTGX_OK);
    vtgx_window(g, 0, 0, 10, 10);
    vtgx_to_device(g, NULL);
    vtgx_from_device(g, NULL);
    vtgx_get_pen(g, NULL);
    assert_int_equal(vtgx_get_window(g, NULL), 1);
    vtgx_get_viewport(g, NULL);
    vtgx_get_clip(g, NULL);
    vtgx_get_text_align(g, NULL, NULL);
    vtgx_save_state(g, NULL);
    assert_string_equal(vtgx_error_message(g, NULL, 10), "");
    assert_int_equal(vtgx_error(g), VTGX_OK);

    vtgx_get_palette(g, 0, NULL);
    assert_int_equal(vtgx_error(g), VTGX_ERROR_ARGUMENT);
    vtgx_clear_error(g);
    assert_int_equal(vtgx_locate(g, NULL, 0), 0);
    assert_int_equal(vtgx_error(g), VTGX_ERROR_ARGUMENT);
    vtgx_clear_error(g);
    vtgx_polyline(g, NULL, 2);
    assert_int_equal(vtgx_error(g), VTGX_ERROR_ARGUMENT);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_table_of_version_1_is_not_read_beyond_its_end),
        cmocka_unit_test(null_is_an_error_or_ignored),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
