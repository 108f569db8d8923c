/* Lines: their width, and whether the board or we make the dashes. */
#include <math.h>

#include "host/path/path.h"
#include "host/svg/canvas.h"

/* In dots. A tube's beam looks bold as it is, and each further dot of width costs another pass. */
#define WIDE_ON_TUBES 3.5
#define WIDE_ELSEWHERE 1.75
#define SHAPED_ENDS 5.0 /* from here on, caps and joins can be told apart */
#define LEAST_GAP 2.0

enum {
    MOST_DASHES = 16,
    LONGEST_BOARD_PERIOD = 32,
    FINEST_PERIOD = 12,
    GRID_GREY = 160,
    PALE =
        100 /* a grey line of less contrast, such as a grid's, is dotted where there are no greys */
};

typedef struct dashes {
    int count;
    double lengths[2 * MOST_DASHES], period, offset;
} dashes;

static dashes read_dashes(const svg_scope *scope, double scale)
{
    const char *text = scope->style.dashes;
    dashes d = {.offset = scope->style.dash_offset * scale};
    double length, gaps = 0;
    while (d.count < MOST_DASHES &&
           vtgi_svg_length(&text, vtgi_svg_diagonal(scope), scope->style.font_size, &length))
        d.lengths[d.count++] = fmax(length, 0) * scale;
    for (int i = 0; d.count % 2 && i < d.count; i++)
        d.lengths[d.count + i] = d.lengths[i];
    d.count += d.count % 2 * d.count;
    for (int i = 0; i < d.count; i++) {
        d.period += d.lengths[i];
        gaps += i % 2 * d.lengths[i];
    }
    return gaps > 0 && isfinite(d.period + d.offset) ? d : (dashes){0};
}

/* The library's lines include both end points, and wide ones have round ends. */
static void allow_for_ends(dashes *d, double overhang)
{
    for (int i = 0; i < d->count; i += 2) {
        double taken = fmin(d->lengths[i], overhang);
        d->lengths[i] -= taken;
        d->lengths[i + 1] = fmax(d->lengths[i + 1] + taken, LEAST_GAP + overhang);
    }
}

static unsigned nearest_mask(const dashes *d)
{
    if (d->count > 2 && fabs(d->lengths[0] - d->lengths[2]) > 1)
        return VTGX_DASH_DOT_DASH;
    return d->lengths[0] < 3.5 ? VTGX_DASH_DOTTED
           : d->lengths[0] < 9 ? VTGX_DASH_SHORT
                               : VTGX_DASH_LONG;
}

static bool is_grey(const svg_canvas *c, svg_paint paint, int most_contrast)
{
    return paint.rgb.red == paint.rgb.green && paint.rgb.green == paint.rgb.blue &&
           vtgi_svg_contrast(c, paint) < most_contrast;
}

/* A 4010 would take some 300 bytes for each dotted line of a grid, and 6 for a solid one. */
static bool is_costly_grid(const svg_canvas *c, const dashes *d, svg_paint paint)
{
    return c->is_tube && vtgx_support(c->g, VTGX_FEATURE_DASH) != VTGX_NATIVE &&
           d->period <= FINEST_PERIOD && is_grey(c, paint, GRID_GREY);
}

static unsigned choose_mask(const svg_canvas *c, const dashes *d, svg_paint paint)
{
    if (c->inks == SVG_ANY_INK || vtgx_support(c->g, VTGX_FEATURE_DASH) != VTGX_NATIVE)
        return VTGX_DASH_SOLID;
    if (d->count)
        return d->period <= LONGEST_BOARD_PERIOD ? nearest_mask(d) : VTGX_DASH_SOLID;
    return is_grey(c, paint, PALE) ? VTGX_DASH_DOTTED : VTGX_DASH_SOLID;
}

static int dots_of(const svg_canvas *c, double width)
{
    double across = width / sqrt(c->dot_height);
    return across < (c->is_tube ? WIDE_ON_TUBES : WIDE_ELSEWHERE) ? 1
                                                                  : (int)fmin(across + 0.4, 255);
}

static void draw_shaped(svg_canvas *c, const svg_scope *scope, const vtgx_path *flat, double width)
{
    vtgx_path outline = {0};
    /* The fill adds its own outline. */
    vtgi_svg_widen(&outline, flat, width - !c->keeps_outlines, &scope->style);
    outline.out_of_memory |= flat->out_of_memory;
    vtgx_real_fill_path(&c->real, &outline, VTGX_FILL_NONZERO);
    vtgi_path_release(&outline);
}

static void draw_in_pieces(svg_canvas *c, const svg_scope *scope, const vtgx_path *path, dashes *d,
                           double width, bool shaped)
{
    const svg_box *clip = &scope->clip;
    double margin = fmin(width, clip->x1 - clip->x0) + 1;
    svg_box reach = {clip->x0 - margin, clip->y0 - margin, clip->x1 + margin, clip->y1 + margin};
    vtgx_path flat = {0}, dashed = {0};
    vtgi_svg_flatten(&flat, path);
    if (d->count) {
        allow_for_ends(d, shaped || scope->style.cap != SVG_CUT ? 0 : dots_of(c, width));
        vtgi_svg_dash(&dashed, &flat, d->lengths, d->count, d->offset, &reach);
        dashed.out_of_memory |= flat.out_of_memory;
    }
    if (shaped)
        draw_shaped(c, scope, d->count ? &dashed : &flat, width);
    else
        vtgx_real_stroke_path(&c->real, &dashed);
    vtgi_path_release(&flat);
    vtgi_path_release(&dashed);
}

void vtgi_svg_stroke(svg_walk *w, const svg_scope *scope, const vtgx_path *path, svg_paint paint)
{
    svg_canvas *c = (svg_canvas *)w;
    svg_box box = vtgi_svg_path_bounds(path);
    double scale = vtgi_svg_is(scope->values[SVG_VECTOR_EFFECT], "non-scaling-stroke")
                       ? 1
                       : vtgi_svg_scale(&scope->matrix);
    double width = scope->style.width * scale;
    if (!(width > 0) || !vtgi_svg_show(c, scope, &box, 2 * width + 1) ||
        !vtgi_svg_take_solid_ink(c, paint))
        return;
    dashes d = read_dashes(scope, scale);
    int dots = dots_of(c, width);
    if (dots == 1 && is_costly_grid(c, &d, paint))
        d.count = 0;
    unsigned mask = dots == 1 ? choose_mask(c, &d, paint) : VTGX_DASH_SOLID;
    bool shaped = dots >= SHAPED_ENDS;
    vtgx_dash(c->g, mask);
    vtgx_line_width(c->g, shaped ? 1 : dots);
    if (shaped || (d.count && mask == VTGX_DASH_SOLID))
        draw_in_pieces(c, scope, path, &d, width, shaped);
    else
        vtgx_real_stroke_path(&c->real, path);
}
