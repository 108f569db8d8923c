/* The drivers' streams, byte for byte. */
#include "wire.h"

#include <string.h>

static void starts_and_ends(void **state)
{
    static const struct {
        unsigned flags;
        const char *stream;
    } cases[] = {{0, ERASE US},
                 {VTGX_TEK_XTERM, ESC "[?38h" ERASE US ESC "\003"},
                 {VTGX_TEK_KERMIT, ESC "[?38h" ERASE US ESC "[?38l"}};
    wire w;
    (void)state;
    for (size_t i = 0; i < 3; i++) {
        wire_prepare(&w);
        vtgx_tek4014_init(&w.g, &w.board, &w.link, 0, cases[i].flags);
        vtgx_clear(&w.g);
        assert_int_equal(vtgx_close(&w.g), VTGX_OK);
        assert_string_equal(w.sent, cases[i].stream);
    }
}

static void sends_only_changed_address_bytes(void **state)
{
    tek_init *const inits[] = {vtgx_tek4010_init, vtgx_tek4010_init_lean};
    wire w;
    (void)state;
    for (size_t i = 0; i < 2; i++) {
        vtgx *g = wire_open(&w, inits[i], 0);
        vtgx_line(g, 100, 100, 500, 300);
        assert_sent(&w, GS A B);
        vtgx_line(g, 500, 300, 501, 300);
        assert_sent(&w, "U");
        vtgx_line(g, 501, 300, 501, 301);
        assert_sent(&w, "mU");
        vtgx_line(g, 501, 301, 501, 333);
        assert_sent(&w, "*U");
        vtgx_line(g, 501, 333, 533, 333);
        assert_sent(&w, "m0U");
        vtgx_line(g, 534, 333, 535, 333);
        assert_sent(&w, GS "VW");
        vtgx_clear(g);
        vtgx_line(g, 100, 100, 500, 300);
        vtgx_finish(g);
        assert_sent(&w, ERASE US GS A B US);
    }
}

static void leaves_extra_out_only_between_zeros(void **state)
{
    wire w;
    vtgx *g = wire_open(&w, vtgx_tek4014_init, 0);
    (void)state;
    vtgx_line(g, 400, 400, 2000, 1200);
    assert_sent(&w, ESC "`" GS "#`d#D" B);
    vtgx_line(g, 2000, 1200, 2007, 1202);
    assert_sent(&w, "klU");
    vtgx_line(g, 2007, 1202, 2011, 1202);
    assert_sent(&w, "klV");
    vtgx_line(g, 2011, 1202, 2016, 1200);
    assert_sent(&w, "`lX");
}

static void resets_an_emulator_for_the_4010(void **state)
{
    wire w;
    vtgx *g = wire_open(&w, vtgx_tek4010_init, VTGX_TEK_XTERM);
    (void)state;
    vtgx_line(g, 100, 100, 500, 300);
    assert_sent(&w, ESC "`" GS "#`d#D" B);
}

static void plots_points(void **state)
{
    wire w;
    vtgx *g = wire_open(&w, vtgx_tek4010_init, 0);
    (void)state;
    vtgx_plot(g, 100, 100);
    assert_sent(&w, GS A "D");

    g = wire_open(&w, vtgx_tek4014_init, 0);
    vtgx_plot(g, 400, 400);
    vtgx_plot(g, 408, 400);
    vtgx_line(g, 408, 400, 2000, 1200);
    assert_sent(&w, FS "#`d#DF" ESC "`" US GS "F" B);
}

static void steps_only_where_that_pays(void **state)
{
    wire w;
    vtgx *g = wire_open(&w, vtgx_tek4014_init, 0);
    (void)state;
    vtgx_move_to(g, 400, 400);
    vtgx_line_by(g, 1, 0);
    vtgx_line_by(g, 0, 2);
    assert_sent(&w, ESC "`" GS "#`d#D"
                        "adDidD");
    for (int i = 0; i < 3; i++) {
        vtgx_line_by(g, 1, 1);
        vtgx_line_by(g, -1, 0);
    }
    vtgx_line_by(g, 0, -3);
    assert_sent(&w, RS "PEBEBEBHHH");
    vtgx_line_to(g, 2000, 1200);
    assert_sent(&w, US GS "#id#D"
                          ")`l/T");
}

static void uses_native_dashes(void **state)
{
    static const vtgx_point corner[] = {{400, 400}, {2000, 1200}, {3000, 400}};
    wire w;
    vtgx *g = wire_open(&w, vtgx_tek4014_init, 0);
    (void)state;
    vtgx_dash(g, VTGX_DASH_DOT_DASH);
    vtgx_polyline(g, corner, 3);
    assert_sent(&w, ESC "b" GS "#`d#D" B C);
    vtgx_line(g, 3000, 400, 400, 400);
    assert_sent(&w, GS "Nd#D");
    vtgx_clear(g);
    vtgx_line(g, 400, 400, 2000, 1200);
    assert_sent(&w, ERASE US ESC "b" GS "#`d#D" B);
}

