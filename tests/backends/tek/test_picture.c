/* What the drivers' streams look like on the model. */
#include "wire.h"

#include "host/open/backend.h"
#include "support/conformance.h"

extern const vtgi_device vtgi_tek_devices[];

#define REFERENCE "png:size=1024x780,colors=2"

static void conforms(void **state)
{
    assert_conforms(*state, 7);
}

static void assert_same_and_close(vtgx *g, vtgx *reference)
{
    assert_same_pixels(vtgx_get_screen(g), vtgx_get_screen(reference));
    assert_int_equal(vtgx_close(g), VTGX_OK);
    vtgx_discard(reference);
}

static size_t bytes_sent(vtgx *g)
{
    size_t size = 0;
    assert_int_equal(vtgx_flush(g), VTGX_OK);
    vtgx_get_output(g, &size);
    return size;
}

static void draw_textures(vtgx *g, uint32_t seed, int dot)
{
    static const unsigned dashes[] = {VTGX_DASH_DOTTED, VTGX_DASH_DOT_DASH,
                                      VTGX_DASH_SHORT,  VTGX_DASH_LONG,
                                      0xAAAA,           0x3F21,
                                      0x0001,           0};
    for (int i = 0; i < 48; i++) {
        int x = (i % 8 * 128 + next_random(&seed, 9)) * dot;
        int y = (i / 8 * 128 + next_random(&seed, 9)) * dot;
        int right = x + next_random(&seed, 90) * dot, top = y + next_random(&seed, 90) * dot;
        uint8_t rows[8];
        for (int j = 0; j < 8; j++)
            rows[j] = (uint8_t)(next_random(&seed, 256) | 0x10 | 0x80 >> j);
        if (i % 3 == 0)
            vtgx_hatch(g, (vtgx_hatch_kind)(i / 3 % 6));
        else if (i % 3 == 1)
            vtgx_gray(g, next_random(&seed, 256));
        else
            vtgx_pattern(g, rows);
        vtgx_fill_rect(g, x, y, right, top);

        const vtgx_point corner[] = {
            {x, y + 100 * dot}, {x + 100 * dot, y + 100 * dot}, {x + 100 * dot, y}};
        vtgx_clip(g, x + next_random(&seed, 20) * dot, 0, INT16_MAX, INT16_MAX);
        vtgx_dash(g, dashes[i % 8]);
        vtgx_polyline(g, corner, 3);
        vtgx_reset_clip(g);
    }
}

static void dashes_and_patterns_count_dots(void **state)
{
    (void)state;
    for (uint32_t seed = 1; seed <= 4; seed++) {
        int dot = seed % 2 ? 4 : 1;
        vtgx *g = vtgx_open(dot == 4 ? "tek4014" : "tek4010", NULL);
        vtgx *reference = vtgx_open(REFERENCE, NULL);
        draw_textures(g, seed, dot);
        draw_textures(reference, seed, 1);
        assert_same_and_close(g, reference);
    }
}

static void steps_light_the_dots_of_vectors(void **state)
{
    vtgx *g = vtgx_open("tek4014", NULL), *reference = vtgx_open(REFERENCE, NULL);
    vtgx_point at = {100, 1500};
    uint32_t seed = 7;
    (void)state;
    for (int i = 0; i < 3000; i++) {
        int reach = next_random(&seed, 30) ? 1 : 9;
        vtgx_point to = {at.x + next_random(&seed, 2) * reach,
                         at.y + next_random(&seed, 2 * reach + 1) - reach};
        if (to.x == at.x && to.y == at.y)
            to.x += 2;
        vtgx_line(g, at.x, at.y, to.x, to.y);
        vtgx_line(reference, at.x / 4, at.y / 4, to.x / 4, to.y / 4);
        at = to;
    }
    assert_in_range(bytes_sent(g), 3000, 2 * 3000);
    assert_same_and_close(g, reference);
}

static void fills_take_few_bytes(void **state)
{
    vtgx *g = vtgx_open("tek4014", NULL);
    (void)state;
    vtgx_fill_rect(g, 0, 0, 4095, 3119);
    size_t solid = bytes_sent(g);
    assert_in_range(solid, 780, 5 * 780 + 40);

    vtgx_fill_circle(g, 2000, 1500, 1000);
    size_t round = bytes_sent(g);
    assert_in_range(round - solid, 500, 7 * 500);

    vtgx_hatch(g, VTGX_HATCH_DIAGONAL_GRID);
    vtgx_fill_rect(g, 0, 0, 4095, 3119);
    assert_in_range(bytes_sent(g) - round, 450, 9 * 450);
    assert_int_equal(vtgx_close(g), VTGX_OK);
}

