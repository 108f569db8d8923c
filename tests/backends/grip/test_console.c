/* The TVI 950 console and the character sets, from the typed calls to the model's screen. */
#include "fixture.h"

static void assert_cursor(vtgx *g, int row, int column)
{
    int got_row, got_column;

    assert_int_equal(vtgx_grip_get_cursor(g, &got_row, &got_column), 0);
    assert_int_equal(got_row, row);
    assert_int_equal(got_column, column);
}

static void the_cursor_moves_as_documented(void **state)
{
    static const struct {
        int row, column;
        vtgx_grip_action action;
        int then_row, then_column;
    } moves[] = {
        {0, 0, VTGX_GRIP_CURSOR_LEFT, 0, 0},     {3, 0, VTGX_GRIP_CURSOR_LEFT, 2, 79},
        {3, 5, VTGX_GRIP_CURSOR_LEFT, 3, 4},     {3, 79, VTGX_GRIP_CURSOR_RIGHT, 4, 0},
        {23, 79, VTGX_GRIP_CURSOR_RIGHT, 23, 0}, {0, 5, VTGX_GRIP_CURSOR_UP, 0, 5},
        {2, 5, VTGX_GRIP_CURSOR_UP, 1, 5},       {2, 5, VTGX_GRIP_CURSOR_DOWN, 3, 5},
        {23, 5, VTGX_GRIP_LINE_FEED, 23, 5},     {2, 5, VTGX_GRIP_CARRIAGE_RETURN, 2, 0},
        {2, 5, VTGX_GRIP_NEW_LINE, 3, 0},        {2, 5, VTGX_GRIP_HOME, 0, 0},
        {2, 5, VTGX_GRIP_CLEAR_SCREEN, 2, 5},    {2, 5, VTGX_GRIP_FORM_FEED, 0, 0},
        {2, 5, VTGX_GRIP_CLEAR_AND_HOME, 0, 0},  {2, 5, VTGX_GRIP_INSERT_LINE, 2, 0},
        {2, 5, VTGX_GRIP_DELETE_LINE, 2, 0},     {2, 5, VTGX_GRIP_ERASE_TO_PAGE_END, 2, 5}};
    vtgx *g = open_grip("grip4");

    (void)state;
    for (size_t i = 0; i < sizeof moves / sizeof *moves; i++) {
        vtgx_grip_set_cursor(g, moves[i].row, moves[i].column);
        vtgx_grip_console(g, moves[i].action);
        assert_cursor(g, moves[i].then_row, moves[i].then_column);
    }
    close_grip(g);
}

static void lines_are_edited_and_scroll(void **state)
{
    vtgx *g = open_grip("grip4:interlace");

    (void)state;
    vtgx_grip_text_format(g, 3, 5);
    vtgx_grip_print(g, "one\ntwo\nthreefour");
    assert_line(g, 0, 0, "two  ");
    assert_line(g, 1, 0, "three");
    assert_line(g, 2, 0, "four ");
    vtgx_grip_set_cursor(g, 1, 2);
    vtgx_grip_console(g, VTGX_GRIP_INSERT_LINE);
    assert_line(g, 1, 0, "     ");
    assert_line(g, 2, 0, "three");
    assert_line(g, 3, 0, "     ");
    vtgx_grip_console(g, VTGX_GRIP_DELETE_LINE);
    vtgx_grip_set_cursor(g, 1, 3);
    vtgx_grip_console(g, VTGX_GRIP_ERASE_TO_LINE_END);
    assert_line(g, 1, 0, "thr  ");
    vtgx_grip_set_cursor(g, 0, 1);
    vtgx_grip_console(g, VTGX_GRIP_ERASE_TO_PAGE_END);
    assert_line(g, 0, 0, "t  ");
    assert_line(g, 1, 0, "   ");
    close_grip(g);
}

static void text_and_graphics_scroll_together(void **state)
{
    vtgx *g = open_grip("grip5");

    (void)state;
    vtgx_grip_print(g, "a");
    vtgx_plot(g, 100, 100);
    vtgx_grip_print(g, "b");
    vtgx_grip_scroll(g, VTGX_GRIP_DOWN);
    vtgx_grip_scroll(g, VTGX_GRIP_RIGHT);
    assert_line(g, 1, 0, " ab");
    assert_cursor(g, 1, 3);
    assert_int_equal(shown_at(g, 108, 92), 1);
    vtgx_plot(g, 101, 100);
    vtgx_grip_scroll(g, VTGX_GRIP_UP);
    vtgx_grip_scroll(g, VTGX_GRIP_LEFT);
    vtgx_plot(g, 102, 100);
    assert_line(g, 0, 0, "ab ");
    assert_true(shown_at(g, 100, 100) && shown_at(g, 93, 108) && shown_at(g, 102, 100));
    close_grip(g);
}

