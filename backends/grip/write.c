/*
 * Blocks of pixels. A transfer to video RAM replaces whole bytes, so it serves only the columns of
 * blocks that the box covers fully, and there only the rows of blocks where runs would cost more.
 */
#include <string.h>

#include "grip/grip.h"

#define TRANSFER_HEADER 10 /* the address and the count */
#define COLOR_BYTES 4      /* channel 8 takes the planes 0, 1 and 2, then the ground plane */
#define EDGE_COST 3        /* a typical address, for each end of a run */

#if VTGI_SMALL_MACHINE
#define draw_color(g, ...) draw_color(__VA_ARGS__)
#define draw_runs(g, ...) draw_runs(__VA_ARGS__)
#define transfer_is_cheaper(g, ...) transfer_is_cheaper(__VA_ARGS__)
#define send_blocks(g, ...) send_blocks(__VA_ARGS__)
#define write_strips(g, ...) write_strips(__VA_ARGS__)
#endif

typedef struct picture {
    const uint8_t *pixels;
    size_t stride;
    int left, top;
} picture;

static const uint8_t *pixel_at(const picture *from, int x, int y)
{
    return from->pixels + (size_t)(from->top - y) * from->stride + (x - from->left);
}

/* The first pixel after `pixel` that has another colour, or `end`. */
static const uint8_t *end_of_run(const uint8_t *pixel, const uint8_t *end)
{
    uint8_t color = *pixel;

    while (++pixel != end && *pixel == color)
        continue;
    return pixel;
}

/* Draws the runs of g->color, and returns the next higher colour in `area`, or 0. */
static uint8_t draw_color(VTGI_CONTEXT, const picture *from, const vtgx_box *area)
{
    VTGI_LOCAL vtgx_box run;
    VTGI_LOCAL const uint8_t *pixel, *after, *end;
    VTGI_LOCAL uint8_t next;

    next = 0;
    for (run.y0 = area->y0; run.y0 <= area->y1; ++run.y0) {
        run.y1 = run.y0;
        run.x0 = area->x0;
        pixel = pixel_at(from, run.x0, run.y0);
        end = pixel + (area->x1 - run.x0 + 1);
        for (; pixel != end; pixel = after, run.x0 = run.x1 + 1) {
            after = end_of_run(pixel, end);
            run.x1 = run.x0 + (int)(after - pixel) - 1;
            if (*pixel == g->color)
                vtgi_grip_box(g, &run, NULL);
            else if (*pixel > g->color && (!next || *pixel < next))
                next = *pixel;
        }
    }
    return next;
}

/* Erases, then draws one colour after the other. A single pixel needs no erasing first. */
static void draw_runs(VTGI_CONTEXT, const picture *from, const vtgx_box *area)
{
    if (area->x0 > area->x1 || area->y0 > area->y1)
        return;
    g->mode = VTGX_MODE_ERASE;
    g->color = 1;
    if (area->x0 < area->x1 || area->y0 < area->y1 || !*pixel_at(from, area->x0, area->y0))
        g->driver->box(g, area, NULL);
    g->mode = VTGX_MODE_SET;
    do
        g->color = draw_color(g, from, area);
    while (g->color);
}

static unsigned count_runs(const uint8_t *pixel, unsigned width)
{
    VTGI_LOCAL unsigned runs;
    uint8_t last = 0;

    for (runs = 0; width; --width, ++pixel)
        if (*pixel != last && (last = *pixel) != 0)
            ++runs;
    return runs;
}

static uint8_t transfer_is_cheaper(const VTGI_CONTEXT, const picture *from, const vtgx_box *strip)
{
    VTGI_LOCAL unsigned width, rows, transfer, runs;
    VTGI_LOCAL const uint8_t *row;

    /* Channel 8 does not reach the second colour card. */
    if (g->info.colors > GRIP_HUES)
        return 0;
    width = (unsigned)(strip->x1 - strip->x0 + 1);
    rows = (unsigned)(strip->y1 - strip->y0 + 1);
    transfer = (width >> 3) * rows;
    if (g->info.colors > 2)
        transfer *= COLOR_BYTES;
    if (GRIP->flags & VTGX_GRIP_7_BITS)
        transfer *= 2;
    transfer += rows == GRIP_BLOCK ? TRANSFER_HEADER : (width >> 3) * TRANSFER_HEADER;
    runs = rows * 2 * EDGE_COST;
    for (row = pixel_at(from, strip->x0, strip->y1); runs <= transfer; row += from->stride) {
        runs += count_runs(row, width) * (2 * EDGE_COST - 1);
        if (!--rows)
            break;
    }
    return transfer < runs;
}

