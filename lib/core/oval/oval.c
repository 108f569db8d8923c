/* Circles, ellipses, arcs and pies: chooses between the board's generator, chords and rows. */
#include "core/oval/oval.h"
#include "core/context/job.h"
#include "core/context/state.h"
#include "core/fill/fill.h"
#include "core/fill/mask.h"
#include "core/line/invert.h"
#include "core/math/arithmetic.h"
#include "core/math/box.h"
#include "core/window/window.h"

/* Below this radius chords look angular; above the other the sines are too coarse. */
#define SMALLEST_WITH_CHORDS 8
#define LARGEST_WITH_CHORDS 4096

struct job {
    vtgx_oval oval;
    vtgx_box bounds;
};
VTGI_JOB_STORAGE;

static void paint_chords(VTGI_CONTEXT, const void *figure)
{
    g->core.phase = 0;
    vtgi_oval_chords(g, figure);
}

static uint8_t chords_are_cheaper(VTGI_JOB)
{
    unsigned radii = (unsigned)(my->oval.radius_x | my->oval.radius_y);

    if (radii < SMALLEST_WITH_CHORDS || radii >= LARGEST_WITH_CHORDS)
        return 0;
    if (my->oval.filled || g->exact || g->core.inverter || (g->info.traits & VTGX_TRAIT_RASTER))
        return 0;
    return g->driver->line != NULL;
}

#if !VTGI_SMALL_MACHINE
static void hatch(VTGI_JOB)
{
    vtgi_masked masked;

    vtgi_oval_bounds(&my->oval, &masked.bounds);
    masked.paint = vtgi_oval_rows;
    masked.figure = &my->oval;
    masked.pattern = my->oval.pattern;
    my->oval.pattern = NULL;
    vtgi_paint_masked(g, &masked);
}
#endif

static void draw(VTGI_JOB)
{
    if (!my->oval.filled && (g->core.dashed || g->core.wide)) {
        vtgi_paint_once(g, paint_chords, &my->oval);
        return;
    }
    if (!my->oval.filled && g->core.inverter)
        g->core.inverted |= VTGI_INVERTED_CURVE;
    if (!my->oval.filled && (g->core.inverted & VTGI_INVERTED_CURVE))
        vtgi_erase_exactly(g, vtgi_oval_rows, &my->oval);
    if (g->driver->oval) {
        vtgi_oval_bounds(&my->oval, &my->bounds);
        if (vtgi_can_offer_figure(g, &my->bounds, my->oval.pattern) &&
            g->driver->oval(g, &my->oval))
            return;
    }
#if !VTGI_SMALL_MACHINE
    if (my->oval.pattern && vtgi_hatches_by_strokes(g)) {
        hatch(VTGI_MINE);
        return;
    }
#endif
    if (chords_are_cheaper(VTGI_MINE))
        vtgi_oval_chords(g, &my->oval);
    else if (my->oval.sweep == VTGI_FULL_TURN)
        vtgi_oval_rows(g, &my->oval);
    else
        vtgi_paint_once(g, vtgi_oval_rows, &my->oval);
}

void vtgi_draw_oval(VTGI_CONTEXT, int x, int y, int radius_x, int radius_y, int start, int end,
                    uint8_t kind)
{
    VTGI_LOCAL vtgx_point center, radii;
    VTGI_NEW_JOB;

    radii.x = radius_x;
    radii.y = radius_y;
    if ((radii.x | radii.y) < 0) {
        vtgi_bad_argument(g, "negative radius");
        return;
    }
    if (start == end)
        return;
    vtgi_map_point(g, &center, x, y);
    my->oval.x = center.x;
    my->oval.y = center.y;
    vtgi_map_size(g, &radii);
    my->oval.radius_x = radii.x;
    my->oval.radius_y = kind & VTGI_OVAL_ROUND ? vtgi_upright(g, radii.x) : radii.y;
    my->oval.start = vtgi_angle(start);
    my->oval.sweep = vtgi_angle(end) - my->oval.start;
    if (my->oval.sweep < 1)
        my->oval.sweep += VTGI_FULL_TURN;
    my->oval.filled = kind & VTGI_OVAL_FILLED;
    my->oval.pattern = my->oval.filled ? VTGI_FILL_PATTERN(g) : NULL;
    draw(VTGI_MINE);
}
