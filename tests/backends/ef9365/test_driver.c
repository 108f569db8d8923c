/* What the driver costs, and what it does that the conformance suite cannot know of. */
#include "replay.h"

#include <stdlib.h>
#include <string.h>
#include <vintgfx/cbm.h>
#include <vintgfx/crt3.h>

#include "host/open/backend.h"

extern const vtgi_device vtgi_ef9365_devices[];

static const char *const devices[] = {"crt3", "cbm-a", "cbm-b"};
static uint32_t seed;

static int pick(int limit)
{
    seed = seed * 1664525U + 1013904223U;
    return (int)((seed >> 8) % (uint32_t)limit);
}

static unsigned writes(vtgx *g)
{
    return (unsigned)vtgx_model_get_stats(vtgx_get_model(g))->writes;
}

/* Without a flush, which would make the driver forget its registers. */
static const vtgx_image *screen(vtgx *g)
{
    return vtgx_model_get_screen(vtgx_get_model(g));
}

static void close_clean(vtgx *g)
{
    assert_int_equal(vtgx_finish(g), VTGX_OK);
    assert_int_equal(vtgx_model_get_stats(vtgx_get_model(g))->warnings, 0);
    vtgx_close(g);
}

#define ASSERT_WRITES(g, most, call)                                                               \
    do {                                                                                           \
        unsigned before = writes(g);                                                               \
        call;                                                                                      \
        assert_in_range(writes(g) - before, 1, most);                                              \
    } while (0)

static void a_polyline_takes_at_most_four_writes_a_vector(void **state)
{
    vtgx_point points[1001];
    (void)state;
    for (int d = 0; d < 3; d++) {
        vtgx *g = vtgx_open(devices[d], NULL);
        for (int i = 0; i <= 1000; i++) {
            points[i].x = pick(512);
            points[i].y = pick(vtgx_get_info(g)->height);
        }
        ASSERT_WRITES(g, 4000, vtgx_polyline(g, points, 1001));
        print_message("%s: %u writes for 1000 vectors\n", devices[d], writes(g));
        for (int i = 0; i <= 500; i++)
            points[i] = (vtgx_point){i, 100 + pick(4)};
        ASSERT_WRITES(g, 504, vtgx_polyline(g, points, 501));
        close_clean(g);
    }
}

static void the_hardware_does_the_work(void **state)
{
    (void)state;
    for (int d = 0; d < 3; d++) {
        vtgx *g = vtgx_open(devices[d], NULL);
        int top = vtgx_get_info(g)->height - 1;
        ASSERT_WRITES(g, 6, vtgx_rect(g, 0, 0, 200, 100));
        ASSERT_WRITES(g, 1, vtgx_fill_rect(g, 0, 0, 511, top));
        ASSERT_WRITES(g, 170, vtgx_fill_rect(g, 1, 0, 511, top - 1));
        vtgx_dash(g, VTGX_DASH_DOT_DASH);
        ASSERT_WRITES(g, 19, vtgx_line(g, 0, 0, 511, top));
        vtgx_board_font(g, 12, 24);
        ASSERT_WRITES(g, 6 + 12, vtgx_text(g, 20, 20, "Hello, world"));
        vtgx_hatch(g, VTGX_HATCH_RISING);
        ASSERT_WRITES(g, 300, vtgx_fill_rect(g, 10, 10, 209, 209));
        vtgx_gray(g, 128);
        ASSERT_WRITES(g, 1100, vtgx_fill_rect(g, 10, 10, 209, 209));
        close_clean(g);
    }
    vtgx *g = vtgx_open("cbm-a", NULL);
    vtgx_mode(g, VTGX_MODE_INVERT);
    ASSERT_WRITES(g, 90, vtgx_fill_rect(g, 0, 0, 511, 511));
    assert_int_equal(count_dots(screen(g)), 512 * 512);
    close_clean(g);
}

/* The lit row of a column, of which there must be one. */
static int row_of(const vtgx_image *image, int x, int near)
{
    int row = -1;
    for (int y = near < 3 ? 0 : near - 3; y <= near + 3 && y < image->height; y++) {
        assert_false(dot_at(image, x, y) && row >= 0);
        if (dot_at(image, x, y))
            row = y;
    }
    assert_true(row >= 0);
    return row;
}

