/* Each worked example of the manual's chapter IV and addendum: its bytes, and what it does. */
#include "fixture.h"

static vtgx *open_console(const char *device)
{
    vtgx *g = open_grip(device);

    vtgx_grip_emulation(g, VTGX_GRIP_TVI);
    assert_sent(g, CMD "A");
    return g;
}

static void cursor_to_row_0_column_33(void **state)
{
    vtgx *g = open_console("grip4");
    int row, column;

    (void)state;
    vtgx_grip_set_cursor(g, 0, 33);
    assert_sent(g, "\x1B\x3D\x20\x41");
    assert_int_equal(vtgx_grip_get_cursor(g, &row, &column), 0);
    assert_sent(g, ESC "?");
    assert_int_equal(row, 0);
    assert_int_equal(column, 33);
    close_grip(g);
}

static void attributes(void **state)
{
    vtgx *g = open_console("grip5");

    (void)state;
    vtgx_grip_attributes(g, VTGX_GRIP_UNDERLINED | VTGX_GRIP_WIDE | VTGX_GRIP_INVERSE |
                                VTGX_GRIP_SMALL);
    assert_sent(g, "\x1B\x47\x5C");
    vtgx_grip_attributes(g, VTGX_GRIP_SMALL);
    assert_sent(g, ESC "G\020");
    close_grip(g);
}

static void five_forms_of_500_200(void **state)
{
    static const struct {
        int x, y;
        const char *form;
    } from[] = {{0, 0, "&h/T"},  {501, 8, "&T"},  {20, 200, "h/T"}, {500, 201, "hT"},
                {480, 200, "T"}, {500, 0, "&h/T"} /* hy ly lx would do on a 4010 */};
    vtgx *g = open_grip("grip4:interlace");

    (void)state;
    vtgx_grip_plot_mode(g, VTGX_GRIP_POINTS);
    for (size_t i = 0; i < sizeof from / sizeof *from; i++) {
        vtgx_grip_address(g, from[i].x, from[i].y);
        skip_sent(g);
        vtgx_grip_address(g, 500, 200);
        assert_sent_bytes(g, (const uint8_t *)from[i].form, strlen(from[i].form));
    }
    assert_int_equal(shown_at(g, 500, 200), 1);
    assert_int_equal(count_lit(vtgx_get_screen(g)), 7);
    close_grip(g);

    g = open_grip("grip4");
    vtgx_plot(g, 500, 100);
    assert_sent(g, FS "&h/T");
    close_grip(g);
}

static void yellow_text_on_dark_red(void **state)
{
    vtgx *g = open_grip("grip4:color");

    (void)state;
    vtgx_grip_hue(g, 0, 5, 0, 0);
    vtgx_grip_hue(g, 1, 14, 14, 0);
    vtgx_grip_emulation(g, VTGX_GRIP_TVI);
    assert_sent(g, "\x1B\x1B\x57\x20\x35\x30\x30\x1B\x1B\x77\x20\x3E\x3E\x30\x1B\x1B\x41");
    vtgx_grip_print(g, "Text");
    assert_line(g, 0, 0, "Text");
    assert_memory_equal(vtgx_get_screen(g)->palette, ((vtgx_rgb[]){{85, 0, 0}, {238, 238, 0}}), 6);
    close_grip(g);
}

