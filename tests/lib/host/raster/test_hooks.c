/* The raster driver is the reference, so each of its hooks must equal the core's own lowering. */
#include "host/raster/raster.h"
#include "support/scene.h"

#include <setjmp.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

#include <cmocka.h>

enum {
    FAST,
    EXACT,
    POINTS_ONLY,
    WAYS,
    SCRATCH_SIZE = 1 << 18
};

typedef struct trio {
    vtgx g[WAYS];
    vtgx_image *image[WAYS];
    vtgx_driver points_only;
    void *scratch;
} trio;

#define EACH_WAY(t, context) for (vtgx * (context) = (t)->g; (context) < (t)->g + WAYS; (context)++)

static void open_trio(trio *t, int width, int height, int aspect_y)
{
    t->scratch = malloc(SCRATCH_SIZE);
    for (int way = 0; way < WAYS; way++) {
        t->image[way] = vtgx_image_new(width, height, 16);
        assert_non_null(t->image[way]);
        t->image[way]->aspect_y = aspect_y;
        vtgi_raster_init(&t->g[way], t->image[way]);
    }
    vtgx_exact(&t->g[EXACT], 1);

    vtgx_info info = t->g[FAST].info;
    info.native = VTGX_FEATURE_BIT(VTGX_FEATURE_ERASE) | VTGX_FEATURE_BIT(VTGX_FEATURE_INVERT) |
                  VTGX_FEATURE_BIT(VTGX_FEATURE_READBACK) | VTGX_FEATURE_BIT(VTGX_FEATURE_COLOR);
    t->points_only = (vtgx_driver){.version = VTGX_DRIVER_VERSION,
                                   .clear = vtgi_raster_driver.clear,
                                   .point = vtgi_raster_driver.point,
                                   .read = vtgi_raster_driver.read};
    vtgx_init(&t->g[POINTS_ONLY], &t->points_only, &info, t->image[POINTS_ONLY], NULL);
    EACH_WAY(t, g)
    vtgx_scratch(g, t->scratch, SCRATCH_SIZE);
}

static void close_trio(trio *t)
{
    for (int way = 0; way < WAYS; way++) {
        assert_int_equal(vtgx_error(&t->g[way]), VTGX_OK);
        vtgx_image_free(t->image[way]);
    }
    free(t->scratch);
}

static void assert_alike(const trio *t, const char *what, int seed)
{
    const vtgx_image *plain = t->image[POINTS_ONLY];
    int count = plain->width * plain->height;
    for (int way = FAST; way <= EXACT; way++) {
        const uint8_t *pixels = t->image[way]->pixels;
        if (!memcmp(pixels, plain->pixels, count))
            continue;
        int i = 0;
        while (pixels[i] == plain->pixels[i])
            i++;
        fail_msg("%s %d, %s: (%d, %d) is %d, not %d", what, seed, way == FAST ? "fast" : "exact",
                 i % plain->width, plain->height - 1 - i / plain->width, pixels[i],
                 plain->pixels[i]);
    }
}

static void every_figure_in_every_style(void **state)
{
    (void)state;
    for (int seed = 1; seed <= 120; seed++) {
        trio t;
        scene scenes[WAYS];
        open_trio(&t, 90 + seed, 77, 1 + seed % 3 / 2);
        for (int way = 0; way < WAYS; way++)
            scene_begin(&scenes[way], &t.g[way], seed);
        for (int kind = 0; kind < SCENE_KINDS; kind++) {
            for (int way = 0; way < WAYS; way++) {
                scene_style(&scenes[way], &t.g[way], seed % 2 ? SCENE_ANY_STYLE : SCENE_COLOR);
                scene_figure(&scenes[way], &t.g[way], kind);
            }
            assert_alike(&t, "seed * 100 + figure", seed * 100 + kind);
        }
        close_trio(&t);
    }
}

static void every_short_line(void **state)
{
    (void)state;
    trio t;
    open_trio(&t, 41, 41, 1);
    for (int i = 0; i < 41 * 41; i++) {
        EACH_WAY(&t, g)
        {
            vtgx_clear(g);
            vtgx_line(g, 20, 20, i % 41, i / 41);
        }
        assert_alike(&t, "line", i);
    }
    close_trio(&t);
}