/* Inverted, so that a joint drawn twice leaves a hole; every other one clipped at both ends. */
static void long_vectors_do_not_bend(void **state)
{
    vtgx *g = vtgx_open("cbm-a", NULL);
    (void)state;
    vtgx_mode(g, VTGX_MODE_INVERT);
    for (int i = 0; i < 400; i++) {
        int margin = i % 2 ? 1 + pick(20) : 0;
        int x0 = -margin, x1 = margin ? 511 + margin : 511 - pick(i % 4 ? 256 : 1);
        int y0 = 128 + pick(256), y1 = 128 + pick(256);
        vtgx_line(g, x1, y1, x0, y0);
        const vtgx_image *image = screen(g);
        for (int x = 0; x <= x1 && x < 512; x++) {
            int nearest = (int)(y0 + (double)(x - x0) * (y1 - y0) / (x1 - x0) + 0.5);
            assert_in_range(row_of(image, x, nearest), nearest - 1, nearest + 1);
        }
        vtgx_line(g, x1, y1, x0, y0);
    }
    assert_int_equal(count_dots(screen(g)), 0);
    close_clean(g);
}

static void level_dashes_keep_every_phase(void **state)
{
    static const unsigned dashes[] = {VTGX_DASH_DOTTED, VTGX_DASH_SHORT, VTGX_DASH_DOT_DASH};
    vtgx *both[] = {vtgx_open("cbm-b", NULL), vtgx_open("png:size=512x256,colors=2", NULL)};
    (void)state;
    for (int which = 0; which < 2; which++) {
        vtgx_mode(both[which], VTGX_MODE_INVERT);
        for (int y = 0; y < 256; y++) {
            vtgx_dash(both[which], dashes[y % 3]);
            if (y < 128)
                vtgx_line(both[which], -y, y, y < 64 ? 600 : y - 64 + (y & 1) * 210, y);
            else
                vtgx_line(both[which], 511 + y, y, 0, y);
        }
    }
    assert_same_picture(screen(both[0]), vtgx_get_screen(both[1]));
    close_clean(both[0]);
    vtgx_close(both[1]);
}

/* The model's glyphs are the cell font's, so this holds the chip's geometry to the core's. */
static void board_text_lies_where_the_cell_font_would(void **state)
{
    vtgx *both[] = {vtgx_open("cbm-a", NULL), vtgx_open("png:size=512x512,colors=2", NULL)};
    (void)state;
    for (int i = 0; i < 64; i++) {
        for (int which = 0; which < 2; which++) {
            vtgx *g = both[which];
            vtgx_clear(g);
            vtgx_board_font(g, 6 * (1 + i % 16), 8 * (1 + i * 7 / 4 % 16));
            vtgx_text_slant(g, i / 16 & 1);
            vtgx_text_angle(g, VTGX_DEGREES(i % 7 == 0 ? 180 : i / 32 * 90));
            vtgx_text(g, 130, 100, "Ag_\xC3\xA4Q");
            vtgx_line(g, 130, 100, 130, 0);
        }
        assert_same_picture(screen(both[0]), vtgx_get_screen(both[1]));
    }
    close_clean(both[0]);
    vtgx_close(both[1]);
}

static void hatches_match_the_reference(void **state)
{
    vtgx *both[] = {vtgx_open("cbm-b", NULL), vtgx_open("png:size=512x256,colors=2", NULL)};
    (void)state;
    for (int i = 0; i < 28; i++) {
        int x = pick(400), y = pick(200), width = pick(i < 21 ? 40 : 400), height = pick(100);
        for (int which = 0; which < 2; which++) {
            vtgx_mode(both[which], VTGX_MODE_INVERT);
            if (i % 7 == 6)
                vtgx_gray(both[which], 128);
            else
                vtgx_hatch(both[which], (vtgx_hatch_kind)(i % 7));
            vtgx_fill_rect(both[which], x, y, x + width, y + height);
        }
    }
    assert_same_picture(screen(both[0]), vtgx_get_screen(both[1]));
    close_clean(both[0]);
    vtgx_close(both[1]);
}

