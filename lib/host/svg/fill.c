/*
 * Fills. The library's fill includes the outline, which would clog the small letters that many
 * programs write as shapes. So small figures are drawn from how much of each dot they cover.
 */
#include <math.h>
#include <string.h>
#include <vintgfx/state.h>

#include "host/path/path.h"
#include "host/svg/canvas.h"

enum {
    SMALL = 40,       /* dots a side */
    GRID = SMALL + 4, /* with room for rounding, and a blank border */
    SAMPLES = 4,      /* each way in a dot */
    HALF = SAMPLES * SAMPLES / 2,
    FAINTEST_STROKE = 3,
    THIN = 3
};

typedef struct stencil {
    vtgx_point origin; /* in dots */
    int width, height;
    int8_t crossings[GRID * SAMPLES][GRID * SAMPLES];
    uint8_t cover[GRID][GRID];
} stencil;

static vtgx_real_point in_dots(const svg_canvas *c, vtgx_real_point point)
{
    int dot = vtgx_get_info(c->g)->dot;
    vtgx_real_to_device(&c->real, &point);
    return (vtgx_real_point){(point.x + 0.5) / dot, (point.y + 0.5) / dot};
}

static void cross(const svg_canvas *c, stencil *s, vtgx_real_point from, vtgx_real_point to)
{
    vtgx_real_point a = in_dots(c, from), b = in_dots(c, to);
    double y0 = (a.y - s->origin.y) * SAMPLES - 0.5, y1 = (b.y - s->origin.y) * SAMPLES - 0.5;
    for (int row = (int)fmax(ceil(fmin(y0, y1)), 0); row < fmax(y0, y1) && row < GRID * SAMPLES;
         row++) {
        double x = (a.x + (b.x - a.x) * (row - y0) / (y1 - y0) - s->origin.x) * SAMPLES;
        int8_t *crossing = &s->crossings[row][(int)fmin(fmax(x + 0.5, 0), GRID * SAMPLES - 1)];
        *crossing = (int8_t)(*crossing + (y1 > y0 ? 1 : -1));
    }
}

static void find_cover(const svg_canvas *c, stencil *s, const vtgx_path *flat, vtgx_fill_rule rule)
{
    vtgx_real_point start = flat->steps->points[0], pen = start;
    for (const vtgi_step *step = flat->steps; step < flat->steps + flat->count; step++) {
        vtgx_real_point to = step->kind == VTGI_LINE ? step->points[0] : start;
        cross(c, s, pen, to);
        pen = to;
        if (step->kind == VTGI_MOVE)
            pen = start = step->points[0];
    }
    cross(c, s, pen, start);
    for (int row = 0; row < s->height * SAMPLES; row++) {
        for (int column = 0, winding = 0; column < s->width * SAMPLES; column++) {
            winding += s->crossings[row][column];
            s->cover[row / SAMPLES][column / SAMPLES] +=
                rule == VTGX_FILL_EVEN_ODD ? winding & 1 : winding != 0;
        }
    }
}

/* A stroke thinner than a dot lights the dots along its ridge. */
static bool is_lit(const stencil *s, int x, int y)
{
    int here = s->cover[y][x];
    if (here > HALF || here < FAINTEST_STROKE)
        return here > HALF;
    int left = s->cover[y][x - 1], right = s->cover[y][x + 1];
    int below = s->cover[y - 1][x], above = s->cover[y + 1][x];
    return (here > left && here >= right && here + left + right > HALF - 2) ||
           (here > below && here >= above && here + below + above > HALF - 2);
}

static void put_stencil(const svg_canvas *c, const stencil *s)
{
    int dot = vtgx_get_info(c->g)->dot;
    for (int y = 1; y < s->height - 1; y++) {
        for (int x = 1, first = x; x < s->width; x++) {
            if (x < s->width - 1 && is_lit(s, x, y))
                continue;
            if (first < x)
                vtgx_line(c->g, (s->origin.x + first) * dot, (s->origin.y + y) * dot,
                          (s->origin.x + x - 1) * dot, (s->origin.y + y) * dot);
            first = x + 1;
        }
    }
}

static void fill_small(svg_canvas *c, const vtgx_path *path, const svg_box *box,
                       vtgx_fill_rule rule)
{
    vtgx_real_point low = in_dots(c, (vtgx_real_point){box->x0, box->y1});
    vtgx_real_point high = in_dots(c, (vtgx_real_point){box->x1, box->y0});
    stencil s = {.origin = {(int)floor(low.x) - 1, (int)floor(low.y) - 1}};
    vtgx_path flat = {0};
    s.width = (int)fmin(floor(high.x) + 2 - s.origin.x, GRID);
    s.height = (int)fmin(floor(high.y) + 2 - s.origin.y, GRID);
    vtgi_svg_flatten(&flat, path);
    if (flat.out_of_memory) {
        vtgi_svg_stop(&c->walk, VTGX_ERROR_MEMORY, "out of memory for the SVG");
    } else if (flat.count) {
        find_cover(c, &s, &flat, rule);
        put_stencil(c, &s);
    }
    vtgi_path_release(&flat);
}

static void fill_area(svg_canvas *c, const svg_scope *scope, const vtgx_path *path, svg_paint paint,
                      const svg_box *box)
{
    bool has_outline =
        scope->style.width > 0 && vtgi_svg_is_seen(c, vtgi_svg_paint(&c->walk, scope, true));
    bool needs_outline;
    if (vtgi_svg_take_area_ink(c, paint, has_outline, &needs_outline)) {
        vtgx_real_fill_path(&c->real, path, scope->style.rule);
        if (vtgx_get_pattern(c->g)) {
            vtgi_svg_extend(&c->shaded, (vtgx_real_point){box->x0, box->y0});
            vtgi_svg_extend(&c->shaded, (vtgx_real_point){box->x1, box->y1});
        }
    }
    if (needs_outline && vtgi_svg_take_solid_ink(c, paint))
        vtgx_real_stroke_path(&c->real, path);
}

void vtgi_svg_fill(svg_walk *w, const svg_scope *scope, const vtgx_path *path, svg_paint paint)
{
    svg_canvas *c = (svg_canvas *)w;
    svg_box box = vtgi_svg_path_bounds(path);
    double width = box.x1 - box.x0, height = (box.y1 - box.y0) / c->dot_height;
    bool is_paper = c->skips_paper;
    c->skips_paper = false;
    if (is_paper || !vtgi_svg_encloses(path) || !vtgi_svg_show(c, scope, &box, 1))
        return;
    vtgx_dash(c->g, VTGX_DASH_SOLID);
    vtgx_line_width(c->g, 1);
    /* Plain cells are left out of this, since they must meet their neighbours and keep their tone.
     */
    bool is_small = width <= SMALL && height <= SMALL && (box.y1 - box.y0) <= SMALL &&
                    (!vtgi_svg_is_plain(path) ||
                     (fmin(width, height) < THIN && vtgi_svg_is_full_ink(c, paint)));
    if (!is_small || c->keeps_outlines)
        fill_area(c, scope, path, paint, &box);
    else if (vtgi_svg_take_solid_ink(c, paint))
        fill_small(c, path, &box, scope->style.rule);
}
