/* The models against the manuals and the data sheet, without our driver. */
#include "replay.h"

#include <string.h>

enum {
    CRT3 = 0x30,
    CBM = 0xAF70
};

static replay r;

static int close_model(void **state)
{
    (void)state;
    vtgx_model_close(r.model);
    r.model = NULL;
    return 0;
}

static void reopen(const char *device)
{
    close_model(NULL);
    replay_open(&r, device);
}

static const vtgx_image *screen(void)
{
    return vtgx_model_get_screen(r.model);
}

static unsigned read_port(unsigned address)
{
    vtgx_link *link = vtgx_model_get_link(r.model);
    return link->read(link, address);
}

static void assert_position(int x, int y)
{
    assert_int_equal(read_port(CRT3 + 8) << 8 | read_port(CRT3 + 9), x);
    assert_int_equal(read_port(CRT3 + 10) << 8 | read_port(CRT3 + 11), y);
}

static void crt3_manual_draws_a_square_with_diagonal_and_text(void **state)
{
    (void)state;
    vtgx *wanted = vtgx_open("png:size=512x256,colors=2", NULL);
    reopen("crt3");
    replay_chip(&r, CRT3, "0=07 1=03 5=C8 0=10 7=C8 0=12 0=16 0=14 0=19");
    vtgx_rect(wanted, 0, 0, 200, 200);
    vtgx_line(wanted, 0, 0, 200, 200);
    assert_same_picture(screen(), vtgx_get_screen(wanted));

    /* "VIERECK MIT CRT4A", three times as large, from the diagonal's end. */
    replay_chip(&r, CRT3, "3=33 0=56 0=49 0=45 0=52 0=45 0=43 0=4B 0=20 0=4D 0=49 0=54 0=20");
    replay_chip(&r, CRT3, "0=43 0=52 0=54 0=34 0=41");
    vtgx_cell_font(wanted, 18, 24);
    vtgx_text(wanted, 200, 200, "VIERECK MIT CRT4A");
    assert_same_picture(screen(), vtgx_get_screen(wanted));
    assert_position(200 + 17 * 18, 200);

    /* The listing stops after choosing the eraser; its comments say to repeat the vector. */
    replay_chip(&r, CRT3, "0=05 0=01 0=19");
    vtgx_mode(wanted, VTGX_MODE_ERASE);
    vtgx_line(wanted, 0, 0, 200, 200);
    assert_same_picture(screen(), vtgx_get_screen(wanted));
    assert_string_equal(r.warnings, "");
    vtgx_close(wanted);
}

static void crt3_manual_draws_nested_squares(void **state)
{
    (void)state;
    vtgx *wanted = vtgx_open("png:size=512x256,colors=2", NULL);
    reopen("crt3");
    vtgx_link *link = vtgx_model_get_link(r.model);
    replay_chip(&r, CRT3, "0=07 1=03");
    for (int side = 1; side <= 250; side += 5) {
        link->write(link, CRT3 + 5, (uint8_t)side);
        link->write(link, CRT3 + 7, (uint8_t)side);
        replay_chip(&r, CRT3, "0=10 0=12 0=16 0=14");
        vtgx_rect(wanted, 0, 0, side, side);
    }
    assert_same_picture(screen(), vtgx_get_screen(wanted));
    assert_string_equal(r.warnings, "");
    vtgx_close(wanted);
}

/* 17 to the left and 13 up from (47, 75); its origin and its end are both lit. */
static void data_sheet_draws_a_dotted_vector(void **state)
{
    static const vtgx_point dots[] = {{47, 75}, {46, 76}, {43, 78}, {42, 79}, {39, 81},
                                      {38, 82}, {35, 84}, {34, 85}, {31, 87}, {30, 88}};
    (void)state;
    reopen("crt3");
    replay_chip(&r, CRT3, "9=2F B=4B 5=11 7=0D 1=03 2=01 0=13");
    for (int i = 0; i < 10; i++)
        assert_true(dot_at(screen(), dots[i].x, dots[i].y));
    assert_int_equal(count_dots(screen()), 10);
    assert_position(30, 88);
}