static void settings(void **state)
{
    vtgx *g = open_console("grip4");

    (void)state;
    vtgx_grip_keyboard(g, VTGX_GRIP_SERIAL_KEYBOARD, 2, VTGX_GRIP_KEYS_INVERTED);
    assert_sent(g, "\x1B\x1B\x34\x36");
    vtgx_grip_keyboard(g, VTGX_GRIP_NO_KEYBOARD, 0, 0);
    assert_sent(g, CMD "4\x1C");
    vtgx_grip_baud(g, VTGX_GRIP_SENDER, 1200);
    assert_sent(g, CMD "17");
    vtgx_grip_serial(g, 8, 3, VTGX_GRIP_ODD_PARITY, 0);
    assert_sent(g, "\x1B\x1B\x32\x14");
    vtgx_grip_monitor(g, 2, 1, 1, 1);
    assert_sent(g, "\x1B\x1B\x39\x65");
    vtgx_grip_text_format(g, 35, 96);
    assert_sent(g, "\x1B\x1B\x38\x42\x7F");
    vtgx_grip_text_format(g, 24, 80);
    assert_sent(g, CMD "8\x37\x6F");
    vtgx_grip_line_spacing(g, 9, 0);
    assert_sent(g, "\x1B\x1B\x36\x39");

    const grip_state *now = &card_of(g)->now;
    assert_int_equal(now->keyboard, 0x1C);
    assert_int_equal(now->send_baud, 7);
    assert_int_equal(now->receive_baud, 0);
    assert_int_equal(now->serial, 0x14);
    assert_int_equal(now->monitor, 0x65);
    close_grip(g);
}

static void three_ways_to_print_plus_123(void **state)
{
    vtgx *g = open_grip("grip4");

    (void)state;
    vtgx_grip_send(g, VTGX_GRIP_DIRECT, BYTES("+123\r"));
    assert_sent(g, CMD "C0"
                       "\xAB\xB1\xB2\xB3\x8D");
    vtgx_grip_send(g, VTGX_GRIP_HEX, BYTES("+123\r"));
    assert_sent(g, CMD "F2B3132330D\r");
    vtgx_grip_send(g, VTGX_GRIP_BINARY, BYTES("+123\r"));
    assert_sent(g, CMD "f\005\000+123\r");
    assert_int_equal(card_of(g)->printed_count, 15);
    assert_memory_equal(card_of(g)->printed, "+123\r+123\r+123\r", 15);
    close_grip(g);
}

static void the_bios_routines(void **state)
{
    vtgx *g = open_grip("grip4");
    uint8_t byte;

    (void)state;
    vtgx_grip_send(g, VTGX_GRIP_BINARY_SINGLY, BYTES("x"));
    assert_sent(g, CMD "C0" CMD "dx");
    vtgx_grip_source(g, VTGX_GRIP_CHANNEL_SERIAL);
    assert_int_equal(vtgx_grip_receive(g, VTGX_GRIP_HEX_SINGLY, &byte, 1), 0);
    assert_sent(g, CMD "c2" CMD "E");
    vtgx_grip_target(g, VTGX_GRIP_CHANNEL_SERIAL);
    vtgx_grip_send(g, VTGX_GRIP_DIRECT, BYTES("x"));
    vtgx_grip_target(g, VTGX_GRIP_CHANNEL_PRINTER);
    assert_sent(g, CMD "C2\xF8" CMD "C0");
    assert_int_equal(vtgx_key(g, 0), 'x');
    close_grip(g);
}

static void address_4000h_is_block_32_of_row_21(void **state)
{
    vtgx *g = open_grip("grip4");

    (void)state;
    vtgx_grip_video_address(g, VTGX_GRIP_HEX, 0x4000);
    assert_sent(g, "\x1B\x1B\x49\x34\x30\x30\x30");
    vtgx_grip_target(g, VTGX_GRIP_CHANNEL_VIDEO);
    vtgx_grip_send(g, VTGX_GRIP_DIRECT, BYTES("\001"));
    assert_int_equal(shown_at(g, 32 * 8, 279 - 21 * 8), 1);
    assert_int_equal(count_lit(vtgx_get_screen(g)), 1);
    close_grip(g);
}