/* The byte of video RAM for eight pixels. */
static uint8_t gather(uint8_t plane, const uint8_t *pixel)
{
    uint8_t byte = 0, bit = 1;

    do {
        if (*pixel++ & plane)
            byte |= bit;
        bit = (uint8_t)(bit << 1);
    } while (bit);
    return byte;
}

/* One transfer of the blocks from column `x` on, which are `count` bytes. Returns the next column.
 */
static int send_blocks(VTGI_CONTEXT, const picture *from, const vtgx_box *strip, int x,
                       unsigned count)
{
    VTGI_LOCAL const uint8_t *top;
    VTGI_LOCAL size_t offset;
    VTGI_LOCAL uint8_t rows, plane;

    vtgi_grip_begin_data(g, count);
    for (top = pixel_at(from, x, strip->y1); count; x += GRIP_BLOCK, top += GRIP_BLOCK) {
        rows = (uint8_t)(strip->y1 - strip->y0 + 1);
        for (offset = 0; rows; --rows, --count, offset += from->stride) {
            if (GRIP->flags & VTGX_GRIP_COLOR)
                for (plane = 2; plane < GRIP_HUES; plane = (uint8_t)(plane << 1), --count)
                    vtgi_grip_data(g, gather(plane, top + offset));
            vtgi_grip_data(g, gather(1, top + offset));
        }
    }
    vtgi_grip_end_data(g);
    return x;
}

/* With `follows`, the video address is at the end of the row of blocks above. */
static void transfer(VTGI_CONTEXT, const picture *from, const vtgx_box *strip, uint8_t follows)
{
    uint8_t in_color = GRIP->flags & VTGX_GRIP_COLOR;
    unsigned rows = (unsigned)(strip->y1 - strip->y0) + 1;
    int x = strip->x0;

    vtgi_grip_choose(g, GRIP_TARGET, &GRIP->target,
                     in_color ? GRIP_CHANNEL_COLOR_VIDEO : GRIP_CHANNEL_VIDEO);
    if (!in_color)
        vtgi_grip_choose(g, GRIP_PLANE, &GRIP->plane, 0);
    vtgi_grip_disturb(g);
    for (follows = follows && !x; x <= strip->x1; follows = rows == GRIP_BLOCK) {
        /* Only whole blocks follow one another in memory. */
        unsigned count = rows == GRIP_BLOCK ? (unsigned)(strip->x1 - x) + 1 : rows;

        if (!follows)
            vtgi_grip_seek(g, x, strip->y1);
        count = vtgi_grip_piece(g, in_color ? count * COLOR_BYTES : count);
        x = send_blocks(g, from, strip, x, count);
    }
}

/* Rows that go as runs gather in `rest`, so that they are erased together. */
static void write_strips(VTGI_CONTEXT, const picture *from, const vtgx_box *box)
{
    VTGI_LOCAL vtgx_box strip, rest, edge;

    memcpy(&rest, box, sizeof rest);
    strip.x0 = (box->x0 + 7) & ~7;
    strip.x1 = ((box->x1 + 1) & ~7) - 1;
    for (strip.y1 = box->y1; strip.y1 >= box->y0 && strip.x0 < strip.x1; strip.y1 = strip.y0 - 1) {
        strip.y0 = (strip.y1 & ~7) > box->y0 ? strip.y1 & ~7 : box->y0;
        if (!transfer_is_cheaper(g, from, &strip))
            continue;
        rest.y0 = strip.y1 + 1;
        draw_runs(g, from, &rest);
        transfer(g, from, &strip,
                 rest.y1 == strip.y1 && strip.y1 != box->y1 && strip.x1 == GRIP_WIDTH - 1);
        rest.y1 = strip.y0 - 1;
        memcpy(&edge, &strip, sizeof edge);
        edge.x0 = box->x0;
        edge.x1 = strip.x0 - 1;
        draw_runs(g, from, &edge);
        edge.x0 = strip.x1 + 1;
        edge.x1 = box->x1;
        draw_runs(g, from, &edge);
    }
    rest.y0 = box->y0;
    draw_runs(g, from, &rest);
}

int vtgi_grip_write(VTGI_CONTEXT, const vtgx_box *box, const uint8_t *pixels, size_t stride)
{
    uint8_t color = g->color, mode = g->mode, spray = GRIP->spray;
    VTGI_LOCAL picture from;

    from.pixels = pixels;
    from.stride = stride;
    from.left = box->x0;
    from.top = box->y1;
    GRIP->spray = 0;
    write_strips(g, &from, box);
    GRIP->spray = spray;
    g->color = color;
    g->mode = mode;
    return 1;
}
