/* The png device's options, and its screen: pages, zoom, pan, split and palette. */
#include "support/conformance.h"
#include <vintgfx/host.h>

#include <setjmp.h>
#include <stdarg.h>
#include <string.h>

#include <cmocka.h>

/* `wanted` has one digit to a pixel, top row first. */
static void assert_screen(vtgx *g, const char *wanted)
{
    char got[100] = "";
    const vtgx_image *screen = vtgx_get_screen(g);
    for (int i = 0; i < screen->width * screen->height; i++)
        got[i] = (char)('0' + screen->pixels[i]);
    assert_string_equal(got, wanted);
}

static void conforms(void **state)
{
    (void)state;
    assert_conforms("png:size=200x150", 7);
    assert_conforms("png:size=160x60,colors=2,aspect=1:2,memory=200x100", 7);
}

static void defaults(void **state)
{
    (void)state;
    vtgx *g = vtgx_open("png", NULL);
    const vtgx_info *info = vtgx_get_info(g);
    assert_int_equal(info->width, 768);
    assert_int_equal(info->height, 560);
    assert_int_equal(info->colors, 16);
    assert_int_equal(info->pages, 2);
    for (vtgx_feature f = VTGX_FEATURE_LINE; f < VTGX_FEATURE_LOCATOR; f++)
        assert_int_not_equal(vtgx_support(g, f), VTGX_ABSENT);
    assert_int_equal(vtgx_close(g), VTGX_OK);
}

static void bad_options_are_refused_by_name(void **state)
{
    (void)state;
    static const char *const cases[][2] = {
        {"png:size=0x5", "size must be WxH"},
        {"png:size=5", "size must be WxH"},
        {"png:size=5x", "size must be WxH"},
        {"png:size=5x5x5", "size must be WxH"},
        {"png:size=-5x5", "size must be WxH"},
        {"png:size=32768x1", "32767"},
        {"png:size=99999999999999999999x1", "32767"},
        {"png:size=9000x9000", "limit of 67108864 pixels"},
        {"png:memory=767x560", "at least the size"},
        {"png:aspect=1:0", "aspect must be X:Y"},
        {"png:aspect=1:65", "aspect must be X:Y"},
        {"png:colors=1", "colors"},
        {"png:colors=257", "colors"},
        {"png:pages=17", "pages"},
    };
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        char message[200];
        vtgx *g = vtgx_open(cases[i][0], NULL);
        if (!strstr(vtgx_error_message(g, message, sizeof message), cases[i][1]))
            fail_msg("%s: '%s'", cases[i][0], message);
        assert_int_equal(vtgx_close(g), VTGX_ERROR_ARGUMENT);
    }
}

static void pages_are_drawn_and_shown_apart(void **state)
{
    (void)state;
    vtgx *g = vtgx_open("png:size=2x1,pages=3", NULL);
    vtgx_plot(g, 0, 0);
    vtgx_page(g, 2, 0);
    vtgx_plot(g, 1, 0);
    assert_int_equal(vtgx_get_pixel(g, 0, 0), 0);
    assert_screen(g, "10");
    vtgx_page(g, 0, 2);
    vtgx_clear(g);
    assert_screen(g, "01");
    vtgx_show(g, 0);
    assert_screen(g, "00");
    vtgx_show(g, 1);
    assert_screen(g, "01");
    vtgx_page(g, 3, 0);
    assert_int_equal(vtgx_close(g), VTGX_ERROR_ARGUMENT);
}

static void the_view_stays_inside_the_memory(void **state)
{
    (void)state;
    static const uint8_t memory[] = {1, 1, 2, 3, 4, 4, 5, 6, 7, 7, 8, 9, 2, 0, 3, 0};
    vtgx *g = vtgx_open("png:size=3x3,memory=4x4", NULL);
    vtgx_put_block(g, 0, 0, 4, 4, memory);
    assert_screen(g, "445778203");
    vtgx_pan(g, 3, 3);
    assert_screen(g, "123456789");
    vtgx_zoom(g, 2);
    assert_screen(g, "223556556");
    vtgx_zoom(g, 16);
    assert_screen(g, "333333333");
    vtgx_zoom(g, 1);
    vtgx_split(g, 1, 0, 0);
    assert_screen(g, "123456203");
    vtgx_split(g, 0, 0, 0);
    assert_screen(g, "123456789");
    assert_int_equal(vtgx_close(g), VTGX_OK);
}

static void the_palette_reaches_the_screen(void **state)
{
    (void)state;
    vtgx *g = vtgx_open("png:size=1x1,colors=256", NULL);
    vtgx_palette(g, 255, 1, 2, 3);
    assert_memory_equal(&vtgx_get_screen(g)->palette[255], "\1\2\3", 3);
    assert_int_equal(vtgx_close(g), VTGX_OK);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(conforms),
        cmocka_unit_test(defaults),
        cmocka_unit_test(bad_options_are_refused_by_name),
        cmocka_unit_test(pages_are_drawn_and_shown_apart),
        cmocka_unit_test(the_view_stays_inside_the_memory),
        cmocka_unit_test(the_palette_reaches_the_screen),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