static void stroke_cost_is_what_is_sent(void **state)
{
    uint32_t seed = 3;
    (void)state;
    for (const vtgi_device *device = vtgi_tek_devices; device->name; device++) {
        vtgx *g = vtgx_open(device->name, NULL);
        vtgx_point pen = {8, 8};
        vtgx_line(g, 0, 0, pen.x, pen.y);
        for (int i = 0; i < 300; i++) {
            int grid = next_random(&seed, 2) ? 4 : 1;
            vtgx_point from = pen;
            if (next_random(&seed, 2))
                from = (vtgx_point){next_random(&seed, 90) * grid, next_random(&seed, 9) * grid};
            vtgx_point to = {from.x + (from.x < 300 ? 1 : -1) * (3 + next_random(&seed, 40)) * grid,
                             next_random(&seed, 2) ? from.y : next_random(&seed, 70) * grid};
            size_t before = bytes_sent(g);
            vtgx_line(g, from.x, from.y, to.x, to.y);
            assert_int_equal(bytes_sent(g) - before, device->stroke_cost(&pen, &from, &to));
            pen = to;
        }
        assert_int_equal(vtgx_close(g), VTGX_OK);
    }
}

static void text_stays_in_its_cells(void **state)
{
    vtgx *g = vtgx_open("tek4014", NULL);
    (void)state;
    for (int height = 48; height <= 88; height += 13) {
        vtgx_point size;
        vtgx_clear(g);
        vtgx_board_font(g, 0, height);
        vtgx_text_extent(g, "Wg_|M", &size);
        vtgx_text(g, 400, 400, "Wg_|M");
        vtgx_box lit = lit_bounds(vtgx_get_screen(g));
        assert_in_range(lit.x0, 100, 103);
        assert_in_range(lit.y0, 100, 102);
        assert_in_range(lit.x1, 95 + size.x / 4, 100 + size.x / 4);
        assert_in_range(lit.y1, 100 + size.y / 8, 100 + size.y / 4);
    }
    assert_int_equal(vtgx_close(g), VTGX_OK);
}

static size_t hatch_figures(vtgx *g, int hatch, int dot)
{
    vtgx_point star[] = {{30, 20}, {420, 60}, {250, 130}, {380, 333}, {11, 290}};

    for (size_t i = 0; i < sizeof star / sizeof *star; i++)
        star[i] = (vtgx_point){star[i].x * dot, star[i].y * dot};
    vtgx_hatch(g, hatch);
    vtgx_fill_polygon(g, star, sizeof star / sizeof *star);
    vtgx_fill_circle(g, 700 * dot, 400 * dot, 250 * dot);
    return bytes_sent(g);
}

static void a_4014_hatches_in_whole_lines_as_a_4010_does(void **state)
{
    (void)state;
    for (int hatch = 0; hatch < 6; hatch++) {
        vtgx *fine = vtgx_open("tek4014", NULL), *coarse = vtgx_open("tek4010", NULL);
        size_t bytes = hatch_figures(coarse, hatch, 1);
        int lit = 0, differing = 0;

        assert_in_range(hatch_figures(fine, hatch, 4), 100, bytes + bytes / 8);
        const vtgx_image *got = vtgx_get_screen(fine), *wanted = vtgx_get_screen(coarse);
        for (int i = 0; i < got->width * got->height; i++) {
            lit += wanted->pixels[i] != 0;
            differing += !got->pixels[i] != !wanted->pixels[i];
        }
        assert_in_range(differing, 0, lit / 100); /* at the edges */
        vtgx_close(fine);
        vtgx_close(coarse);
    }
}

#define CONFORMS(device)                                                                           \
    {                                                                                              \
        .name = (device), .test_func = conforms, .initial_state = (device)                         \
    }

int main(void)
{
    const struct CMUnitTest tests[] = {
        CONFORMS("tek4010"),
        CONFORMS("tek4010:kermit,baud=4800"),
        CONFORMS("tek4014:xterm"),
        cmocka_unit_test(dashes_and_patterns_count_dots),
        cmocka_unit_test(steps_light_the_dots_of_vectors),
        cmocka_unit_test(fills_take_few_bytes),
        cmocka_unit_test(a_4014_hatches_in_whole_lines_as_a_4010_does),
        cmocka_unit_test(stroke_cost_is_what_is_sent),
        cmocka_unit_test(text_stays_in_its_cells),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
