#include "screens.h"

vtgx *open_real(const char *device, vtgx_real *r)
{
    vtgx *g = vtgx_open(device, NULL);
    assert_int_equal(vtgx_error(g), VTGX_OK);
    vtgx_real_init(r, g);
    return g;
}

void close_cleanly(vtgx *g)
{
    char message[200];
    assert_string_equal(vtgx_error_message(g, message, sizeof message), "");
    vtgx_discard(g);
}

static int pixel(const vtgx_image *image, int x, int y)
{
    if (x < 0 || y < 0 || x >= image->width || y >= image->height)
        return -1;
    return image->pixels[(image->height - 1 - y) * image->width + x];
}

int count_lit(vtgx *g, vtgx_box *bounds)
{
    const vtgx_image *image = vtgx_get_screen(g);
    vtgx_box box = {image->width, image->height, -1, -1};
    int count = 0;
    for (int y = 0; y < image->height; y++) {
        for (int x = 0; x < image->width; x++) {
            if (!pixel(image, x, y))
                continue;
            box =
                (vtgx_box){x < box.x0 ? x : box.x0, count ? box.y0 : y, x > box.x1 ? x : box.x1, y};
            count++;
        }
    }
    if (bounds)
        *bounds = box;
    return count;
}

int count_in(vtgx *g, int x0, int y0, int x1, int y1, int color)
{
    const vtgx_image *image = vtgx_get_screen(g);
    int count = 0;
    for (int y = y0; y <= y1; y++) {
        for (int x = x0; x <= x1; x++)
            count += pixel(image, x, y) == color;
    }
    return count;
}

/* Beyond the screen's edge anything may be lit. */
static void assert_covered(const vtgx_image *a, const vtgx_image *b, int reach)
{
    for (int y = 0; y < a->height; y++) {
        for (int x = 0; x < a->width; x++) {
            bool found = !pixel(a, x, y);
            for (int n = 0, side = 2 * reach + 1; n < side * side && !found; n++) {
                int other = pixel(b, x + n % side - reach, y + n / side - reach);
                found = other == pixel(a, x, y) || other < 0;
            }
            if (!found)
                fail_msg("the screens differ at (%d, %d)", x, y);
        }
    }
}

static void compare(vtgx *a, vtgx *b, int reach)
{
    const vtgx_image *first = vtgx_get_screen(a), *second = vtgx_get_screen(b);
    assert_covered(first, second, reach);
    assert_covered(second, first, reach);
    vtgx_clear(a);
    vtgx_clear(b);
}

void assert_same(vtgx *a, vtgx *b)
{
    compare(a, b, 0);
}

void assert_within_a_pixel(vtgx *a, vtgx *b)
{
    compare(a, b, 1);
}

void assert_refused(vtgx *g, vtgx_status status, const char *words)
{
    char message[200];
    assert_int_equal(vtgx_error(g), status);
    if (!strstr(vtgx_error_message(g, message, sizeof message), words))
        fail_msg("'%s' lacks '%s'", message, words);
    vtgx_clear_error(g);
}

double pick(double low, double high)
{
    static uint32_t state = 1;
    state = state * 1664525 + 1013904223;
    return low + (high - low) * (state >> 8) / (1 << 24);
}
