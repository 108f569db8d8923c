/* The typed calls beyond the console: their effects in the model. */
#include "fixture.h"

static void incremental_mode_walks_a_square(void **state)
{
    static const int steps[][2] = {{1, 0},  {1, 1},   {0, 1},  {-1, 1},
                                   {-1, 0}, {-1, -1}, {0, -1}, {1, -1}};
    vtgx *g = open_grip("grip4:interlace");

    (void)state;
    vtgx_grip_plot_mode(g, VTGX_GRIP_VECTORS);
    vtgx_grip_address(g, 31, 31);
    skip_sent(g);
    vtgx_grip_plot_mode(g, VTGX_GRIP_INCREMENTAL);
    vtgx_grip_pen(g, 1, VTGX_MODE_INVERT);
    for (int i = 0; i < 8; i++)
        vtgx_grip_step(g, steps[i][0], steps[i][1]);
    vtgx_grip_pen(g, 0, VTGX_MODE_SET);
    vtgx_grip_step(g, 1, 1);
    assert_sent(g, "\036 RAEDFBJHI E");
    assert_int_equal(count_lit(vtgx_get_screen(g)), 8);
    assert_int_equal(shown_at(g, 33, 33), 1);
    vtgx_plot(g, 33, 32); /* from the address that the steps have left, and no longer inverting */
    assert_sent(g, "\023" FS "A");
    assert_int_equal(count_lit(vtgx_get_screen(g)), 8);
    close_grip(g);
}

static void joined_vectors_and_labels(void **state)
{
    vtgx *g = open_grip("grip5");

    (void)state;
    vtgx_grip_plot_mode(g, VTGX_GRIP_POINTS);
    vtgx_grip_address(g, 16, 32);
    vtgx_grip_plot_mode(g, VTGX_GRIP_ALPHA);
    vtgx_grip_move_label(g, VTGX_GRIP_UP);
    vtgx_grip_move_label(g, VTGX_GRIP_RIGHT);
    vtgx_grip_label(g, "ä");
    assert_line(g, 31, 3, "\xE4");
    vtgx_grip_plot_mode(g, VTGX_GRIP_JOINED_VECTORS);
    vtgx_grip_address(g, 16, 0);
    assert_int_equal(shown_at(g, 16, 8), 1);
    vtgx_grip_plot_mode(g, VTGX_GRIP_ALPHA_RETURN);
    vtgx_grip_label(g, "x");
    assert_line(g, 34, 0, "x");
    close_grip(g);
}

static void the_card_fills_a_convex_area(void **state)
{
    vtgx *g = open_grip("grip5:interlace"), *wanted = open_grip("grip5:interlace");

    (void)state;
    vtgx_rect(g, 10, 10, 60, 40);
    vtgx_grip_fill_area(g, 20, 20);
    vtgx_fill_rect(wanted, 10, 10, 60, 40);
    assert_memory_equal(vtgx_get_screen(g)->pixels, vtgx_get_screen(wanted)->pixels, 768 * 560);
    vtgx_grip_plane(g, 0, 1); /* now the dark is the border */
    vtgx_grip_write_mode(g, VTGX_MODE_ERASE);
    vtgx_grip_line_type(g, VTGX_GRIP_PATTERN);
    vtgx_grip_fill_area(g, 20, 20);
    assert_in_range(count_lit(vtgx_get_screen(g)), 51 * 31 / 2, 51 * 31 / 2 + 1);
    close_grip(g);
    close_grip(wanted);
}

static void spray_shades_what_is_drawn(void **state)
{
    vtgx *g = open_grip("grip5");

    (void)state;
    for (int level = 0; level <= 15; level += 5) {
        int margin = level % 15 ? 300 : 0;

        vtgx_clear(g);
        vtgx_grip_spray(g, level);
        vtgx_fill_rect(g, 0, 0, 149, 99);
        assert_in_range(count_lit(vtgx_get_screen(g)), level * 1000 - margin,
                        level * 1000 + margin);
    }
    vtgx_grip_spray(g, 0);
    vtgx_put_block(g, 200, 0, 2, 1, (const uint8_t[]){1, 1});
    vtgx_grip_line_type(g, VTGX_GRIP_SOLID);
    vtgx_line(g, 300, 0, 309, 0);
    assert_int_equal(count_lit(vtgx_get_screen(g)), 15012);
    close_grip(g);
}

static void inverting_in_colour_paints_the_colour_planes(void **state)
{
    vtgx *g = open_grip("grip4:color");

    (void)state;
    vtgx_color(g, 3);
    vtgx_plot(g, 0, 0);
    vtgx_grip_foreground(g, 5, 0);
    vtgx_grip_write_mode(g, VTGX_MODE_INVERT);
    vtgx_grip_plot_mode(g, VTGX_GRIP_POINTS);
    vtgx_grip_address(g, 0, 0);
    assert_int_equal(shown_at(g, 0, 0), 4);
    close_grip(g);
}

