/* A typed call with a bad argument, or on the wrong card, sends nothing and says so. */
#include <limits.h>

#include "fixture.h"

#define BAD(call) assert_refused(g, VTGX_ERROR_ARGUMENT, call)
#define LACKED(call) assert_refused(g, VTGX_ERROR_UNSUPPORTED, call)

static uint8_t data[65536];

static void bad_settings(void **state)
{
    vtgx *g = open_grip("grip5:color");

    (void)state;
    BAD(vtgx_grip_emulation(g, 4));
    BAD(vtgx_grip_memory(g, 7));
    BAD(vtgx_grip_monitor(g, 0, -1, 0, 0));
    BAD(vtgx_grip_set_clock(g, 24, 0, 0));
    BAD(vtgx_grip_set_clock(g, 0, 0, INT_MIN));
    BAD(vtgx_grip_get_clock(g, NULL, NULL, NULL));
    BAD(vtgx_grip_light_pen(g, NULL));
    BAD(vtgx_grip_baud(g, VTGX_GRIP_SENDER, 19200));
    BAD(vtgx_grip_baud(g, VTGX_GRIP_KEYBOARD_LINE, 9600));
    BAD(vtgx_grip_baud(g, 3, 300));
    BAD(vtgx_grip_serial(g, 9, 2, VTGX_GRIP_NO_PARITY, 0));
    BAD(vtgx_grip_serial(g, 8, 1, VTGX_GRIP_NO_PARITY, 0));
    BAD(vtgx_grip_keyboard(g, VTGX_GRIP_IBM_KEYBOARD, 4, 0));
    BAD(vtgx_grip_keyboard(g, VTGX_GRIP_IBM_KEYBOARD, 0, 0x80));
    BAD(vtgx_grip_foreground(g, 16, 0));
    BAD(vtgx_grip_background(g, -1, 1));
    BAD(vtgx_grip_hue(g, 1, 0, 16, 0));
    BAD(vtgx_grip_blink(g, 1, 0, 0, -1));
    BAD(vtgx_grip_plane(g, 4, 0));
    BAD(vtgx_grip_plane(g, 40, 0));
    close_grip(g);
}

static void bad_console_calls(void **state)
{
    vtgx *g = open_grip("grip5");
    char long_line[98] = "";

    (void)state;
    memset(long_line, 'x', 97);
    BAD(vtgx_grip_print(g, NULL));
    BAD(vtgx_grip_print_code(g, 0x1B));
    BAD(vtgx_grip_print_code(g, 0x80));
    BAD(vtgx_grip_console(g, 16));
    BAD(vtgx_grip_set_cursor(g, 24, 0));
    BAD(vtgx_grip_set_cursor(g, 0, -1));
    BAD(vtgx_grip_cursor_style(g, 8));
    BAD(vtgx_grip_text_format(g, 37, 80));
    BAD(vtgx_grip_text_format(g, 0, 80));
    BAD(vtgx_grip_text_format(g, 24, 97));
    BAD(vtgx_grip_line_spacing(g, 12, 0));
    BAD(vtgx_grip_line_spacing(g, 8, VTGX_GRIP_HARD_SCROLL | VTGX_GRIP_STEADY_SCROLL));
    BAD(vtgx_grip_status_lines(g, 4));
    BAD(vtgx_grip_status_text(g, long_line));
    BAD(vtgx_grip_scroll(g, 4));
    BAD(vtgx_grip_attributes(g, 0x80));
    BAD(vtgx_grip_charset(g, 14));
    BAD(vtgx_grip_define_characters(g, 0x7F, data, 2));
    BAD(vtgx_grip_define_characters(g, 0, NULL, 1));
    close_grip(g);
}

static void bad_plotting(void **state)
{
    vtgx *g = open_grip("grip5");

    (void)state;
    BAD(vtgx_grip_address(g, 0, 0));
    BAD(vtgx_grip_label(g, "x"));
    BAD(vtgx_grip_step(g, 1, 0));
    BAD(vtgx_grip_plot_mode(g, 7));
    BAD(vtgx_grip_write_mode(g, 4));
    BAD(vtgx_grip_line_type(g, 6));
    BAD(vtgx_grip_spray(g, 16));
    BAD(vtgx_grip_origin(g, 570));
    BAD(vtgx_grip_origin(g, 592));
    BAD(vtgx_grip_fill_area(g, 768, 0));
    BAD(vtgx_grip_triangle(g, (vtgx_point[]){{0, 0}, {9, 9}, {0, 560}}));
    vtgx_grip_plot_mode(g, VTGX_GRIP_INCREMENTAL);
    skip_sent(g);
    BAD(vtgx_grip_step(g, 1, 1)); /* from nowhere */
    vtgx_plot(g, 0, 0);
    vtgx_grip_plot_mode(g, VTGX_GRIP_INCREMENTAL);
    skip_sent(g);
    BAD(vtgx_grip_step(g, -1, 0));
    BAD(vtgx_grip_step(g, 0, 0));
    BAD(vtgx_grip_step(g, 2, 0));
    BAD(vtgx_grip_pen(g, 1, VTGX_MODE_REPLACE));
    close_grip(g);
}

