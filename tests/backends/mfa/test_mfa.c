#include <setjmp.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>
#include <vintgfx/host.h>

#include <cmocka.h>

#include "mfa/host/model.h"
#include "support/conformance.h"

#define PADDED_CLEAR "\f\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0"

static char said[2000];
static size_t seen;
static uint32_t seed;

static int pick(int limit)
{
    seed = seed * 1664525U + 1013904223U;
    return (int)((seed >> 8) % (uint32_t)limit);
}

static void keep(void *user, const char *line)
{
    (void)user;
    snprintf(said + strlen(said), sizeof said - strlen(said), "%s\n", line);
}

static vtgx_model *run(const char *device, const char *bytes, size_t size)
{
    vtgx_model *model = vtgx_model_open(device);
    said[0] = '\0';
    vtgx_model_on_warning(model, keep, NULL);
    assert_int_equal(vtgx_model_feed(model, bytes, size), VTGX_OK);
    return model;
}

static const vtgi_mfa_terminal *terminal(vtgx *g)
{
    vtgx_get_screen(g);
    return vtgi_model_state(vtgx_get_model(g));
}

static void assert_row(const vtgi_mfa_terminal *t, int row, const char *text)
{
    char wanted[VTGX_MFA_COLUMNS + 1], got[sizeof wanted] = "";
    snprintf(wanted, sizeof wanted, "%-64s", text);
    memcpy(got, t->cells[row], VTGX_MFA_COLUMNS);
    assert_string_equal(got, wanted);
}

/* Flushes, and returns what is new in the output. */
static const uint8_t *sent(vtgx *g, size_t *count)
{
    size_t size, before = seen;
    assert_int_equal(vtgx_flush(g), VTGX_OK);
    const uint8_t *bytes = vtgx_get_output(g, &size);
    *count = size - before;
    seen = size;
    return bytes + before;
}

static void assert_sent(vtgx *g, const char *wanted, size_t size)
{
    size_t count;
    const uint8_t *bytes = sent(g, &count);
    assert_int_equal(count, size);
    assert_memory_equal(bytes, wanted, size);
}

#define ASSERT_SENT(g, literal) assert_sent(g, literal, sizeof(literal) - 1)

static vtgx *open_mfa(const char *device)
{
    vtgx *g = vtgx_open(device, NULL);
    size_t count;
    seen = 0;
    sent(g, &count);
    vtgx_board_font(g, 0, 0);
    return g;
}

static void close_clean(vtgx *g)
{
    assert_int_equal(vtgx_finish(g), VTGX_OK);
    assert_int_equal(vtgx_model_get_stats(vtgx_get_model(g))->warnings, 0);
    vtgx_close(g);
}

static void the_codes_do_what_the_manual_says(void **state)
{
    static const char bytes[] =
        "old" PADDED_CLEAR "abc\bX\t\xD9\n1\v2\a\x7F\n\n\rline\b\b\r\nz\x1A";
    vtgx_model *model = run("mfa", bytes, sizeof bytes - 1);
    const vtgi_mfa_terminal *t = vtgi_model_state(model);
    const vtgx_image *screen = vtgx_model_get_screen(model);
    (void)state;
    assert_row(t, 0, "ABX Y 2");
    assert_row(t, 1, "     1");
    assert_row(t, 2, "LI");
    assert_row(t, 3, "");
    assert_string_equal(said, "");
    assert_true(screen->width == 512 && screen->height == 192);
    vtgx_model_finish(model);
    assert_int_equal(vtgx_model_get_stats(model)->pages, 2);
    vtgx_model_close(model);
}

