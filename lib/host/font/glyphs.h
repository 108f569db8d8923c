/*
 * The glyphs of the proportional font. A line is 40 units high, with the baseline at y = 0: small
 * letters reach 17, capitals 24, ascenders 25 and descenders -7. The strokes are written so:
 *
 *   x,y              a line to this point, or the start of a stroke
 *   (x,y)            a corner that the stroke rounds on its way to the next point. Between two
 *                    corners in a row it passes through their middle
 *   /                lifts the pen
 *   *x,y             a dot
 *   ox,y,rx,ry       an ellipse
 *   @C               the strokes of the character C
 *   @C:x,y,sx,sy     the same, scaled in percent and then moved
 *
 * Combining accents are drawn about x = 0, where they suit a small letter.
 */
#ifndef VTGI_FONT_GLYPHS_H
#define VTGI_FONT_GLYPHS_H

#include <stdbool.h>
#include <vintgfx/path.h>

#define VTGI_LINE_UNITS 40
#define VTGI_DESCENT_UNITS 8
#define VTGI_DIGIT_UNITS 20

typedef struct vtgi_glyph {
    uint32_t code;
    int advance;
    const char *strokes;
} vtgi_glyph;

/* Sorted by code. */
typedef struct vtgi_glyph_table {
    const vtgi_glyph *glyphs;
    size_t count;
} vtgi_glyph_table;

extern const vtgi_glyph_table vtgi_latin_glyphs, vtgi_greek_glyphs, vtgi_sign_glyphs;

/* Where the font's units lie: (x, y) is at origin + x along + y up. */
typedef struct vtgi_placement {
    vtgx_real_point origin, along, up;
    double dot; /* the radius of a dot, in units */
} vtgi_placement;

static inline vtgx_real_point vtgi_placed(const vtgi_placement *p, double x, double y)
{
    return (vtgx_real_point){p->origin.x + x * p->along.x + y * p->up.x,
                             p->origin.y + x * p->along.y + y * p->up.y};
}

static inline vtgi_placement vtgi_moved(const vtgi_placement *p, double x, double y, double scale_x,
                                        double scale_y)
{
    return (vtgi_placement){vtgi_placed(p, x, y),
                            {p->along.x * scale_x, p->along.y * scale_x},
                            {p->up.x * scale_y, p->up.y * scale_y},
                            p->dot};
}

/* Decodes UTF-8. A byte that begins no sequence stands for itself, as in Latin-1. */
uint32_t vtgi_next_code(const char **text);

/* NULL if there is none. */
const vtgi_glyph *vtgi_find_glyph(uint32_t code);

/* Also finds letters that are made of two glyphs. For the others `accent` becomes NULL. */
bool vtgi_find_letter(uint32_t code, const vtgi_glyph **base, const vtgi_glyph **accent);

void vtgi_trace_glyph(vtgx_path *path, const vtgi_glyph *glyph, const vtgi_placement *place);

#endif