static void vectors_go_in_eight_directions(void **state)
{
    static const struct {
        const char *command;
        int dx, dy;
    } cases[] = {{"0=10", 5, 0},    {"0=11", 5, 9},       {"0=12", 0, 9},  {"0=13", -5, 9},
                 {"0=14", 0, -9},   {"0=15", 5, -9},      {"0=16", -5, 0}, {"0=17", -5, -9},
                 {"0=18", 9, 0},    {"0=1B", -9, 9},      {"0=1C", 0, -9}, {"0=80", 0, 0},
                 {"0=E9", 3, 1},    {"0=D7", -2, -2},     {"0=FE", -3, 0}, {"0=0D", -100, 0},
                 {"0=0E", 0, -100}, {"0=06", -100, -100}, {"0=04", 0, 0}};
    (void)state;
    reopen("crt3");
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        replay_chip(&r, CRT3, "9=64 B=64 5=05 7=09");
        replay_chip(&r, CRT3, cases[i].command);
        assert_position(100 + cases[i].dx, 100 + cases[i].dy);
    }
}

static void pen_commands_and_the_screens_edges(void **state)
{
    static const struct {
        const char *writes;
        int dots;
    } cases[] = {
        {"0=00 0=80", 0},
        {"0=00 0=02 0=80", 1},
        {"1=03 0=03 0=80", 0},
        {"1=03 0=0C", 512 * 256},
        {"1=03 0=0C 0=01 0=80", 512 * 256 - 1},
        {"1=03 0=0C 0=01 0=0C", 0},
        {"1=03 0=07 0=80", 0},
        {"1=03 5=09 0=16", 1},
        {"1=0B 5=09 0=16", 10},
        {"1=03 8=0F 9=FC 5=09 0=10", 6},
        {"1=03 2=02 5=0F 0=10", 8},
        {"1=03 2=03 5=0F 0=10", 12},
        {"1=03 3=23 0=0A", 10 * 24},
        {"1=03 3=00 0=0B 0=0B", 128 * 64},
    };
    (void)state;
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        reopen("crt3");
        replay_chip(&r, CRT3, cases[i].writes);
        if (count_dots(screen()) != cases[i].dots)
            fail_msg("%s lights %d dots", cases[i].writes, count_dots(screen()));
    }
}

static void blocks_tilt_and_turn(void **state)
{
    (void)state;
    reopen("crt3");
    replay_chip(&r, CRT3, "1=03 9=64 B=64 2=0C 3=21 0=0A");
    assert_int_equal(count_dots(screen()), 80);
    assert_true(dot_at(screen(), 100, 100) && dot_at(screen(), 100, 109));
    assert_true(dot_at(screen(), 93, 107) && dot_at(screen(), 93, 116));
    assert_position(100, 112);
}

static void registers_read_back_with_their_widths(void **state)
{
    static const uint8_t wanted[] = {0, 0x7F, 0x0F, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 15, 255, 15, 255};
    (void)state;
    reopen("crt3");
    replay_chip(&r, CRT3, "1=FF 2=FF 3=FF 5=FF 7=FF 8=FF 9=FF A=FF B=FF");
    for (unsigned offset = 1; offset < sizeof wanted; offset++)
        assert_int_equal(read_port(CRT3 + offset), wanted[offset]);
    assert_int_equal(read_port(CRT3), 0x0D);
    replay_chip(&r, CRT3, "0=07");
    assert_int_equal(read_port(CRT3 + 1) | read_port(CRT3 + 2) | read_port(CRT3 + 5), 0);
    assert_int_equal(read_port(CRT3 + 3), 0x11);
    assert_position(0, 0);
}