static void fills_in_a_zigzag_from_the_nearer_end(void **state)
{
    wire w;
    vtgx *g = wire_open(&w, vtgx_tek4010_init, 0);
    (void)state;
    vtgx_fill_rect(g, 100, 100, 120, 102);
    assert_sent(&w, GS "#f#DXeXDdDX");
    vtgx_fill_rect(g, 121, 100, 122, 120);
    assert_sent(&w, "YxYZdZ");
}

static void writes_text(void **state)
{
    wire w;
    vtgx *g = wire_open(&w, vtgx_tek4014_init, 0);
    (void)state;
    vtgx_board_font(g, 0, 0);
    vtgx_text(g, 400, 400, "a b      c ");
    assert_sent(&w, ESC "8" GS "#`d#D" US "a b" GS "d'B" US "c");
    vtgx_board_font(g, 0, 45);
    vtgx_text(g, 2000, 1200, "x");
    vtgx_line(g, 2000, 1200, 3000, 400);
    assert_sent(&w, ESC ";" GS B US "x" ESC "`" GS "`l/T" C);
}

static void never_sends_a_label_as_commands(void **state)
{
    wire w;
    vtgx *g = wire_open(&w, vtgx_tek4010_init, 0);
    (void)state;
    vtgx_board_font(g, 0, 0);
    vtgx_text(g, 100, 100, ERASE "\r\x7f\xc3\xa4\xe2\x82\xac\xff");
    assert_int_equal(vtgx_flush(g), VTGX_OK);
    assert_true(w.count > 100);
    for (size_t i = 0; i < w.count; i++)
        assert_true(w.sent[i] == GS[0] || (uint8_t)w.sent[i] - 0x20U < 0x60);
}

static void switches_kermit_colors(void **state)
{
    wire w;
    vtgx *g = wire_open(&w, vtgx_tek4014_init, VTGX_TEK_KERMIT);
    (void)state;
    vtgx_color(g, 3);
    vtgx_color(g, 2);
    vtgx_line(g, 400, 400, 2000, 1200);
    vtgx_color(g, 7);
    vtgx_line(g, 2000, 1200, 3000, 400);
    vtgx_finish(g);
    assert_sent(&w, ESC "[1;31m" ESC "`" GS "#`d#D" B ESC "[1;33m" C ESC "[1;37m" US ESC "[?38l");
}

static int note_pause(vtgx_link *link, unsigned milliseconds)
{
    ((wire *)link)->paused += milliseconds;
    return 1;
}

static void pads_or_pauses(void **state)
{
    wire w;
    (void)state;
    wire_prepare(&w);
    vtgx_tek4010_init(&w.g, &w.board, &w.link, 9600, 0);
    assert_int_equal(w.count, 3 + 1440);
    assert_int_equal(strspn(w.sent + 3, SYN), 1440);

    wire_prepare(&w);
    w.link.pause = note_pause;
    vtgx_tek4010_init(&w.g, &w.board, &w.link, 9600, 0);
    vtgx_line(&w.g, 100, 100, 101, 100);
    assert_sent(&w, ERASE US GS A SYN "E" SYN SYN SYN SYN);
    assert_int_equal(w.paused, 1500);

    wire_prepare(&w);
    w.link.pause = note_pause;
    vtgx_tek4010_init(&w.g, &w.board, &w.link, 0, VTGX_TEK_XTERM);
    assert_int_equal(w.paused, 0);
}

static void refuses_what_it_cannot_do(void **state)
{
    wire w;
    vtgx *g = wire_open(&w, vtgx_tek4010_init, 0);
    (void)state;
    vtgx_mode(g, VTGX_MODE_ERASE);
    vtgx_line(g, 0, 0, 9, 9);
    assert_int_equal(vtgx_flush(g), VTGX_ERROR_UNSUPPORTED);
    assert_int_equal(w.count, 0);

    g = wire_open(&w, vtgx_tek4014_init_lean, VTGX_TEK_KERMIT);
    assert_int_equal(vtgx_support(g, VTGX_FEATURE_LOCATOR), VTGX_ABSENT);
    assert_int_equal(vtgx_support(g, VTGX_FEATURE_COLOR), VTGX_ABSENT);
    assert_int_equal(vtgx_close(vtgx_open("tek4014:xterm,kermit", NULL)), VTGX_ERROR_ARGUMENT);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(starts_and_ends),
        cmocka_unit_test(sends_only_changed_address_bytes),
        cmocka_unit_test(leaves_extra_out_only_between_zeros),
        cmocka_unit_test(resets_an_emulator_for_the_4010),
        cmocka_unit_test(plots_points),
        cmocka_unit_test(steps_only_where_that_pays),
        cmocka_unit_test(uses_native_dashes),
        cmocka_unit_test(fills_in_a_zigzag_from_the_nearer_end),
        cmocka_unit_test(writes_text),
        cmocka_unit_test(never_sends_a_label_as_commands),
        cmocka_unit_test(switches_kermit_colors),
        cmocka_unit_test(pads_or_pauses),
        cmocka_unit_test(refuses_what_it_cannot_do),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
