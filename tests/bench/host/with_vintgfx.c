#include "bench.h"

#include <stdio.h>
#include <stdlib.h>
#include <vintgfx/host.h>

static void *open_surface(void)
{
    return vtgx_open("png:size=768x560,colors=16", NULL);
}

static void close_surface(void *g)
{
    char message[200];
    if (vtgx_error(g) != VTGX_OK) {
        fprintf(stderr, "%s\n", vtgx_error_message(g, message, sizeof message));
        exit(1);
    }
    vtgx_discard(g);
}

static void line(void *g, const figure *f)
{
    vtgx_color(g, f->color);
    vtgx_line(g, f->at[0].x, f->at[0].y, f->at[1].x, f->at[1].y);
}

static void rectangle(void *g, const figure *f)
{
    vtgx_color(g, f->color);
    vtgx_fill_rect(g, f->at[0].x, f->at[0].y, f->at[1].x, f->at[1].y);
}

static void triangle(void *g, const figure *f)
{
    vtgx_color(g, f->color);
    vtgx_fill_polygon(g, f->at, 3);
}

static void circle(void *g, const figure *f)
{
    vtgx_color(g, f->color);
    vtgx_circle(g, f->at[0].x, f->at[0].y, f->radius);
}

static void text(void *g, const figure *f)
{
    vtgx_color(g, f->color);
    vtgx_text(g, f->at[0].x, f->at[0].y, SAMPLE_TEXT);
}

static void flood(void *g, const figure *f)
{
    vtgx_color(g, f->color);
    vtgx_flood(g, f->at[0].x, f->at[0].y);
}

static void plot(void *unused, const figure *f)
{
    (void)unused;
    (void)f;
    vtgx *g = open_surface();
    for (int i = 0; i < CURVES; i++) {
        vtgx_color(g, i + 1);
        vtgx_polyline(g, curves[i], CURVE_POINTS);
    }
    vtgx_finish(g);
    vtgx_get_output(g, &png_size);
    close_surface(g);
}

static long count_lit(void *g)
{
    const vtgx_image *screen = vtgx_get_screen(g);
    long count = 0;
    for (int i = 0; i < WIDTH * HEIGHT; i++)
        count += screen->pixels[i] != 0;
    return count;
}

const library with_vintgfx = {"vintgfx",
                              open_surface,
                              close_surface,
                              {line, rectangle, triangle, circle, text, flood, plot},
                              count_lit};
