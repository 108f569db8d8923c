/* Page-flipped animation: a cube turns on the hidden page while the other one shows. Try cbm-b. */
#include "example.h"

enum {
    FRAMES = 40,
    FACES = 6,
    SIDES = 4,
    ONE = 4000 /* cc65 has no floating point */
};

typedef struct vector {
    long x, y;
} vector;

/* Turns `v` by the angle whose cosine and sine are `by`. */
static void turn(vector *v, const vector *by)
{
    long x = v->x;

    v->x = (x * by->x - v->y * by->y) / ONE;
    v->y = (x * by->y + v->y * by->x) / ONE;
}

/* Bits 0, 1 and 2 of a corner's number are its x, y and z. */
static void project(vtgx_point *point, int corner, const vector *angle)
{
    static const vector tilt = {3510, -1918};
    vector from_above, from_aside;

    from_above.x = corner & 1 ? ONE : -ONE;
    from_above.y = corner & 4 ? ONE : -ONE;
    turn(&from_above, angle);
    from_aside.x = corner & 2 ? ONE : -ONE;
    from_aside.y = from_above.y;
    turn(&from_aside, &tilt);
    point->x = (int)(3000 * from_above.x / (6 * ONE + from_aside.y));
    point->y = (int)(3000 * from_aside.x / (6 * ONE + from_aside.y));
}

static long signed_area(const vtgx_point *p)
{
    return (long)(p[1].x - p[0].x) * (p[2].y - p[0].y) -
           (long)(p[1].y - p[0].y) * (p[2].x - p[0].x);
}

static void draw_cube(vtgx *g, const vector *angle)
{
    static const int faces[FACES][SIDES] = {{0, 1, 3, 2}, {1, 5, 7, 3}, {5, 4, 6, 7},
                                            {4, 0, 2, 6}, {2, 3, 7, 6}, {4, 5, 1, 0}};
    vtgx_point outline[SIDES];
    int face, side;

    for (face = 0; face < FACES; face++) {
        for (side = 0; side < SIDES; side++)
            project(&outline[side], faces[face][side], angle);
        if (signed_area(outline) <= 0)
            continue;
        vtgx_color(g, RED + face);
        vtgx_hatch(g, (vtgx_hatch_kind)face);
        vtgx_fill_polygon(g, outline, SIDES);
        vtgx_color(g, WHITE);
        vtgx_polygon(g, outline, SIDES);
    }
}

int main(int count, char **arguments)
{
    static const vector step = {3980, 399};
    static vector angle = {ONE, 0};
    vtgx *g = open_example(count, arguments, "cube.png");
    int flips = vtgx_get_info(g)->pages > 1;
    int shown = 0, frame;

    vtgx_fit_window(g, -1000, -1000, 1000, 1000);
    for (frame = 0; frame < FRAMES; frame++) {
        vtgx_page(g, shown ^ flips, shown);
        vtgx_clear(g);
        draw_cube(g, &angle);
        turn(&angle, &step);
        shown ^= flips;
        vtgx_page(g, shown, shown);
        vtgx_flush(g);
    }
    return close_example(g);
}
