/* What a real card needs: any earlier state, either firmware, narrow lines and odd baud rates. */
#include "fixture.h"

enum {
    PHOTO_WIDTH = 768,
    PHOTO_HEIGHT = 20
};

static uint8_t photo[PHOTO_WIDTH * PHOTO_HEIGHT];

static void put_photo(vtgx *g)
{
    unsigned colors = vtgx_get_info(g)->colors;
    uint32_t seed = 1;

    for (size_t i = 0; i < sizeof photo; i++) {
        seed = seed * 1103515245 + 12345;
        photo[i] = (uint8_t)(i % PHOTO_WIDTH < 16 ? colors - 1 : (seed >> 16) % colors);
    }
    vtgx_put_block(g, 0, vtgx_get_info(g)->height - PHOTO_HEIGHT, PHOTO_WIDTH, PHOTO_HEIGHT, photo);
}

static int occurrences(const uint8_t *bytes, size_t size, const char *wanted)
{
    int count = 0;

    for (size_t i = 0; i + strlen(wanted) <= size; i++)
        count += !memcmp(bytes + i, wanted, strlen(wanted));
    return count;
}

static int times_sent(vtgx *g, const char *wanted)
{
    size_t size;

    vtgx_flush(g);
    const uint8_t *output = vtgx_get_output(g, &size);
    return occurrences(output, size, wanted);
}

static void draw_scene(vtgx *g)
{
    vtgx_line(g, 0, 0, 700, 200);
    vtgx_line(g, 0, 200, 700, 0);
    vtgx_board_font(g, 0, 0);
    vtgx_text(g, 16, 32, "[AB]");
    vtgx_put_block(g, 400, 0, 16, 8, (uint8_t[128]){1, 0, 1, 0, 1, 0, 1, 0, 1});
}

static void opening_undoes_what_another_program_left(void **state)
{
    static const char left[] =
        CMD "54" CMD "6(" CMD "72" CMD "C4" CMD "v1" ESC "G4" ESC "o" CMD "T" ESC "b\022";
    static const char *const devices[] = {"grip4:firmware=4.53", "grip4:firmware=4.53,interlace",
                                          "grip4:baud=2400", "grip5", "grip5:interlace"};

    (void)state;
    for (size_t i = 0; i < sizeof devices / sizeof *devices; i++) {
        vtgx_model *used = vtgx_model_open(devices[i]);
        vtgx *g = open_grip(devices[i]);
        size_t size;

        draw_scene(g);
        vtgx_finish(g);
        const uint8_t *output = vtgx_get_output(g, &size);
        vtgx_model_feed(used, BYTES(left));
        vtgx_model_feed(used, output, size);

        const vtgx_image *wanted = vtgx_get_screen(g);
        assert_memory_equal(vtgx_model_get_screen(used)->pixels, wanted->pixels,
                            (size_t)(wanted->width * wanted->height));
        vtgx_model_close(used);
        close_grip(g);
    }
}

static void only_firmware_4_1_resets_with_the_resolution(void **state)
{
    (void)state;
    for (int later = 0; later < 2; later++) {
        vtgx_model *model = vtgx_model_open(later ? "grip4:firmware=4.53" : "grip4");

        vtgx_model_feed(
            model, BYTES(CMD "T" ESC "a" CMD "r0" CMD "S0" CMD "T" GS " ` @_" CMD "A" ESC ".0"));
        assert_int_equal(count_lit(vtgx_model_get_screen(model)), later ? 16 : 32);
        vtgx_model_close(model);
    }
}

static void closing_leaves_the_card_solid_and_drawing(void **state)
{
    vtgx *g = open_grip("grip4");

    (void)state;
    vtgx_dash(g, VTGX_DASH_DOT_DASH);
    vtgx_mode(g, VTGX_MODE_INVERT);
    vtgx_line(g, 0, 0, 100, 0);
    skip_sent(g);
    vtgx_finish(g);
    assert_sent(g, ESC "`\023" CMD "A");
    close_grip(g);
}