static void interrupts_show_once(void **state)
{
    (void)state;
    reopen("crt3");
    vtgx_link *link = vtgx_model_get_link(r.model);
    replay_trace(&r, "W 0031 40\nW 0030 80\n");
    link->pause(link, 50);
    assert_int_equal(read_port(CRT3) & 0xF0, 0xC0);
    assert_int_equal(read_port(CRT3) & 0xF0, 0);
    replay_trace(&r, "W 0031 30\nW 0030 09\n");
    link->pause(link, 50);
    assert_int_equal(read_port(CRT3) & 0xF0, 0xB0);
    replay_trace(&r, "P 0030 02 02\nP 0030 02 00\n");
    assert_string_equal(r.warnings, "");
}

static void the_clock_follows_the_data_sheet(void **state)
{
    (void)state;
    reopen("crt3");
    replay_chip(&r, CRT3, "0=04");
    assert_in_range(vtgx_model_get_stats(r.model)->seconds * 1000, 20, 40);
    reopen("cbm-a");
    replay_chip(&r, CBM, "0=04");
    assert_in_range(vtgx_model_get_stats(r.model)->seconds * 1000, 40, 60);
    /* 256 dots at 900,000 a second. */
    reopen("crt3");
    replay_trace(&r, "W 0035 FF\nW 0030 10\n");
    assert_in_range(vtgx_model_get_stats(r.model)->seconds * 1e6, 284, 290);
}

static void every_broken_rule_is_reported_with_its_line(void **state)
{
    static const char *const cases[][3] = {
        {"crt3", "W 0030 80\nW 0030 80\n", "line 2: CMD written while the chip is busy"},
        {"crt3", "W 0030 00\nW 0031 03\n", "line 2: CTRL1 written while the chip is busy"},
        {"crt3", "W 0035 C8\nW 0030 10\n\nW 0035 01\n", "line 4: DELTAX written while"},
        {"crt3", "W 0030 04\nW 0039 01\n", "line 2: X LSB written while"},
        {"crt3", "W 0030 0F\nR 003E FF\n", "line 2: the readback latch is read before"},
        {"crt3", "W 0034 00\n", "line 1: register 4h of the chip cannot be written"},
        {"crt3", "W 0040 00\n", "line 1: the board does not answer at address 0040h"},
        {"crt3:base=40", "R 0030 FF\n", "line 1: the board does not answer"},
        {"cbm-a", "W AF70 04\nW AF00 0D\n", "line 2: MODE written while"},
        {"cbm-a", "W AF00 08\nW AF70 80\n", "line 2: command 80h draws while MODE bit 0 is clear"},
        {"cbm-a", "W AF70 0F\n", "line 1: command 0Fh latches nothing"},
        {"cbm-a", "R AF10 FF\n", "line 1: the board does not answer"},
        {"cbm-a:layout=manual", "R AF20 FF\n", "line 1: the board does not answer"},
    };
    (void)state;
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        reopen(cases[i][0]);
        replay_trace(&r, cases[i][1]);
        assert_contains(r.warnings, cases[i][2]);
        assert_int_equal(vtgx_model_get_stats(r.model)->warnings, 1);
    }
}

static void a_poll_that_cannot_end_fails(void **state)
{
    (void)state;
    reopen("crt3");
    vtgx_link *link = vtgx_model_get_link(r.model);
    link->poll(link, CRT3, 0x04, 0x00);
    assert_int_equal(link->status, VTGX_ERROR_TIMEOUT);
}

/* The manual's example: dots 1, 4 and 7 of a byte make 73. */
static void readback_has_the_leftmost_dot_in_bit_0(void **state)
{
    static const char dots[] = "1=03 9=10 0=80 9=13 0=80 9=16 0=80";
    (void)state;
    reopen("cbm-a");
    replay_chip(&r, CBM, dots);
    replay_trace(&r, "W AF00 08\nW AF70 0F\nP AF70 04 04\nW AF00 09\n");
    assert_int_equal(read_port(0xAF20), 255 - 73);
    reopen("crt3");
    replay_chip(&r, CRT3, dots);
    replay_chip(&r, CRT3, "0=0F");
    assert_int_equal(read_port(0x3E), 255 - 73);
    assert_int_equal(read_port(0x3F), 255 - 73);
    reopen("crt3:leftmost=msb,lit=high");
    replay_chip(&r, CRT3, dots);
    replay_chip(&r, CRT3, "0=0F");
    assert_int_equal(read_port(0x3E), 0x92);
}

