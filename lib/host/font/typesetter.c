/* The proportional font as the font of a context. */
#include <string.h>
#include <vintgfx/font.h>
#include <vintgfx/state.h>

#include "core/context/host_state.h"
#include "host/font/line.h"
#include "host/path/path.h"
#include "host/real/mapping.h"

#define DEFAULT_HEIGHT 20 /* dots */
#define SLANT 0.22
#define LARGEST_WITH_POINT_DOTS 48 /* dots; a smaller ring would be a blot */

/* A text on its way to the screen. All lengths are in the font's units. */
typedef struct block {
    vtgx_real pixels;
    vtgi_placement upright; /* its origin is the position given */
    const char *text;
    double top;       /* of the first line */
    double left_part; /* the share of each line that lies left of the origin */
} block;

static double count_lines(const char *text)
{
    double count = 1;
    while ((text = vtgi_next_line(text)) != NULL)
        count++;
    return count;
}

static void measure(const vtgx *g, const char *text, vtgx_point *size)
{
    double width = vtgx_path_text(NULL, 0, 0, VTGI_LINE_UNITS, text);
    size->x = vtgi_nearest_pixel(width * g->text.width / VTGI_DIGIT_UNITS);
    size->y = vtgi_nearest_pixel(count_lines(text) * g->text.height);
}

/* The text turns as the eye sees it, whatever the shape of the pixels. */
static vtgi_placement place_at(const vtgx *g, const vtgx_point *at)
{
    double angle = vtgi_radians(g->text.angle / 10.0), c = cos(angle), s = sin(angle);
    double tallness = (double)g->info.aspect_y / g->info.aspect_x;
    double along = (double)g->text.width / VTGI_DIGIT_UNITS;
    double up = (double)g->text.height / VTGI_LINE_UNITS;
    if (g->text.angle % VTGX_DEGREES(90) == 0) {
        c = round(c);
        s = round(s);
    }
    bool is_large = g->text.height > LARGEST_WITH_POINT_DOTS * g->info.dot;
    return (vtgi_placement){{at->x, at->y},
                            {along * c, along * s / tallness},
                            {-up * s * tallness, up * c},
                            is_large ? VTGI_DOT_UNITS : 0};
}

static void erase_lines(const block *b)
{
    vtgx_path boxes = {0};
    double top = b->top;
    /* A box's last pixel lies just short of its far edge. */
    double short_x = (double)VTGI_DIGIT_UNITS / b->pixels.g->text.width;
    double short_y = (double)VTGI_LINE_UNITS / b->pixels.g->text.height;
    for (const char *line = b->text; line; line = vtgi_next_line(line)) {
        double width = vtgi_set_line(NULL, NULL, line, false), left = -width * b->left_part;
        if (width > 0)
            vtgx_path_rect(&boxes, left, top - VTGI_LINE_UNITS, left + width - short_x,
                           top - short_y, 0, 0);
        top -= VTGI_LINE_UNITS;
    }
    const vtgi_placement *p = &b->upright;
    vtgx_path_transform(
        &boxes, (double[]){p->along.x, p->along.y, p->up.x, p->up.y, p->origin.x, p->origin.y});
    vtgx_pattern(b->pixels.g, NULL);
    vtgx_mode(b->pixels.g, VTGX_MODE_ERASE);
    vtgx_real_fill_path(&b->pixels, &boxes, VTGX_FILL_NONZERO);
    vtgx_mode(b->pixels.g, VTGX_MODE_SET);
    vtgi_path_release(&boxes);
}

static bool offer_line(vtgx *g, const vtgi_placement *place, const char *line, double width)
{
    const struct vtgi_outline_hooks *hooks = vtgi_outline_hooks(g);
    return hooks && hooks->text &&
           hooks->text(g, &place->origin, width * g->text.width / VTGI_DIGIT_UNITS, line,
                       strcspn(line, "\n"));
}

static void stroke_lines(const block *b)
{
    vtgx *g = b->pixels.g;
    vtgx_path strokes = {0};
    double baseline = b->top + VTGI_DESCENT_UNITS;
    for (const char *line = b->text; line; line = vtgi_next_line(line)) {
        double width = vtgi_set_line(NULL, NULL, line, false);
        baseline -= VTGI_LINE_UNITS;
        vtgi_placement place = vtgi_moved(&b->upright, -width * b->left_part, baseline, 1, 1);
        if (g->text.slanted) {
            place.up.x += SLANT * place.along.x;
            place.up.y += SLANT * place.along.y;
        }
        if (!offer_line(g, &place, line, width))
            vtgi_set_line(&strokes, &place, line, !vtgi_outline_hooks(g));
    }
    vtgx_dash(g, VTGX_DASH_SOLID);
    vtgx_real_stroke_path(&b->pixels, &strokes);
    vtgi_path_release(&strokes);
}

static void draw(vtgx *g, const vtgx_point *at, const char *text)
{
    vtgx_alignment horizontal, vertical;
    vtgx_state state;
    vtgx_get_text_align(g, &horizontal, &vertical);
    block b = {.upright = place_at(g, at),
               .text = text,
               .top = count_lines(text) * VTGI_LINE_UNITS * (1 - vertical / 2.0),
               .left_part = horizontal / 2.0};
    vtgx_real_init(&b.pixels, g);
    vtgx_save_state(g, &state);
    if (g->mode == VTGX_MODE_REPLACE)
        erase_lines(&b);
    stroke_lines(&b);
    vtgx_restore_state(g, &state);
}

void vtgx_proportional_font(vtgx *g, int width, int height)
{
    static const struct vtgi_typesetter typesetter = {.draw = draw, .measure = measure};

    /* The other stroke font checks the sizes and turns them into pixels. */
    vtgx_stroke_font(g, width, height);
    if (width < 0 || height < 0)
        return;
    if (!height)
        g->text.height = DEFAULT_HEIGHT * g->info.dot;
    if (!width)
        g->text.width =
            vtgi_nearest_pixel(fmax(1, (double)g->text.height * VTGI_DIGIT_UNITS / VTGI_LINE_UNITS *
                                           g->info.aspect_y / g->info.aspect_x));
    g->core.typesetter = &typesetter;
}