static void seven_bits_carry_pictures_patterns_and_replies(void **state)
{
    static const char *const devices[] = {"grip4:bits=7", "grip5:color,bits=7"};
    static uint8_t back[sizeof photo];

    (void)state;
    for (int i = 0; i < 2; i++) {
        vtgx *g = open_grip(devices[i]);
        size_t size;

        put_photo(g);
        vtgx_get_block(g, 0, 280 - PHOTO_HEIGHT, PHOTO_WIDTH, PHOTO_HEIGHT, back);
        assert_memory_equal(back, photo, sizeof photo);
        vtgx_gray(g, 200);
        vtgx_fill_rect(g, 0, 0, 40, 40);
        vtgx_grip_write_video(g, VTGX_GRIP_CHANNEL_VIDEO, 0x1080, BYTES("\xFF\xFE\xFD"));
        vtgx_grip_port(g, VTGX_GRIP_BINARY, 0xF0, 0xFF);
        assert_int_equal(card_of(g)->ports[0xF0], 0xFF);
        const uint8_t *output = vtgx_get_output(g, &size);
        while (size--)
            assert_true(output[size] < 0x80);
        close_grip(g);
    }
}

/* Answers from a script, and keeps what it is sent. */
typedef struct script_link {
    vtgx_link link;
    const char *replies;
    uint8_t sent[20000];
    size_t size;
} script_link;

static void keep(vtgx_link *link, uint8_t byte)
{
    script_link *script = (script_link *)link;

    assert_true(script->size < sizeof script->sent);
    script->sent[script->size++] = byte;
}

static int reply(vtgx_link *link, unsigned milliseconds)
{
    script_link *script = (script_link *)link;

    (void)milliseconds;
    return *script->replies ? (uint8_t)*script->replies++ : -1;
}

static int pass_time(vtgx_link *link, unsigned milliseconds)
{
    (void)link;
    (void)milliseconds;
    return 1;
}

static void a_single_byte_comes_with_or_without_a_cr(void **state)
{
    static const char *const forms[] = {"\xB4\xB1\xC6\xB0", "\xB4\xB1\x8D\xC6\xB0\x8D"};

    (void)state;
    for (int i = 0; i < 2; i++) {
        script_link script = {.link = {.send = keep, .receive = reply}, .replies = forms[i]};
        uint8_t bytes[2];
        vtgx_grip board;
        vtgx g;

        vtgx_grip4_init(&g, &board, &script.link, 0);
        assert_int_equal(vtgx_grip_receive(&g, VTGX_GRIP_HEX_SINGLY, bytes, 2), 2);
        assert_memory_equal(bytes, "\x41\xF0", 2);
        assert_int_equal(vtgx_key(&g, 0), -1);
        assert_int_equal(vtgx_close(&g), VTGX_OK);
    }
}

static void a_live_line_gets_short_transfers(void **state)
{
    script_link script = {.link = {.send = keep, .pause = pass_time}};
    vtgx_model *model = vtgx_model_open("grip5:color");
    vtgx_grip board;
    vtgx g;

    (void)state;
    vtgx_grip5_init(&g, &board, &script.link, VTGX_GRIP_COLOR);
    put_photo(&g);
    vtgx_grip_write_video(&g, VTGX_GRIP_CHANNEL_VIDEO, 0x4000, photo, 2000);
    assert_int_equal(vtgx_close(&g), VTGX_OK);
    const grip_card *card = vtgi_model_state(model);
    unsigned longest = 0;
    for (size_t i = 0; i < script.size; i++) {
        vtgx_model_feed(model, script.sent + i, 1);
        longest = card->parser.data_left > longest ? card->parser.data_left : longest;
    }
    assert_int_equal(longest, 512);
    assert_memory_equal(vtgx_model_get_screen(model)->pixels, photo, sizeof photo);
    vtgx_model_close(model);
}

static void colours_0_and_1_blink_without_stopping_the_others(void **state)
{
    vtgx *g = open_grip("grip4:color");

    (void)state;
    vtgx_grip_blink(g, 5, 1, 2, 3);
    vtgx_grip_blink(g, 0, 4, 5, 6);
    vtgx_grip_blink(g, 1, 7, 8, 9);
    assert_int_equal(times_sent(g, CMD "Y ") + times_sent(g, CMD "y "), 0);
    const uint16_t *hues = card_of(g)->now.hues[1];
    assert_int_equal(hues[5], 0x123);
    assert_int_equal(hues[0], 0x456);
    assert_int_equal(hues[1], 0x789);
    close_grip(g);

    g = open_grip("grip4:cards=2");
    assert_refused(g, VTGX_ERROR_UNSUPPORTED, vtgx_grip_blink(g, 0, 4, 5, 6));
    close_grip(g);
}