static void the_mode_register_has_two_layouts(void **state)
{
    /* Invert; draw on page 1; show page 1; show text. */
    static const char *const cases[][5] = {
        {"cbm-b", "W AF00 0D\n", "W AF00 0B\n", "W AF00 1B\n", "W AF00 13\n"},
        {"cbm-b:layout=manual", "W AF00 19\n", "W AF00 13\n", "W AF00 33\n", "W AF00 23\n"},
    };
    (void)state;
    for (int i = 0; i < 2; i++) {
        reopen(cases[i][0]);
        replay_trace(&r, cases[i][1]);
        replay_chip(&r, CBM, "1=03 0=E0 0=E0");
        assert_int_equal(count_dots(screen()), 6);
        replay_trace(&r, cases[i][2]);
        replay_chip(&r, CBM, "0=80");
        assert_int_equal(count_dots(screen()), 6);
        replay_trace(&r, cases[i][3]);
        assert_int_equal(count_dots(screen()), 1);
        replay_trace(&r, cases[i][4]);
        assert_int_equal(count_dots(screen()), 0);
    }
}

static void a_picture_survives_the_switch_to_text(void **state)
{
    (void)state;
    reopen("crt3");
    replay_chip(&r, CRT3, "1=03 0=80 0=04 0=04 0=E0 E=00");
    assert_int_equal(count_dots(screen()), 0);
    vtgx_model_finish(r.model);
    assert_int_equal(vtgx_model_get_stats(r.model)->pages, 2);
    assert_int_equal(count_dots(vtgx_model_get_page(r.model)), 4);
}

static void the_listing_names_registers_and_commands(void **state)
{
    (void)state;
    reopen("crt3");
    replay_chip(&r, CRT3, "0=07 1=03 2=05 3=20 9=2F 5=11 7=0D 0=13 0=41 0=E9 F=00");
    assert_contains(r.listing, "CMD clear screen, reset registers");
    assert_contains(r.listing, "STATUS: wait until ready");
    assert_contains(r.listing, "CTRL1 pen down");
    assert_contains(r.listing, "CTRL2 dotted, tilted");
    assert_contains(r.listing, "CSIZE 2 x 16");
    assert_contains(r.listing, "DELTAX 17");
    assert_contains(r.listing, "CMD vector -17,+13 from (47,0)");
    assert_contains(r.listing, "CMD character 'A' at (30,13)");
    assert_contains(r.listing, "CMD small vector +3,+1");
    assert_contains(r.listing, "monitor to graphics");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(crt3_manual_draws_a_square_with_diagonal_and_text),
        cmocka_unit_test(crt3_manual_draws_nested_squares),
        cmocka_unit_test(data_sheet_draws_a_dotted_vector),
        cmocka_unit_test(vectors_go_in_eight_directions),
        cmocka_unit_test(pen_commands_and_the_screens_edges),
        cmocka_unit_test(blocks_tilt_and_turn),
        cmocka_unit_test(registers_read_back_with_their_widths),
        cmocka_unit_test(interrupts_show_once),
        cmocka_unit_test(the_clock_follows_the_data_sheet),
        cmocka_unit_test(every_broken_rule_is_reported_with_its_line),
        cmocka_unit_test(a_poll_that_cannot_end_fails),
        cmocka_unit_test(readback_has_the_leftmost_dot_in_bit_0),
        cmocka_unit_test(the_mode_register_has_two_layouts),
        cmocka_unit_test(a_picture_survives_the_switch_to_text),
        cmocka_unit_test(the_listing_names_registers_and_commands),
    };
    return cmocka_run_group_tests(tests, NULL, close_model);
}
