/*
 * Sends a patterned area as lines in four directions rather than as runs, which would be single
 * dots for most hatches. Every line generator draws these directions exactly.
 */
#include "core/context/state.h"
#include "core/fill/mask.h"
#include "core/line/line.h"

#if !VTGI_SMALL_MACHINE

#define DIRECTIONS 4

/* Below, a strip's area counts its bits. A dot is drawn at its corner, as the driver's fills are.
 */
#define IN_PIXELS(strip, bits) ((bits) << (strip)->shift)

static const vtgx_point directions[DIRECTIONS] = {{1, 0}, {0, 1}, {1, 1}, {-1, 1}};

static uint8_t *byte_at(const vtgi_strip *strip, int x, int y)
{
    return strip->bits + (unsigned)(y - strip->area.y0) * strip->stride +
           ((x - strip->area.x0) >> 3);
}

static uint8_t bit_at(const vtgi_strip *strip, int x)
{
    static const uint8_t bits[] = {0x80, 0x40, 0x20, 0x10, 0x08, 0x04, 0x02, 0x01};

    return bits[(x - strip->area.x0) & 7];
}

static uint8_t is_set(const vtgi_strip *strip, int x, int y)
{
    return x >= strip->area.x0 && x <= strip->area.x1 && y <= strip->area.y1 &&
           (*byte_at(strip, x, y) & bit_at(strip, x));
}

static void apply_pattern(const vtgi_strip *strip, const uint8_t *pattern)
{
    unsigned shift = strip->area.x0 & 7;
    unsigned column;
    int y;

    for (y = strip->area.y0; y <= strip->area.y1; y++) {
        uint8_t *row = byte_at(strip, strip->area.x0, y);
        unsigned dots = pattern[~y & 7];

        for (column = 0; column < strip->stride; column++)
            row[column] &= dots << shift | dots >> (8 - shift);
    }
}

static int steps_from(const vtgi_strip *strip, int x, int y, const vtgx_point *direction)
{
    int steps = 0;

    while (is_set(strip, x += direction->x, y += direction->y))
        steps++;
    return steps;
}

/* Draws the longest line that starts at a set pixel, and takes it out of the strip. */
static void take_line(VTGI_CONTEXT, const vtgi_strip *strip, int x, int y)
{
    const vtgx_point *best = directions, *direction;
    int most = -1, steps;
    vtgx_point ends[2];
    vtgx_segment line;

    for (direction = directions; direction < directions + DIRECTIONS; direction++) {
        steps = steps_from(strip, x, y, direction);
        if (steps > most) {
            most = steps;
            best = direction;
        }
    }
    ends[0].x = IN_PIXELS(strip, x);
    ends[0].y = IN_PIXELS(strip, y);
    for (; most >= 0; most--, x += best->x, y += best->y) {
        *byte_at(strip, x, y) ^= bit_at(strip, x);
        ends[1].x = IN_PIXELS(strip, x);
        ends[1].y = IN_PIXELS(strip, y);
    }
    vtgi_segment_init(&line, ends);
    vtgi_put_solid_segment(g, &line);
}

void vtgi_put_hatch_strokes(VTGI_CONTEXT, const vtgi_strip *strip, const uint8_t *pattern)
{
    vtgi_strip dots = *strip;
    int x, y;

    vtgi_box_in_bits(strip, &dots.area);
    apply_pattern(&dots, pattern);
    for (y = dots.area.y0; y <= dots.area.y1; y++)
        for (x = dots.area.x0; x <= dots.area.x1; x++)
            if (is_set(&dots, x, y))
                take_line(g, &dots, x, y);
}

uint8_t vtgi_hatches_by_strokes(const VTGI_CONTEXT)
{
    return g->driver->line != NULL && !g->exact && g->mode != VTGX_MODE_REPLACE &&
           !(g->info.dot & (g->info.dot - 1)) && !(g->info.traits & VTGX_TRAIT_RASTER) &&
           !vtgi_is_native(g, VTGX_FEATURE_PATTERN);
}

#endif
