/* Hatches reach a board that draws vectors as lines, not as dots. */
#include "canvas.h"

#include <vintgfx/host.h>

static void draw_figure(vtgx *g, int figure)
{
    static const vtgx_point triangle[] = {{13, 10}, {250, 30}, {90, 240}};

    if (figure == 0)
        vtgx_fill_polygon(g, triangle, 3);
    else if (figure == 1)
        vtgx_fill_pie(g, 130, 130, 110, 300, 3000);
    else
        vtgx_fill_rect(g, 21, 7, 220, 200);
}

static vtgx *hatched(const char *device, int figure, vtgx_hatch_kind kind)
{
    vtgx *g = vtgx_open(device, NULL);

    vtgx_hatch(g, kind);
    draw_figure(g, figure);
    assert_int_equal(vtgx_flush(g), VTGX_OK);
    return g;
}

static void hatches_keep_their_pixels_in_a_fraction_of_the_bytes(void **state)
{
    (void)state;
    for (int figure = 0; figure < 3; figure++) {
        for (vtgx_hatch_kind kind = VTGX_HATCH_RISING; kind <= VTGX_HATCH_FALLING; kind++) {
            vtgx *lines = hatched("tek4010", figure, kind);
            vtgx *reference = hatched("png:size=1024x780", figure, kind);
            size_t bytes;

            vtgx_get_output(lines, &bytes);
            /* About fifty lines of up to nine bytes; dots would take over 10,000. */
            assert_in_range(bytes, 100, 700);
            assert_memory_equal(vtgx_get_screen(lines)->pixels, vtgx_get_screen(reference)->pixels,
                                1024 * 780);
            vtgx_close(lines);
            vtgx_close(reference);
        }
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(hatches_keep_their_pixels_in_a_fraction_of_the_bytes),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
