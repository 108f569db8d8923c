/* The model worked by hand: NEC's figures, the clock, and every rule broken once. */
#include "bench.h"

#include <string.h>

#define LONG_LINE ":49 0 0 0 :4A 11 11 :4C 0A FF 0F 0 30 :6C"

static bench *ready(void)
{
    bench *b = bench_start("vis3", 0);

    bench_send(b, ":23");
    return b;
}

static void assert_figure(const char *commands, const char *rows)
{
    bench *b = ready();

    bench_send(b, commands);
    assert_corner(b, rows);
    bench_close(b, NULL);
}

static void draws_figures_from_necs_parameters(void **state)
{
    (void)state;
    /* dx 4, dy 2: D = 2b - a is 0, and a tie steps diagonally. */
    assert_figure(":49 0 0 0 :4A 11 11 :4C 09 4 0 0 0 FC 3F 4 0 :6C", "F..... .FF... ...FF.");
    assert_figure(":49 0 0 0 :4A 11 11 :4C 40 3 0 2 0 4 0 FF 3F 2 0 :6C", "FFFFF. F...F. FFFFF.");
    assert_figure(":49 80 0 0 :4A 11 11 :4C 41 3 0 1 0 1 0 FF 3F 1 0 :6C", ".F. F.F .F.");
    /* Radius 5 from the top, rightwards, with the first pixel masked. */
    assert_figure(":49 0 0 0 :4A 11 11 :4C 21 4 0 4 0 8 0 FF 3F 1 0 :6C", ".FF... ...F.. ....F.");
    assert_figure(":78 0D 00 :49 0 0 0 :4A 11 11 :4C 0A 5 0 FB 3F :6C", "F.FF...");
    assert_figure(":49 0 0 0 :4A 88 88 :4C 02 :6C :6C", "...FF.");
}

static void draws_characters_zoomed_and_slanted(void **state)
{
    (void)state;
    assert_figure(":7E 01 06 :49 80 0 0 :4A 11 11 :4C 12 1 0 3 0 3 0 :68", "F... .FF.");
    assert_figure(":7E 01 06 :49 80 0 0 :4A 11 11 :4C 92 1 0 3 0 3 0 :68", ".F.. .FF.");
    assert_figure(":46 01 :7F 05 :49 80 0 0 :4A 11 11 :4C 12 0 0 3 0 3 0 :68", "FF..FF. FF..FF.");
}

static void applies_write_modes_within_both_masks(void **state)
{
    static const char *const modes[] = {":20", ":21", ":22", ":23"};
    static const char *const results[] = {"D8.5", "8D.5", "8D..", "DD.5"};

    (void)state;
    for (int i = 0; i < 4; i++) {
        bench *b = ready();
        b->card->gdc.memory[0] = 0x3303;
        bench_out(b, VIS3_COLOR_MASK, 0x50);
        bench_send(b, modes[i]);
        bench_send(b, ":78 09 :49 0 0 0 :4A 11 11 :4C 0A 3 0 FD 3F :6C");
        assert_corner(b, results[i]);
        bench_close(b, NULL);
    }
}

static void writes_and_reads_words_and_bytes(void **state)
{
    bench *b = ready();

    (void)state;
    bench_send(b, ":49 0 0 0 :4A FF FF :4C 02 1 0 :23 FF FF 0 0 :33 FF :3B FF");
    bench_send(b, ":49 1 0 0 :4A FF FF :4C 02 4 0 :A0");
    for (const char *wanted = "11001001"; *wanted; wanted++)
        assert_int_equal(bench_reply(b), *wanted == '1' ? 0xFF : 0);
    assert_false(bench_in(b, VIS3_STATUS) & GDC_DATA_READY);
    bench_blurt(b, ":49 3 0 0 :4A FF FF :4C 02 2 0 :B8");
    assert_int_equal(bench_reply(b), 0x00);
    assert_int_equal(bench_reply(b), 0xFF);
    assert_int_equal(b->card->gdc.mode, GDC_REPLACE);
    bench_close(b, NULL);
}

static void reports_the_cursor_past_a_line_that_wrapped(void **state)
{
    static const uint8_t wanted[] = {0xFF, 0xFF, 0x03, 0x44, 0x44};
    bench *b = ready();

    (void)state;
    bench_send(b, ":49 0 0 0 :4A 11 11 :4C 0E 1 0 FF 3F :6C :E0");
    for (size_t i = 0; i < sizeof wanted; i++)
        assert_int_equal(bench_reply(b), wanted[i]);
    assert_int_equal(bench_word(b, 0xFFFF), 0x8888);
    bench_close(b, NULL);
}

