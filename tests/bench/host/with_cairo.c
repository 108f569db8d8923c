/* cairo on an A8 surface, without antialiasing. */
#include "bench.h"

#include <cairo.h>
#include <math.h>

/* Made once, so that choosing a colour costs cairo no more than it must. */
static cairo_pattern_t *inks[COLORS];

static void *open_surface(void)
{
    for (int i = 0; i < COLORS; i++)
        inks[i] = cairo_pattern_create_rgba(0, 0, 0, i / (COLORS - 1.0));
    cairo_surface_t *surface = cairo_image_surface_create(CAIRO_FORMAT_A8, WIDTH, HEIGHT);
    cairo_t *cairo = cairo_create(surface);
    cairo_surface_destroy(surface);
    cairo_set_antialias(cairo, CAIRO_ANTIALIAS_NONE);
    cairo_set_operator(cairo, CAIRO_OPERATOR_SOURCE);
    cairo_set_line_width(cairo, 1);
    return cairo;
}

static void close_surface(void *cairo)
{
    cairo_destroy(cairo);
    for (int i = 0; i < COLORS; i++)
        cairo_pattern_destroy(inks[i]);
}

static void trace(cairo_t *cairo, const figure *f, int count)
{
    cairo_set_source(cairo, inks[f->color]);
    for (int i = 0; i < count; i++)
        cairo_line_to(cairo, f->at[i].x + 0.5, f->at[i].y + 0.5);
}

static void line(void *cairo, const figure *f)
{
    trace(cairo, f, 2);
    cairo_stroke(cairo);
}

static void rectangle(void *cairo, const figure *f)
{
    cairo_set_source(cairo, inks[f->color]);
    cairo_rectangle(cairo, f->at[0].x, f->at[0].y, f->at[1].x - f->at[0].x + 1,
                    f->at[1].y - f->at[0].y + 1);
    cairo_fill(cairo);
}

static void triangle(void *cairo, const figure *f)
{
    trace(cairo, f, 3);
    cairo_fill(cairo);
}

static void circle(void *cairo, const figure *f)
{
    cairo_set_source(cairo, inks[f->color]);
    cairo_arc(cairo, f->at[0].x + 0.5, f->at[0].y + 0.5, f->radius, 0, 2 * acos(-1));
    cairo_stroke(cairo);
}

static long count_lit(void *cairo)
{
    cairo_surface_t *surface = cairo_get_target(cairo);
    cairo_surface_flush(surface);
    const unsigned char *pixels = cairo_image_surface_get_data(surface);
    long count = 0;
    for (int i = 0; i < cairo_image_surface_get_stride(surface) * HEIGHT; i++)
        count += pixels[i] != 0;
    return count;
}

const library with_cairo = {
    "cairo", open_surface, close_surface, {line, rectangle, triangle, circle}, count_lit};
