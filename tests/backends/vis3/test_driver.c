/* What the driver promises beyond the conformance suite. */
#include "bench.h"
#include "support/scene.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define ON_BOTH(g) for (vtgx * (g) = &b->g; (g); (g) = (g) == reference ? NULL : reference)

static void assert_memory_is(bench *b, vtgx *reference, unsigned seed)
{
    const vtgx_image *wanted = vtgx_get_screen(reference);
    const vtgi_gdc *gdc = &b->card->gdc;

    assert_int_equal(vtgx_flush(&b->g), VTGX_OK);
    for (int y = 0; y < wanted->height; y++) {
        for (int x = 0; x < wanted->width; x++) {
            unsigned address = (unsigned)((287 - y) * gdc->pitch + x / 4) & gdc->address_bits;
            unsigned word = gdc->memory[address] >> x % 4;
            int got = (int)((word & 1) | (word >> 3 & 2) | (word >> 6 & 4) | (word >> 9 & 8));
            if (got != screen_pixel(wanted, x, y))
                fail_msg("seed %u: (%d, %d) is %d, not %d", seed, x, y, got,
                         screen_pixel(wanted, x, y));
        }
    }
}

static void starts_in_the_documented_order(void **state)
{
    static const char *const order[] = {
        "W 00A4 00", "W 00A0 00", "W 00A1 16", "W 00A0 6F", "W 00A0 47", "W 00A0 4B", "W 00A0 70",
        "W 00A0 46", "W 00A5 00", "W 00A2 F0", "W 00A3 F0", "W 0FA3 80", "W 00A0 6B"};
    vtgx *g = vtgx_open("vis3", NULL);
    char trace[4000];
    size_t size;

    (void)state;
    vtgx_finish(g);
    const uint8_t *output = vtgx_get_output(g, &size);
    snprintf(trace, sizeof trace, "%.*s", (int)size, output);
    const char *at = trace;
    for (size_t i = 0; i < sizeof order / sizeof *order; i++)
        assert_non_null(at = strstr(at, order[i]));
    assert_string_equal(strstr(trace, "W 00A4 A0"), "W 00A4 A0\n");
    vtgx_close(g);
}

static void starts_from_whatever_was_left(void **state)
{
    bench *b = bench_open("vis3:memory=256k");

    (void)state;
    memset(b->card->gdc.memory, 0x5A, GDC_ADDRESSES * sizeof(uint16_t));
    memset(b->card->palette, 0, sizeof b->card->palette);
    b->card->zoom = b->card->gdc.zoom = 0x33;
    b->card->gdc.writable_bits = 0;
    vtgx_vis3_init(&b->g, &b->board, b->link, VTGX_VIS3_BASE, VTGX_VIS3_256K);
    for (unsigned address = 0; address < GDC_ADDRESSES; address++)
        assert_int_equal(b->card->gdc.memory[address], 0);
    vtgx_plot(&b->g, 1, 287);
    assert_corner(b, ".1. ...");
    assert_int_equal(vtgx_model_get_screen(b->model)->palette[0].red, 0);
    bench_close(b, NULL);
}

static void palette_starts_with_sixteen_colours_and_reads_back(void **state)
{
    bench *b = bench_start("vis3", 0);
    vtgx_rgb got[16], wanted;

    (void)state;
    for (int i = 0; i < 16; i++) {
        vtgx_get_palette(&b->g, i, &got[i]);
        vtgx_default_color((uint8_t)i, &wanted);
        if (i < 8 || i > 13)
            assert_memory_equal(&got[i], &wanted, sizeof wanted);
        for (int j = 0; j < i; j++)
            assert_memory_not_equal(&got[i], &got[j], sizeof wanted);
    }
    vtgx_palette(&b->g, 9, 150, 20, 190);
    assert_int_equal(b->card->palette[9], VIS3_BRIGHT | VIS3_GREEN);
    assert_int_equal(b->card->flickers, 0);
    b->link->write(b->link, VTGX_VIS3_BASE + VIS3_CONTROL, VIS3_MONITOR_ON);
    vtgx_palette(&b->g, 9, 150, 20, 190);
    assert_int_equal(b->card->flickers, 1);
    bench_close(b, NULL);
}