static void the_hidden_page_reads_back(void **state)
{
    vtgx *g = vtgx_open("cbm-b", NULL);
    (void)state;
    vtgx_plot(g, 9, 5);
    vtgx_page(g, 1, 0);
    vtgx_plot(g, 10, 5);
    assert_int_equal(vtgx_get_pixel(g, 9, 5), 0);
    assert_int_equal(vtgx_get_pixel(g, 10, 5), 1);
    assert_true(dot_at(screen(g), 9, 5) && !dot_at(screen(g), 10, 5));
    close_clean(g);
}

static void draw_sample(vtgx *g)
{
    vtgx_line(g, 5, 5, 90, 40);
    vtgx_fill_rect(g, 100, 100, 107, 107);
    vtgx_line(g, 5, 5, 90, 40);
}

static void a_program_may_use_the_ports_after_a_flush(void **state)
{
    vtgx *g = vtgx_open("cbm-b", NULL), *undisturbed = vtgx_open("cbm-b", NULL);
    vtgx_link *link = g->link;
    (void)state;
    draw_sample(undisturbed);
    draw_sample(g);
    vtgx_flush(g);
    link->write(link, 0xAF70, 0x07);
    link->poll(link, 0xAF70, 0x04, 0x04);
    link->write(link, 0xAF00, 0x0F);
    for (unsigned offset = 1; offset < 12; offset++)
        if (offset != 4 && offset != 6)
            link->write(link, 0xAF70 + offset, 0x05);
    link->write(link, 0xAF70, 0x11);
    link->poll(link, 0xAF70, 0x04, 0x04);
    draw_sample(g);
    assert_same_picture(screen(g), screen(undisturbed));
    close_clean(g);
    close_clean(undisturbed);
}

static void the_light_pen_is_found_to_eight_dots(void **state)
{
    static const char *const names[] = {"crt3", "cbm-a", "cbm-b:layout=manual,contact=high"};
    static const vtgx_point places[] = {{0, 0}, {7, 255}, {8, 1}, {300, 77}, {511, 200}};
    vtgx_event event;
    (void)state;
    for (int d = 0; d < 3; d++) {
        vtgx *g = vtgx_open(names[d], NULL);
        for (int i = 0; i < 5; i++) {
            vtgx_model_point_at(vtgx_get_model(g), places[i].x, places[i].y, ' ');
            assert_int_equal(vtgx_locate(g, &event, 0), 1);
            assert_int_equal(event.x, places[i].x / 8 * 8 + 4);
            assert_int_equal(event.y, d == 1 ? places[i].y & ~1 : places[i].y);
            assert_int_equal(event.key, ' ');
        }
        double before = vtgx_model_get_stats(vtgx_get_model(g))->seconds;
        assert_int_equal(vtgx_locate(g, &event, 1000), 0);
        assert_in_range((vtgx_model_get_stats(vtgx_get_model(g))->seconds - before) * 1000, 980,
                        1040);
        close_clean(g);
    }
}

static void the_readback_polarity_is_found(void **state)
{
    static const char *const names[] = {"crt3:lit=low", "crt3:lit=high"};
    (void)state;
    for (int i = 0; i < 4; i++) {
        vtgx *wired = vtgx_open(names[i % 2], NULL);
        vtgx_crt3 board;
        vtgx g;
        vtgx_flush(wired);
        vtgx_crt3_init(&g, &board, wired->link, VTGX_CRT3_BASE, i / 2 ? VTGX_CRT3_LIT_HIGH : 0);
        vtgx_plot(&g, 9, 5);
        assert_int_equal(vtgx_get_pixel(&g, 9, 5), 1);
        assert_int_equal(vtgx_get_pixel(&g, 10, 5), 0);
        close_clean(wired);
    }
}

static void each_wait_for_the_blank_takes_a_frame(void **state)
{
    (void)state;
    for (int d = 0; d < 3; d++) {
        vtgx *g = vtgx_open(devices[d], NULL);
        vtgx_wait_blank(g);
        double before = vtgx_model_get_stats(vtgx_get_model(g))->seconds;
        for (int frame = 0; frame < 50; frame++)
            assert_int_equal(vtgx_wait_blank(g), 1);
        assert_in_range((vtgx_model_get_stats(vtgx_get_model(g))->seconds - before) * 1000, 990,
                        1010);
        close_clean(g);
    }
}