static void bad_transfers(void **state)
{
    vtgx *g = open_grip("grip5:color");

    (void)state;
    BAD(vtgx_grip_target(g, VTGX_GRIP_CHANNEL_IBM_KEYBOARD));
    BAD(vtgx_grip_source(g, 15));
    BAD(vtgx_grip_send(g, VTGX_GRIP_DIRECT, BYTES("ok\x80")));
    BAD(vtgx_grip_send(g, VTGX_GRIP_BINARY, data, sizeof data));
    BAD(vtgx_grip_send(g, VTGX_GRIP_HEX, NULL, 1));
    BAD(vtgx_grip_receive(g, VTGX_GRIP_DIRECT, data, 1));
    BAD(vtgx_grip_video_address(g, VTGX_GRIP_DIRECT, 0));
    BAD(vtgx_grip_video_address(g, VTGX_GRIP_HEX, 0x10000));
    BAD(vtgx_grip_write_video(g, VTGX_GRIP_CHANNEL_SOUND, 0, data, 4));
    BAD(vtgx_grip_write_video(g, VTGX_GRIP_CHANNEL_COLOR_VIDEO, 0, data, 6));
    BAD(vtgx_grip_read_video(g, VTGX_GRIP_CHANNEL_VIDEO, 0xFFFF, data, 2));
    BAD(vtgx_grip_character_address(g, 128));
    BAD(vtgx_grip_patch_address(g, 0x3FFF));
    BAD(vtgx_grip_patch(g, 0x5FFF, data, 2));
    BAD(vtgx_grip_load_program(g, data, 257));
    BAD(vtgx_grip_start_program(g, 256));
    BAD(vtgx_grip_port(g, VTGX_GRIP_HEX, 0, -1));
    BAD(vtgx_grip_key_table(g, BYTES("a\2b")));
    BAD(vtgx_grip_key_table(g, BYTES("\0\0a\1b")));
    BAD(vtgx_grip_melody(g, data, 1));
    BAD(vtgx_grip_melody(g, data, 512));
    BAD(vtgx_grip_printer(g, 6));
    BAD(vtgx_grip_printer_patch(g, 0, data, 16));
    BAD(vtgx_grip_printer_patch(g, 1, data, 1));
    vtgx_grip_target(g, VTGX_GRIP_CHANNEL_VIDEO);
    skip_sent(g);
    BAD(vtgx_grip_hardcopy(g));
    close_grip(g);
}

static void what_the_card_lacks(void **state)
{
    vtgx *g = open_grip("grip4:interlace");

    (void)state;
    LACKED(vtgx_grip_emulation(g, VTGX_GRIP_TEK_COLOR));
    LACKED(vtgx_grip_hue(g, 0, 0, 0, 0));
    LACKED(vtgx_grip_memory(g, VTGX_GRIP_BACK_PAGE));
    LACKED(vtgx_grip_memory(g, VTGX_GRIP_SWAP_BANKS));
    LACKED(vtgx_grip_line_spacing(g, 9, 0));
    LACKED(vtgx_grip_plot_mode(g, VTGX_GRIP_BLOCKS));
    LACKED(vtgx_grip_write_mode(g, VTGX_MODE_REPLACE));
    LACKED(vtgx_grip_line_type(g, VTGX_GRIP_PATTERN));
    LACKED(vtgx_grip_spray(g, 1));
    LACKED(vtgx_grip_fill_area(g, 1, 1));
    LACKED(vtgx_grip_origin(g, 576));
    LACKED(vtgx_grip_printer(g, VTGX_GRIP_NEC_P7));
    LACKED(vtgx_grip_send(g, VTGX_GRIP_FAST, data, 1));
    close_grip(g);
}

static void other_devices_are_refused(void **state)
{
    static const char *const devices[] = {"png", "tek4010", "grip4:reorder", "no such device"};

    (void)state;
    for (size_t i = 0; i < sizeof devices / sizeof *devices; i++) {
        vtgx *g = vtgx_open(devices[i], NULL);

        vtgx_grip_print(g, "x");
        vtgx_grip_text_format(g, 24, 80);
        vtgx_grip_set_cursor(g, 0, 0);
        vtgx_grip_send(g, VTGX_GRIP_HEX, data, 1);
        vtgx_grip_hardcopy(g);
        assert_int_not_equal(vtgx_close(g), VTGX_OK);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(bad_settings),        cmocka_unit_test(bad_console_calls),
        cmocka_unit_test(bad_plotting),        cmocka_unit_test(bad_transfers),
        cmocka_unit_test(what_the_card_lacks), cmocka_unit_test(other_devices_are_refused),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