static void attributes_change_the_cell(void **state)
{
    static const unsigned styles[] = {0,
                                      VTGX_GRIP_INVERSE,
                                      VTGX_GRIP_UNDERLINED,
                                      VTGX_GRIP_STRUCK,
                                      VTGX_GRIP_INVISIBLE,
                                      VTGX_GRIP_SUPERSCRIPT,
                                      VTGX_GRIP_SMALL,
                                      VTGX_GRIP_SUBSCRIPT,
                                      VTGX_GRIP_WIDE};
    const unsigned bar = 0x3E; /* the top of a T */
    vtgx *g = open_grip("grip4");

    (void)state;
    for (size_t i = 0; i < sizeof styles / sizeof *styles; i++) {
        vtgx_grip_attributes(g, styles[i]);
        vtgx_grip_print(g, "T");
    }
    assert_int_equal(cell_row(g, 0, 0, 0), bar);
    assert_int_equal(cell_row(g, 0, 1, 0), bar ^ 0xFF);
    assert_int_equal(cell_row(g, 0, 2, 7), 0xFF);
    assert_int_equal(cell_row(g, 0, 3, 4), 0xFF);
    assert_line(g, 0, 4, " ");
    assert_int_equal(cell_row(g, 0, 5, 0), bar);
    assert_int_equal(cell_row(g, 0, 6, 2), bar);
    assert_int_equal(cell_row(g, 0, 7, 3), bar);
    assert_int_equal(cell_row(g, 0, 8, 0) | cell_row(g, 0, 9, 0) << 8, 0x0FFC);
    vtgx_grip_inverse(g, 1);
    vtgx_grip_print(g, " ");
    assert_int_equal(cell_row(g, 0, 11, 0), 0xFF); /* still wide */
    assert_cursor(g, 0, 12);
    close_grip(g);
}

static void utf8_picks_the_set(void **state)
{
    vtgx *g = open_grip("grip4");

    (void)state;
    vtgx_grip_print(g, "£Äæ#ñ αΩς A┌─A");
    assert_sent(g, CMD "A" ESC "G0" CMD "71#" CMD "72[" CMD "73{#" CMD "77| " CMD "78aXr " CMD
                       "70A" ESC "$FK" ESC "%A");
    assert_line(g, 0, 0, "\xA3\xC4\xE6#\xF1 ");
    assert_int_equal(cell_row(g, 0, 7, 6), 0x36); /* omega's feet */
    assert_int_equal(cell_row(g, 0, 12, 3), 0xFF);
    assert_line(g, 0, 13, "A");
    close_grip(g);
}

static void every_national_letter_shows_as_itself(void **state)
{
    vtgx *g = open_grip("grip5");

    (void)state;
    vtgx_grip_print(g, "§ÄÖÜäöüßÆØÅæøåà°çéùè¨¤Éòì¡Ñ¿ñ#$@[\\]^`{|}~");
    assert_line(g, 0, 0,
                "\xA7\xC4\xD6\xDC\xE4\xF6\xFC\xDF\xC6\xD8\xC5\xE6\xF8\xE5\xE0\xB0\xE7\xE9\xF9\xE8"
                "\xA8\xA4\xC9\xF2\xEC\xA1\xD1\xBF\xF1#$@[\\]^`{|}~");
    close_grip(g);
}

static void text_sends_no_command(void **state)
{
    vtgx *g = open_grip("grip4");

    (void)state;
    vtgx_grip_print(g, "\033\033R\r\x7F\x9B€😀\xE0\x80\x8A\xE2\x82");
    assert_sent(g, CMD "A" ESC "G0" CMD "70??R???????");
    vtgx_grip_plot_mode(g, VTGX_GRIP_ALPHA);
    vtgx_grip_label(g, "\n─\035");
    assert_sent(g, CMD "T" US "???");
    close_grip(g);
}

static void with_interlace_greek_overwrites_ascii_until_it_is_reloaded(void **state)
{
    vtgx *g = open_grip("grip4:interlace");

    (void)state;
    vtgx_grip_print(g, "γc");
    assert_sent(g, CMD "A" ESC "G0" CMD "78c" CMD "79" CMD "70c");
    assert_line(g, 0, 1, "c");
    vtgx_model_feed(vtgx_get_model(g), BYTES(CMD "78" CMD "70c"));
    for (int row = 0; row < 8; row++)
        assert_int_equal(cell_row(g, 0, 2, row), cell_row(g, 0, 0, row));
    close_grip(g);
}