static double seconds_for(const char *device, unsigned flags, const char *commands)
{
    bench *b = bench_start(device, flags);
    double start = vtgx_model_get_stats(b->model)->seconds;

    bench_send(b, commands);
    double seconds = vtgx_model_get_stats(b->model)->seconds - start;
    bench_close(b, NULL);
    return seconds;
}

/* 123 of a line's 133 words are free, or 27 of a visible one; a pixel takes two. */
static void keeps_the_cards_time(void **state)
{
    const char *fill = ":49 0 0 0 :4A 11 11 :4C 12 FF 1 0 2 0 2 :68";
    double lines = (512 * 512 * 2 + 512 * 3) / 123.0;

    (void)state;
    assert_float_equal(seconds_for("vis3", VTGX_VIS3_FLASH, fill), lines / 15677, 0.001);
    assert_float_equal(seconds_for("vis3", 0, fill), lines * 123 / (288 * 27 + 25 * 123) / 50.09,
                       0.01);
}

static void both_crystals_give_television_frames(void **state)
{
    (void)state;
    for (unsigned flags = 0; flags <= VTGX_VIS3_8MHZ; flags++) {
        bench *b = bench_start(flags ? "vis3:crystal=8" : "vis3", flags);
        vtgx_event event;
        vtgx_locate(&b->g, &event, 1);
        double start = vtgx_model_get_stats(b->model)->seconds;
        assert_int_equal(vtgx_locate(&b->g, &event, 1000), 0);
        assert_float_equal(50 / (vtgx_model_get_stats(b->model)->seconds - start), 50.08, 0.02);
        bench_close(b, NULL);
    }
}

static void assert_warns(const char *commands, const char *warning)
{
    bench *b = ready();

    bench_blurt(b, commands);
    bench_close(b, warning);
}

static void warns_of_bad_commands(void **state)
{
    (void)state;
    assert_warns(LONG_LINE " :23 :23 :23 :23 :23 :23 :23 :23 :4C 0 0 0 0 0 0 0", NULL);
    assert_warns(LONG_LINE " :23 :23 :23 :23 :23 :23 :23 :23 :4C 0 0 0 0 0 0 0 0", "FIFO overflow");
    assert_warns(":23 34 12", "WDAT cannot write 1234");
    assert_warns(":23 FF 00", "WDAT cannot write 00FF");
    assert_warns(":33 0F", "WDAT cannot write 0F");
    assert_warns(":49 0 0 0 :6C", "FIGD after CURS without MASK");
    assert_warns(":4C 2 0 0 1 0 :24 :46", "command written while the GDC is busy");
    assert_warns(":4C 2 0 0 1 0 :24", "DMA ends 2 bytes short");
    assert_warns(LONG_LINE " :E0 :23", "1 bytes queued behind CURD are lost");
    assert_warns(":E0 00", "belongs to no command");
    assert_warns(":7F 0 0", "belongs to no command");
    assert_warns(":28", "no command 28");
    assert_warns(":0F 20", "graphics mode");
    assert_warns(":4C 12 :6C", "FIGD cannot draw");
    assert_warns(":4C 08 :68", "GCHRD cannot draw");
    assert_warns(":46 0F :4C 10 FF 3F FF 3F :68", "larger than any memory");
    assert_warns(":46 10", "zoom is 2 in the GDC but 1");
}

static void assert_register_warns(const char *commands, unsigned port, uint8_t value,
                                  const char *warning)
{
    bench *b = ready();

    bench_send(b, commands);
    bench_out(b, port, value);
    bench_close(b, warning);
}

static void warns_of_bad_register_accesses(void **state)
{
    assert_register_warns(LONG_LINE, VIS3_COLOR_MASK, 0x10, "colour mask changed");
    assert_register_warns(":4C 2 FF 3F :23 FF FF", VIS3_COLOR_MASK, 0x10, "colour mask changed");
    assert_register_warns("", VIS3_CONTROL, 0xC0, "changed while the monitor is on");
    assert_register_warns("", VIS3_CONTROL, 0x40, "while the GDC is a master");
    assert_register_warns("", 7, 0, "no register");

    (void)state;
    bench *b = ready();
    bench_in(b, VIS3_DATA);
    bench_close(b, "no data is ready");
    b = ready();
    bench_send(b, LONG_LINE " :E0 :49");
    bench_reply(b);
    b->warning[0] = '\0'; /* that CURS was lost */
    bench_blurt(b, "00");
    bench_close(b, "while the FIFO is turned to reading");
    b = ready();
    bench_out(b, VIS3_CONTROL, VIS3_MONITOR_ON | VIS3_DACK);
    bench_blurt(b, "00");
    bench_close(b, "has not asked for");
    b = bench_open("vis3");
    bench_blurt(b, ":6B");
    bench_close(b, "before the first RESET");
}