/* Fixed-point slopes go wrong first at the far end of the longest lines. */
static void the_longest_lines_and_triangles(void **state)
{
    (void)state;
    const int far = VTGX_IMAGE_MAX_SIDE - 1;
    for (int tall = 0; tall < 2; tall++) {
        trio t;
        open_trio(&t, tall ? 8 : far + 1, tall ? far + 1 : 8, 1);
        for (int i = 1; i < 5; i++) {
            vtgx_point corners[3] = {{0, 0}, {far - i, 7 - i}, {far / 2, 4 - i}};
            for (int c = 0; c < 3 && tall; c++)
                corners[c] = (vtgx_point){corners[c].y, corners[c].x};
            EACH_WAY(&t, g)
            {
                vtgx_color(g, i);
                vtgx_fill_polygon(g, corners, 3);
                vtgx_color(g, i + 8);
                vtgx_polyline(g, corners, 2);
                vtgx_line(g, -30000 - i, -30001, 35000 + i, 35003);
            }
            assert_alike(&t, "long figure", i);
        }
        close_trio(&t);
    }
}

static void triangles_of_every_shape(void **state)
{
    (void)state;
    trio t;
    scene random;
    open_trio(&t, 40, 30, 1);
    scene_begin(&random, t.g, 7);
    for (int i = 0; i < 12000; i++) {
        vtgx_point corners[3];
        int margin = i % 4 ? 0 : 25;
        for (int c = 0; c < 3; c++) {
            corners[c].x = scene_pick(&random, (i % 3 ? 40 : 5) + 2 * margin) - margin;
            corners[c].y = scene_pick(&random, (i % 5 ? 30 : 4) + 2 * margin) - margin;
        }
        EACH_WAY(&t, g)
        {
            vtgx_clear(g);
            vtgx_mode(g, i % 7 ? VTGX_MODE_SET : VTGX_MODE_INVERT);
            vtgx_fill_polygon(g, corners, 3);
        }
        assert_alike(&t, "triangle", i);
    }
    close_trio(&t);
}

static void circles_of_every_radius(void **state)
{
    (void)state;
    trio t;
    open_trio(&t, 161, 161, 1);
    for (int radius = 0; radius < 130; radius++) {
        EACH_WAY(&t, g)
        {
            vtgx_clear(g);
            vtgx_color(g, 2);
            vtgx_fill_circle(g, 80, 80, radius);
            vtgx_color(g, 1);
            vtgx_circle(g, 80, 80, radius);
            vtgx_circle(g, 150, -3, radius);
            vtgx_mode(g, VTGX_MODE_INVERT);
            vtgx_circle(g, 79, 81, radius);
            vtgx_ellipse(g, 80, 80, radius, radius * 7 % 31);
            vtgx_mode(g, VTGX_MODE_SET);
        }
        assert_alike(&t, "radius", radius);
    }
    close_trio(&t);
}

static void floods_through_mazes(void **state)
{
    (void)state;
    for (int seed = 1; seed <= 150; seed++) {
        trio t;
        open_trio(&t, 150, 40, 1);
        EACH_WAY(&t, g)
        {
            scene s;
            scene_begin(&s, g, seed);
            for (int walls = seed * 17; walls; walls--) {
                int x = scene_pick(&s, 150);
                vtgx_plot(g, x, scene_pick(&s, 40));
            }
            for (int floods = 0; floods < 3; floods++) {
                scene_style(&s, g, SCENE_COLOR | SCENE_MODE | SCENE_PATTERN | SCENE_CLIP);
                int x = scene_pick(&s, 150);
                vtgx_flood(g, x, scene_pick(&s, 40));
            }
        }
        assert_alike(&t, "flood", seed);
        close_trio(&t);
    }
}

static void text_in_every_mode_up_to_the_edges(void **state)
{
    (void)state;
    trio t;
    open_trio(&t, 36, 16, 1);
    for (int i = 0; i < 64; i++) {
        EACH_WAY(&t, g)
        {
            vtgx_color(g, i % 7 + 1);
            vtgx_mode(g, i % 4);
            vtgx_text_slant(g, i & 4);
            vtgx_text(g, 0, i & 8, "Wg@\xC3\x84j#");
            vtgx_board_font(g, 0, 0);
            vtgx_text(g, i % 5, 3, "Mq%");
            vtgx_cell_font(g, 0, 0);
        }
        assert_alike(&t, "text", i);
    }
    close_trio(&t);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_figure_in_every_style),
        cmocka_unit_test(every_short_line),
        cmocka_unit_test(the_longest_lines_and_triangles),
        cmocka_unit_test(triangles_of_every_shape),
        cmocka_unit_test(circles_of_every_radius),
        cmocka_unit_test(floods_through_mazes),
        cmocka_unit_test(text_in_every_mode_up_to_the_edges),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
