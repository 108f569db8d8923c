/* usage: many_points DEVICE COUNT OUT    Fills and outlines one wavy ring of COUNT corners. */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <vintgfx/vintgfx.h>

int main(int argc, char **argv)
{
    int count = argc == 4 ? (int)strtol(argv[2], NULL, 10) : 0;
    vtgx_point *points = count > 0 ? malloc((size_t)count * sizeof *points) : NULL;
    if (!points)
        return 2;
    for (int i = 0; i < count; i++) {
        double angle = 2 * acos(-1) * i / count, radius = 25000 + 5000 * sin(40 * angle);
        points[i] = (vtgx_point){(int)(radius * cos(angle)), (int)(radius * sin(angle))};
    }
    char message[256];
    vtgx *g = vtgx_open(argv[1], argv[3]);
    vtgx_fit_window(g, -32000, -32000, 32000, 32000);
    vtgx_gray(g, 64);
    vtgx_fill_polygon(g, points, count);
    vtgx_polygon(g, points, count);
    free(points);
    if (vtgx_finish(g) != VTGX_OK)
        fprintf(stderr, "%s\n", vtgx_error_message(g, message, sizeof message));
    return vtgx_close(g) != VTGX_OK;
}
