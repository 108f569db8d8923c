/* `reorder` changes no pixel on any device, and sends less. */
#include "support/conformance.h"
#include "support/scene.h"

#include <setjmp.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <vintgfx/host.h>

#include <cmocka.h>

typedef void drawing(vtgx *g, unsigned seed);

static const char *const devices[] = {"png",
                                      "tek4010",
                                      "tek4010:kermit",
                                      "tek4014",
                                      "tek4014:exact",
                                      "grip4",
                                      "grip5:color",
                                      "crt3",
                                      "cbm-a",
                                      "cbm-b:exact",
                                      "vis3",
                                      "mfa",
                                      "tek4010:buffered"};

static vtgx *open_device(const char *device, bool reordered)
{
    char name[80];
    snprintf(name, sizeof name, "%s%s", device,
             !reordered            ? ""
             : strchr(device, ':') ? ",reorder"
                                   : ":reorder");
    vtgx *g = vtgx_open(name, NULL);
    assert_int_equal(vtgx_error(g), VTGX_OK);
    return g;
}

static uint64_t traffic(vtgx *g)
{
    assert_int_equal(vtgx_flush(g), VTGX_OK);
    vtgx_model *model = vtgx_get_model(g);
    if (!model)
        return 0;
    const vtgx_stats *stats = vtgx_model_get_stats(model);
    assert_int_equal(stats->warnings, 0);
    return stats->bytes + stats->writes;
}

/* Returns the traffic with the filter in per cent of that without. */
static unsigned compare(const char *device, drawing *draw, unsigned seed)
{
    vtgx *plain = open_device(device, false), *reordered = open_device(device, true);
    uint64_t at_start = traffic(plain);
    draw(plain, seed);
    draw(reordered, seed);
    uint64_t before = traffic(plain) - at_start, after = traffic(reordered) - at_start;
    const vtgx_image *wanted = vtgx_get_screen(plain), *got = vtgx_get_screen(reordered);
    size_t size = (size_t)got->width * (size_t)got->height;
    if (memcmp(got->pixels, wanted->pixels, size) != 0) {
        int at = 0;
        while (got->pixels[at] == wanted->pixels[at])
            at++;
        fail_msg("%s, seed %u: (%d, %d) is %d, not %d", device, seed, at % got->width,
                 got->height - 1 - at / got->width, got->pixels[at], wanted->pixels[at]);
    }
    vtgx_discard(plain);
    vtgx_discard(reordered);
    return before ? (unsigned)(100 * after / before) : 100;
}

static void compare_everywhere(drawing *draw, unsigned seeds)
{
    const char *more = getenv("CONFORMANCE_SCENES");
    if (more)
        seeds = (unsigned)strtoul(more, NULL, 10);
    for (size_t i = 0; i < sizeof devices / sizeof *devices; i++)
        for (unsigned seed = 1; seed <= seeds; seed++)
            compare(devices[i], draw, seed);
}

/* ---- Drawings ---- */

static void draw_scene(vtgx *g, unsigned seed)
{
    scene_draw(g, seed, 30);
}

static void draw_scene_in_one_ink(vtgx *g, unsigned seed)
{
    scene s;
    scene_begin(&s, g, seed);
    for (int i = 0; i < 40; i++) {
        scene_style(&s, g, SCENE_DASH | SCENE_WIDTH | SCENE_PATTERN | SCENE_CLIP);
        scene_figure(&s, g, (scene_kind)scene_pick(&s, SCENE_KINDS));
    }
}

/* Random walks on a lattice, so that strokes meet, repeat, overlap and cover each other. */
static void draw_tangle(vtgx *g, unsigned seed)
{
    static const int pitches[] = {1, 1, 2, 3, 7, 13, 31};
    scene s;
    scene_begin(&s, g, seed);
    int pitch = pitches[seed % 7], side = s.height / pitch < 40 ? s.height / pitch + 1 : 40;
    for (int walk = 0; walk < 60; walk++) {
        int x = scene_pick(&s, side), y = scene_pick(&s, side), reach = 1 + scene_pick(&s, 9);
        if (!scene_pick(&s, 20))
            scene_style(&s, g, SCENE_COLOR | SCENE_MODE);
        vtgx_move_to(g, x * pitch + y / 3, y * pitch);
        for (int steps = scene_pick(&s, 12); steps >= 0; steps--) {
            x += scene_pick(&s, 2 * reach + 1) - reach;
            y += scene_pick(&s, 2) ? scene_pick(&s, 2 * reach + 1) - reach : 0;
            vtgx_line_to(g, x * pitch + y / 3, y * pitch);
        }
    }
}

/* Every slope up to the longest that may be reversed, far enough apart to hide no difference. */
static void draw_slopes(vtgx *g, unsigned seed)
{
    scene s;
    scene_begin(&s, g, seed);
    for (int y = 0; y < s.height; y += 6 * s.dot) {
        int across = 1 + scene_pick(&s, 300), up = scene_pick(&s, s.height - y);
        vtgx_line(g, 310, y, 310 - across, y + up % (2 * across));
        vtgx_line(g, 311 + up % 70, y + across % 70, 311, y);
    }
}