static void the_last_cell_and_the_last_row_scroll(void **state)
{
    char bytes[MFA_CELLS];
    (void)state;
    for (int i = 0; i < MFA_CELLS; i++)
        bytes[i] = (char)('A' + i / VTGX_MFA_COLUMNS);
    vtgx_model *model = run("mfa", bytes, sizeof bytes);
    const vtgi_mfa_terminal *t = vtgi_model_state(model);
    assert_true(t->cells[0][0] == 'B' && t->cells[14][63] == 'P' && t->cells[15][0] == ' ');
    vtgx_model_feed(model, "\x1B", 1);
    assert_true(t->cells[0][0] == 'C' && t->cells[15][0] == 'B');
    vtgx_model_feed(model, "\n", 1);
    assert_true(t->cells[0][0] == 'D' && t->cells[15][0] == ' ');
    vtgx_model_close(model);
}

static void haste_and_doubtful_codes_are_reported(void **state)
{
    static const char *const cases[][3] = {
        {"mfa", "\fA", "offset 1: the terminal is still busy"},
        {"mfa:baud=2400", "AB", "offset 1: the terminal is still busy"},
        {"mfa", "A\v", "offset 1: up from the top row"},
        {"mfa", "\b", "offset 0: left from the first column"},
        {"mfa", "A\b\r", "offset 2: a return in the first column"},
        {"mfa", "\x1C", "offset 0: code 1Ch"},
        {"mfa", "\x1D", "offset 0: code 1Dh"},
    };
    (void)state;
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        vtgx_model_close(run(cases[i][0], cases[i][1], strlen(cases[i][1])));
        assert_non_null(strstr(said, cases[i][2]));
    }
}

static void the_listing_joins_like_bytes(void **state)
{
    static const char bytes[] = PADDED_CLEAR "\t\t\tHi\r";
    vtgx_model *model = run("mfa", "", 0);
    (void)state;
    vtgx_model_on_listing(model, keep, NULL);
    for (size_t i = 0; i < sizeof bytes - 1; i++)
        vtgx_model_feed(model, bytes + i, 1);
    vtgx_model_finish(model);
    assert_string_equal(said, "      0  0C clear\n"
                              "      1  00 padding (16 times)\n"
                              "     17  09 right (3 times)\n"
                              "     20  text \"Hi\"\n"
                              "     22  0D erase to the end of the row, return\n");
    vtgx_model_close(model);
}

static void only_changes_are_sent(void **state)
{
    vtgx *g = open_mfa("mfa");
    (void)state;
    vtgx_clear(g);
    ASSERT_SENT(g, "");
    vtgx_line(g, 2, 31, 4, 29);
    vtgx_plot(g, 2, 30);
    ASSERT_SENT(g, "\t\t:.\n'");
    vtgx_mode(g, VTGX_MODE_ERASE);
    vtgx_line(g, 2, 31, 4, 29);
    vtgx_mode(g, VTGX_MODE_SET);
    vtgx_line(g, 2, 31, 4, 29);
    ASSERT_SENT(g, "");
    vtgx_text(g, 0, 26, "Some text");
    ASSERT_SENT(g, "\r\nSOME\tTEXT");
    vtgx_mode(g, VTGX_MODE_ERASE);
    vtgx_text(g, 5, 26, "text");
    ASSERT_SENT(g, "\b\b\b\b\r");
    vtgx_text(g, 0, 26, "Some");
    ASSERT_SENT(g, "\x1A");
    vtgx_clear(g);
    ASSERT_SENT(g, PADDED_CLEAR);
    close_clean(g);
}

/* A search over the moves that keep the picture, in the rows that lie between two cells. */
static int fewest_moves(const vtgi_mfa_terminal *t, int goal)
{
    int distance[MFA_CELLS] = {0}, queue[MFA_CELLS], count = 1;
    int top = t->row < goal / 64 ? t->row : goal / 64, bottom = t->row + goal / 64 - top;
    queue[0] = t->row * 64 + t->column;
    distance[queue[0]] = 1;
    for (int next = 0; next < count; next++) {
        int at = queue[next], column = at % 64, row = at / 64, end = column;
        while (end < 64 && t->cells[row][end] == ' ' && row * 64 + end != goal)
            end++;
        int moves[] = {at + 1, at - 64, at + 64, column ? at - 1 : at, end == 64 ? row * 64 : at};
        for (int i = 0; i < 5; i++) {
            if (moves[i] < top * 64 || moves[i] >= (bottom + 1) * 64 || distance[moves[i]])
                continue;
            distance[moves[i]] = distance[at] + 1;
            queue[count++] = moves[i];
        }
    }
    return distance[goal] - 1;
}