static void colours_blink_until_their_hue_is_set(void **state)
{
    (void)state;
    for (int phase = 0; phase < 2; phase++) {
        vtgx *g = open_grip(phase ? "grip4:color,blink" : "grip4:color");

        vtgx_grip_blink(g, 2, 0, 0, 15);
        vtgx_grip_blink(g, 3, 1, 2, 3);
        assert_sent(g, CMD "Y!00?" CMD "y!123");
        assert_int_equal(vtgx_get_screen(g)->palette[2].blue, phase * 255);
        vtgx_grip_hue(g, 3, 15, 15, 1);
        assert_int_equal(vtgx_get_screen(g)->palette[3].blue, 17);
        vtgx_grip_stop_blinking(g);
        assert_int_equal(vtgx_get_screen(g)->palette[2].blue, 0);
        assert_int_equal(vtgx_get_screen(g)->palette[3].blue, 17);
        vtgx_grip_default_hues(g);
        assert_int_equal(vtgx_get_screen(g)->palette[3].blue, 0);
        close_grip(g);
    }
}

static void two_cards_share_the_bits_of_a_hue(void **state)
{
    vtgx *g = open_grip("grip4:cards=2");
    vtgx_rgb told;

    (void)state;
    vtgx_grip_hue(g, 0x24, 13, 13, 13);
    assert_int_equal(vtgx_get_screen(g)->palette[0x24].red, 13 * 17);
    assert_int_equal(vtgx_get_screen(g)->palette[0x04].red, 12 * 17);
    assert_int_equal(vtgx_get_screen(g)->palette[0x20].red, 1 * 17);
    vtgx_get_palette(g, 0x20, &told);
    assert_int_equal(told.red, 17);
    close_grip(g);
}

static void video_ram_in_every_form(void **state)
{
    static const uint8_t data[] = {0x11, 0x13, 0x1B, 0x8D, 0x00, 0xFF, 0x0D, 0x80};
    vtgx *g = open_grip("grip5:color");
    uint8_t back[sizeof data];

    (void)state;
    for (int form = 0; form <= VTGX_GRIP_BINARY_SINGLY; form++) {
        vtgx_clear(g);
        vtgx_grip_target(g, VTGX_GRIP_CHANNEL_COLOR_VIDEO);
        vtgx_grip_video_address(g, VTGX_GRIP_BINARY, 8);
        vtgx_grip_send(g, (vtgx_grip_form)form, data, sizeof data);
        assert_int_equal(shown_at(g, 8, 279), 15);
        assert_int_equal(shown_at(g, 9, 279), 12);
        assert_int_equal(shown_at(g, 15, 278), 5);
        vtgx_grip_source(g, VTGX_GRIP_CHANNEL_COLOR_VIDEO);
        assert_int_equal(vtgx_get_pixel(g, 8, 279), 15); /* borrows the source and the plane */
        vtgx_grip_video_address(g, VTGX_GRIP_HEX, 8);
        assert_int_equal(vtgx_grip_receive(g, (vtgx_grip_form)form, back, sizeof back),
                         sizeof back);
        assert_memory_equal(back, data, sizeof data);
    }
    vtgx_grip_plane(g, 2, 1);
    assert_int_equal(vtgx_grip_read_video(g, VTGX_GRIP_CHANNEL_VIDEO, 8, back, 1), 1);
    assert_int_equal(back[0], 0x13 ^ 0xFF);
    vtgx_grip_foreground(g, 6, 0);
    vtgx_grip_write_video(g, VTGX_GRIP_CHANNEL_VIDEO, 0x8000, BYTES("\1"));
    vtgx_grip_memory(g, VTGX_GRIP_SWAP_PAGES);
    assert_int_equal(shown_at(g, 0, 279), 6);
    vtgx_grip_memory(g, VTGX_GRIP_SWAP_BANKS);
    assert_int_equal(count_lit(vtgx_get_screen(g)), 0);
    close_grip(g);
}

static void drawing_does_not_divert_the_programs_data(void **state)
{
    static const uint8_t stripes[64] = {1, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1};
    vtgx *g = open_grip("grip4");

    (void)state;
    vtgx_put_block(g, 0, 0, 8, 8, stripes);
    vtgx_grip_send(g, VTGX_GRIP_HEX_SINGLY, BYTES("!"));
    assert_sent(g,
                CMD "C3" CMD "v0" CMD "i\0\x66" CMD "f\b\0\x55\x55\0\0\0\0\0\0" CMD "C0" CMD "D21");
    close_grip(g);
}

