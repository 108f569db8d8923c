/* The graphics driver: the bytes that it sends, and what it does with replies. */
#include "fixture.h"

static void starts_and_ends(void **state)
{
    static const char start[] =
        CMD "r0" CMD "53" CMD "68" CMD "S0" CMD "T" ESC "`\023" ESC "AC" ESC "\f";
    vtgx *g = open_grip("grip5");
    size_t size;

    (void)state;
    assert_memory_equal(vtgx_get_output(g, &size), start, sizeof start - 1);
    assert_int_equal(size, sizeof start - 1);
    vtgx_finish(g);
    assert_sent(g, CMD "A");
    vtgx_close(g);
}

static void pads_a_reset_in_a_file_and_pauses_on_a_line(void **state)
{
    vtgx *g = open_grip("grip4:interlace,flow=xonxoff"), live;
    vtgx_model *model = vtgx_model_open("grip4");
    size_t size;
    const uint8_t *output = vtgx_get_output(g, &size);
    vtgx_grip board;

    (void)state;
    assert_memory_equal(output, CMD "r1", 4);
    assert_memory_equal(output + 4, (uint8_t[96]){0}, 96);
    assert_memory_equal(output + 100, CMD "2\x0B" CMD "A" ESC "n", 9);
    close_grip(g);

    vtgx_grip4_init(&live, &board, vtgx_model_get_link(model), 0);
    assert_int_equal(vtgx_model_get_stats(model)->bytes, 24);
    assert_true(vtgx_model_get_stats(model)->seconds > 0.5);
    vtgx_model_close(model);
}

static void repeats_no_mode_move_or_colour(void **state)
{
    vtgx *g = open_grip("grip4:interlace,color");

    (void)state;
    vtgx_color(g, 2);
    vtgx_line(g, 0, 0, 10, 0);
    assert_sent(g, ESC "W\001" GS " ` @J");
    vtgx_color(g, 2);
    vtgx_line(g, 10, 0, 10, 5);
    assert_sent(g, "eJ");
    vtgx_line(g, 11, 6, 20, 6); /* next to the pen: no GS */
    assert_sent(g, "fKT");
    vtgx_line(g, 20, 6, 20, 6);
    vtgx_plot(g, 20, 6);
    assert_sent(g, "");
    vtgx_polyline(g, (vtgx_point[]){{20, 6}, {19, 6}, {19, 6}, {20, 6}}, 4);
    assert_sent(g, "ST");
    vtgx_color(g, 1);
    vtgx_line(g, 21, 6, 25, 6); /* but in another colour that would repaint the pen's pixel */
    assert_sent(g, ESC "W@" GS "UY");
    vtgx_color(g, 0);
    vtgx_plot(g, 1, 6);
    vtgx_plot(g, 3, 6);
    assert_sent(g, "\021" FS "AC");
    assert_int_equal(shown_at(g, 20, 6), 2);
    close_grip(g);
}

static void dashes_are_the_cards_own_in_any_phase(void **state)
{
    const vtgx_point points[] = {{0, 0}, {21, 0}, {700, 0}};
    vtgx *g = open_grip("grip4");

    (void)state;
    vtgx_dash(g, VTGX_DASH_SHORT);
    vtgx_line(g, 0, 0, 31, 0);
    assert_sent(g, ESC "c" GS " ` @_");
    vtgx_polyline(g, points, 3);
    assert_in_range(skip_sent(g), 1, 12);
    for (int x = 0; x <= 700; x++)
        assert_int_equal(shown_at(g, x, 0), x % 8 < 4);
    close_grip(g);
}

static void boxes_take_the_cheapest_form(void **state)
{
    vtgx *g = open_grip("grip4");

    (void)state;
    vtgx_fill_rect(g, 0, 0, 767, 279);
    assert_in_range(skip_sent(g), 1, 280 * 5 + 40);
    vtgx_fill_rect(g, 100, 0, 103, 279);
    assert_in_range(skip_sent(g), 1, 4 * 5 + 4);
    close_grip(g);

    g = open_grip("grip5");
    vtgx_fill_rect(g, 0, 0, 767, 279);
    assert_sent(g, GS " ` @" ESC "B@1n7_");
    vtgx_fill_polygon(g, (vtgx_point[]){{0, 0}, {30, 0}, {0, 10}}, 3);
    assert_sent(g, ESC "T ` @^t@");
    vtgx_gray(g, 128);
    vtgx_fill_rect(g, 0, 0, 30, 10);
    skip_sent(g);
    vtgx_fill_rect(g, 0, 0, 30, 10); /* the pattern is on the card already */
    assert_sent(g, GS "`@" ESC "B@t^");
    close_grip(g);
}

