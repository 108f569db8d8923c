/* `buffered` on each board: the picture equals the reference's, for few bytes. */
#include "support/conformance.h"
#include "support/scene.h"
#include <vintgfx/host.h>

#include <setjmp.h>
#include <stdarg.h>
#include <stdbool.h>
#include <stdio.h>
#include <string.h>

#include <cmocka.h>

typedef struct pair {
    const char *device;
    vtgx *board, *reference;
} pair;

#define ON_BOTH(p, g)                                                                              \
    for (vtgx * (g) = (p).board; (g); (g) = (g) == (p).board ? (p).reference : NULL)

static pair open_pair(const char *device)
{
    char name[100];
    vtgx *board = vtgx_open(device, NULL);
    const vtgx_info *info = vtgx_get_info(board);
    assert_int_equal(vtgx_error(board), VTGX_OK);
    snprintf(name, sizeof name, "png:size=%dx%d,memory=%dx%d,colors=%d,aspect=%d:%d", info->width,
             info->height, info->memory_width, info->memory_height, info->colors, info->aspect_x,
             info->aspect_y);
    return (pair){device, board, vtgx_open(name, NULL)};
}

static void close_pair(const pair *p)
{
    vtgx_model *model = vtgx_get_model(p->board);
    assert_int_equal(vtgx_finish(p->board), VTGX_OK);
    assert_true(!model || !vtgx_model_get_stats(model)->warnings);
    vtgx_close(p->board);
    vtgx_discard(p->reference);
}

static void assert_same(const pair *p, const char *step)
{
    const vtgx_image *got = vtgx_get_screen(p->board), *wanted = vtgx_get_screen(p->reference);
    int count = wanted->width * wanted->height, i = 0;
    assert_int_equal(got->width * got->height, count);
    if (!memcmp(got->pixels, wanted->pixels, count))
        return;
    while (got->pixels[i] == wanted->pixels[i])
        i++;
    fail_msg("%s, %s: (%d, %d) is %d, not %d", p->device, step, i % got->width,
             got->height - 1 - i / got->width, got->pixels[i], wanted->pixels[i]);
}

/* Bytes or port writes so far. */
static uint64_t traffic(vtgx *g)
{
    assert_int_equal(vtgx_flush(g), VTGX_OK);
    const vtgx_stats *stats = vtgx_model_get_stats(vtgx_get_model(g));
    return stats->bytes + stats->writes;
}

static void draw_noise(vtgx *g, int x, int y)
{
    static uint8_t pixels[64 * 64];
    scene s;
    scene_begin(&s, g, 5);
    for (size_t i = 0; i < sizeof pixels; i++)
        pixels[i] = (uint8_t)scene_pick(&s, s.colors);
    vtgx_put_block(g, x, y, 64, 64, pixels);
}

static void draw_first_frame(vtgx *g)
{
    vtgx_circle(g, 100, 100, 60);
    vtgx_line(g, 3, 5, 300, 201);
    vtgx_text(g, 20, 40, "buffered");
    draw_noise(g, 203, 21);
}

static void change_the_frame(vtgx *g)
{
    vtgx_hatch(g, VTGX_HATCH_RISING);
    vtgx_flood(g, 100, 150);
    vtgx_pattern(g, NULL);
    vtgx_mode(g, VTGX_MODE_INVERT);
    vtgx_fill_rect(g, 30, 30, 220, 60);
    vtgx_mode(g, VTGX_MODE_ERASE);
    vtgx_line(g, 3, 5, 300, 201);
    vtgx_mode(g, VTGX_MODE_SET);
}

static void check_views(const pair *p)
{
    ON_BOTH(*p, g)
    {
        vtgx_zoom(g, 3);
        vtgx_pan(g, 32, 16);
    }
    assert_same(p, "zoom and pan");
    ON_BOTH(*p, g)
    {
        vtgx_zoom(g, 1);
        vtgx_pan(g, 0, 0);
        vtgx_split(g, 40, 0, 80);
    }
    assert_same(p, "split");
    ON_BOTH(*p, g)
    {
        vtgx_split(g, 0, 0, 0);
        vtgx_page(g, 1, 0);
        vtgx_rect(g, 5, 5, 50, 50);
    }
    assert_same(p, "drawing unseen");
    ON_BOTH(*p, g)
    vtgx_page(g, 0, 1);
    assert_same(p, "second page");
    ON_BOTH(*p, g)
    vtgx_show(g, 0);
    assert_same(p, "hidden");
    ON_BOTH(*p, g)
    {
        vtgx_show(g, 1);
        vtgx_page(g, 0, 0);
    }
    assert_same(p, "first page again");
}

static void every_feature_on_every_board(void **state)
{
    (void)state;
    static const char *const devices[] = {"png:buffered,size=320x240",
                                          "tek4010:buffered",
                                          "tek4010:buffered,exact",
                                          "grip4:buffered",
                                          "grip5:buffered,color",
                                          "grip5:buffered,interlace",
                                          "crt3:buffered",
                                          "cbm-a:buffered",
                                          "cbm-b:buffered",
                                          "vis3:buffered"};
    for (size_t i = 0; i < sizeof devices / sizeof *devices; i++) {
        pair p = open_pair(devices[i]);
        ON_BOTH(p, g)
        draw_first_frame(g);
        assert_same(&p, "first frame");
        ON_BOTH(p, g)
        change_the_frame(g);
        assert_same(&p, "changed frame");
        assert_int_equal(vtgx_get_pixel(p.board, 31, 31), vtgx_get_pixel(p.reference, 31, 31));
        check_views(&p);
        close_pair(&p);
    }
}