static void the_cursor_takes_the_shortest_way(void **state)
{
    vtgx *g = open_mfa("mfa");
    (void)state;
    for (int i = 0; i < 2000; i++) {
        size_t count;
        int cell = pick(MFA_CELLS - 1);
        if (i % 50 == 0) {
            vtgx_clear(g);
            sent(g, &count);
        }
        const vtgi_mfa_terminal *t = terminal(g);
        int moves = fewest_moves(t, cell);
        vtgx_text(g, cell % 64, 30 - cell / 64 * 2,
                  t->cells[cell / 64][cell % 64] == 'A' ? "B" : "A");
        sent(g, &count);
        assert_in_range(count, 1, moves + 1);
    }
    close_clean(g);
}

static void the_screen_follows_the_copy_and_never_scrolls(void **state)
{
    vtgx *g = open_mfa("mfa");
    uint8_t pixels[32][64];
    (void)state;
    for (int i = 0; i < 1000; i++) {
        int x = pick(80) - 8, y = pick(40) - 4;
        vtgx_mode(g, (vtgx_write_mode)pick(3));
        (i % 2 ? vtgx_fill_rect : vtgx_line)(g, x, y, x + pick(99) - 40, y + pick(20) - 10);
        if (pick(3))
            continue;
        const vtgi_mfa_terminal *t = terminal(g);
        vtgx_get_block(g, 0, 0, 64, 32, pixels[0]);
        pixels[30][63] = pixels[31][63] = 0;
        for (int cell = 0; cell < MFA_CELLS; cell++) {
            int row = cell / 64, column = cell % 64;
            assert_int_equal(t->cells[row][column],
                             " .':"[2 * pixels[2 * row][column] + pixels[2 * row + 1][column]]);
        }
        assert_int_equal(t->scrolls, 0);
    }
    close_clean(g);
}

static void labels_send_no_commands_and_stay_readable(void **state)
{
    vtgx *g = open_mfa("mfa");
    (void)state;
    vtgx_text(g, 0, 30, "a\x1B\f\r\x7F\xC3\xA4\xFF\xE2\x82\xAC`{|}~z");
    vtgx_line(g, 0, 31, 15, 31);
    ASSERT_SENT(g, "A??????\?'(!)-Z''");
    vtgx_mode(g, VTGX_MODE_INVERT);
    vtgx_text(g, 13, 30, "12345");
    assert_row(terminal(g), 0, "A??????\?'(!)-Z''45");
    vtgx_text(g, 13, 30, "12345");
    assert_row(terminal(g), 0, "A??????\?'(!)-Z''");
    close_clean(g);
}

static void turned_text_is_a_column_of_letters(void **state)
{
    vtgx *g = open_mfa("mfa");
    (void)state;
    vtgx_text_angle(g, VTGX_DEGREES(90));
    vtgx_text(g, 1, 28, "up");
    assert_int_equal(vtgx_error(g), VTGX_ERROR_UNSUPPORTED);
    vtgx_clear_error(g);
    vtgx_board_font(g, 0, 0);
    vtgx_text(g, 1, 28, "up");
    assert_row(terminal(g), 0, " P");
    assert_row(terminal(g), 1, " U");
    close_clean(g);
}

static void padding_follows_the_baud_rate(void **state)
{
    static const struct {
        const char *device;
        size_t after_clear, after_code;
    } cases[] = {{"mfa:baud=110", 2, 0}, {"mfa", 16, 0}, {"mfa:baud=9600", 128, 7}};
    (void)state;
    for (int i = 0; i < 3; i++) {
        vtgx *g = open_mfa(cases[i].device);
        size_t count;
        assert_int_equal(seen, 1 + cases[i].after_clear);
        vtgx_text(g, 0, 30, "AB");
        sent(g, &count);
        assert_int_equal(count, 2 + 2 * cases[i].after_code);
        close_clean(g);
    }
}