static void text_is_a_byte_a_letter_and_never_a_command(void **state)
{
    vtgx *g = open_grip("grip4");
    size_t size;

    (void)state;
    vtgx_board_font(g, 0, 0);
    vtgx_text(g, 9, 7, "Größe [1]");
    assert_sent(g, CMD "70" ESC "G0" GS " p H" US "Gr" CMD "72|~e " CMD "70[1]");
    assert_line(g, 33, 1,
                "Gr\xF6\xDF"
                "e [1]");

    vtgx_text(g, 96, 96, "\033\033R\a\x80\xFF\xE2\x82\xAC");
    size_t count = skip_sent(g);
    const uint8_t *end = vtgx_get_output(g, &size) + size;
    for (const uint8_t *byte = end - count; byte < end; byte++)
        assert_true(*byte > GRIP_ESC && *byte < 0x80);
    assert_line(g, 22, 14, "R");
    close_grip(g);
}

enum {
    BLOCK_WIDTH = 157,
    BLOCK_HEIGHT = 45
};

/* Noise above, one bar below, so that both ways of writing are used. */
static void make_block(uint8_t *pixels, int colors)
{
    uint32_t seed = 1;

    for (int i = 0; i < BLOCK_WIDTH * BLOCK_HEIGHT; i++) {
        seed = seed * 1103515245 + 12345;
        pixels[i] = i < BLOCK_WIDTH * 28 ? (uint8_t)((seed >> 16) % (unsigned)colors)
                                         : i % BLOCK_WIDTH < 50;
    }
}

static void blocks_leave_their_neighbours_and_read_back(void **state)
{
    static const char *const devices[] = {"grip4", "grip5:color", "grip4:interlace,cards=2"};
    static uint8_t block[BLOCK_WIDTH * BLOCK_HEIGHT], back[sizeof block];

    (void)state;
    for (int i = 0; i < 6; i++) {
        vtgx *g = open_grip(devices[i / 2]);
        const vtgx_info *info = vtgx_get_info(g);
        int x = 3 + 5 * (i % 2), y = 5 + i;

        make_block(block, info->colors);
        if (i % 2 && info->pages > 1)
            vtgx_page(g, 1, 0);
        vtgx_fill_rect(g, 0, 0, 199, 99);
        vtgx_put_block(g, x, y, BLOCK_WIDTH, BLOCK_HEIGHT, block);
        vtgx_get_block(g, x, y, BLOCK_WIDTH, BLOCK_HEIGHT, back);
        assert_memory_equal(back, block, sizeof block);
        if (i % 2 && info->pages > 1)
            vtgx_page(g, 1, 1);

        const vtgx_image *screen = vtgx_get_screen(g);
        for (int at = 0; at < 200 * 100; at++) {
            int column = at % 200 - x, row = y + BLOCK_HEIGHT - 1 - at / 200;
            bool inside = column >= 0 && column < BLOCK_WIDTH && row >= 0 && row < BLOCK_HEIGHT;

            assert_int_equal(screen->pixels[(info->height - 1 - at / 200) * 768 + at % 200],
                             inside ? block[row * BLOCK_WIDTH + column] : 1);
        }
        close_grip(g);
    }
}

static void blocks_go_the_cheaper_way(void **state)
{
    static uint8_t pixels[768 * 280];
    vtgx *g = open_grip("grip5");

    (void)state;
    memset(pixels, 1, 768);
    vtgx_put_block(g, 0, 0, 768, 280, pixels);
    assert_in_range(skip_sent(g), 1, 30);
    for (size_t i = 0; i < sizeof pixels; i++)
        pixels[i] = (i + i / 768) % 2;
    vtgx_put_block(g, 0, 0, 768, 280, pixels);
    assert_in_range(skip_sent(g), sizeof pixels / 8, sizeof pixels / 8 + 35 * 5 + 20);
    assert_memory_equal(vtgx_get_screen(g)->pixels, pixels, sizeof pixels);
    assert_int_equal(card_of(g)->now.channels.target, CHANNEL_PRINTER);
    close_grip(g);
}

