/* An ellipse as a chain of lines: for boards that draw vectors, and for dashes and widths. */
#include "core.h"

/* A chord of this many tenths of a degree, over the root of the radius, sags by 0.3 pixels. */
#define CHORD_FACTOR 888

static void rim_point(const vtgx_oval *oval, int angle, vtgx_point *point)
{
    point->x = vtgi_add(oval->x, vtgi_cosine(oval->radius_x, angle));
    point->y = vtgi_add(oval->y, vtgi_sine(oval->radius_y, angle));
}

void vtgi_oval_chords(vtgx *g, const void *figure)
{
    const vtgx_oval *oval = (const vtgx_oval *)figure;
    unsigned radius = (unsigned)(oval->radius_x > oval->radius_y ? oval->radius_x : oval->radius_y);
    unsigned longest =
        CHORD_FACTOR / (vtgi_square_root(0, 0, radius / g->info.dot, CHORD_FACTOR) + 1);
    unsigned sweep = (unsigned)oval->sweep;
    unsigned chords, chord;
    vtgx_point ends[2];

    /* Four to a whole ellipse at a time keeps it symmetrical. */
    chords = longest ? (sweep / longest | 3) + 1 : sweep;
    g->core.phase = 0;
    rim_point(oval, oval->start, ends + 1);
    for (chord = 1; chord <= chords; chord++) {
        ends[0] = ends[1];
        rim_point(oval, oval->start + vtgi_scale((int)chord, sweep, chords), ends + 1);
        vtgi_stroke(g, ends);
    }
}
