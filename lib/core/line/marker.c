#include "core/context/state.h"
#include "core/line/invert.h"
#include "core/line/line.h"
#include "core/math/arithmetic.h"
#include "core/oval/oval.h"
#include "core/window/window.h"

typedef struct marker {
    vtgx_oval place;
    const char *strokes;
} marker;

/* Strokes name their corners as a numeric keypad does; a space lifts the pen. */
static const char *const shapes[] = {"55",    "46 28", "46 28 19 37", NULL,
                                     "19 37", "13971", "26842",       "1381"};

static void find_corner(const vtgx_oval *place, char key, vtgx_point *corner)
{
    uint8_t index = (uint8_t)(key - '1');
    int row = -1;

    for (; index >= 3; index -= 3)
        row++;
    corner->x = vtgi_add(place->x, (index - 1) * place->radius_x);
    corner->y = vtgi_add(place->y, row * place->radius_y);
}

static void paint_strokes(VTGI_CONTEXT, const void *figure)
{
    const marker *shape = (const marker *)figure;
    const char *key;
    vtgx_point ends[2];

    for (key = shape->strokes; key[1]; key++) {
        if (key[0] == ' ' || key[1] == ' ')
            continue;
        find_corner(&shape->place, key[0], ends);
        find_corner(&shape->place, key[1], ends + 1);
        vtgi_thin_line(g, ends, 0);
    }
}

void vtgx_marker(VTGI_CONTEXT, int x, int y, vtgx_marker_kind kind, int size)
{
    void (*dashed)(vtgx *, const vtgx_segment *);
    vtgx_point center;
    marker shape;

    VTGI_ENTER();
    if ((unsigned)kind > VTGX_MARKER_TRIANGLE || size < 1 || size > 255) {
        vtgi_bad_argument(g, "bad marker kind or size");
        return;
    }
    vtgi_map_point(g, &center, x, y);
    shape.place.x = center.x;
    shape.place.y = center.y;
    shape.place.radius_x = (size >> 1) * g->info.dot;
    shape.place.radius_y = vtgi_upright(g, shape.place.radius_x);
    shape.place.sweep = VTGI_FULL_TURN;
    shape.place.pattern = NULL;
    shape.place.filled = 0;
    shape.strokes = shapes[kind];
    dashed = g->core.dashed;
    g->core.dashed = NULL;
    if (shape.strokes)
        vtgi_paint_once(g, paint_strokes, &shape);
    else
        vtgi_oval_rows(g, &shape.place);
    g->core.dashed = dashed;
}