/* The manual prints one 80h too many before the square. */
static void a_square_and_a_triangle_for_a_and_b(void **state)
{
    vtgx *g = open_console("grip4");

    (void)state;
    vtgx_grip_target(g, VTGX_GRIP_CHANNEL_CHARSET);
    vtgx_grip_character_address(g, 'A');
    vtgx_grip_send(g, VTGX_GRIP_DIRECT,
                   BYTES("\0\x7E\x42\x42\x42\x7E\0\0\0\x18\x24\x42\x7E\0\0\0"));
    vtgx_grip_target(g, VTGX_GRIP_CHANNEL_PRINTER);
    assert_sent(g,
                CMD "C4" CMD
                    "JA\x80\xFE\xC2\xC2\xC2\xFE\x80\x80\x80\x98\xA4\xC2\xFE\x80\x80\x80" CMD "C0");
    vtgx_grip_charset(g, VTGX_GRIP_SWEDISH);
    vtgx_grip_print(g, "AB");
    vtgx_grip_attributes(g, VTGX_GRIP_SMALL);
    vtgx_grip_print(g, "A");
    assert_int_equal(cell_row(g, 0, 0, 1), 0x7E);
    assert_int_equal(cell_row(g, 0, 1, 2), 0x24);
    assert_int_equal(cell_row(g, 0, 2, 1), 0); /* the index set keeps its own A */
    close_grip(g);
}

#define TALL_SHAPES                                                                                \
    "\0\0\0\x7E\x7E\x42\x42\x42\x42\x42\x7E\x7E\0\0\0\0\0\0\0\x18\x18\x24\x24\x42\x42\x7E\x7E\0\0" \
    "\0\0\0"

static void the_same_with_interlace(void **state)
{
    vtgx *g = open_console("grip4:interlace");

    (void)state;
    vtgx_grip_define_characters(g, 'A', (const uint8_t *)TALL_SHAPES, 2);
    assert_sent(g, CMD "C4" CMD "JA" CMD "f\x20\0" TALL_SHAPES CMD "C0");
    vtgx_grip_print(g, "AB");
    for (int i = 0; i < 32 * 8; i++)
        assert_int_equal(shown_at(g, i / 128 * 8 + i % 8, 559 - i / 8 % 16),
                         TALL_SHAPES[i / 8] >> i % 8 & 1);
    close_grip(g);
}

static void bit_0_of_a_character_is_on_the_left(void **state)
{
    static const uint8_t one[] = {0x00, 0x10, 0x18, 0x1C, 0x18, 0x18, 0x18, 0x3C};
    static const char row_3[] = "00111000";
    vtgx *g = open_console("grip4");

    (void)state;
    vtgx_grip_define_characters(g, '1', one, 1);
    vtgx_grip_print(g, "1");
    for (int x = 0; x < 8; x++)
        assert_int_equal(shown_at(g, x, 279 - 3), row_3[x] - '0');
    close_grip(g);
}

static void a_german_keyboard(void **state)
{
    vtgx *g = open_grip("grip4");
    vtgx_event event;

    (void)state;
    vtgx_grip_key_table(g, BYTES("Y\1ZZ\1Yy\1zz\1y\x19\1\x1A\x1A\1\x19\x88\4DIR\r"));
    assert_sent(g, CMD "C6" CMD "F59015A5A0159"
                       "79017A7A0179"
                       "19011A1A0119"
                       "88044449520D"
                       "0000\r" CMD "C0");
    for (const char *key = "y\x88q"; *key; key++) {
        vtgx_model_point_at(vtgx_get_model(g), 0, 0, (uint8_t)*key);
        assert_true(vtgx_locate(g, &event, 0));
    }
    for (const char *key = "zDIR\rq"; *key; key++)
        assert_int_equal(vtgx_key(g, 0), *key);
    close_grip(g);
}

static void the_melody(void **state)
{
    static const uint8_t notes[] = {0x42, 0x30, 0x58, 0x24, 0x58, 0x04, 0x58, 0x24,
                                    0x50, 0x30, 0x58, 0x22, 0x68, 0x1D, 0x46, 0x22,
                                    0x46, 0x0D, 0x42, 0x22, 0x42, 0x0D};
    vtgx *g = open_console("grip4");

    (void)state;
    vtgx_grip_console(g, VTGX_GRIP_BELL);
    assert_sent(g, "\a");
    vtgx_grip_melody(g, notes, 11);
    assert_sent(g, CMD "C7" CMD "F4230582458045824503058"
                       "22681D4622460D4222420D"
                       "0000\r" CMD "C0");
    vtgx_grip_console(g, VTGX_GRIP_BELL);
    assert_int_equal(card_of(g)->bells, 1);
    assert_int_equal(card_of(g)->melodies, 2);
    assert_int_equal(VTGX_GRIP_NOTE(1, 16), notes[1]);
    close_grip(g);
}