typedef struct empty_slot {
    vtgx_link link;
    uint8_t level;
} empty_slot;

static void ignore(vtgx_link *link, unsigned address, uint8_t value)
{
    (void)link, (void)address, (void)value;
}

static uint8_t floating(vtgx_link *link, unsigned address)
{
    (void)address;
    return ((empty_slot *)link)->level;
}

static void poll_once(vtgx_link *link, unsigned address, uint8_t mask, uint8_t wanted)
{
    if ((floating(link, address) & mask) != wanted)
        link->status = VTGX_ERROR_TIMEOUT;
}

static void an_absent_or_stuck_board_ends_every_call(void **state)
{
    uint8_t scratch[1024];
    vtgx_event event;
    vtgx_crt3 crt3;
    vtgx_cbm cbm;
    vtgx g;
    (void)state;
    for (int i = 0; i < 6; i++) {
        static const uint8_t levels[] = {0xFF, 0x00, 0xFB};
        empty_slot slot = {{.write = ignore, .read = floating, .poll = poll_once}, levels[i / 2]};
        if (i % 2)
            vtgx_crt3_init(&g, &crt3, &slot.link, VTGX_CRT3_BASE, 0);
        else
            vtgx_cbm_b_init(&g, &cbm, &slot.link, 0);
        vtgx_scratch(&g, scratch, sizeof scratch);
        draw_sample(&g);
        assert_int_equal(vtgx_error(&g), slot.level == 0xFF ? VTGX_OK : VTGX_ERROR_TIMEOUT);
        vtgx_flood(&g, 50, 50);
        vtgx_mode(&g, VTGX_MODE_INVERT);
        draw_sample(&g);
        assert_int_equal(vtgx_locate(&g, &event, 60000), 0);
        vtgx_close(&g);
    }
}

static void stroke_cost_is_what_a_line_takes(void **state)
{
    vtgx *g = vtgx_open("cbm-a", NULL);
    vtgx_point pen = {0, 0};
    unsigned estimate = 0, before = writes(g);
    (void)state;
    for (int i = 0; i < 500; i++) {
        vtgx_point from = {pick(512), pick(512)};
        vtgx_point to = {i % 3 ? pick(512) : from.x ^ 1, i % 4 ? pick(512) : from.y};
        estimate += vtgi_ef9365_devices[1].stroke_cost(&pen, &from, &to);
        vtgx_line(g, from.x, from.y, to.x, to.y);
        pen = to;
    }
    assert_in_range(writes(g) - before, estimate * 97 / 100, estimate * 103 / 100);
    close_clean(g);
}

static void a_base_between_the_switch_settings_is_refused(void **state)
{
    char message[200];
    vtgx *g = vtgx_open("crt3:base=35", NULL);
    (void)state;
    assert_int_equal(vtgx_error(g), VTGX_ERROR_ARGUMENT);
    assert_contains(vtgx_error_message(g, message, sizeof message), "multiple of 10h");
    vtgx_close(g);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_polyline_takes_at_most_four_writes_a_vector),
        cmocka_unit_test(the_hardware_does_the_work),
        cmocka_unit_test(long_vectors_do_not_bend),
        cmocka_unit_test(level_dashes_keep_every_phase),
        cmocka_unit_test(board_text_lies_where_the_cell_font_would),
        cmocka_unit_test(hatches_match_the_reference),
        cmocka_unit_test(the_hidden_page_reads_back),
        cmocka_unit_test(a_program_may_use_the_ports_after_a_flush),
        cmocka_unit_test(the_light_pen_is_found_to_eight_dots),
        cmocka_unit_test(the_readback_polarity_is_found),
        cmocka_unit_test(each_wait_for_the_blank_takes_a_frame),
        cmocka_unit_test(an_absent_or_stuck_board_ends_every_call),
        cmocka_unit_test(stroke_cost_is_what_a_line_takes),
        cmocka_unit_test(a_base_between_the_switch_settings_is_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
