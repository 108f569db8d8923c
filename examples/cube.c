/* Page-flipped animation: a cube turns on the hidden page while the other one shows. Try cbm-b. */
#include "example.h"

#include <math.h>

enum {
    FRAMES = 40,
    CORNERS = 8,
    FACES = 6,
    SIDES = 4
};

/* Bits 0, 1 and 2 of a corner's number are its x, y and z. */
static vtgx_point project(int corner, double angle)
{
    double x = corner & 1 ? 1 : -1, y = corner & 2 ? 1 : -1, z = corner & 4 ? 1 : -1;
    double turned_x = x * cos(angle) - z * sin(angle), turned_z = x * sin(angle) + z * cos(angle);
    double tilted_y = y * cos(0.5) + turned_z * sin(0.5),
           depth = turned_z * cos(0.5) - y * sin(0.5);
    double scale = 3000 / (6 + depth);

    return (vtgx_point){(int)lround(turned_x * scale), (int)lround(tilted_y * scale)};
}

static long signed_area(const vtgx_point *p)
{
    return (long)(p[1].x - p[0].x) * (p[2].y - p[0].y) -
           (long)(p[1].y - p[0].y) * (p[2].x - p[0].x);
}

static void draw_cube(vtgx *g, double angle)
{
    static const int faces[FACES][SIDES] = {{0, 1, 3, 2}, {1, 5, 7, 3}, {5, 4, 6, 7},
                                            {4, 0, 2, 6}, {2, 3, 7, 6}, {4, 5, 1, 0}};

    for (int face = 0; face < FACES; face++) {
        vtgx_point outline[SIDES];

        for (int side = 0; side < SIDES; side++)
            outline[side] = project(faces[face][side], angle);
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
    vtgx *g = open_example(count, arguments, "cube.png");
    int flips = vtgx_get_info(g)->pages > 1;
    int shown = 0;

    vtgx_fit_window(g, -1000, -1000, 1000, 1000);
    for (int frame = 0; frame < FRAMES; frame++) {
        vtgx_page(g, shown ^ flips, shown);
        vtgx_clear(g);
        draw_cube(g, 0.1 * frame);
        shown ^= flips;
        vtgx_page(g, shown, shown);
        vtgx_flush(g);
    }
    return close_example(g);
}
