/* Promises of the core that only a board with a line generator or readback can break. */
#include "canvas.h"

#include <vintgfx/host.h>

static int count_ink(vtgx *g)
{
    const vtgx_image *screen = vtgx_get_screen(g);
    int ink = 0;

    for (int at = 0; at < screen->width * screen->height; at++)
        ink += screen->pixels[at] != 0;
    return ink;
}

enum {
    CIRCLE,
    ELLIPSE,
    ARC,
    DASHED_CIRCLE,
    WIDE_CIRCLE,
    WIDE_LINE,
    POLYLINE,
    DASHED_POLYLINE,
    STAIRS,
    STAIRS_BY_PEN,
    STROKE_TEXT,
    MARKER,
    KINDS
};

/* Edges that keep apart, so that the board inverts them itself. */
static void draw_stairs(vtgx *g, vtgx_point *at, int by_pen)
{
    for (int index = 0; index < 3; index++)
        at[index] = (vtgx_point){at[index].x % 100 + 100 * index, at[index].y % 80 + 80 * index};
    vtgx_move_to(g, at->x, at->y);
    for (int index = 1; by_pen && index < 3; index++)
        vtgx_line_to(g, at[index].x, at[index].y);
    if (!by_pen)
        vtgx_polyline(g, at, 3);
}

static void draw_figure(vtgx *g, int kind, unsigned random)
{
    int size = random_between(&random, 9, 70);
    vtgx_point at[6];

    for (int index = 0; index < 6; index++) {
        at[index].x = random_between(&random, 0, 400);
        at[index].y = random_between(&random, 0, 250);
    }
    vtgx_dash(g, kind == DASHED_CIRCLE || kind == DASHED_POLYLINE ? VTGX_DASH_SHORT : 0xFFFF);
    vtgx_line_width(g, kind == WIDE_CIRCLE || kind == WIDE_LINE ? 3 : 1);
    vtgx_stroke_font(g, 0, size);
    if (kind == STAIRS || kind == STAIRS_BY_PEN)
        draw_stairs(g, at, kind == STAIRS_BY_PEN);
    else if (kind == ELLIPSE)
        vtgx_ellipse(g, at->x, at->y, size, 30);
    else if (kind == ARC)
        vtgx_arc(g, at->x, at->y, size, at[1].x, at[1].y * 10 + 500);
    else if (kind == WIDE_LINE)
        vtgx_line(g, at->x, at->y, at[1].x, at[1].y);
    else if (kind == POLYLINE || kind == DASHED_POLYLINE)
        vtgx_polyline(g, at, 6);
    else if (kind == STROKE_TEXT)
        vtgx_text(g, at->x, at->y, "Say&");
    else if (kind == MARKER)
        vtgx_marker(g, at->x, at->y, VTGX_MARKER_TRIANGLE, size);
    else
        vtgx_circle(g, at->x, at->y, size);
}

static void erasing_leaves_nothing_of_an_inverted_figure(void **state)
{
    static const char *const devices[] = {"crt3", "cbm-b", "vis3", "grip4"};

    (void)state;
    for (size_t device = 0; device < sizeof devices / sizeof *devices; device++) {
        for (int kind = 0; kind < KINDS; kind++) {
            vtgx *g = vtgx_open(devices[device], NULL);

            for (unsigned seed = 1; seed < 5; seed++) {
                vtgx_mode(g, VTGX_MODE_INVERT);
                draw_figure(g, kind, seed * 7919);
                assert_true(seed > 1 || count_ink(g) > 0);
                vtgx_mode(g, VTGX_MODE_ERASE);
                draw_figure(g, kind, seed * 7919);
            }
            if (count_ink(g))
                fail_msg("%s, kind %d: %d pixels stay", devices[device], kind, count_ink(g));
            assert_int_equal(vtgx_close(g), VTGX_OK);
        }
    }
}

static void a_host_never_lacks_memory_for_a_flood(void **state)
{
    static const char *const devices[] = {"png", "crt3:buffered", "grip4:interlace"};

    (void)state;
    for (size_t device = 0; device < sizeof devices / sizeof *devices; device++) {
        vtgx *g = vtgx_open(devices[device], NULL);

        /* Either keeps the driver's own flood out of it. */
        vtgx_exact(g, device == 0);
        vtgx_mode(g, VTGX_MODE_REPLACE);
        vtgx_clip(g, 0, 0, 255, 199);
        vtgx_gray(g, 64);
        vtgx_flood(g, 21, 21);
        assert_int_equal(count_ink(g), 256 * 200 / 4);
        vtgx_pattern(g, NULL);
        vtgx_flood(g, 21, 21);
        assert_int_equal(count_ink(g), 256 * 200);
        assert_int_equal(vtgx_close(g), VTGX_OK);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(erasing_leaves_nothing_of_an_inverted_figure),
        cmocka_unit_test(a_host_never_lacks_memory_for_a_flood),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