static void programs_patches_and_ports_are_recorded(void **state)
{
    vtgx *g = open_grip("grip4");
    uint8_t back[3];

    (void)state;
    vtgx_grip_load_program(g, BYTES("\x3C\xC9"));
    vtgx_grip_start_program(g, 0x1B);
    assert_int_equal(vtgx_grip_call_program(g, 0xAF), 0xAF);
    vtgx_grip_port(g, VTGX_GRIP_HEX, 0x50, 0x0C);
    vtgx_grip_port(g, VTGX_GRIP_BINARY, 0x52, 0x1B);
    assert_sent(g, CMD "C5" CMD "f\2\0\x3C\xC9" CMD "C0" CMD "m\x1B" CMD "MAF" CMD "O500C" CMD
                       "o\x52\x1B");
    assert_int_equal(card_of(g)->program_runs, 2);
    assert_int_equal(card_of(g)->ports[0x50] << 8 | card_of(g)->ports[0x52], 0x0C1B);
    vtgx_grip_patch_address(g, 0x4300);
    vtgx_grip_source(g, VTGX_GRIP_CHANNEL_PATCH);
    assert_int_equal(vtgx_grip_receive(g, VTGX_GRIP_BINARY, back, 3), 3);
    assert_memory_equal(back, "\x3C\xC9", 3);

    vtgx_grip_patch(g, 0x464E, BYTES("\x80\x80")); /* the line mask */
    vtgx_grip_plot_mode(g, VTGX_GRIP_VECTORS);
    vtgx_grip_address(g, 0, 0);
    vtgx_grip_address(g, 79, 0);
    assert_int_equal(count_lit(vtgx_get_screen(g)), 10);
    vtgx_line(g, 0, 0, 79, 0);
    assert_int_equal(count_lit(vtgx_get_screen(g)), 80);
    close_grip(g);
}

static void hardcopy_turns_the_screen(void **state)
{
    enum {
        LINE = 9 + 560
    };
    vtgx *g = open_grip("grip4");

    (void)state;
    vtgx_plot(g, 9, 3);
    vtgx_grip_hardcopy(g);
    const grip_card *card = card_of(g);
    assert_int_equal(card->printed_count, 96 * LINE);
    assert_memory_equal(card->printed + LINE, ESC "J\x18\r" ESC "*\5\x30\2\0\0\0\0\0\0\x40\0", 17);

    vtgx_grip_printer_patch(
        g, VTGX_GRIP_PRINT_UNMIRRORED | VTGX_GRIP_PRINT_DOUBLED | VTGX_GRIP_PRINT_STRETCHED,
        BYTES(">"));
    vtgx_grip_printer(g, VTGX_GRIP_FIRST_COLUMN);
    vtgx_grip_printer(g, VTGX_GRIP_NEXT_COLUMN);
    vtgx_grip_hardcopy(g);
    assert_int_equal(card_of(g)->printed_count, 96 * LINE + 1 + 840);
    assert_memory_equal(card->printed + 96 * LINE, ">\0\0\0\0\0\0\0\0\0\2\2\2\0", 14);
    close_grip(g);
}

static void drawing_goes_on_after_a_reset_or_a_new_resolution(void **state)
{
    (void)state;
    for (int is_5 = 0; is_5 < 2; is_5++) {
        vtgx *g = open_grip(is_5 ? "grip5:color" : "grip4:color");

        for (int step = 0; step < 4; step++) {
            vtgx_grip_test_picture(g);
            assert_true(count_lit(vtgx_get_screen(g)) > 3000);
            if (step % 2)
                vtgx_grip_reset(g);
            else
                vtgx_grip_interlace(g, !step);
            assert_int_equal(vtgx_get_info(g)->height, step < 2 ? 560 : 280);
            assert_int_equal(vtgx_support(g, VTGX_FEATURE_PAGES),
                             step < 2 ? VTGX_ABSENT : VTGX_NATIVE);
            vtgx_color(g, 5);
            vtgx_line(g, 7, -9, 7, 999);
            assert_int_equal(count_lit(vtgx_get_screen(g)), vtgx_get_info(g)->height);
            assert_int_equal(shown_at(g, 7, 0), 5);
        }
        close_grip(g);
    }
}

static void the_light_pen_reports_its_inputs(void **state)
{
    vtgx *g = open_grip("grip4:interlace");
    vtgx_point at;

    (void)state;
    assert_int_equal(vtgx_grip_light_pen(g, &at), 0);
    vtgx_model_point_at(vtgx_get_model(g), 4, 558, ' ');
    assert_int_equal(vtgx_grip_light_pen(g, &at), VTGX_GRIP_PEN_SEEN | VTGX_GRIP_PEN_SENSE);
    assert_true(at.x == 4 && at.y == 558);
    close_grip(g);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(incremental_mode_walks_a_square),
        cmocka_unit_test(joined_vectors_and_labels),
        cmocka_unit_test(the_card_fills_a_convex_area),
        cmocka_unit_test(spray_shades_what_is_drawn),
        cmocka_unit_test(inverting_in_colour_paints_the_colour_planes),
        cmocka_unit_test(colours_blink_until_their_hue_is_set),
        cmocka_unit_test(two_cards_share_the_bits_of_a_hue),
        cmocka_unit_test(video_ram_in_every_form),
        cmocka_unit_test(drawing_does_not_divert_the_programs_data),
        cmocka_unit_test(programs_patches_and_ports_are_recorded),
        cmocka_unit_test(hardcopy_turns_the_screen),
        cmocka_unit_test(drawing_goes_on_after_a_reset_or_a_new_resolution),
        cmocka_unit_test(the_light_pen_reports_its_inputs),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
