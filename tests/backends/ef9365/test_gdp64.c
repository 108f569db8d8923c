/* The GDP64's two ports. The values are those of its FPGA version, not taken from registers.h. */
#include "replay.h"

#include <vintgfx/gdp64.h>

#define CHIP 0x70
#define START "0=07 1=03"
#define DOT "0=80"

static int shown_at(const replay *r, int x, int y)
{
    return dot_at(vtgx_model_get_screen(r->model), x, y);
}

static void the_top_bits_choose_the_page_drawn_and_the_next_the_page_shown(void **state)
{
    replay r;

    (void)state;
    replay_open(&r, "gdp64");
    replay_chip(&r, CHIP, START);
    replay_trace(&r, "W 0060 80\n");
    replay_chip(&r, CHIP, DOT);
    assert_false(shown_at(&r, 0, 0));
    replay_trace(&r, "W 0060 30\n");
    assert_false(shown_at(&r, 0, 0));
    replay_trace(&r, "W 0060 E0\n");
    assert_true(shown_at(&r, 0, 0));
    assert_string_equal(r.warnings, "");
    replay_trace(&r, "W 0060 01\nW 0061 02\n");
    assert_contains(r.warnings, "only the GDP64HS inverts");
    assert_contains(r.warnings, "does not answer at address 0061h");
    vtgx_model_close(r.model);
}

static void the_later_board_reads_back_inverts_and_scrolls(void **state)
{
    replay r;

    (void)state;
    replay_open(&r, "gdp64:hs");

    vtgx_link *link = vtgx_model_get_link(r.model);

    replay_chip(&r, CHIP, START " 9=01 B=01 " DOT " 0=0F");
    assert_int_equal(link->read(link, 0x60), 0xBF);
    replay_trace(&r, "W 0061 05\n");
    assert_true(shown_at(&r, 1, 253));
    replay_trace(&r, "W 0060 01\n");
    replay_chip(&r, CHIP, DOT);
    assert_int_equal(count_dots(vtgx_model_get_screen(r.model)), 0);
    assert_string_equal(r.warnings, "");
    vtgx_model_close(r.model);
}

static void all_four_pages_keep_their_own_picture(void **state)
{
    vtgx *g = vtgx_open("gdp64:hs", NULL);

    (void)state;
    vtgx_mode(g, VTGX_MODE_INVERT);
    for (int page = 0; page < 4; page++) {
        vtgx_page(g, page, 3 - page);
        vtgx_line(g, 0, 0, page + 1, 0);
        vtgx_flush(g);
        vtgx_plot(g, 0, 0);
        assert_int_equal(vtgx_get_pixel(g, page + 1, 0), 1);
    }
    for (int page = 0; page < 4; page++) {
        vtgx_page(g, 0, page);
        assert_int_equal(count_dots(vtgx_get_screen(g)), page + 1);
    }
    assert_int_equal(vtgx_model_get_stats(vtgx_get_model(g))->warnings, 0);
    assert_int_equal(vtgx_close(g), VTGX_OK);
}

static void only_the_later_board_scrolls(void **state)
{
    static const char *const others[] = {"gdp64", "gdp64:hs,buffered", "crt3", "png"};
    vtgx *g = vtgx_open("gdp64:hs", NULL);

    (void)state;
    vtgx_plot(g, 5, 40);
    vtgx_gdp64_scroll(g, 33);
    assert_true(dot_at(vtgx_get_screen(g), 5, 8));
    vtgx_gdp64_scroll(g, -2);
    assert_true(dot_at(vtgx_get_screen(g), 5, 42));
    assert_int_equal(vtgx_close(g), VTGX_OK);
    for (int index = 0; index < 4; index++) {
        g = vtgx_open(others[index], NULL);
        vtgx_gdp64_scroll(g, 2);
        assert_int_equal(vtgx_close(g), VTGX_ERROR_UNSUPPORTED);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_top_bits_choose_the_page_drawn_and_the_next_the_page_shown),
        cmocka_unit_test(the_later_board_reads_back_inverts_and_scrolls),
        cmocka_unit_test(all_four_pages_keep_their_own_picture),
        cmocka_unit_test(only_the_later_board_scrolls),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