static int distance_to(const vtgx_rgb *rgb, int red, int green, int blue)
{
    return abs(rgb->red - red) + abs(rgb->green - green) + abs(rgb->blue - blue);
}

static void the_palette_takes_the_nearest_of_its_colours(void **state)
{
    bench *b = bench_start("vis3", 0);
    vtgx_rgb all[16], got;

    (void)state;
    for (int i = 0; i < 16; i++)
        vtgx_get_palette(&b->g, i, &all[i]);
    for (int mix = 0; mix < 16 * 16 * 16; mix++) {
        int red = mix % 16 * 17, green = mix / 16 % 16 * 17, blue = mix / 256 * 17;

        vtgx_palette(&b->g, 3, red, green, blue);
        vtgx_get_palette(&b->g, 3, &got);
        for (int i = 0; i < 16; i++)
            assert_true(distance_to(&got, red, green, blue) <=
                        distance_to(all + i, red, green, blue));
    }
    bench_close(b, NULL);
}

typedef struct timed_link {
    vtgx_link link;
    bench *bench;
    double longest_wait;
} timed_link;

static void pass_write(vtgx_link *link, unsigned address, uint8_t value)
{
    vtgx_link *card = ((timed_link *)link)->bench->link;

    card->write(card, address, value);
}

static void time_poll(vtgx_link *link, unsigned address, uint8_t mask, uint8_t wanted)
{
    timed_link *timed = (timed_link *)link;
    uint64_t start = timed->bench->card->gdc.now;

    timed->bench->link->poll(timed->bench->link, address, mask, wanted);
    double wait =
        (double)(timed->bench->card->gdc.now - start) / timed->bench->card->clocks_a_second;
    if (wait > timed->longest_wait)
        timed->longest_wait = wait;
}

static void no_wait_nears_the_timeout_at_any_zoom(void **state)
{
    (void)state;
    for (int zoom = 2; zoom <= 16; zoom *= 8) {
        bench *b = bench_open("vis3:memory=256k");
        timed_link timed = {.link = {.write = pass_write, .poll = time_poll}, .bench = b};

        vtgx_vis3_init(&b->g, &b->board, &timed.link, VTGX_VIS3_BASE, VTGX_VIS3_256K);
        vtgx_zoom(&b->g, zoom);
        vtgx_gray(&b->g, 128);
        vtgx_fill_rect(&b->g, 0, 0, 1019, 1023);
        vtgx_fill_rect(&b->g, 0, 0, 1019, 1023);
        vtgx_clear(&b->g);
        vtgx_flush(&b->g);
        assert_in_range(timed.longest_wait * 1000, 1000, 4500);
        bench_close(b, NULL);
    }
}

static void waiting_for_the_blank_takes_a_frame(void **state)
{
    bench *b = bench_start("vis3", 0);

    (void)state;
    assert_true(vtgx_wait_blank(&b->g));
    uint64_t start = b->card->gdc.now;
    assert_true(vtgx_wait_blank(&b->g));
    assert_in_range((double)(b->card->gdc.now - start) / b->card->clocks_a_second * 1e4, 198, 201);
    bench_close(b, NULL);
}

static void assert_lines_exact(const char *device, unsigned flags, const char *png)
{
    bench *b = bench_start(device, flags);
    vtgx *reference = vtgx_open(png, NULL);

    ON_BOTH(g)
    {
        scene s;
        scene_begin(&s, reference, 3);
        for (int i = 0; i < 300; i++) {
            scene_style(&s, g, SCENE_COLOR | SCENE_MODE | SCENE_DASH | SCENE_CLIP | SCENE_PATTERN);
            scene_figure(&s, g, (scene_kind)(i % (SCENE_STROKE_TEXT + 1)));
        }
        scene_style(&s, g, 0);
        vtgx_line(g, -30000, -29000, 30000, 29500);
        vtgx_line(g, -4000, -3000, 4191, 3500);
        vtgx_line(g, 0, 0, 2000, 2000);
        vtgx_line(g, 3, 2000, 3, 0);
    }
    assert_memory_is(b, reference, 3);
    vtgx_close(reference);
    bench_close(b, NULL);
}

