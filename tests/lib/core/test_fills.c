/* Polygons, patterns, floods and blocks. */
#include "canvas.h"

#include <limits.h>

static canvas a, b;

static bool is_inside(const vtgx_point *points, int count, int x, int y)
{
    bool inside = false;

    for (int i = 0, j = count - 1; i < count; j = i++) {
        double rise = (double)points[j].y - points[i].y, run = (double)points[j].x - points[i].x;

        if ((points[i].y > y) != (points[j].y > y) &&
            x < points[i].x + run * ((double)y - points[i].y) / rise)
            inside = !inside;
    }
    return inside;
}

static void a_polygon_is_its_even_odd_inside_and_its_outline(void **state)
{
    (void)state;
    for (unsigned seed = 0; seed < 300; seed++) {
        unsigned random = seed * 7919;
        int count = random_between(&random, 1, 9), margin = seed % 5 ? 20 : INT_MAX - 100;
        vtgx_point points[9];

        for (int index = 0; index < count; index++) {
            points[index].x = random_between(&random, -margin, 95 + margin);
            points[index].y = random_between(&random, -margin, 79 + margin);
        }
        vtgx_fill_polygon(canvas_open(&a), points, count);
        vtgx_polygon(canvas_open(&b), points, count);
        FOR_EACH_PIXEL ()
            if (a.touches[y][x] != (b.pixels[y][x] || is_inside(points, count, x, y)))
                fail_msg("seed %u: (%d, %d) is touched %d times", seed, x, y, a.touches[y][x]);
    }
}

static void patterns_are_tiled_from_the_origin(void **state)
{
    static const uint8_t rows[] = {0, 0, 0, 0, 0, 0x81, 0x0F, 0xC0};
    vtgx *g = canvas_open(&a);

    (void)state;
    vtgx_pattern(g, rows);
    vtgx_fill_rect(g, 9, 2, 1, 0);
    assert_picture(&a, ".......##.", "....####..", ".#......##", NULL);
}

static void grey_levels_ink_their_share_and_nest(void **state)
{
    (void)state;
    canvas_open(&b);
    for (int level = 0; level < 256; level++) {
        vtgx_gray(canvas_open(&a), level);
        vtgx_fill_rect(&a.g, 0, 0, 7, 7);
        assert_in_range(canvas_ink(&a) * 4 + 2, level, level + 4);
        vtgx_gray(&b.g, level);
        vtgx_fill_rect(&b.g, 0, 0, 7, 7);
        assert_same_pixels(&a, &b, (unsigned)level);
    }
    assert_int_equal(canvas_ink(&a), 64);
}

static vtgx *ring(canvas *c, size_t scratch_size)
{
    static uint8_t scratch[2048];
    vtgx *g = canvas_open(c);

    vtgx_scratch(g, scratch, scratch_size);
    vtgx_circle(g, 48, 40, 30);
    vtgx_fill_rect(g, 40, 35, 50, 45);
    return g;
}

static void a_flood_goes_round_islands(void **state)
{
    (void)state;
    vtgx_flood(ring(&a, 256), 48, 15);
    vtgx_fill_circle(canvas_open(&b), 48, 40, 30);
    assert_same_pixels(&a, &b, 0);
    vtgx_hatch(ring(&a, 2048), VTGX_HATCH_GRID);
    vtgx_flood(&a.g, 48, 15);
    vtgx_hatch(ring(&b, 0), VTGX_HATCH_GRID);
    vtgx_fill_circle(&b.g, 48, 40, 30);
    assert_same_pixels(&a, &b, 0);
}

static void a_flood_says_when_it_lacks_memory(void **state)
{
    (void)state;
    vtgx_flood(ring(&a, 0), 48, 15);
    assert_error(&a.g, VTGX_ERROR_LIMIT, "canvas: the flood needs more scratch memory");
    vtgx_hatch(ring(&a, 256), VTGX_HATCH_GRID);
    vtgx_flood(&a.g, 48, 15);
    assert_error(&a.g, VTGX_ERROR_LIMIT, "canvas: the flood needs more scratch memory");
}

static void blocks_are_opaque_clipped_and_read_back(void **state)
{
    static const uint8_t block[] = {1, 2, 3, 4, 0, 17, 7, 8, 9};
    static const uint8_t expected[] = {0, 2, 3, 0, 0, 2, 0, 0, 0};
    uint8_t read[9];
    vtgx *g = canvas_open(&a);

    (void)state;
    vtgx_plot(g, 0, 0);
    vtgx_mode(g, VTGX_MODE_INVERT);
    vtgx_put_block(g, -1, -1, 3, 3, block);
    vtgx_get_block(g, -1, -1, 3, 3, read);
    assert_memory_equal(read, expected, sizeof read);
    assert_int_equal(vtgx_get_pixel(g, 1, 1), 3);
    assert_int_equal(vtgx_get_pixel(g, -1, 1), -1);
}

static void bitmaps_are_padded_to_bytes(void **state)
{
    static const uint8_t bits[] = {0x41, 0xFF, 0xF0, 0x80};

    (void)state;
    vtgx_put_bitmap(canvas_open(&a), -1, 0, 10, 2, bits);
    assert_picture(&a, "#.....###", "###....#.", NULL);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_polygon_is_its_even_odd_inside_and_its_outline),
        cmocka_unit_test(patterns_are_tiled_from_the_origin),
        cmocka_unit_test(grey_levels_ink_their_share_and_nest),
        cmocka_unit_test(a_flood_goes_round_islands),
        cmocka_unit_test(a_flood_says_when_it_lacks_memory),
        cmocka_unit_test(blocks_are_opaque_clipped_and_read_back),
        cmocka_unit_test(bitmaps_are_padded_to_bytes),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
