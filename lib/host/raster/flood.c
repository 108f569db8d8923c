/*
 * Flood fill by runs. A run that is filled queues the stretch beside it in the next row, and in
 * the row that it came from only where it overhangs.
 */
#include "host/raster/span.h"

#include <stdlib.h>

typedef struct stretch {
    int16_t x0, x1, y, direction;
} stretch;

typedef struct flood {
    const vtgx *g;
    const uint8_t *pattern;
    /* The image itself; or a copy, since a pattern leaves pixels that look unvisited. */
    const vtgx_image *searched;
    uint8_t target, mark;
    stretch *stack;
    size_t count, capacity;
    bool out_of_memory;
} flood;

static void push(flood *f, int x0, int x1, int y, int direction)
{
    if (x0 > x1 || y < f->g->clip.y0 || y > f->g->clip.y1)
        return;
    if (f->count == f->capacity) {
        size_t capacity = 2 * f->capacity + 128;
        stretch *stack = realloc(f->stack, capacity * sizeof *stack);
        if (!stack) {
            f->out_of_memory = true;
            return;
        }
        f->stack = stack;
        f->capacity = capacity;
    }
    f->stack[f->count++] = (stretch){(int16_t)x0, (int16_t)x1, (int16_t)y, (int16_t)direction};
}

VTGI_INLINE bool all_equal(const uint8_t *pixels, int words, uint8_t color)
{
    uint64_t differences = 0;
    for (int i = 0; i < words; i++) {
        uint64_t word;
        memcpy(&word, pixels + i * sizeof word, sizeof word);
        differences |= word ^ color * VTGI_EVERY_BYTE;
    }
    return !differences;
}

static int run_end(const uint8_t *row, int x, int limit, uint8_t color)
{
    while (x + 32 <= limit && all_equal(row + x + 1, 4, color))
        x += 32;
    while (x + 8 <= limit && all_equal(row + x + 1, 1, color))
        x += 8;
    while (x < limit && row[x + 1] == color)
        x++;
    return x;
}

static int run_start(const uint8_t *row, int x, int limit, uint8_t color)
{
    while (x - 8 >= limit && all_equal(row + x - 8, 1, color))
        x -= 8;
    while (x > limit && row[x - 1] == color)
        x--;
    return x;
}

static void fill_stretch(flood *f, const stretch *s)
{
    uint8_t *row = vtgi_raster_pixel(f->searched, 0, s->y);
    for (int x = s->x0; x <= s->x1;) {
        const uint8_t *open =
            row[x] == f->target ? row + x : memchr(row + x, f->target, s->x1 - x + 1);
        if (!open)
            return;
        int left = run_start(row, (int)(open - row), f->g->clip.x0, f->target);
        int right = run_end(row, (int)(open - row), f->g->clip.x1, f->target);
        memset(row + left, f->mark, right - left + 1);
        if (f->pattern)
            vtgi_raster_span(f->g, s->y, left, right, f->pattern);
        push(f, left, s->x0 - 1, s->y - s->direction, -s->direction);
        push(f, s->x1 + 1, right, s->y - s->direction, -s->direction);
        push(f, left, right, s->y + s->direction, s->direction);
        x = right + 2;
    }
}

static void fill_from(flood *f, int x, int y)
{
    push(f, x, x, y - 1, -1);
    push(f, x, x, y, 1);
    while (f->count && !f->out_of_memory) {
        stretch next = f->stack[--f->count];
        fill_stretch(f, &next);
    }
    free(f->stack);
}

static void fill_patterned(flood *f, int x, int y)
{
    const vtgx_image *image = f->searched;
    vtgx_image *copy = vtgx_image_new(image->width, image->height, image->colors);
    if (!copy) {
        f->out_of_memory = true;
        return;
    }
    /* The last row of a program's own pixels may be shorter than the others. */
    memcpy(copy->pixels, image->pixels,
           (size_t)(vtgi_raster_pixel(image, f->g->clip.x1 + 1, 0) - image->pixels));
    f->searched = copy;
    f->mark = (uint8_t)~f->target;
    fill_from(f, x, y);
    vtgx_image_free(copy);
}

int vtgi_raster_flood(vtgx *g, int x, int y, const uint8_t *pattern)
{
    flood f = {.g = g, .pattern = pattern, .searched = g->board};
    f.mark = f.target = *vtgi_raster_pixel(f.searched, x, y);
    vtgi_ink_pixel(&f.mark, vtgi_ink_of(g));
    if (pattern)
        fill_patterned(&f, x, y);
    else if (f.mark != f.target)
        fill_from(&f, x, y);
    if (f.out_of_memory)
        vtgx_fail(g, VTGX_ERROR_MEMORY, "out of memory for the flood");
    return 1;
}