static void the_light_pen_keeps_keys(void **state)
{
    vtgx *g = open_grip("grip4");
    vtgx_event event;

    (void)state;
    assert_false(vtgx_locate(g, &event, 60000));
    assert_sent(g, CMD "L");
    for (int i = 0; i < 8; i++) {
        vtgx_model_point_at(vtgx_get_model(g), 760 + i, 100 + i, 'a' + i);
        assert_true(vtgx_locate(g, &event, 0));
        assert_int_equal(event.x, 760 + (i & 4));
        assert_int_equal(event.y, 100 + (i & 6));
        assert_int_equal(event.key, ' ');
    }
    for (int i = 0; i < 8; i++)
        assert_int_equal(vtgx_key(g, 0), 'a' + i);
    assert_int_equal(vtgx_key(g, 0), -1);
    close_grip(g);
}

typedef struct dead_link {
    vtgx_link link;
    int answer, waits;
} dead_link;

static void send_nowhere(vtgx_link *link, uint8_t byte)
{
    (void)link;
    (void)byte;
}

static int receive_the_same(vtgx_link *link, unsigned milliseconds)
{
    dead_link *dead = (dead_link *)link;

    (void)milliseconds;
    dead->waits++;
    return dead->answer;
}

static void a_card_that_does_not_answer_costs_one_timeout(void **state)
{
    uint8_t pixels[64 * 64];
    vtgx_grip board;
    vtgx g;

    (void)state;
    for (int chatter = 0; chatter < 2; chatter++) {
        dead_link dead = {
            {.send = send_nowhere, .receive = receive_the_same}, chatter ? 'k' : -1, 0};

        vtgx_grip4_init(&g, &board, &dead.link, VTGX_GRIP_COLOR);
        vtgx_get_block(&g, 0, 0, 64, 64, pixels);
        assert_int_equal(vtgx_close(&g), chatter ? VTGX_ERROR_LIMIT : VTGX_ERROR_TIMEOUT);
        assert_in_range(dead.waits, 1, chatter ? 255 : 1);
    }
}

static void a_one_way_link_declares_less(void **state)
{
    vtgx_link link = {.send = send_nowhere};
    vtgx_grip board;
    vtgx g;

    (void)state;
    vtgx_grip5_init(&g, &board, &link, VTGX_GRIP_COLOR);
    assert_int_equal(vtgx_support(&g, VTGX_FEATURE_READBACK), VTGX_ABSENT);
    assert_int_equal(vtgx_support(&g, VTGX_FEATURE_INVERT), VTGX_ABSENT);
    assert_int_equal(vtgx_support(&g, VTGX_FEATURE_LOCATOR), VTGX_ABSENT);
    assert_int_equal(vtgx_grip_call_program(&g, 0), -1);
    assert_int_equal(vtgx_close(&g), VTGX_ERROR_UNSUPPORTED);
}

static void the_cost_of_a_stroke_is_what_is_sent(void **state)
{
    extern const vtgi_device vtgi_grip_devices[];
    vtgx *g = open_grip("grip4");
    vtgx_point pen = {5, 5};
    uint32_t seed = 7;

    (void)state;
    vtgx_line(g, 0, 0, pen.x, pen.y);
    skip_sent(g);
    for (int i = 0; i < 500; i++) {
        seed = seed * 1103515245 + 12345;
        int reach = 1 << i % 7;
        vtgx_point from = {(pen.x + (int)(seed >> 8) % reach) % 700,
                           (pen.y + (int)(seed >> 12) % reach) % 200};
        vtgx_point to = {from.x + 1 + (int)(seed >> 16) % 60, from.y + (int)(seed >> 24) % 20};

        vtgx_line(g, from.x, from.y, to.x, to.y);
        assert_int_equal(skip_sent(g), vtgi_grip_devices[0].stroke_cost(&pen, &from, &to));
        pen = to;
    }
    close_grip(g);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(starts_and_ends),
        cmocka_unit_test(pads_a_reset_in_a_file_and_pauses_on_a_line),
        cmocka_unit_test(repeats_no_mode_move_or_colour),
        cmocka_unit_test(dashes_are_the_cards_own_in_any_phase),
        cmocka_unit_test(boxes_take_the_cheapest_form),
        cmocka_unit_test(text_is_a_byte_a_letter_and_never_a_command),
        cmocka_unit_test(blocks_leave_their_neighbours_and_read_back),
        cmocka_unit_test(blocks_go_the_cheaper_way),
        cmocka_unit_test(the_light_pen_keeps_keys),
        cmocka_unit_test(a_card_that_does_not_answer_costs_one_timeout),
        cmocka_unit_test(a_one_way_link_declares_less),
        cmocka_unit_test(the_cost_of_a_stroke_is_what_is_sent),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
