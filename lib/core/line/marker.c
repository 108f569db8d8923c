#include "core/context/state.h"
#include "core/line/invert.h"
#include "core/line/line.h"
#include "core/math/arithmetic.h"
#include "core/math/box.h"
#include "core/oval/oval.h"
#include "core/window/window.h"

VTGI_HOT;

/* The places of a marker's corners, in the order of a box and then the centre. */
enum {
    LEFT,
    BOTTOM,
    RIGHT,
    TOP,
    MIDDLE_X,
    MIDDLE_Y,
    PLACES
};

typedef struct marker {
    int places[PLACES];
    const uint8_t *strokes;
} marker;

#define DRAWN 0x80
#define END 0xFF
#define FROM(x, y) ((x) | (y) << 4)
#define TO(x, y) (FROM(x, y) | DRAWN)

static const uint8_t dot[] = {FROM(MIDDLE_X, MIDDLE_Y), TO(MIDDLE_X, MIDDLE_Y), END};
static const uint8_t plus[] = {FROM(LEFT, MIDDLE_Y), TO(RIGHT, MIDDLE_Y), FROM(MIDDLE_X, BOTTOM),
                               TO(MIDDLE_X, TOP), END};
static const uint8_t star[] = {FROM(LEFT, MIDDLE_Y), TO(RIGHT, MIDDLE_Y), FROM(MIDDLE_X, BOTTOM),
                               TO(MIDDLE_X, TOP),    FROM(LEFT, BOTTOM),  TO(RIGHT, TOP),
                               FROM(RIGHT, BOTTOM),  TO(LEFT, TOP),       END};
static const uint8_t square[] = {FROM(LEFT, BOTTOM), TO(RIGHT, BOTTOM), TO(RIGHT, TOP),
                                 TO(LEFT, TOP),      TO(LEFT, BOTTOM),  END};
static const uint8_t diamond[] = {FROM(MIDDLE_X, BOTTOM), TO(RIGHT, MIDDLE_Y),  TO(MIDDLE_X, TOP),
                                  TO(LEFT, MIDDLE_Y),     TO(MIDDLE_X, BOTTOM), END};
static const uint8_t triangle[] = {FROM(LEFT, BOTTOM), TO(RIGHT, BOTTOM), TO(MIDDLE_X, TOP),
                                   TO(LEFT, BOTTOM), END};
/* The cross is the star's second half. */
static const uint8_t *const shapes[] = {dot, plus, star, NULL, star + 4, square, diamond, triangle};

static void paint_strokes(VTGI_CONTEXT, const void *figure)
{
    VTGI_LOCAL marker shape;
    VTGI_LOCAL vtgx_point ends[2];
    VTGI_LOCAL uint8_t stroke;

    memcpy(&shape, figure, sizeof shape);
    ends[1].x = ends[1].y = 0;
    for (; (stroke = *shape.strokes) != END; ++shape.strokes) {
        ends[0].x = ends[1].x;
        ends[0].y = ends[1].y;
        ends[1].x = shape.places[(uint8_t)(stroke & 7)];
        ends[1].y = shape.places[(uint8_t)(stroke >> 4 & 7)];
        if (stroke & DRAWN)
            vtgi_thin_line(g, ends, 0);
    }
}

void vtgx_marker(VTGI_CONTEXT, int x, int y, vtgx_marker_kind kind, int size)
{
    VTGI_LOCAL void (*dashed)(vtgx *, const vtgx_segment *);
    VTGI_LOCAL vtgx_point center;
    VTGI_LOCAL vtgx_oval ring;
    VTGI_LOCAL vtgx_box bounds;
    VTGI_LOCAL marker shape;

    VTGI_ENTER();
    if ((unsigned)kind > VTGX_MARKER_TRIANGLE || (unsigned)size - 1 >= 255) {
        vtgi_bad_argument(g, "bad marker kind or size");
        return;
    }
    vtgi_map_point(g, &center, x, y);
    shape.places[MIDDLE_X] = ring.x = center.x;
    shape.places[MIDDLE_Y] = ring.y = center.y;
    ring.radius_x = (uint8_t)((uint8_t)size >> 1) * g->info.dot;
    ring.radius_y = vtgi_upright(g, ring.radius_x);
    shape.strokes = shapes[kind];
    if (!shape.strokes) {
        ring.start = 0;
        ring.sweep = VTGI_FULL_TURN;
        ring.pattern = NULL;
        ring.filled = 0;
        vtgi_oval_rows(g, &ring);
        return;
    }
    vtgi_oval_bounds(&ring, &bounds);
    VTGI_COPY_CORNERS(shape.places, &bounds);
    dashed = g->core.dashed;
    g->core.dashed = NULL;
    vtgi_paint_once(g, paint_strokes, &shape);
    g->core.dashed = dashed;
}