static void no_reset_strands_the_card_at_another_rate(void **state)
{
    vtgx *g = open_grip("grip4:baud=2400");

    (void)state;
    vtgx_grip_reset(g);
    assert_int_equal(times_sent(g, CMD "r") + times_sent(g, CMD "R"), 0);
    skip_sent(g);
    assert_refused(g, VTGX_ERROR_UNSUPPORTED, vtgx_grip_interlace(g, 1));
    close_grip(g);

    g = open_grip("grip4:flow=xonxoff");
    vtgx_grip_baud(g, VTGX_GRIP_RECEIVER, 300);
    vtgx_grip_reset(g);
    assert_int_equal(times_sent(g, CMD "R"), 0);
    vtgx_grip_baud(g, VTGX_GRIP_RECEIVER, 0);
    vtgx_grip_reset(g);
    assert_int_equal(times_sent(g, CMD "R"), 1);
    close_grip(g);
}

static void the_model_warns_of_rates_that_will_not_work(void **state)
{
    static const char *const cases[][2] = {{"grip4:baud=19200", "no rate of 19200 baud"},
                                           {"grip4:baud=2400", "back to the rate of jumper J3a"},
                                           {"grip4:baud=19200,clock=external", ""},
                                           {"grip4:baud=4800", ""}};

    (void)state;
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        vtgx_model *model = vtgx_model_open(cases[i][0]);
        transcript said = {""};

        vtgx_model_on_warning(model, add_line, &said);
        vtgx_model_feed(model, BYTES(CMD "r1"));
        assert_non_null(strstr(said.text, cases[i][1]));
        assert_int_equal(!*said.text, !*cases[i][1]);
        vtgx_model_close(model);
    }
}

static void the_stream_can_be_wound_up_after_any_command(void **state)
{
    vtgx *g = open_grip("grip5:color,bits=7");
    uint8_t ending[VTGI_WIND_UP_SIZE];
    size_t size, longest = 0, waited = 0;

    (void)state;
    vtgx_page(g, 1, 0);
    vtgx_mode(g, VTGX_MODE_ERASE);
    vtgx_gray(g, 100);
    vtgx_fill_polygon(g, (vtgx_point[]){{0, 0}, {300, 0}, {0, 100}}, 3);
    vtgx_board_font(g, 16, 0);
    vtgx_text(g, 16, 32, "Größe");
    vtgx_show(g, 0);
    vtgx_flush(g);
    const uint8_t *output = vtgx_get_output(g, &size);
    for (size_t cut = 0; cut <= size; cut++) {
        vtgx_model *model = vtgx_model_open("grip5:color");
        grip_card *card = vtgi_model_state(model);

        vtgx_model_feed(model, output, cut);
        int count = vtgi_grip_wind_up(card, ending);
        waited = count < 0 ? waited + 1 : 0;
        longest = waited > longest ? waited : longest;
        if (count >= 0) {
            vtgx_model_feed(model, ending, (size_t)count);
            assert_int_equal(vtgi_grip_wind_up(card, ending), 0);
            assert_false(card->now.tek || card->now.behind || card->now.dark);
            assert_int_equal(card->now.plotter.write_mode, GRIP_DRAW);
            vtgx_model_finish(model);
            assert_int_equal(vtgx_model_get_stats(model)->warnings, 0);
        }
        vtgx_model_close(model);
    }
    assert_int_equal(waited, 0);
    assert_in_range(longest, 2, 14); /* a triangle */
    close_grip(g);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(opening_undoes_what_another_program_left),
        cmocka_unit_test(only_firmware_4_1_resets_with_the_resolution),
        cmocka_unit_test(closing_leaves_the_card_solid_and_drawing),
        cmocka_unit_test(seven_bits_carry_pictures_patterns_and_replies),
        cmocka_unit_test(a_single_byte_comes_with_or_without_a_cr),
        cmocka_unit_test(a_live_line_gets_short_transfers),
        cmocka_unit_test(colours_0_and_1_blink_without_stopping_the_others),
        cmocka_unit_test(no_reset_strands_the_card_at_another_rate),
        cmocka_unit_test(the_model_warns_of_rates_that_will_not_work),
        cmocka_unit_test(the_stream_can_be_wound_up_after_any_command),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
