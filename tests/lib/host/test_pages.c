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

static void count_page(void *count, const vtgx_image *page)
{
    assert_true(lit_pixels(page) > 0);
    ++*(int *)count;
}

static void check_count(const char *device, void (*draw)(vtgx *g), int wanted)
{
    int handed = 0, counted;
    vtgx *g = vtgx_open(device, NULL);
    vtgx_on_page(g, count_page, &handed);
    draw(g);
    assert_int_equal(vtgx_finish(g), VTGX_OK);
    assert_non_null(vtgx_get_page(g, &counted));
    if (handed != wanted || counted != wanted)
        fail_msg("%s: %d pages handed over and %d counted, not %d", device, handed, counted,
                 wanted);
    vtgx_close(g);
}

/* Each picture comes twice, and still is a page each time. */
static void flip_ten_pages(vtgx *g)
{
    for (int frame = 0; frame < 10; frame++) {
        vtgx_page(g, frame % 2, !(frame % 2));
        vtgx_clear(g);
        vtgx_fill_circle(g, 50 + frame / 2 * 10, 100, 20);
        vtgx_page(g, frame % 2, frame % 2);
        vtgx_flush(g);
    }
}

static void clear_twice_without_flushing(vtgx *g)
{
    for (int page = 0; page < 3; page++) {
        vtgx_clear(g);
        vtgx_line(g, 0, page, 20, 10);
    }
}

static void hide_one_picture(vtgx *g)
{
    vtgx_line(g, 0, 0, 20, 10);
    vtgx_show(g, 0);
    vtgx_show(g, 1);
    vtgx_show(g, 0);
}

static void hide_two_pictures(vtgx *g)
{
    hide_one_picture(g);
    vtgx_clear(g);
    vtgx_line(g, 0, 0, 10, 20);
    vtgx_show(g, 1);
}

static void every_device_counts_the_same_pages(void **state)
{
    static const char *const devices[] = {
        "cbm-b",         "grip4",          "grip5:color", "png", "cbm-b:buffered",
        "crt3:buffered", "grip4:buffered", "cbm-a",       "vis3"};
    const size_t with_two_pages = 7;
    (void)state;
    for (size_t i = 0; i < sizeof devices / sizeof *devices; i++) {
        if (i < with_two_pages)
            check_count(devices[i], flip_ten_pages, 10);
        check_count(devices[i], clear_twice_without_flushing, 3);
        check_count(devices[i], hide_one_picture, 1);
        check_count(devices[i], hide_two_pictures, 2);
    }
}

static void an_animation_refuses_what_makes_no_sense(void **state)
{
    static const struct {
        const char *path;
        int milliseconds, scale;
    } calls[] = {{NULL, 1, 0}, {"/dev/null", -1, 0}, {"/dev/null", 65536, 0}, {"/dev/null", 1, -1}};
    (void)state;
    for (size_t i = 0; i < sizeof calls / sizeof *calls; i++) {
        vtgx *g = vtgx_open("crt3", NULL);
        vtgx_animate(g, calls[i].path, calls[i].milliseconds, calls[i].scale);
        vtgx_line(g, 0, 0, 9, 9);
        assert_int_equal(vtgx_close(g), VTGX_ERROR_ARGUMENT);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_page_asked_for_is_kept),
        cmocka_unit_test(every_device_counts_the_same_pages),
        cmocka_unit_test(an_animation_refuses_what_makes_no_sense),
        cmocka_unit_test(without_any_page_the_blank_screen_is_shown),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