static void lines_equal_the_reference_in_the_whole_memory(void **state)
{
    (void)state;
    assert_lines_exact("vis3", 0, "png:size=512x512,colors=16");
    assert_lines_exact("vis3:memory=256k", VTGX_VIS3_256K, "png:size=1020x1024,colors=16");
}

static void blocks_go_by_fifo_and_by_dma(void **state)
{
    (void)state;
    for (int way = 0; way < 4; way++) {
        bench *b = bench_start("vis3", 0);
        uint8_t pixels[13 * 9], back[sizeof pixels];
        for (size_t i = 0; i < sizeof pixels; i++)
            pixels[i] = (uint8_t)(i < 40 ? i % 13 : i * i / 7 % 16);
        vtgx_fill_rect(&b->g, 0, 0, 511, 511);
        vtgx_vis3_dma(&b->g, way & 1);
        vtgx_put_block(&b->g, 401 + way, 283, 13, 9, pixels);
        assert_int_equal(b->card->gdc.sequence.command->code == GDC_DMAW, way & 1);
        vtgx_vis3_dma(&b->g, way & 2);
        vtgx_get_block(&b->g, 401 + way, 283, 13, 9, back);
        assert_memory_equal(back, pixels, sizeof pixels);
        assert_int_equal(vtgx_get_pixel(&b->g, 400 + way, 285), 1);
        assert_int_equal(vtgx_get_pixel(&b->g, 414 + way, 285), 1);
        bench_close(b, NULL);
    }
}

static const uint8_t hook[8] = {0, 0, 0, 0, 0, 0, 0x80, 0xE0};

static void characters_turn_in_eighths(void **state)
{
    static const char *const wanted[8] = {
        "..... ..1.. ..111 ..... .....", "....1 .1.1. ..1.. ..... .....",
        "..1.. ..1.. .11.. ..... .....", "1.... .1... ..1.. .1... .....",
        "..... ..... 111.. ..1.. .....", "..... ..... ..1.. .1.1. 1....",
        "..... ..... ..11. ..1.. ..1..", "..... ...1. ..1.. ...1. ....1"};

    (void)state;
    for (int direction = 0; direction < 8; direction++) {
        bench *b = bench_start("vis3", 0);
        vtgx_vis3_character(&b->g, 102, 285, hook, direction, 1, 0);
        vtgx_pan(&b->g, 100, 0);
        assert_corner(b, wanted[direction]);
        bench_close(b, NULL);
    }
}

static void clipped_characters_keep_their_dots(void **state)
{
    bench *b = bench_start("vis3", 0);

    (void)state;
    vtgx_mode(&b->g, VTGX_MODE_INVERT);
    for (int style = 0; style < 16; style++) {
        vtgx_reset_clip(&b->g);
        vtgx_vis3_character(&b->g, 100, 100, hook, style / 2, 3, style % 2);
        for (int half = 0; half < 2; half++) {
            vtgx_clip(&b->g, 102 * half, 0, 101 + 200 * half, 200);
            vtgx_vis3_character(&b->g, 100, 100, hook, style / 2, 3, style % 2);
        }
    }
    assert_int_equal(vtgx_flush(&b->g), VTGX_OK);
    for (unsigned address = 0; address < 0x10000; address++)
        assert_int_equal(b->card->gdc.memory[address], 0);
    vtgx_vis3_character(&b->g, 0, 0, hook, 0, 17, 0);
    assert_int_equal(vtgx_error(&b->g), VTGX_ERROR_ARGUMENT);
    bench_close(b, NULL);
}

static void card_calls_are_refused_elsewhere(void **state)
{
    vtgx *g = vtgx_open("png", NULL);

    (void)state;
    vtgx_vis3_dma(g, 1);
    vtgx_vis3_character(g, 0, 0, hook, 0, 1, 0);
    assert_int_equal(vtgx_close(g), VTGX_ERROR_UNSUPPORTED);
}