static void status_lines_take_two_lines_each(void **state)
{
    vtgx *g = open_grip("grip4");

    (void)state;
    vtgx_grip_status_lines(g, VTGX_GRIP_SYSTEM_STATUS | VTGX_GRIP_USER_STATUS);
    vtgx_grip_status_text(g, "Ready\033");
    vtgx_grip_set_clock(g, 22, 30, 45);
    vtgx_grip_print(g, "top");
    assert_line(g, 0, 1, "GRIP-4.1");
    assert_line(g, 0, 87, "22:30:45");
    assert_line(g, 2, 0, "top");
    assert_line(g, 34, 0, "Ready? ");
    skip_sent(g);
    assert_refused(g, VTGX_ERROR_ARGUMENT, vtgx_grip_text_format(g, 32, 80));
    vtgx_grip_text_format(g, 31, 80);
    close_grip(g);
}

static void spacing_spreads_the_lines(void **state)
{
    vtgx *g = open_grip("grip5");

    (void)state;
    vtgx_grip_print(g, "\nT");
    vtgx_grip_line_spacing(g, 11, 0);
    assert_int_equal(shown_at(g, 1, 279 - 11), 1);
    vtgx_grip_line_spacing(g, 7, VTGX_GRIP_HARD_SCROLL);
    vtgx_grip_text_format(g, 41, 96);
    assert_int_equal(shown_at(g, 1, 287 - 7), 1);
    vtgx_grip_line_spacing(g, 8, VTGX_GRIP_DOUBLE_HEIGHT);
    assert_true(shown_at(g, 1, 287 - 16) && shown_at(g, 1, 287 - 17) && !shown_at(g, 1, 287 - 18));
    close_grip(g);
}

static void cursors_show_in_their_phase(void **state)
{
    static const int lit[2][8] = {{0, 0, 64, 0, 8, 0, 1, 1}, {0, 64, 64, 8, 8, 1, 1, 2}};
    static const uint8_t shapes[16] = {[0] = 1, [8] = 3};

    (void)state;
    for (int phase = 0; phase < 2; phase++) {
        vtgx *g = open_grip(phase ? "grip4:blink" : "grip4");

        vtgx_grip_define_characters(g, 0, shapes, 2);
        for (int style = 0; style < 8; style++) {
            vtgx_grip_cursor_style(g, (vtgx_grip_cursor_kind)style);
            assert_int_equal(count_lit(vtgx_get_screen(g)), lit[phase][style]);
        }
        close_grip(g);
    }
}

static void colour_text_and_transparency(void **state)
{
    vtgx *g = open_grip("grip4:color");

    (void)state;
    vtgx_grip_emulation(g, VTGX_GRIP_TVI_COLOR);
    vtgx_grip_foreground(g, 7, 0);
    vtgx_grip_background(g, 4, 0);
    vtgx_grip_print(g, "T");
    assert_int_equal(shown_at(g, 1, 279), 7);
    assert_int_equal(shown_at(g, 0, 279), 4);
    vtgx_grip_foreground(g, 2, 1);
    vtgx_grip_print(g, "\n");
    vtgx_grip_console(g, VTGX_GRIP_HOME);
    vtgx_grip_print(g, "T");
    assert_int_equal(shown_at(g, 1, 279), 3);
    vtgx_color(g, 2); /* drawing takes its own colours back */
    vtgx_plot(g, 1, 279);
    assert_int_equal(shown_at(g, 1, 279), 2);
    vtgx_clear(g);
    assert_int_equal(count_lit(vtgx_get_screen(g)), 0);
    close_grip(g);
}

static void each_page_has_its_cursor(void **state)
{
    vtgx *g = open_grip("grip4");

    (void)state;
    vtgx_grip_print(g, "front");
    vtgx_grip_memory(g, VTGX_GRIP_BACK_PAGE);
    vtgx_grip_print(g, "back");
    assert_line(g, 0, 0, "front");
    vtgx_grip_memory(g, VTGX_GRIP_SWAP_PAGES);
    assert_line(g, 0, 0, "back ");
    assert_cursor(g, 0, 5);
    vtgx_grip_display(g, 0);
    assert_int_equal(count_lit(vtgx_get_screen(g)), 0);
    vtgx_finish(g);
    assert_line(g, 0, 0, "back ");
    close_grip(g);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_cursor_moves_as_documented),
        cmocka_unit_test(lines_are_edited_and_scroll),
        cmocka_unit_test(text_and_graphics_scroll_together),
        cmocka_unit_test(attributes_change_the_cell),
        cmocka_unit_test(utf8_picks_the_set),
        cmocka_unit_test(every_national_letter_shows_as_itself),
        cmocka_unit_test(text_sends_no_command),
        cmocka_unit_test(with_interlace_greek_overwrites_ascii_until_it_is_reloaded),
        cmocka_unit_test(status_lines_take_two_lines_each),
        cmocka_unit_test(spacing_spreads_the_lines),
        cmocka_unit_test(cursors_show_in_their_phase),
        cmocka_unit_test(colour_text_and_transparency),
        cmocka_unit_test(each_page_has_its_cursor),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