static void keys_come_without_parity(void **state)
{
    vtgx_model *model = vtgx_model_open("mfa");
    vtgx_mfa_cells cells;
    vtgx_mfa board;
    vtgx g;
    (void)state;
    vtgx_mfa_init(&g, &board, vtgx_model_get_link(model), &cells, VTGX_MFA_BAUD, 0);
    vtgi_model_reply(model, (const uint8_t *)"\xC3", 1);
    assert_int_equal(vtgx_key(&g, 0), 'C');
    assert_int_equal(vtgx_key(&g, 0), -1);
    vtgx_mfa_init_lean(&g, &board, vtgx_model_get_link(model), &cells, VTGX_MFA_BAUD, 0);
    vtgx_line(&g, 0, 31, 3, 30);
    assert_int_equal(vtgx_close(&g), VTGX_OK);
    assert_row(vtgi_model_state(model), 0, "''..");
    vtgx_model_close(model);
}

static void the_bell_rings_after_what_was_drawn(void **state)
{
    vtgx *g = vtgx_open("mfa", NULL);
    size_t size;

    (void)state;
    vtgx_plot(g, 0, 31);
    vtgx_mfa_bell(g);
    const uint8_t *output = vtgx_get_output(g, &size);
    assert_memory_equal(output + size - 2, "'\a", 2);
    assert_int_equal(terminal(g)->bells, 1);
    assert_int_equal(vtgx_close(g), VTGX_OK);

    g = vtgx_open("tek4010", NULL);
    vtgx_mfa_bell(g);
    assert_int_equal(vtgx_close(g), VTGX_ERROR_UNSUPPORTED);
}

static void only_the_way_to_the_corner_cannot_be_interrupted(void **state)
{
    vtgx *g = vtgx_open("mfa:corner", NULL);
    vtgx_model *model = vtgx_model_open("mfa");
    uint8_t ending[VTGI_WIND_UP_SIZE];
    int busy = 0;
    size_t size;

    (void)state;
    vtgx_line(g, 0, 31, 63, 0);
    vtgx_flush(g);
    const uint8_t *output = vtgx_get_output(g, &size);
    for (size_t i = 0; i < size; i++) {
        vtgx_model_feed(model, output + i, 1);
        busy += vtgi_mfa_model.wind_up(vtgi_model_state(model), ending) < 0;
    }
    assert_int_equal(busy, 17);
    assert_int_equal(vtgi_mfa_model.wind_up(vtgi_model_state(model), ending), 0);
    vtgx_model_close(model);
    vtgx_close(g);
}

static void it_conforms(void **state)
{
    (void)state;
    assert_conforms("mfa:corner", 21);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_codes_do_what_the_manual_says),
        cmocka_unit_test(the_last_cell_and_the_last_row_scroll),
        cmocka_unit_test(haste_and_doubtful_codes_are_reported),
        cmocka_unit_test(the_listing_joins_like_bytes),
        cmocka_unit_test(only_changes_are_sent),
        cmocka_unit_test(the_cursor_takes_the_shortest_way),
        cmocka_unit_test(the_screen_follows_the_copy_and_never_scrolls),
        cmocka_unit_test(labels_send_no_commands_and_stay_readable),
        cmocka_unit_test(turned_text_is_a_column_of_letters),
        cmocka_unit_test(padding_follows_the_baud_rate),
        cmocka_unit_test(keys_come_without_parity),
        cmocka_unit_test(the_bell_rings_after_what_was_drawn),
        cmocka_unit_test(only_the_way_to_the_corner_cannot_be_interrupted),
        cmocka_unit_test(it_conforms),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
