/*
 * usage: spinning_cube DEVICE SECONDS
 *
 * Turns a wire cube for so long, prints the frames a second, and waits for a key until it is ended.
 * A bar along the bottom moves with each frame, so that the frames on the display can be counted.
 */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <vintgfx/vintgfx.h>

#include "host/os/system.h"

enum {
    CORNERS = 8,
    BAR_PLACES = 16,
    AN_HOUR = 3600000
};

/* Bits 0, 1 and 2 of a corner's number are its x, y and z. */
static vtgx_point project(int corner, double angle)
{
    double x = corner & 1 ? 1 : -1, y = corner & 2 ? 1 : -1, z = corner & 4 ? 1 : -1;
    double across = x * cos(angle) - z * sin(angle), back = x * sin(angle) + z * cos(angle);
    double scale = 3000 / (6 + back * cos(0.5) - y * sin(0.5));
    return (vtgx_point){(int)(across * scale), (int)((y * cos(0.5) + back * sin(0.5)) * scale)};
}

static void draw_frame(vtgx *g, int frame)
{
    for (int corner = 0; corner < CORNERS; corner++) {
        for (int axis = 1; axis < CORNERS; axis *= 2) {
            vtgx_point from = project(corner, frame * 0.03),
                       to = project(corner | axis, frame * 0.03);
            if (!(corner & axis))
                vtgx_line(g, from.x, from.y, to.x, to.y);
        }
    }
    int bar = -900 + 1800 * (frame % BAR_PLACES) / BAR_PLACES;
    vtgx_fill_rect(g, bar, -1000, bar + 20, -900);
}

int main(int count, char **arguments)
{
    if (count != 3)
        return 2;
    vtgx *g = vtgx_open(arguments[1], VTGI_NULL_DEVICE);
    int flips = vtgx_get_info(g)->pages > 1, frame = 0;
    double began = vtgi_now(), seconds = strtod(arguments[2], NULL);
    vtgx_fit_window(g, -1000, -1000, 1000, 1000);
    for (int shown = 0; vtgi_now() < began + seconds && !vtgx_flush(g); frame++, shown ^= flips) {
        vtgx_page(g, shown ^ flips, shown);
        vtgx_clear(g);
        draw_frame(g, frame);
        vtgx_page(g, shown ^ flips, shown ^ flips);
    }
    char message[256];
    if (vtgx_flush(g))
        fprintf(stderr, "%s\n", vtgx_error_message(g, message, sizeof message));
    printf("%.0f\n", frame / (vtgi_now() - began));
    fflush(stdout);
    vtgx_key(g, AN_HOUR);
    return vtgx_close(g) != VTGX_OK;
}