static void the_printer_presets(void **state)
{
    static const uint8_t fields[][16] = {
        {0x09, 0x1B, 0x4A, 0x18, 0x0D, 0x1B, 0x2A, 0x05, 0x30, 0x02},
        {0x18, 0x1B, 0x4A, 0x10, 0x0D, 0x1B, 0x4C, 0x30, 0x02},
        {0x89, 0x0D, 0x0A, 0x1B, 0x5B, 0x30, 0x35, 0x36, 0x30, 0x79}};
    vtgx *g = open_grip("grip5");
    uint8_t field[20];

    (void)state;
    for (int printer = 0; printer < 3; printer++) {
        vtgx_grip_printer(g, (vtgx_grip_printer_choice)printer);
        vtgx_grip_source(g, VTGX_GRIP_CHANNEL_PRINTER_PATCH);
        assert_int_equal(vtgx_grip_receive(g, VTGX_GRIP_HEX, field, sizeof field), 16);
        assert_memory_equal(field, fields[printer], 16);
    }
    skip_sent(g);
    vtgx_grip_printer(g, VTGX_GRIP_NEC_P7);
    vtgx_grip_printer(g, VTGX_GRIP_FIRST_COLUMN);
    vtgx_grip_printer(g, VTGX_GRIP_NEXT_COLUMN);
    assert_sent(g, CMD "h3" CMD "h " CMD "h!");
    close_grip(g);
}

static void the_clock(void **state)
{
    vtgx *g = open_grip("grip4");
    int hours, minutes, seconds;

    (void)state;
    vtgx_grip_set_clock(g, 23, 17, 30);
    assert_sent(g, "\x1B\x1B\x55\x43\x37\x50");
    assert_int_equal(vtgx_grip_get_clock(g, &hours, &minutes, &seconds), 0);
    assert_int_equal(hours * 10000 + minutes * 100 + seconds, 231730);
    close_grip(g);
}

static void pages_and_origin(void **state)
{
    vtgx *g = open_grip("grip5:interlace");

    (void)state;
    vtgx_grip_origin(g, 576);
    assert_sent(g, ESC "AD");
    vtgx_plot(g, 0, 575);
    assert_int_equal(vtgx_get_screen(g)->height, 576);
    assert_int_equal(vtgx_get_screen(g)->pixels[0], 1);
    vtgx_grip_interlace(g, 0);
    assert_int_equal(vtgx_get_info(g)->height, 288);
    skip_sent(g);
    vtgx_grip_memory(g, VTGX_GRIP_BACK_PAGE);
    vtgx_grip_memory(g, VTGX_GRIP_SWAP_PAGES);
    assert_sent(g, CMD "54" CMD "55");
    close_grip(g);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(cursor_to_row_0_column_33),
        cmocka_unit_test(attributes),
        cmocka_unit_test(five_forms_of_500_200),
        cmocka_unit_test(yellow_text_on_dark_red),
        cmocka_unit_test(settings),
        cmocka_unit_test(three_ways_to_print_plus_123),
        cmocka_unit_test(the_bios_routines),
        cmocka_unit_test(address_4000h_is_block_32_of_row_21),
        cmocka_unit_test(a_square_and_a_triangle_for_a_and_b),
        cmocka_unit_test(the_same_with_interlace),
        cmocka_unit_test(bit_0_of_a_character_is_on_the_left),
        cmocka_unit_test(a_german_keyboard),
        cmocka_unit_test(the_melody),
        cmocka_unit_test(the_printer_presets),
        cmocka_unit_test(the_clock),
        cmocka_unit_test(pages_and_origin),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
