/* An ellipse as a chain of lines: for boards that draw vectors, and for dashes and widths. */
#include "core/line/line.h"
#include "core/math/arithmetic.h"
#include "core/oval/oval.h"

/* A chord of this many tenths of a degree, over the root of the radius, sags by 0.3 pixels. */
#define CHORD_FACTOR 888
#define TENTHS_IN_A_RADIAN 573
#define EDGE_MARGIN 2

static void rim_point(const vtgx_oval *oval, int angle, vtgx_point *point)
{
    point->x = vtgi_add(oval->x, vtgi_cosine(oval->radius_x, angle));
    point->y = vtgi_add(oval->y, vtgi_sine(oval->radius_y, angle));
}

/* Whether a chord keeps two pixels clear of the clip box's edges. */
static uint8_t is_well_inside(const VTGI_CONTEXT, const vtgx_point *ends)
{
    vtgx_box inner;

    inner.x0 = g->clip.x0 + EDGE_MARGIN;
    inner.y0 = g->clip.y0 + EDGE_MARGIN;
    inner.x1 = g->clip.x1 - EDGE_MARGIN;
    inner.y1 = g->clip.y1 - EDGE_MARGIN;
    return (inner.x1 | inner.y1) >= 0 && vtgi_count_visible(&inner, ends, 2) == 2;
}

/* Draws the reference's pixels from angle `from` to `to`, and about one more at each end. */
static void draw_exactly(VTGI_CONTEXT, const vtgx_oval *oval, int from, int to, int pixel)
{
    vtgx_oval part;

    part = *oval;
    from = from > pixel ? from - pixel : 0;
    to = to + pixel < oval->sweep ? to + pixel : oval->sweep;
    part.start = vtgi_angle(oval->start + from);
    part.sweep = to - from;
    vtgi_oval_rows(g, &part);
}

/*
 * Where the rim grazes an edge of the clip box, a chord may show while the rim itself is cut off.
 * Thin solid chords therefore give way to the reference's pixels there.
 */
void vtgi_oval_chords(VTGI_CONTEXT, const void *figure)
{
    const vtgx_oval *oval = (const vtgx_oval *)figure;
    unsigned radius = (unsigned)(oval->radius_x > oval->radius_y ? oval->radius_x : oval->radius_y);
    unsigned longest =
        CHORD_FACTOR / (vtgi_square_root(0, 0, radius / g->info.dot, CHORD_FACTOR) + 1);
    unsigned sweep = (unsigned)oval->sweep;
    int pixel = (int)(TENTHS_IN_A_RADIAN / (radius + 1)) + 1;
    unsigned chords, chord;
    int angle = 0, drawn = 0, next;
    vtgx_point ends[2];

    /* Four to a whole ellipse at a time keeps it symmetrical. */
    chords = longest ? (sweep / longest | 3) + 1 : sweep;
    g->core.phase = 0;
    rim_point(oval, oval->start, ends + 1);
    for (chord = 1; chord <= chords; chord++, angle = next) {
        next = vtgi_scale((int)chord, sweep, chords);
        ends[0] = ends[1];
        rim_point(oval, oval->start + next, ends + 1);
        if (!g->core.dashed && !g->core.wide && !is_well_inside(g, ends))
            continue;
        if (drawn != angle)
            draw_exactly(g, oval, drawn, angle, pixel);
        vtgi_stroke(g, ends);
        drawn = next;
    }
    if (drawn != angle)
        draw_exactly(g, oval, drawn, angle, pixel);
}