static vtgx_point mesh_node(const vtgx_info *info, int u, int v)
{
    return (vtgx_point){(u * 29 + v * 11) * info->width / 1024,
                        (v * 23 + (u - 12) * (u - 12) + u * v / 5) * info->height / 1024};
}

/* The edges of a surface in a scrambled order, as a hidden-line algorithm gives them. */
static void draw_mesh(vtgx *g, unsigned seed)
{
    const int side = 24, edges = 2 * side * side;
    for (int i = 0; i < edges; i++) {
        int edge = (i * 331 + (int)seed) % edges, u = edge / 2 % side, v = edge / 2 / side;
        vtgx_point from = mesh_node(vtgx_get_info(g), u, v);
        vtgx_point to = mesh_node(vtgx_get_info(g), u + edge % 2, v + 1 - edge % 2);
        vtgx_line(g, from.x, from.y, to.x, to.y);
    }
}

static void draw_specks(vtgx *g, unsigned seed)
{
    scene s;
    scene_begin(&s, g, seed);
    for (int i = 0; i < 300; i++) {
        int x = scene_pick(&s, s.width);
        vtgx_plot(g, x, scene_pick(&s, s.height));
    }
}

/* More strokes than one batch holds, most of them through one point. */
static void draw_crowd(vtgx *g, unsigned seed)
{
    scene s;
    scene_begin(&s, g, seed);
    for (int i = 0; i < 40000; i++) {
        int x = scene_pick(&s, 200), y = scene_pick(&s, 200);
        vtgx_line(g, x, y, i % 4 ? 100 : x + 3, i % 4 ? 100 : y + 1);
    }
}

/* ---- Tests ---- */

static void scenes_keep_every_pixel(void **state)
{
    (void)state;
    compare_everywhere(draw_scene, 3);
    compare_everywhere(draw_scene_in_one_ink, 3);
}

static void strokes_keep_every_pixel(void **state)
{
    (void)state;
    compare_everywhere(draw_tangle, 14);
    compare_everywhere(draw_slopes, 3);
}

static void full_batches_keep_every_pixel(void **state)
{
    (void)state;
    compare("tek4010", draw_crowd, 1);
    compare("crt3", draw_crowd, 2);
}

static void a_mesh_costs_far_less(void **state)
{
    (void)state;
    assert_in_range(compare("tek4010", draw_mesh, 1), 1, 45);
    assert_in_range(compare("tek4014", draw_mesh, 1), 1, 50);
    assert_in_range(compare("grip4", draw_mesh, 1), 1, 55);
    assert_in_range(compare("crt3", draw_mesh, 1), 1, 60);
    assert_in_range(compare("vis3", draw_mesh, 1), 1, 75);
}

static void points_cost_no_more(void **state)
{
    (void)state;
    for (size_t i = 0; i < sizeof devices / sizeof *devices; i++)
        assert_in_range(compare(devices[i], draw_specks, 1), 1, 100);
}

static uint64_t cost_of_pieces(int pieces, bool labelled)
{
    vtgx *g = open_device("tek4010", true);
    vtgx_board_font(g, 0, 0);
    for (int i = 0; i < 2 * pieces; i++) {
        int piece = i * 7 % pieces;
        vtgx_line(g, 600 * (piece + 1) / pieces, 50, 600 * piece / pieces, 50);
        if (labelled && i == pieces / 2)
            vtgx_text(g, 300, 300, "label");
    }
    uint64_t cost = traffic(g);
    vtgx_discard(g);
    return cost;
}

static void repeated_pieces_become_one_line_even_across_text(void **state)
{
    (void)state;
    assert_int_equal(cost_of_pieces(20, false), cost_of_pieces(1, false));
    assert_int_equal(cost_of_pieces(20, true), cost_of_pieces(1, true));
}

static void what_is_cleared_away_is_still_a_page(void **state)
{
    (void)state;
    vtgx *g = open_device("tek4010", true);
    vtgx_line(g, 1, 2, 30, 40);
    vtgx_clear(g);
    vtgx_line(g, 5, 6, 70, 80);
    assert_int_equal(vtgx_finish(g), VTGX_OK);
    assert_int_equal(vtgx_model_finish(vtgx_get_model(g)), VTGX_OK);
    assert_int_equal(vtgx_model_get_stats(vtgx_get_model(g))->pages, 2);
    vtgx_discard(g);
}

static void filtered_devices_conform(void **state)
{
    (void)state;
    assert_conforms("tek4010:reorder", 2);
    assert_conforms("cbm-b:reorder", 2);
    assert_conforms("vis3:reorder", 2);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(scenes_keep_every_pixel),
        cmocka_unit_test(strokes_keep_every_pixel),
        cmocka_unit_test(full_batches_keep_every_pixel),
        cmocka_unit_test(a_mesh_costs_far_less),
        cmocka_unit_test(points_cost_no_more),
        cmocka_unit_test(repeated_pieces_become_one_line_even_across_text),
        cmocka_unit_test(what_is_cleared_away_is_still_a_page),
        cmocka_unit_test(filtered_devices_conform),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
