/* Plots: their ticks, their layout and how they tell series apart. */
#include <float.h>
#include <vintgfx/axes.h>

#include "host/axes/ticks.h"
#include "screens.h"

static vtgx_real frame;

static void assert_ticks(double low, double high, bool logarithmic, int most, const char *labels)
{
    vtgi_ticks ticks;
    char all[400] = "";
    vtgi_choose_ticks(&ticks, &(vtgi_scale_range){low, high, logarithmic, false}, most);
    for (int i = 0; i < ticks.count; i++)
        snprintf(all + strlen(all), sizeof all - strlen(all), i ? " %s" : "%s",
                 ticks.ticks[i].label);
    assert_string_equal(all, labels);
}

static void ticks_are_round(void **state)
{
    (void)state;
    assert_ticks(0, 6.28, false, 8, "0 1 2 3 4 5 6");
    assert_ticks(-1.2, 1.2, false, 6, "-1.0 -0.5 0.0 0.5 1.0");
    assert_ticks(0.1, 0.3, false, 5, "0.10 0.15 0.20 0.25 0.30");
    assert_ticks(0, 2.6e9, false, 6, "0 5e8 1e9 1.5e9 2e9 2.5e9");
    assert_ticks(-3e-7, 3e-7, false, 4, "-2e-7 0 2e-7");
    assert_ticks(1e9, 1e9 + 2, false, 3, "1000000000 1000000001 1000000002");
    assert_ticks(1.1, 8.9, false, 2, "2 8");
    assert_ticks(0.01, 1000, true, 8, "0.01 0.1 1 10 100 1000");
    assert_ticks(1.5, 60, true, 8, "2 5 10 20 50");
    assert_ticks(1e-12, 1e12, true, 5, "1e-10 1e-5 1e0 1e5 1e10");
    assert_ticks(31, 34, true, 5, "31 32 33 34");
}

static vtgx_axes *level_lines(int count)
{
    vtgx_axes *axes = vtgx_axes_new();
    vtgx_axes_titles(axes, "Title", "x", "y");
    for (int i = 0; i < count; i++)
        vtgx_axes_add(axes, VTGX_SERIES_LINE, NULL, (double[]){i, i}, 2, "name");
    return axes;
}

/* Sums up the colours and the gaps along the line at y. */
static long look_of_line(vtgx *g, double y)
{
    const vtgx_image *screen = vtgx_get_screen(g);
    const vtgx_info *info = vtgx_get_info(g);
    vtgx_point from, to;
    vtgx_real_pixel(&frame, 0.1, y, &from);
    vtgx_real_pixel(&frame, 0.9, y, &to);
    int across = screen->width, up = screen->height;
    int reach = up > info->height ? up / info->height * 2 : 1;
    long look = 0;
    for (int row = -reach; row <= reach; row++) {
        const uint8_t *pixels =
            screen->pixels + (up - 1 - from.y * up / info->height + row) * across;
        for (int x = from.x * across / info->width; x < to.x * across / info->width; x++)
            look += (long)pixels[x] * pixels[x] * x;
    }
    return look;
}

static void series_differ_on_every_device(void **state)
{
    (void)state;
    static const char *const devices[] = {"png",     "grip4",         "grip5:color", "crt3",
                                          "cbm-a",   "vis3",          "mfa",         "tek4010",
                                          "tek4014", "tek4010:kermit"};
    for (size_t n = 0; n < COUNT(devices); n++) {
        int count = strcmp(devices[n], "mfa") ? 8 : 3;
        vtgx_axes *axes = level_lines(count);
        vtgx *g = open_real(devices[n], &frame);
        long looks[8];
        vtgx_draw_axes(g, axes, &frame);
        for (int i = 0; i < count; i++) {
            looks[i] = look_of_line(g, i);
            assert_true(looks[i] > 0);
            for (int other = 0; other < i; other++) {
                if (looks[other] == looks[i])
                    fail_msg("%s: series %d looks like %d", devices[n], i, other);
            }
        }
        close_cleanly(g);
        vtgx_axes_free(axes);
    }
}