static void seeded_scenes_over_one_another(void **state)
{
    (void)state;
    static const char *const devices[] = {"tek4010:buffered", "grip5:buffered,color",
                                          "cbm-b:buffered", "vis3:buffered"};
    for (unsigned i = 0; i < sizeof devices / sizeof *devices; i++) {
        pair p = open_pair(devices[i]);
        for (unsigned seed = 3 * i; seed < 3 * i + 3; seed++) {
            char step[20];
            ON_BOTH(p, g)
            scene_draw(g, seed, 8);
            snprintf(step, sizeof step, "seed %u", seed);
            assert_same(&p, step);
        }
        close_pair(&p);
    }
}

static void conforms_where_pixels_are_not_dots(void **state)
{
    (void)state;
    assert_conforms("tek4014:buffered", 1);
    assert_conforms("mfa:buffered,corner", 7);
}

static void only_changes_are_sent(void **state)
{
    (void)state;
    static const char *const devices[] = {"tek4010:buffered", "grip4:buffered", "crt3:buffered",
                                          "vis3:buffered"};
    for (size_t i = 0; i < sizeof devices / sizeof *devices; i++) {
        vtgx *g = vtgx_open(devices[i], NULL);
        draw_first_frame(g);
        uint64_t before = traffic(g);
        vtgx_clear(g);
        draw_first_frame(g);
        assert_int_equal(traffic(g), before);
        vtgx_line(g, 10, 230, 300, 230);
        assert_in_range(traffic(g) - before, 1, 40);
        vtgx_discard(g);
    }
}

static void noise_goes_as_video_ram_and_a_box_as_a_box(void **state)
{
    (void)state;
    const int bits = 64 * 64 / 8, headers = 8 * 16;
    vtgx *g = vtgx_open("grip5:buffered", NULL);
    uint64_t before = traffic(g);
    draw_noise(g, 64, 64);
    assert_in_range(traffic(g) - before, bits, bits + headers);
    before = traffic(g);
    vtgx_fill_rect(g, 200, 10, 700, 200);
    assert_in_range(traffic(g) - before, 1, 30);
    vtgx_discard(g);
}

static void a_busy_screen_is_cleared_rather_than_erased(void **state)
{
    (void)state;
    vtgx *g = vtgx_open("crt3:buffered", NULL);
    draw_first_frame(g);
    uint64_t before = traffic(g);
    vtgx_clear(g);
    vtgx_plot(g, 5, 5);
    assert_in_range(traffic(g) - before, 1, 30);
    vtgx_discard(g);
}

static void a_storage_tube_gets_lines_not_dots(void **state)
{
    (void)state;
    vtgx *g = vtgx_open("tek4014:buffered", NULL);
    uint64_t before = traffic(g);
    vtgx_line(g, 100, 3000, 4000, 1234);
    vtgx_line(g, 4000, 3100, 50, 77);
    assert_in_range(traffic(g) - before, 1, 200);
    vtgx_discard(g);
}

static void a_board_zooms_by_itself_if_it_can(void **state)
{
    (void)state;
    vtgx *g = vtgx_open("vis3:buffered", NULL);
    draw_first_frame(g);
    uint64_t before = traffic(g);
    vtgx_zoom(g, 4);
    vtgx_pan(g, 64, 64);
    assert_in_range(traffic(g) - before, 1, 100);
    vtgx_discard(g);
}

static void every_zoom_shows_the_references_picture(void **state)
{
    (void)state;
    pair p = open_pair("vis3:buffered");
    ON_BOTH(p, g)
    for (int x = 0; x < 400; x += 9)
        vtgx_line(g, x, 0, 0, 400 - x);
    for (int factor = 1; factor <= 16; factor++) {
        ON_BOTH(p, g)
        {
            vtgx_zoom(g, factor);
            vtgx_split(g, factor % 3 ? 0 : 50, 8, 8);
        }
        assert_same(&p, "zoom");
    }
    close_pair(&p);
}

static void palette_and_locator_pass_through(void **state)
{
    (void)state;
    vtgx *g = vtgx_open("grip5:buffered,color", NULL);
    vtgx_palette(g, 3, 17, 34, 51);
    assert_memory_equal(&vtgx_get_screen(g)->palette[3], "\x11\x22\x33", 3);
    vtgx_discard(g);

    vtgx_event event;
    g = vtgx_open("tek4010:buffered", NULL);
    vtgx_zoom(g, 2);
    vtgx_pan(g, 100, 50);
    vtgx_model_point_at(vtgx_get_model(g), 400, 300, 'k');
    assert_true(vtgx_locate(g, &event, 100));
    assert_memory_equal(&event, (&(vtgx_event){300, 200, 'k'}), sizeof event);
    vtgx_palette(g, 1, 0, 0, 0);
    assert_int_equal(vtgx_close(g), VTGX_ERROR_UNSUPPORTED);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_feature_on_every_board),
        cmocka_unit_test(seeded_scenes_over_one_another),
        cmocka_unit_test(conforms_where_pixels_are_not_dots),
        cmocka_unit_test(only_changes_are_sent),
        cmocka_unit_test(noise_goes_as_video_ram_and_a_box_as_a_box),
        cmocka_unit_test(a_busy_screen_is_cleared_rather_than_erased),
        cmocka_unit_test(a_storage_tube_gets_lines_not_dots),
        cmocka_unit_test(a_board_zooms_by_itself_if_it_can),
        cmocka_unit_test(every_zoom_shows_the_references_picture),
        cmocka_unit_test(palette_and_locator_pass_through),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
