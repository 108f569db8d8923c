/* Colours by their levels. */
#include <vintgfx/color.h>

#include "screens.h"

static vtgx_real r;

static unsigned levels_of(vtgx *g, int index)
{
    vtgx_rgb rgb;
    vtgx_get_palette(g, index, &rgb);
    return (unsigned)(rgb.red << 16 | rgb.green << 8 | rgb.blue);
}

static void nothing_drawn_is_recoloured(void **state)
{
    (void)state;
    static const char *const devices[] = {"png", "png:colors=4", "grip5:color", "vis3",
                                          "vis3:buffered"};
    for (size_t n = 0; n < COUNT(devices); n++) {
        vtgx *g = open_real(devices[n], &r);
        unsigned shown[40];
        vtgx_put_block(g, 0, 0, 1, 1, (uint8_t[]){15});
        vtgx_color(g, 14);
        vtgx_plot(g, 1, 0);
        for (int x = 0; x < 40; x++) {
            if (x > 1) {
                vtgx_color_rgb(g, (int)pick(0, 256), (int)pick(0, 256), (int)pick(40, 256));
                vtgx_plot(g, x, 0);
            }
            assert_int_not_equal(vtgx_get_pixel(g, x, 0), 0);
            shown[x] = levels_of(g, vtgx_get_pixel(g, x, 0));
        }
        for (int x = 0; x < 40; x++)
            assert_int_equal(levels_of(g, vtgx_get_pixel(g, x, 0)), shown[x]);
        close_cleanly(g);
    }
}

static void entries_are_shared_set_and_released(void **state)
{
    (void)state;
    vtgx *g = open_real("png:colors=4", &r);
    assert_int_equal(vtgx_find_color(g, 255, 0, 0), 2);
    assert_int_equal(vtgx_find_color(g, 10, 20, 200), 3);
    assert_int_equal(levels_of(g, 3), 0x0A14C8);
    assert_int_equal(vtgx_find_color(g, 0, 90, 255), 3);
    assert_int_equal(vtgx_find_color(g, 0, 0, 0), 0);
    vtgx_release_colors(g);
    assert_false(vtgx_color_in_use(g, 3));
    assert_int_equal(levels_of(g, vtgx_find_color(g, 0, 90, 255)), 0x005AFF);
    vtgx_find_color(g, 256, 0, 0);
    assert_refused(g, VTGX_ERROR_ARGUMENT, "0-255");
    close_cleanly(g);
}

static void inverting_takes_the_entries_that_it_can_make(void **state)
{
    (void)state;
    vtgx *g = open_real("png", &r);
    vtgx_color(g, 14);
    assert_false(vtgx_color_in_use(g, 15));
    vtgx_mode(g, VTGX_MODE_INVERT);
    assert_true(vtgx_color_in_use(g, 15));
    assert_false(vtgx_color_in_use(g, 13));
    close_cleanly(g);
}

static void fixed_colours_give_the_nearest_and_stay_visible(void **state)
{
    (void)state;
    vtgx *g = open_real("tek4010:kermit", &r), *plain = open_real("crt3", &r);
    assert_int_equal(levels_of(g, vtgx_find_color(g, 30, 200, 40)), 0x00FF00);
    assert_int_equal(vtgx_find_color(plain, 0, 0, 128), 1);
    close_cleanly(g);
    close_cleanly(plain);
}

static void names_and_digits_are_read(void **state)
{
    (void)state;
    static const char *const good[] = {"#639", "#663399", "RebeccaPurple"};
    static const char *const bad[] = {"", "#", "#12345", "#12g", "# 12", "redd", NULL};
    vtgx_rgb rgb;
    for (size_t i = 0; i < COUNT(good); i++) {
        assert_true(vtgx_parse_color(good[i], &rgb));
        assert_memory_equal(&rgb, "\x66\x33\x99", 3);
    }
    assert_true(vtgx_parse_color("aliceblue", &rgb) && vtgx_parse_color("yellowgreen", &rgb));
    for (size_t i = 0; i < COUNT(bad); i++)
        assert_false(vtgx_parse_color(bad[i], &rgb));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(nothing_drawn_is_recoloured),
        cmocka_unit_test(entries_are_shared_set_and_released),
        cmocka_unit_test(inverting_takes_the_entries_that_it_can_make),
        cmocka_unit_test(fixed_colours_give_the_nearest_and_stay_visible),
        cmocka_unit_test(names_and_digits_are_read),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