static void zooms_pans_and_splits(void **state)
{
    bench *b = bench_start("vis3", 0);

    (void)state;
    vtgx_plot(&b->g, 511, 511);
    vtgx_color(&b->g, 2);
    vtgx_plot(&b->g, 8, 300);
    vtgx_pan(&b->g, 511, 511);
    for (int zoom = 1; zoom <= 16; zoom++) {
        vtgx_zoom(&b->g, zoom);
        assert_int_equal(b->card->zoom >> 4, zoom - 1);
        assert_int_equal(vtgx_model_get_screen(b->model)->width, 384);
        assert_int_equal(b->card->gdc.zoom >> 4, zoom - 1);
    }
    vtgx_split(&b->g, 64, 8, 300);
    const vtgx_image *screen = vtgx_model_get_screen(b->model);
    assert_int_equal(screen_pixel(screen, 368, 272), 1);
    assert_int_equal(screen_pixel(screen, 367, 272) + screen_pixel(screen, 368, 271), 0);
    assert_int_equal(screen_pixel(screen, 15, 15), 2);
    assert_int_equal(screen_pixel(screen, 16, 15) + screen_pixel(screen, 15, 16), 0);
    bench_close(b, NULL);
}

static void assert_pen(bench *b, int x, int y, int wanted_x, int wanted_y)
{
    vtgx_event event;

    vtgx_model_point_at(b->model, x, y, ' ');
    assert_int_equal(vtgx_locate(&b->g, &event, 0), 1);
    assert_int_equal(event.x, wanted_x);
    assert_int_equal(event.y, wanted_y);
    assert_int_equal(vtgx_locate(&b->g, &event, 50), 0);
}

static void light_pen_names_the_word_in_memory(void **state)
{
    (void)state;
    for (int large = 0; large < 2; large++) {
        bench *b = bench_start(large ? "vis3:memory=256k" : "vis3", large ? VTGX_VIS3_256K : 0);
        for (int y = 0; y < 288; y += 41)
            assert_pen(b, 383 - y, y, (383 - y) & ~3, y);
        vtgx_pan(&b->g, 2000, 2000);
        for (int y = 0; y < 288; y += 41)
            assert_pen(b, 383, y, b->g.info.memory_width - 4, b->g.info.memory_height - 288 + y);
        vtgx_zoom(&b->g, 4);
        vtgx_pan(&b->g, 100, 280);
        assert_pen(b, 33, 41, 108, 290);
        bench_close(b, NULL);
    }
}

#define assert_costs(writes, call)                                                                 \
    do {                                                                                           \
        unsigned before = bench_writes(b);                                                         \
        call;                                                                                      \
        assert_int_equal(bench_writes(b) - before, writes);                                        \
    } while (0)

static void sends_nothing_twice(void **state)
{
    static const vtgx_point zigzag[] = {{0, 0}, {50, 9}, {60, 70}, {90, 70}, {95, 75}};
    extern const vtgi_device vtgi_vis3_devices[];
    bench *b = bench_start("vis3", 0);
    vtgx *g = &b->g;
    vtgx_point pen = {1, 1};
    unsigned estimate = 0;

    (void)state;
    assert_costs(2 + 10, vtgx_plot(g, 5, 5));
    assert_costs(18, vtgx_line(g, 0, 0, 300, 200));
    assert_costs(20, vtgx_rect(g, 0, 0, 300, 200));
    assert_costs(16, vtgx_fill_rect(g, 0, 0, 383, 287));
    assert_costs(8 * 20, vtgx_circle(g, 100, 100, 90));
    for (int i = 0; i < 4; i++) {
        estimate += vtgi_vis3_devices[0].stroke_cost(&pen, zigzag + i, zigzag + i + 1);
        pen = zigzag[i + 1];
    }
    assert_int_equal(estimate, 7 + 11 + 11 + 7 + 5);
    assert_costs(estimate, vtgx_polyline(g, zigzag, 5));
    assert_costs(6 + 2 * 12, vtgx_text(g, 0, 0, "HH"));
    vtgx_color(g, 2);
    vtgx_plot(g, 5, 5);
    assert_costs(10 + 2 + 10, vtgx_plot(g, 6, 6));
    bench_close(b, NULL);
}