static void names_the_line_of_a_monitor_switched_on_early(void **state)
{
    static const char trace[] = "# vintgfx trace 1 vis3\nW 00A0 00\nW 00A1 16\n\nW 00A4 80\n";
    bench *b = bench_open("vis3");

    (void)state;
    vtgx_model_feed(b->model, trace, sizeof trace - 1);
    bench_close(b, "line 5: monitor switched on before sync");
}

static void lists_commands_by_name(void **state)
{
    static const char trace[] = "# vintgfx trace 1 vis3\nW 00A0 00\nW 00A0 4C\nW 00A1 0B\n"
                                "W 00A1 01\nW 00A1 01\nW 00A1 FE\nW 00A1 3F\nW 00A0 31\n"
                                "W 05A3 60\nW 00A2 30\nP 00A1 04 04\n";
    static const char *const wanted[] = {"RESET",
                                         "FIGS",
                                         "line, direction 3",
                                         "DC = 257",
                                         "D = -2",
                                         "WDAT low bytes, complement",
                                         "palette 5: bright red",
                                         "colour mask 3",
                                         "status"};
    bench *b = bench_open("vis3");
    const char *at = b->listing;

    (void)state;
    bench_listen(b);
    vtgx_model_feed(b->model, trace, sizeof trace - 1);
    for (size_t i = 0; i < sizeof wanted / sizeof *wanted; i++)
        assert_non_null(at = strstr(at, wanted[i]));
    bench_close(b, NULL);
}

static void refuses_to_wait_for_what_never_comes(void **state)
{
    bench *b = ready();

    (void)state;
    b->link->poll(b->link, VTGX_VIS3_BASE + VIS3_STATUS, 0x61, 0x61);
    assert_int_equal(b->link->status, VTGX_ERROR_TIMEOUT);
    bench_close(b, "");
}

static void survives_random_accesses(void **state)
{
    static const uint8_t codes[] = {0x00, 0x0F, 0x20, 0x24, 0x46, 0x47, 0x49, 0x4A, 0x4C,
                                    0x68, 0x6B, 0x6C, 0x70, 0xA0, 0xA4, 0xC0, 0xE0, 0x3D};
    bench *b = ready();
    uint32_t random = 1;

    (void)state;
    for (int i = 0; i < 30000; i++) {
        random = random * 1664525 + 1013904223;
        unsigned kind = random >> 28, value = random >> 16 & 0xFF;
        if (kind < 4)
            bench_out(b, VIS3_COMMAND, codes[value % sizeof codes]);
        else if (kind < 14)
            bench_out(b, kind < 13 ? VIS3_PARAMETER : random >> 8 & 7, (uint8_t)value);
        else if (kind == 14)
            bench_in(b, value & 7);
        else
            vtgi_vis3_model.poll(b->card, 0xA1, (uint8_t)value, value & random >> 8);
        if (i % 3000 == 0)
            assert_in_range(vtgx_model_get_screen(b->model)->width, 8, 1028);
    }
    bench_close(b, " ");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(draws_figures_from_necs_parameters),
        cmocka_unit_test(draws_characters_zoomed_and_slanted),
        cmocka_unit_test(applies_write_modes_within_both_masks),
        cmocka_unit_test(writes_and_reads_words_and_bytes),
        cmocka_unit_test(reports_the_cursor_past_a_line_that_wrapped),
        cmocka_unit_test(keeps_the_cards_time),
        cmocka_unit_test(both_crystals_give_television_frames),
        cmocka_unit_test(warns_of_bad_commands),
        cmocka_unit_test(warns_of_bad_register_accesses),
        cmocka_unit_test(names_the_line_of_a_monitor_switched_on_early),
        cmocka_unit_test(lists_commands_by_name),
        cmocka_unit_test(refuses_to_wait_for_what_never_comes),
        cmocka_unit_test(survives_random_accesses),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