static void a_terminal_gets_its_own_characters(void **state)
{
    (void)state;
    vtgx_axes *axes = level_lines(2);
    vtgx *g = open_real("mfa", &frame);
    char sent[4000] = "";
    size_t size, length = 0;
    vtgx_axes_titles(axes, "Öl\n5 µΩ", "x", "y");
    vtgx_draw_axes(g, axes, NULL);
    vtgx_flush(g);
    const uint8_t *bytes = vtgx_get_output(g, &size);
    for (size_t i = 0; i < size && length + 1 < sizeof sent; i++) {
        if (bytes[i] > ' ')
            sent[length++] = (char)bytes[i];
    }
    assert_non_null(strstr(sent, "OL5UOHM*NAMEONAMEY"));
    assert_non_null(strstr(sent, "0.91.0X"));
    close_cleanly(g);
    vtgx_axes_free(axes);
}

static void a_plot_keeps_to_the_viewport_and_leaves_the_state(void **state)
{
    (void)state;
    vtgx_axes *axes = level_lines(3);
    vtgx *g = open_real("png", &frame);
    vtgx_state before, after;
    vtgx_real_point first, last;
    vtgx_box ink;
    vtgx_axes_x_range(axes, 0.75, 0.25);
    vtgx_axes_y_range(axes, -1, NAN);
    vtgx_viewport(g, 100, 200, 499, 499);
    vtgx_window(g, 0, 0, 9, 9);
    vtgx_save_state(g, &before);
    vtgx_draw_axes(g, axes, &frame);
    vtgx_save_state(g, &after);
    assert_memory_equal(&before, &after, sizeof before);
    count_lit(g, &ink);
    assert_true(ink.x0 > 100 && ink.x0 < 115 && ink.y0 > 200 && ink.y0 < 215);
    assert_true(ink.x1 < 499 && ink.x1 > 480 && ink.y1 < 499 && ink.y1 > 485);
    vtgx_real_get_window(&frame, &first, &last);
    assert_true(first.x == 0.75 && last.x == 0.25 && first.y == -1);
    close_cleanly(g);
    vtgx_axes_free(axes);
}

static void any_data_gives_a_plot(void **state)
{
    (void)state;
    static const double values[] = {0, 1, 1 + 1e-15, -5, 1e-320, 1e300, -DBL_MAX, INFINITY, NAN};
    vtgx *devices[] = {open_real("png:size=320x200", &frame), open_real("mfa", &frame)};
    for (size_t n = 0; n < 2 * COUNT(values) * COUNT(values); n++) {
        double data[] = {values[n / 2 % COUNT(values)], values[n / 2 / COUNT(values)]};
        vtgx_axes *axes = vtgx_axes_new();
        vtgx_axes_add(axes, VTGX_SERIES_LINE_AND_MARKERS, data, data, n ? 2 : 0, NULL);
        vtgx_axes_log(axes, n % 2, n % 2);
        vtgx_axes_grid(axes, 1);
        for (size_t i = 0; i < COUNT(devices); i++) {
            vtgx_draw_axes(devices[i], axes, NULL);
            if (vtgx_error(devices[i]) != VTGX_OK)
                fail_msg("no plot of %g and %g, round %zu", data[0], data[1], n);
        }
        vtgx_axes_free(axes);
    }
    close_cleanly(devices[0]);
    close_cleanly(devices[1]);
}

static void mistakes_are_named(void **state)
{
    (void)state;
    vtgx_axes *axes = level_lines(1);
    vtgx *g = open_real("png", &frame);
    vtgx_draw_axes(g, NULL, NULL);
    assert_refused(g, VTGX_ERROR_ARGUMENT, "no axes");
    vtgx_viewport(g, 0, 0, 20, 20);
    vtgx_draw_axes(g, axes, NULL);
    assert_refused(g, VTGX_ERROR_LIMIT, "too small");
    vtgx_axes_log(axes, 1, 0);
    vtgx_axes_x_range(axes, 0, 1);
    vtgx_draw_axes(g, axes, NULL);
    assert_refused(g, VTGX_ERROR_ARGUMENT, "above 0");
    vtgx_axes_add(axes, VTGX_SERIES_LINE, NULL, NULL, 2, NULL);
    vtgx_draw_axes(g, axes, NULL);
    assert_refused(g, VTGX_ERROR_ARGUMENT, "no y values");
    assert_int_equal(count_lit(g, NULL), 0);
    close_cleanly(g);
    vtgx_axes_free(axes);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(ticks_are_round),
        cmocka_unit_test(series_differ_on_every_device),
        cmocka_unit_test(a_terminal_gets_its_own_characters),
        cmocka_unit_test(a_plot_keeps_to_the_viewport_and_leaves_the_state),
        cmocka_unit_test(any_data_gives_a_plot),
        cmocka_unit_test(mistakes_are_named),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
