#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>

#include <vintgfx/host.h>
#include <vintgfx/pages.h>

/* Pages 1 to 3 are bars whose length tells them apart. Blank ones lie between and after. */
static vtgx *draw_pages(const char *device, int selected)
{
    vtgx *g = vtgx_open(device, NULL);
    vtgx_select_page(g, selected);
    for (int page = 1; page <= 3; page++) {
        vtgx_clear(g);
        vtgx_line(g, 0, 0, 10 * page - 1, 0);
        vtgx_flush(g);
        vtgx_clear(g);
    }
    assert_int_equal(vtgx_flush(g), VTGX_OK);
    return g;
}

static int lit_pixels(const vtgx_image *image)
{
    int count = 0;
    for (int i = 0; i < image->width * image->height; i++)
        count += image->pixels[i] != 0;
    return count;
}

static void the_page_asked_for_is_kept(void **state)
{
    static const char *const devices[] = {"png", "png:buffered", "crt3", "tek4010"};
    static const int lengths[] = {30, 10, 20, 30};
    (void)state;
    for (size_t i = 0; i < sizeof devices / sizeof *devices; i++) {
        for (int selected = 0; selected <= 4; selected++) {
            vtgx *g = draw_pages(devices[i], selected);
            int count;
            const vtgx_image *page = vtgx_get_page(g, &count);
            if (selected == 4)
                assert_null(page);
            else
                assert_int_equal(lit_pixels(page), lengths[selected]);
            assert_int_equal(count, 3);
            vtgx_discard(g);
        }
    }
}

static void without_any_page_the_blank_screen_is_shown(void **state)
{
    (void)state;
    vtgx_model *model = vtgx_model_open("crt3");
    vtgx_model_feed(model, "W 31 03\n", 8);
    assert_int_equal(vtgx_model_finish(model), VTGX_OK);
    assert_int_equal(lit_pixels(vtgx_model_get_page(model)), 0);
    assert_int_equal(vtgx_model_get_stats(model)->pages, 0);
    vtgx_model_close(model);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_page_asked_for_is_kept),
        cmocka_unit_test(without_any_page_the_blank_screen_is_shown),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
