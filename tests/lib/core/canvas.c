#include "canvas.h"

#include <limits.h>
#include <string.h>

static void clear(vtgx *g)
{
    canvas *c = g->board;

    memset(c->pixels, 0, sizeof c->pixels);
    memset(c->touches, 0, sizeof c->touches);
}

static void point(vtgx *g, int x, int y)
{
    canvas *c = g->board;

    if (x < g->clip.x0 || x > g->clip.x1 || y < g->clip.y0 || y > g->clip.y1)
        fail_msg("the driver was given (%d, %d), outside the clip box", x, y);
    c->touches[y][x]++;
    if (g->mode == VTGX_MODE_INVERT)
        c->pixels[y][x] ^= g->color;
    else
        c->pixels[y][x] = g->mode == VTGX_MODE_ERASE ? 0 : g->color;
}

static void read_back(vtgx *g, const vtgx_box *box, uint8_t *pixels, size_t stride)
{
    const canvas *c = g->board;

    for (int y = box->y1; y >= box->y0; y--, pixels += stride)
        memcpy(pixels, &c->pixels[y][box->x0], box->x1 - box->x0 + 1);
}

vtgx *canvas_open(canvas *c)
{
    static const vtgx_driver driver = {VTGX_DRIVER_VERSION, clear, point, .read = read_back};
    static const vtgx_info info = {"canvas",
                                   CANVAS_WIDTH,
                                   CANVAS_HEIGHT,
                                   CANVAS_WIDTH,
                                   CANVAS_HEIGHT,
                                   1,
                                   1,
                                   CANVAS_COLORS,
                                   1,
                                   1,
                                   .native = VTGX_FEATURE_BIT(VTGX_FEATURE_ERASE) |
                                             VTGX_FEATURE_BIT(VTGX_FEATURE_INVERT) |
                                             VTGX_FEATURE_BIT(VTGX_FEATURE_READBACK)};

    vtgx_init(&c->g, &driver, &info, c, NULL);
    vtgx_clear(&c->g);
    return &c->g;
}

int canvas_ink(const canvas *c)
{
    int count = 0;

    FOR_EACH_PIXEL ()
        count += c->pixels[y][x] != 0;
    return count;
}

vtgx_box canvas_bounds(const canvas *c)
{
    vtgx_box box = {INT_MAX, INT_MAX, -1, -1};

    FOR_EACH_PIXEL () {
        if (!c->pixels[y][x])
            continue;
        box.x0 = x < box.x0 ? x : box.x0;
        box.x1 = x > box.x1 ? x : box.x1;
        box.y0 = y < box.y0 ? y : box.y0;
        box.y1 = y;
    }
    return box;
}

void assert_bounds(const canvas *c, int x0, int y0, int x1, int y1)
{
    vtgx_box box = canvas_bounds(c);

    if (box.x0 != x0 || box.y0 != y0 || box.x1 != x1 || box.y1 != y1)
        fail_msg("the ink spans (%d, %d) to (%d, %d), not (%d, %d) to (%d, %d)", box.x0, box.y0,
                 box.x1, box.y1, x0, y0, x1, y1);
}

void assert_picture(const canvas *c, ...)
{
    const char *rows[CANVAS_HEIGHT];
    int count = 0, ink = 0;
    va_list arguments;

    va_start(arguments, c);
    while ((rows[count] = va_arg(arguments, const char *)))
        count++;
    va_end(arguments);
    for (int row = 0; row < count; row++) {
        char drawn[CANVAS_WIDTH + 1] = "";

        for (int x = 0; rows[row][x]; x++) {
            drawn[x] = c->pixels[count - 1 - row][x] ? '#' : '.';
            ink += drawn[x] == '#';
        }
        assert_string_equal(drawn, rows[row]);
    }
    assert_int_equal(canvas_ink(c), ink);
}

void assert_same_pixels(const canvas *a, const canvas *b, unsigned seed)
{
    FOR_EACH_PIXEL ()
        if (a->pixels[y][x] != b->pixels[y][x])
            fail_msg("seed %u: (%d, %d) is %d, not %d", seed, x, y, a->pixels[y][x],
                     b->pixels[y][x]);
}

void assert_error(vtgx *g, vtgx_status status, const char *message)
{
    char buffer[100];

    assert_int_equal(vtgx_error(g), status);
    assert_string_equal(vtgx_error_message(g, buffer, sizeof buffer), message);
    vtgx_clear_error(g);
}

int random_between(unsigned *state, int low, int high)
{
    *state = *state * 1664525U + 1013904223U;
    return (int)(low + (int64_t)((uint64_t)*state * (uint64_t)((int64_t)high - low + 1) >> 32));
}