static void clearing_ends_a_page(void **state)
{
    bench *b = bench_start("vis3", 0);

    (void)state;
    for (int page = 0; page < 3; page++) {
        vtgx_plot(&b->g, page, 0);
        vtgx_clear(&b->g);
    }
    vtgx_model_finish(b->model);
    assert_int_equal(vtgx_model_get_stats(b->model)->pages, 3);
    assert_int_equal(screen_pixel(vtgx_model_get_page(b->model), 2, 0), 1);
    bench_close(b, NULL);
}

typedef struct stuck_link {
    vtgx_link link;
    uint8_t value;
} stuck_link;

static void stuck_write(vtgx_link *link, unsigned address, uint8_t value)
{
    (void)link, (void)address, (void)value;
}

static uint8_t stuck_read(vtgx_link *link, unsigned address)
{
    (void)address;
    return ((stuck_link *)link)->value;
}

static void stuck_poll(vtgx_link *link, unsigned address, uint8_t mask, uint8_t wanted)
{
    if ((stuck_read(link, address) & mask) != wanted)
        link->status = VTGX_ERROR_TIMEOUT;
}

static void an_absent_or_stuck_card_is_an_error(void **state)
{
    static const uint8_t statuses[] = {0x00, 0xFF, GDC_FIFO_EMPTY, GDC_DRAWING | GDC_FIFO_FULL};

    (void)state;
    for (size_t i = 0; i < sizeof statuses; i++) {
        stuck_link stuck = {{.write = stuck_write, .read = stuck_read, .poll = stuck_poll},
                            statuses[i]};
        vtgx g;
        vtgx_vis3 board;
        vtgx_event event;
        vtgx_vis3_init(&g, &board, &stuck.link, VTGX_VIS3_BASE, 0);
        assert_int_equal(vtgx_error(&g) == VTGX_OK, statuses[i] == GDC_FIFO_EMPTY);
        scene_draw(&g, 1, 20);
        assert_int_equal(vtgx_locate(&g, &event, 60000), 0);
        vtgx_get_pixel(&g, 0, 0);
        assert_int_equal(vtgx_close(&g), VTGX_ERROR_TIMEOUT);
    }
}

static void refuses_bad_options(void **state)
{
    static const char *const devices[] = {"vis3:base=A4", "vis3:base=100", "vis3:crystal=7",
                                          "vis3:memory=16k"};

    (void)state;
    for (size_t i = 0; i < sizeof devices / sizeof *devices; i++)
        assert_int_equal(vtgx_close(vtgx_open(devices[i], NULL)), VTGX_ERROR_ARGUMENT);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(starts_in_the_documented_order),
        cmocka_unit_test(starts_from_whatever_was_left),
        cmocka_unit_test(palette_starts_with_sixteen_colours_and_reads_back),
        cmocka_unit_test(lines_equal_the_reference_in_the_whole_memory),
        cmocka_unit_test(blocks_go_by_fifo_and_by_dma),
        cmocka_unit_test(characters_turn_in_eighths),
        cmocka_unit_test(clipped_characters_keep_their_dots),
        cmocka_unit_test(card_calls_are_refused_elsewhere),
        cmocka_unit_test(zooms_pans_and_splits),
        cmocka_unit_test(light_pen_names_the_word_in_memory),
        cmocka_unit_test(the_palette_takes_the_nearest_of_its_colours),
        cmocka_unit_test(no_wait_nears_the_timeout_at_any_zoom),
        cmocka_unit_test(waiting_for_the_blank_takes_a_frame),
        cmocka_unit_test(sends_nothing_twice),
        cmocka_unit_test(clearing_ends_a_page),
        cmocka_unit_test(an_absent_or_stuck_card_is_an_error),
        cmocka_unit_test(refuses_bad_options),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
