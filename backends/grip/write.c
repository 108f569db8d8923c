/*
 * Blocks of pixels. A transfer to video RAM replaces whole bytes, so it serves only the columns of
 * blocks that the box covers fully, and there only the rows of blocks where runs would cost more.
 */
#include <string.h>

#include "grip/grip.h"

#define TRANSFER_HEADER 10 /* the address and the count */
#define COLOR_BYTES 4      /* channel 8 takes the planes 0, 1 and 2, then the ground plane */
#define EDGE_COST 3        /* a typical address, for each end of a run */

typedef struct picture {
    const uint8_t *pixels;
    size_t stride;
    int left, top;
} picture;

static const uint8_t *pixel_at(const picture *from, int x, int y)
{
    return from->pixels + (size_t)(from->top - y) * from->stride + (x - from->left);
}

/* Draws the runs of g->color, and returns the next higher colour in `area`, or 0. */
static uint8_t draw_color(vtgx *g, const picture *from, const vtgx_box *area)
{
    uint8_t next = 0, color = g->color;
    vtgx_box run;

    for (run.y0 = area->y0; run.y0 <= area->y1; ++run.y0) {
        const uint8_t *pixel = pixel_at(from, area->x0, run.y0);

        run.y1 = run.y0;
        run.x0 = area->x0;
        for (run.x1 = run.x0; run.x1 <= area->x1; ++run.x1, ++pixel) {
            if (*pixel > color && (!next || *pixel < next))
                next = *pixel;
            if (*pixel != color)
                run.x0 = run.x1 + 1;
            else if (color && (run.x1 == area->x1 || pixel[1] != color))
                vtgi_grip_box(g, &run, NULL);
        }
    }
    return next;
}

/* Erases, then draws one colour after the other. A single pixel needs no erasing first. */
static void draw_runs(vtgx *g, const picture *from, const vtgx_box *area)
{
    if (area->x0 > area->x1 || area->y0 > area->y1)
        return;
    g->mode = VTGX_MODE_ERASE;
    g->color = 1;
    if (area->x0 < area->x1 || area->y0 < area->y1 || !*pixel_at(from, area->x0, area->y0))
        g->driver->box(g, area, NULL);
    g->mode = VTGX_MODE_SET;
    g->color = 0;
    do
        g->color = draw_color(g, from, area);
    while (g->color);
}

static uint8_t transfer_is_cheaper(const vtgx *g, const picture *from, const vtgx_box *strip)
{
    unsigned blocks = (unsigned)(strip->x1 - strip->x0 + 1) >> 3;
    unsigned rows = (unsigned)(strip->y1 - strip->y0 + 1);
    unsigned transfer = blocks * rows, runs = rows * 2 * EDGE_COST;
    int x, y;

    /* Channel 8 does not reach the second colour card. */
    if (g->info.colors > GRIP_HUES)
        return 0;
    if (g->info.colors > 2)
        transfer *= COLOR_BYTES;
    if (GRIP_BOARD(g)->flags & VTGX_GRIP_7_BITS)
        transfer *= 2;
    transfer += rows == GRIP_BLOCK ? TRANSFER_HEADER : blocks * TRANSFER_HEADER;
    for (y = strip->y0; y <= strip->y1; ++y) {
        const uint8_t *pixel = pixel_at(from, strip->x0, y);
        uint8_t last = 0;

        for (x = strip->x0; x <= strip->x1; ++x, last = *pixel++)
            if (*pixel && *pixel != last)
                runs += 2 * EDGE_COST - 1;
    }
    return transfer < runs;
}

static void send_plane(vtgx *g, const uint8_t *pixels, uint8_t plane)
{
    uint8_t byte = 0, bit;

    for (bit = 1; bit; bit = (uint8_t)(bit << 1))
        if (*pixels++ & plane)
            byte |= bit;
    vtgi_grip_data(g, byte);
}

/* One transfer of the blocks from column `x` on, which are `count` bytes. Returns the next column.
 */
static int send_blocks(vtgx *g, const picture *from, const vtgx_box *strip, int x, unsigned count)
{
    uint8_t in_color = GRIP_BOARD(g)->flags & VTGX_GRIP_COLOR, plane;
    int y;

    vtgi_grip_begin_data(g, count);
    for (; count; x += GRIP_BLOCK) {
        for (y = strip->y1; y >= strip->y0; --y) {
            const uint8_t *pixels = pixel_at(from, x, y);

            if (in_color)
                for (plane = 2; plane < GRIP_HUES; plane = (uint8_t)(plane << 1), --count)
                    send_plane(g, pixels, plane);
            send_plane(g, pixels, 1);
            --count;
        }
    }
    vtgi_grip_end_data(g);
    return x;
}

/* With `follows`, the video address is at the end of the row of blocks above. */
static void transfer(vtgx *g, const picture *from, const vtgx_box *strip, uint8_t follows)
{
    vtgx_grip *board = GRIP_BOARD(g);
    uint8_t in_color = board->flags & VTGX_GRIP_COLOR;
    unsigned rows = (unsigned)(strip->y1 - strip->y0) + 1;
    int x = strip->x0;

    vtgi_grip_choose(g, GRIP_TARGET, &board->target,
                     in_color ? GRIP_CHANNEL_COLOR_VIDEO : GRIP_CHANNEL_VIDEO);
    if (!in_color)
        vtgi_grip_choose(g, GRIP_PLANE, &board->plane, 0);
    vtgi_grip_disturb(g);
    for (follows = follows && !x; x <= strip->x1; follows = rows == GRIP_BLOCK) {
        /* Only whole blocks follow one another in memory. */
        unsigned count = rows == GRIP_BLOCK ? (unsigned)(strip->x1 - x) + 1 : rows;

        if (!follows)
            vtgi_grip_seek(g, x, strip->y1);
        x = send_blocks(g, from, strip, x,
                        vtgi_grip_piece(g, in_color ? count * COLOR_BYTES : count));
    }
}

/* Rows that go as runs gather in `rest`, so that they are erased together. */
static void write_strips(vtgx *g, const picture *from, const vtgx_box *box)
{
    vtgx_box strip, rest, edge;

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

int vtgi_grip_write(vtgx *g, const vtgx_box *box, const uint8_t *pixels, size_t stride)
{
    vtgx_grip *board = GRIP_BOARD(g);
    uint8_t color = g->color, mode = g->mode, spray = board->spray;
    picture from;

    from.pixels = pixels;
    from.stride = stride;
    from.left = box->x0;
    from.top = box->y1;
    board->spray = 0;
    write_strips(g, &from, box);
    board->spray = spray;
    g->color = color;
    g->mode = mode;
    return 1;
}
