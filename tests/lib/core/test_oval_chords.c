/* Circles drawn as chords stay within a pixel of the reference, also where the screen cuts them. */
#include "canvas.h"

#include <math.h>
#include <vintgfx/host.h>

static bool has_ink_near(const vtgx_image *image, int x, int y)
{
    for (int row = y > 0 ? y - 1 : 0; row <= y + 1 && row < image->height; row++)
        for (int column = x > 0 ? x - 1 : 0; column <= x + 1 && column < image->width; column++)
            if (image->pixels[row * image->width + column])
                return true;
    return false;
}

static void assert_covered(const vtgx_image *a, const vtgx_image *b, unsigned seed)
{
    for (int at = 0; at < a->width * a->height; at++)
        if (a->pixels[at] && !has_ink_near(b, at % a->width, at / a->width))
            fail_msg("seed %u: column %d of row %d is alone", seed, at % a->width, at / a->width);
}

static void circles_that_graze_the_edge_stay_within_a_pixel(void **state)
{
    (void)state;
    for (unsigned seed = 0; seed < 400; seed++) {
        unsigned random = seed * 7919;
        int radius = random_between(&random, 8, seed % 4 ? 250 : 2000);
        int x = radius + random_between(&random, -3, 3), y = random_between(&random, -20, 280);
        vtgx *board = vtgx_open("crt3", NULL),
             *reference = vtgx_open("png:size=512x256,aspect=1:2", NULL);

        vtgx_circle(board, x, y, radius);
        vtgx_circle(reference, x, y, radius);
        assert_covered(vtgx_get_screen(board), vtgx_get_screen(reference), seed);
        assert_covered(vtgx_get_screen(reference), vtgx_get_screen(board), seed);
        vtgx_close(board);
        vtgx_close(reference);
    }
}

static void assert_end(const vtgx_image *image, int rx, int ry, int angle, unsigned seed)
{
    int x = 256 + (int)lround(rx * cos(angle * M_PI / 1800));
    int y = 256 + (int)lround(ry * sin(angle * M_PI / 1800));

    if (!has_ink_near(image, x, image->height - 1 - y))
        fail_msg("seed %u: the arc stops short of %d", seed, angle);
}

static void narrow_arcs_end_at_their_angles(void **state)
{
    vtgx *board = vtgx_open("cbm-a", NULL), *reference = vtgx_open("png:size=512x512", NULL);

    (void)state;
    for (unsigned seed = 0; seed < 400; seed++) {
        unsigned random = seed * 7919;
        int narrow = random_between(&random, 0, seed % 3 ? 8 : 60);
        int wide = random_between(&random, 8, 250);
        int rx = seed % 2 ? narrow : wide, ry = seed % 2 ? wide : narrow;
        int start = random_between(&random, 0, 3599);
        int end = start + random_between(&random, 1, seed % 5 ? 3599 : 50);

        vtgx_clear(board);
        vtgx_clear(reference);
        vtgx_ellipse_arc(board, 256, 256, rx, ry, start, end);
        vtgx_ellipse_arc(reference, 256, 256, rx, ry, start, end);
        assert_covered(vtgx_get_screen(board), vtgx_get_screen(reference), seed);
        assert_covered(vtgx_get_screen(reference), vtgx_get_screen(board), seed);
        assert_end(vtgx_get_screen(reference), rx, ry, start, seed);
        assert_end(vtgx_get_screen(reference), rx, ry, end, seed);
    }
    vtgx_close(board);
    vtgx_close(reference);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(circles_that_graze_the_edge_stay_within_a_pixel),
        cmocka_unit_test(narrow_arcs_end_at_their_angles),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
