/* Circles, ellipses, arcs and pies, against their equations. */
#include "canvas.h"

#include <limits.h>
#include <math.h>

static canvas a, b;

static void a_disc_is_exact_at_any_radius(void **state)
{
    static const int radii[] = {0, 1, 2, 7, 30, 1000, 32767, 5000000, INT_MAX - 100};

    (void)state;
    for (size_t index = 0; index < sizeof radii / sizeof *radii; index++) {
        int64_t r = radii[index], cx = 40 - r * 3 / 5, cy = 40 - r * 4 / 5;

        vtgx_fill_circle(canvas_open(&a), (int)cx, (int)cy, (int)r);
        FOR_EACH_PIXEL () {
            int64_t square = (x - cx) * (x - cx) + (y - cy) * (y - cy);

            if (a.touches[y][x] != (square < r * r + r || square == 0))
                fail_msg("radius %d: (%d, %d) is wrong", (int)r, x, y);
        }
    }
}

static bool is_rim(const canvas *disc, int x, int y)
{
    return disc->pixels[y][x] && !(disc->pixels[y][x - 1] && disc->pixels[y][x + 1] &&
                                   disc->pixels[y - 1][x] && disc->pixels[y + 1][x]);
}

static void an_ellipse_is_the_rim_of_its_disc(void **state)
{
    (void)state;
    for (int rx = 0; rx < 46; rx += 3) {
        for (int ry = 0; ry < 38; ry += 5) {
            vtgx_fill_ellipse(canvas_open(&a), 48, 40, rx, ry);
            vtgx_ellipse(canvas_open(&b), 48, 40, rx, ry);
            assert_bounds(&b, 48 - rx, 40 - ry, 48 + rx, 40 + ry);
            FOR_EACH_PIXEL () {
                assert_int_equal(b.touches[y][x], is_rim(&a, x, y));
                if (hypot((x - 48) / (rx + 0.5), (y - 40) / (ry + 0.5)) > 1)
                    assert_int_equal(a.pixels[y][x], 0);
            }
        }
    }
}

static void circles_are_round_on_tall_pixels(void **state)
{
    vtgx *g = canvas_open(&a);

    (void)state;
    g->info.aspect_y = 2;
    vtgx_circle(g, 48, 40, 20);
    assert_bounds(&a, 28, 30, 68, 50);
}

/* Positive inside the sector, negative outside; in pixels from its nearer edge. */
static double depth_in_sector(int x, int y, int start, int sweep)
{
    double angle = fmod(atan2(y, x) * 1800 / M_PI - start + 36000, 3600);
    double tenths =
        angle <= sweep ? fmin(angle, sweep - angle) : -fmin(angle - sweep, 3600 - angle);

    return hypot(x, y) * sin(fmax(-900, fmin(900, tenths)) * M_PI / 1800);
}

static void arcs_and_pies_are_their_part_of_the_whole(void **state)
{
    (void)state;
    for (unsigned seed = 0; seed < 300; seed++) {
        unsigned random = seed * 7919;
        int start = random_between(&random, -7200, 7200), sweep = random_between(&random, 1, 3599);
        void (*draw)(vtgx *, int, int, int, int, int) = seed % 2 ? vtgx_arc : vtgx_fill_pie;

        if (seed % 3 == 0) {
            start -= start % 900;
            sweep += 450 - sweep % 450;
        }
        draw(canvas_open(&a), 48, 40, 35, 0, 3600);
        draw(canvas_open(&b), 48, 40, 35, start, start + sweep);
        FOR_EACH_PIXEL () {
            double depth = depth_in_sector(x - 48, y - 40, start, sweep);

            if (b.pixels[y][x] ? !a.pixels[y][x] || depth < -1.3 : a.pixels[y][x] && depth > 1.3)
                fail_msg("seed %u: (%d, %d) is wrong", seed, x, y);
        }
    }
}

static void angles_wrap_and_equal_ones_draw_nothing(void **state)
{
    (void)state;
    vtgx_arc(canvas_open(&a), 48, 40, 10, 2700, 900);
    assert_bounds(&a, 48, 30, 58, 50);
    vtgx_arc(canvas_open(&a), 48, 40, 10, 450, 450);
    assert_int_equal(canvas_ink(&a), 0);
    vtgx_arc(canvas_open(&a), 48, 40, 10, 450, 450 + 3600);
    assert_bounds(&a, 38, 30, 58, 50);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_disc_is_exact_at_any_radius),
        cmocka_unit_test(an_ellipse_is_the_rim_of_its_disc),
        cmocka_unit_test(circles_are_round_on_tall_pixels),
        cmocka_unit_test(arcs_and_pies_are_their_part_of_the_whole),
        cmocka_unit_test(angles_wrap_and_equal_ones_draw_nothing),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
