/* Circles drawn as chords stay within a pixel of the reference, also where the screen cuts them. */
#include "canvas.h"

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

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(circles_that_graze_the_edge_stay_within_a_pixel),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
