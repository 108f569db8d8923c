/*
 * Text in our fonts. The board's own costs the fewest bytes, and is taken where it fits. The cell
 * font can be read where strokes are too small. Otherwise it is the proportional font.
 */
#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <vintgfx/font.h>
#include <vintgfx/state.h>

#include "host/svg/canvas.h"

/* In ems. */
#define CAPITAL_HEIGHT 0.72
#define SIZE_OF_OUR_FONT (CAPITAL_HEIGHT / 0.6)
#define DIGIT_WIDTH 0.556 /* Arial's, on which most programs lay their text out */
#define SERIF_DIGIT_WIDTH 0.48
#define WIDEST_PITCH 1.38 /* in digits. gnuplot leaves this much room for a letter */
#define WIDEST_SERIF_PITCH 1.15
#define NARROWEST_PITCH 0.8

enum {
    CELL_WIDTH = 6,
    CELL_HEIGHT = 8,
    LEGIBLE_STROKES = 9, /* the em in dots */
    EM_TO_STROKE = 20,
    LARGEST_FONT = 8000
};

typedef struct lettering {
    double em;     /* in the plane */
    double angle;  /* in radians, clockwise as the plane's y points down */
    double middle; /* how far up the font's cell the middle of a capital lies, as a share */
    double pixel_along,
        pixel_across; /* the plane's units in a pixel of the font's width and height */
} lettering;

static int whole(double pixels)
{
    return (int)fmin(fmax(round(pixels), 1), LARGEST_FONT);
}

/* Bytes from C4h on begin characters beyond Latin-1. */
static bool stays_below(const char *text, uint8_t limit)
{
    for (; *text; text++)
        if ((uint8_t)*text >= limit)
            return false;
    return true;
}

static bool take_board_font(const svg_canvas *c, lettering *l, const svg_label *label, double digit)
{
    vtgx_text_style cell;
    if (c->inks == SVG_ANY_INK || vtgx_support(c->g, VTGX_FEATURE_BOARD_FONT) != VTGX_NATIVE)
        return false;
    vtgx_board_font(c->g, whole(digit / l->pixel_along), whole(l->em / l->pixel_across));
    vtgx_get_font(c->g, &cell);
    double pitch = cell.width * l->pixel_along / digit;
    l->middle = c->is_tube ? 0.36 : 0.55;
    if (cell.width == 1) {
        l->angle = 0;
        return true; /* a text terminal, where nothing else can be read */
    }
    return fabs(l->angle) < 0.01 && !label->italic && stays_below(label->text, 0x80) &&
           pitch >= NARROWEST_PITCH &&
           pitch <= (label->serif ? WIDEST_SERIF_PITCH : WIDEST_PITCH) &&
           cell.height * l->pixel_across <= 1.6 * l->em;
}

static bool take_cell_font(const svg_canvas *c, lettering *l, const svg_label *label, double digit)
{
    bool upright = fabs(sin(2 * l->angle)) < 0.02, sideways = fabs(cos(l->angle)) < 0.5;
    double dot_along = sideways ? c->dot_height : 1, dot_across = sideways ? 1 : c->dot_height;
    int dot = vtgx_get_info(c->g)->dot;
    if (c->is_tube || c->keeps_outlines || !upright || !stays_below(label->text, 0xC4) ||
        fmin(l->em / dot_along, l->em / dot_across) >= LEGIBLE_STROKES ||
        CELL_WIDTH * dot_along > (sideways ? 3 : 2) * digit)
        return false;
    vtgx_cell_font(c->g, CELL_WIDTH * dot * whole(digit / dot_along / CELL_WIDTH - 0.2),
                   CELL_HEIGHT * dot);
    l->pixel_along = dot_along / dot;
    l->pixel_across = dot_across / dot;
    l->middle = 0.55;
    return true;
}

/* Returns false if the text has no size that can be drawn. */
static bool take_font(svg_canvas *c, lettering *l, const svg_scope *scope, const svg_label *label)
{
    const double *m = scope->matrix.m;
    double along = hypot(m[0], m[1]), scale = vtgi_svg_scale(&scope->matrix);
    double dot = vtgx_get_info(c->g)->dot;
    double digit = label->size * along * (label->serif ? SERIF_DIGIT_WIDTH : DIGIT_WIDTH);
    *l = (lettering){.em = label->size * scale * scale / along,
                     .angle = atan2(m[1], m[0]),
                     .pixel_along = 1 / dot,
                     .pixel_across = c->dot_height / dot};
    if (!(l->em > 0 && digit > 0 && l->em + digit < LARGEST_FONT))
        return false;
    vtgx_line_width(c->g, 1);
    if (!take_board_font(c, l, label, digit) && !take_cell_font(c, l, label, digit)) {
        vtgx_proportional_font(c->g, whole(digit / l->pixel_along),
                               whole(SIZE_OF_OUR_FONT * l->em / l->pixel_across));
        l->middle = 0.5;
        if (!c->is_tube && !c->keeps_outlines)
            vtgx_line_width(c->g,
                            (int)fmin(fmax(l->em / EM_TO_STROKE / c->dot_height, 1), UINT8_MAX));
    }
    vtgx_text_angle(c->g, (int)lround(-l->angle * 1800 / SVG_PI));
    vtgx_text_slant(c->g, label->italic);
    return true;
}

