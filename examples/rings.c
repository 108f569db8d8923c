/*
 * Palette cycling with zoom and pan: the picture is drawn once, and all that moves afterwards is a
 * few bytes of palette and view. Try vis3, or grip4:color,buffered.
 */
#include "example.h"

#include <math.h>

enum {
    INKS = 15,
    RINGS = 45,
    FRAMES = 48,
    SIZE = 1000
};

static int level(int step)
{
    return (int)lround(127.5 + 127.5 * cos(2 * acos(-1) * step / INKS));
}

static void cycle_palette(vtgx *g, int frame)
{
    for (int ink = 0; ink < INKS; ink++)
        vtgx_palette(g, 1 + ink, level(ink + frame), level(ink + frame + 5),
                     level(ink + frame + 10));
}

int main(int count, char **arguments)
{
    vtgx *g = open_example(count, arguments, "rings.png");

    vtgx_clear(g);
    vtgx_window(g, 0, 0, SIZE, SIZE);
    vtgx_clip(g, 0, 0, SIZE, SIZE);
    for (int ring = RINGS; ring > 0; ring--) {
        vtgx_color(g, 1 + ring % INKS);
        vtgx_fill_circle(g, SIZE / 2 + (int)lround(ring * 3 * cos(ring / 7.0)),
                         SIZE / 2 + (int)lround(ring * 3 * sin(ring / 7.0)),
                         ring * ring / 3 + 2 * ring);
    }
    for (int frame = 0; frame < FRAMES; frame++) {
        int zoom = 1 + frame * 2 / FRAMES;
        int corner = (SIZE - SIZE / zoom) / 2;

        cycle_palette(g, frame);
        vtgx_zoom(g, zoom);
        vtgx_pan(g, corner + (zoom - 1) * frame, corner);
        vtgx_flush(g);
    }
    return close_example(g);
}
