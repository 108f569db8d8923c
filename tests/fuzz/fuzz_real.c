/* A byte for the device, then calls of the real-valued layer and of paths, with any doubles. */
#include <float.h>
#include <math.h>
#include <vintgfx/font.h>

#include "fuzz.h"

enum {
    NUMBERS = 6,
    MOST_CALLS = 40
};

static double take_real(fuzz_input *input)
{
    static const double edges[] = {NAN,  INFINITY, -INFINITY, DBL_MAX, -DBL_MAX, DBL_MIN,
                                   1e-9, 1e9,      -1e18,     1e150,   -0.0,     0.5};
    uint8_t kind = take_byte(input);
    if (kind < 0x80)
        return kind / 2.0;
    return kind < 0xC0 ? take_int(input) / 7.0 : edges[kind % COUNT(edges)];
}

static void build(vtgx_path *path, int call, const double *n)
{
    switch (call % 10) {
    case 0:
        vtgx_path_move_to(path, n[0], n[1]);
        break;
    case 1:
        vtgx_path_line_to(path, n[0], n[1]);
        break;
    case 2:
        vtgx_path_quad_to(path, n[0], n[1], n[2], n[3]);
        break;
    case 3:
        vtgx_path_curve_to(path, n[0], n[1], n[2], n[3], n[4], n[5]);
        break;
    case 4:
        vtgx_path_arc(path, n[0], n[1], n[2], n[3], n[4], n[5]);
        break;
    case 5:
        vtgx_path_arc_to(path, n[0], n[1], n[2], call & 16, call & 32, n[3], n[4]);
        break;
    case 6:
        vtgx_path_rect(path, n[0], n[1], n[2], n[3], n[4], n[5]);
        break;
    case 7:
        vtgx_path_transform(path, n);
        break;
    case 8:
        vtgx_path_text(path, n[0], n[1], n[2], "\xCE\xA9\nx");
        break;
    default:
        vtgx_path_close(path);
    }
}

static void set_up(vtgx_real *r, int call, const double *n)
{
    static void (*const boxes[])(vtgx_real *, double, double, double, double) = {
        vtgx_real_window, vtgx_real_viewport, vtgx_real_fit_window};
    int choice = call / 8;
    if (call % 8 < 3)
        boxes[call % 8](r, n[0], n[1], n[2], n[3]);
    else if (call % 8 == 3)
        vtgx_real_log(r, choice & 1, choice & 2);
    else if (call % 8 == 4)
        vtgx_real_clip(r, n[0], n[1], n[2], n[3]);
    else if (call % 8 == 5)
        vtgx_mode(r->g, (vtgx_write_mode)(choice % 4));
    else if (call % 8 == 6)
        vtgx_line_width(r->g, 1 + choice);
    else
        vtgx_dash(r->g, choice ? VTGX_DASH_DOTTED : VTGX_DASH_SOLID);
}

static void draw(vtgx_real *r, const vtgx_path *path, int call, const double *n)
{
    switch (call % 12) {
    case 0:
        vtgx_real_stroke_path(r, path);
        break;
    case 1:
        vtgx_real_fill_path(r, path, call & 16 ? VTGX_FILL_EVEN_ODD : VTGX_FILL_NONZERO);
        break;
    case 2:
        vtgx_real_polyline(r, n, n + 3, 3);
        break;
    case 3:
        vtgx_real_fill_polygon(r, n, n + 3, 3);
        break;
    case 4:
        vtgx_real_rect(r, n[0], n[1], n[2], n[3]);
        break;
    case 5:
        vtgx_real_fill_rect(r, n[0], n[1], n[2], n[3]);
        break;
    case 6:
        vtgx_real_arc(r, n[0], n[1], n[2], n[3], n[4]);
        break;
    case 7:
        vtgx_real_ellipse_arc(r, n[0], n[1], n[2], n[3], n[4], n[5]);
        break;
    case 8:
        vtgx_real_fill_ellipse_pie(r, n[0], n[1], n[2], n[3], n[4], n[5]);
        break;
    case 9:
        vtgx_real_marker(r, n[0], n[1], VTGX_MARKER_STAR, 5);
        break;
    case 10:
        vtgx_real_text(r, n[0], n[1], "a\xE2\x82\xAC");
        break;
    default:
        vtgx_real_line_to(r, n[0], n[1]);
    }
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    fuzz_input input = {data, size};
    vtgx *g = open_watched(take_name(&input, picture_devices));
    vtgx_path *path = vtgx_path_new();
    vtgx_real r;
    vtgx_real_init(&r, g);
    vtgx_proportional_font(g, 0, 0);
    for (int calls = 0; input.size && calls < MOST_CALLS; calls++) {
        int call = take_byte(&input);
        double numbers[NUMBERS];
        for (int i = 0; i < NUMBERS; i++)
            numbers[i] = take_real(&input);
        if (call % 3 == 0)
            build(path, call / 3, numbers);
        else if (call % 3 == 1)
            set_up(&r, call / 3, numbers);
        else
            draw(&r, path, call / 3, numbers);
        check_error(g);
    }
    vtgx_path_free(path);
    close_watched(g);
    return 0;
}
