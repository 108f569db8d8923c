/* Circles, ellipses, arcs and pies: chooses between the board's generator, chords and rows. */
#include "core/oval/oval.h"
#include "core/context/state.h"
#include "core/fill/fill.h"
#include "core/fill/mask.h"
#include "core/line/invert.h"
#include "core/math/arithmetic.h"
#include "core/window/window.h"

/* Below this radius chords look angular; above the other the sines are too coarse. */
#define SMALLEST_WITH_CHORDS 8
#define LARGEST_WITH_CHORDS 4096

static void find_bounds(const vtgx_oval *oval, vtgx_box *bounds)
{
    bounds->x0 = vtgi_add(oval->x, -oval->radius_x);
    bounds->y0 = vtgi_add(oval->y, -oval->radius_y);
    bounds->x1 = vtgi_add(oval->x, oval->radius_x);
    bounds->y1 = vtgi_add(oval->y, oval->radius_y);
}

static uint8_t offer(VTGI_CONTEXT, const vtgx_oval *oval)
{
    vtgx_box bounds;

    if (!g->driver->oval)
        return 0;
    find_bounds(oval, &bounds);
    return vtgi_can_offer_figure(g, &bounds, oval->pattern) && g->driver->oval(g, oval);
}

static uint8_t chords_are_cheaper(const VTGI_CONTEXT, const vtgx_oval *oval)
{
    unsigned radii = (unsigned)(oval->radius_x | oval->radius_y);

    return g->driver->line != NULL && !(g->info.traits & VTGX_TRAIT_RASTER) && !g->exact &&
           !g->core.inverter && radii >= SMALLEST_WITH_CHORDS && radii < LARGEST_WITH_CHORDS;
}

#if !VTGI_SMALL_MACHINE
static void hatch(VTGI_CONTEXT, const vtgx_oval *oval)
{
    vtgx_oval solid;
    vtgi_masked job;

    solid = *oval;
    solid.pattern = NULL;
    find_bounds(oval, &job.bounds);
    job.paint = vtgi_oval_rows;
    job.figure = &solid;
    job.pattern = oval->pattern;
    vtgi_paint_masked(g, &job);
}
#endif

static void draw(VTGI_CONTEXT, const vtgx_oval *oval)
{
    uint8_t styled = !oval->filled && (g->core.dashed || g->core.wide);

    if (!styled && offer(g, oval))
        return;
#if !VTGI_SMALL_MACHINE
    if (oval->pattern && vtgi_hatches_by_strokes(g)) {
        hatch(g, oval);
        return;
    }
#endif
    if (styled || (!oval->filled && chords_are_cheaper(g, oval)))
        vtgi_paint_once(g, vtgi_oval_chords, oval);
    else if (oval->sweep == VTGI_FULL_TURN)
        vtgi_oval_rows(g, oval);
    else
        vtgi_paint_once(g, vtgi_oval_rows, oval);
}

void vtgi_draw_oval(VTGI_CONTEXT, int x, int y, int radius_x, int radius_y, int start, int end,
                    uint8_t kind)
{
    vtgx_oval oval;
    vtgx_point point;

    if ((radius_x | radius_y) < 0) {
        vtgi_bad_argument(g, "negative radius");
        return;
    }
    if (start == end)
        return;
    vtgi_map_point(g, &point, x, y);
    oval.x = point.x;
    oval.y = point.y;
    point.x = radius_x;
    point.y = radius_y;
    vtgi_map_size(g, &point);
    oval.radius_x = point.x;
    oval.radius_y = kind & VTGI_OVAL_ROUND ? vtgi_upright(g, point.x) : point.y;
    oval.start = vtgi_angle(start);
    oval.sweep = vtgi_angle(vtgi_angle(end) - oval.start - 1) + 1;
    oval.filled = kind & VTGI_OVAL_FILLED;
    oval.pattern = oval.filled ? VTGI_FILL_PATTERN(g) : NULL;
    draw(g, &oval);
}