/* Plots write their minus as U+2212, which would keep a number out of the board's font. */
static char *plain_copy(svg_canvas *c, const char *text)
{
    static const char minus[] = "\xE2\x88\x92";
    char *copy = malloc(strlen(text) + 1), *to = copy;
    if (!copy) {
        vtgi_svg_stop(&c->walk, VTGX_ERROR_MEMORY, "out of memory for the SVG");
        return NULL;
    }
    while (*text) {
        bool is_minus = !c->keeps_outlines && !strncmp(text, minus, strlen(minus));
        *to++ = (char)(is_minus ? '-' : *text);
        text += is_minus ? strlen(minus) : 1;
    }
    *to = '\0';
    return copy;
}

/* Chooses the font and gives the size in the plane. The caller frees the text, if there is one. */
static char *set_type(svg_canvas *c, lettering *l, const svg_scope *scope, const svg_label *label,
                      vtgx_real_point *size)
{
    svg_label plain = *label;
    char *text = plain_copy(c, label->text);
    vtgx_point pixels;
    plain.text = text;
    if (!text || !take_font(c, l, scope, &plain)) {
        free(text);
        return NULL;
    }
    vtgx_text_extent(c->g, text, &pixels);
    *size = (vtgx_real_point){pixels.x * l->pixel_along, pixels.y * l->pixel_across};
    return text;
}

double vtgi_svg_measure(svg_walk *w, const svg_scope *scope, const svg_label *label)
{
    lettering l;
    vtgx_real_point size;
    char *text = set_type((svg_canvas *)w, &l, scope, label, &size);
    double width = text ? size.x / hypot(scope->matrix.m[0], scope->matrix.m[1]) : 0;
    free(text);
    return width;
}

/* Letters cannot be read on dots of their own ink. */
static void clear_behind(svg_canvas *c, const svg_box *box)
{
    svg_box under = vtgi_svg_intersect(box, &c->shaded);
    if (c->inks != SVG_ANY_INK && under.x0 <= under.x1 &&
        vtgi_svg_take_solid_ink(c, (svg_paint){c->paper, 1}))
        vtgx_real_fill_rect(&c->real, under.x0, under.y0, under.x1, under.y1);
}

static void draw_label(svg_canvas *c, const char *text, svg_paint paint, const svg_box *box,
                       vtgx_real_point corner)
{
    static const svg_paint inks[] = {{{0, 0, 0}, 1}, {{255, 255, 255}, 1}};
    svg_box under = vtgi_svg_intersect(box, &c->shaded);
    /* Paper-coloured letters were meant for a dark fill, which has become a shading. */
    if (c->inks != SVG_ANY_INK && under.x0 <= under.x1 && !vtgi_svg_is_seen(c, paint))
        paint = inks[vtgi_svg_contrast(c, inks[1]) > vtgi_svg_contrast(c, inks[0])];
    clear_behind(c, box);
    vtgx_dash(c->g, VTGX_DASH_SOLID);
    if (vtgi_svg_take_solid_ink(c, paint))
        vtgx_real_text(&c->real, corner.x, corner.y, text);
}

/* How far to move a label back on to the page, if our larger font has pushed it partly off. */
static double way_back(double low, double high, double least, double most)
{
    double way = low < least ? least - low : high > most ? most - high : 0;
    return fabs(way) < (high - low) / 2 ? way : 0;
}

void vtgi_svg_write(svg_walk *w, const svg_scope *scope, const svg_label *label)
{
    svg_canvas *c = (svg_canvas *)w;
    lettering l;
    vtgx_real_point size, at = vtgi_svg_apply(&scope->matrix, label->at.x, label->at.y);
    char *text = set_type(c, &l, scope, label, &size);
    if (!text)
        return;
    /* The middle of the capitals stays where it is, whatever the size of the font. */
    svg_matrix turn = vtgi_svg_rotation(l.angle);
    double bottom = l.middle * size.y - CAPITAL_HEIGHT / 2 * l.em;
    turn.m[4] = at.x;
    turn.m[5] = at.y;
    svg_box own = {0, bottom - size.y, size.x, bottom}, box = vtgi_svg_map_box(&turn, &own);
    if (c->inks != SVG_ANY_INK) {
        turn.m[4] += way_back(box.x0, box.x1, c->page.x0, c->page.x1);
        turn.m[5] += way_back(box.y0, box.y1, c->page.y0, c->page.y1 - 1);
        box = vtgi_svg_map_box(&turn, &own);
    }
    if (vtgi_svg_show(c, scope, &box, 1))
        draw_label(c, text, label->paint, &box, vtgi_svg_apply(&turn, 0, bottom));
    free(text);
}
