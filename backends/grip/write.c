/*
 * Blocks of pixels. A transfer to video RAM replaces whole bytes, so it serves only the columns of
 * blocks that the box covers fully, and there only the rows of blocks where runs would cost more.
 */
#include <string.h>

#include "core/driver/job.h"
#include "grip/grip.h"

#define TRANSFER_HEADER 10 /* the address and the count */
#define COLOR_BYTES 4      /* channel 8 takes the planes 0, 1 and 2, then the ground plane */
#define EDGE_COST 3        /* a typical address, for each end of a run */

struct job {
    vtgx_box box;
    const uint8_t *pixels;
    size_t stride;

    vtgx_box strip; /* the whole columns of one row of blocks */
    uint8_t rows;   /* of the strip */
    vtgx_box area;  /* what is to go as runs */
    vtgx_box run;
    uint8_t next_color;
    int x;          /* the next column to transfer */
    unsigned count; /* the bytes that a transfer still takes */
};
VTGI_JOB_STORAGE;

/* Where column 0 of the box is in a row. */
static const uint8_t *row_at(VTGI_JOB_AND(int y))
{
    return my->pixels + (size_t)(my->box.y1 - y) * my->stride;
}

/* Draws the runs of g->color in one row of the area, and notes the next higher colour. */
static void draw_row(VTGI_JOB_AND(const uint8_t *pixel))
{
    VTGI_LOCAL uint8_t color;
    unsigned left = (unsigned)(my->area.x1 - my->area.x0) + 1;

    my->run.x1 = my->area.x0 - 1;
    while (left) {
        color = *pixel;
        do
            ++pixel;
        while (--left && *pixel == color);
        my->run.x0 = my->run.x1 + 1;
        my->run.x1 = my->area.x1 - (int)left;
        if (color == g->color)
            vtgi_grip_box(g, &my->run, NULL);
        else if (color > g->color && (uint8_t)(my->next_color - 1) >= color)
            my->next_color = color;
    }
}

/* Erases the area, then draws one colour after the other. One lit pixel needs no erasing. */
static void draw_area(VTGI_JOB)
{
    VTGI_LOCAL const uint8_t *bottom, *row;

    if (my->area.x1 < my->area.x0 || my->area.y1 < my->area.y0)
        return;
    bottom = row_at(VTGI_MINE_AND(my->area.y0)) + (my->area.x0 - my->box.x0);
    g->mode = VTGX_MODE_ERASE;
    g->color = 1;
    if (my->area.x0 != my->area.x1 || my->area.y0 != my->area.y1 || !*bottom)
        g->driver->box(g, &my->area, NULL);
    g->mode = VTGX_MODE_SET;
    for (; g->color; g->color = my->next_color) {
        my->next_color = 0;
        row = bottom;
        for (my->run.y0 = my->area.y0;; ++my->run.y0, row -= my->stride) {
            my->run.y1 = my->run.y0;
            draw_row(VTGI_MINE_AND(row));
            if (my->run.y0 == my->area.y1)
                break;
        }
    }
}

static const uint8_t *strip_at(VTGI_JOB_AND(int x))
{
    return row_at(VTGI_MINE_AND(my->strip.y1)) + (x - my->box.x0);
}

/* What a row costs as runs: to erase it, and to draw each that is not of colour 0. */
static unsigned cost_of_runs(const uint8_t *pixel, unsigned width)
{
    VTGI_LOCAL unsigned cost;
    uint8_t last = 0;

    for (cost = 2 * EDGE_COST; width; --width, ++pixel)
        if (*pixel != last && (last = *pixel) != 0)
            cost += 2 * EDGE_COST - 1;
    return cost;
}

static uint8_t transfer_is_cheaper(VTGI_JOB)
{
    VTGI_LOCAL uint8_t rows;
    unsigned width = (unsigned)(my->strip.x1 - my->strip.x0) + 1, runs = 0;
    const uint8_t *row = strip_at(VTGI_MINE_AND(my->strip.x0));

    /* Channel 8 does not reach the second colour card. */
    if (GRIP->flags & VTGX_GRIP_TWO_CARDS)
        return 0;
    my->count = (width >> 3) * my->rows;
    if (GRIP->flags & VTGX_GRIP_COLOR)
        my->count *= COLOR_BYTES;
    if (GRIP->flags & VTGX_GRIP_7_BITS)
        my->count *= 2;
    my->count += my->rows == GRIP_BLOCK ? TRANSFER_HEADER : (width >> 3) * TRANSFER_HEADER;
    for (rows = my->rows;; row += my->stride) {
        runs += cost_of_runs(row, width);
        if (my->count < runs)
            return 1;
        if (!--rows)
            return 0;
    }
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

static void send_block(VTGI_JOB_AND(const uint8_t *row))
{
    VTGI_LOCAL uint8_t rows, plane;

    for (rows = my->rows;; row += my->stride) {
        if (GRIP->flags & VTGX_GRIP_COLOR)
            for (plane = 2; plane < GRIP_HUES; plane = (uint8_t)(plane << 1), --my->count)
                vtgi_grip_data(g, gather(plane, row));
        vtgi_grip_data(g, gather(1, row));
        --my->count;
        if (!--rows)
            return;
    }
}

/* With `follows`, the video address is at the strip's first block already. */
static void transfer(VTGI_JOB_AND(uint8_t follows))
{
    if (GRIP->flags & VTGX_GRIP_COLOR) {
        vtgi_grip_choose(g, GRIP_TARGET, &GRIP->target, GRIP_CHANNEL_COLOR_VIDEO);
    } else {
        vtgi_grip_choose(g, GRIP_TARGET, &GRIP->target, GRIP_CHANNEL_VIDEO);
        vtgi_grip_choose(g, GRIP_PLANE, &GRIP->plane, 0);
    }
    vtgi_grip_disturb(g);
    for (my->x = my->strip.x0; my->x < my->strip.x1;) {
        if (!follows)
            vtgi_grip_seek(g, my->x, my->strip.y1);
        /* Only whole blocks follow one another in memory. */
        follows = my->rows == GRIP_BLOCK;
        my->count = follows ? (unsigned)(my->strip.x1 - my->x) + 1 : my->rows;
        if (GRIP->flags & VTGX_GRIP_COLOR)
            my->count *= COLOR_BYTES;
        my->count = vtgi_grip_piece(g, my->count);
        vtgi_grip_begin_data(g, my->count);
        for (; my->count; my->x += GRIP_BLOCK) {
            const uint8_t *top = strip_at(VTGI_MINE_AND(my->x));

            send_block(VTGI_MINE_AND(top));
        }
        vtgi_grip_end_data(g);
    }
}

/* Draws the area's rows above the strip, then the strip with its edges. The area goes on below. */
static void write_strip(VTGI_JOB)
{
    my->area.y0 = my->strip.y1 + 1;
    draw_area(VTGI_MINE);
    transfer(VTGI_MINE_AND(my->area.y1 == my->strip.y1 && my->strip.y1 != my->box.y1 &&
                           my->strip.x1 - my->strip.x0 == GRIP_WIDTH - 1));
    my->area.y0 = my->strip.y0;
    my->area.y1 = my->strip.y1;
    my->area.x1 = my->strip.x0 - 1;
    draw_area(VTGI_MINE);
    my->area.x0 = my->strip.x1 + 1;
    my->area.x1 = my->box.x1;
    draw_area(VTGI_MINE);
    my->area.x0 = my->box.x0;
    my->area.y1 = my->strip.y0 - 1;
}

/* Rows that go as runs gather in the area, so that they are erased together. */
static void write_strips(VTGI_JOB)
{
    memcpy(&my->area, &my->box, sizeof my->area);
    my->strip.x0 = (my->box.x0 + 7) & ~7;
    my->strip.x1 = ((my->box.x1 + 1) & ~7) - 1;
    my->strip.y1 = my->box.y1;
    while (my->strip.y1 >= my->box.y0 && my->strip.x0 < my->strip.x1) {
        my->strip.y0 = my->strip.y1 & ~7;
        if (my->strip.y0 < my->box.y0)
            my->strip.y0 = my->box.y0;
        my->rows = (uint8_t)((uint8_t)my->strip.y1 - (uint8_t)my->strip.y0 + 1);
        if (transfer_is_cheaper(VTGI_MINE))
            write_strip(VTGI_MINE);
        my->strip.y1 = my->strip.y0 - 1;
    }
    my->area.y0 = my->box.y0;
    draw_area(VTGI_MINE);
}

int vtgi_grip_write(VTGI_CONTEXT, const vtgx_box *box, const uint8_t *pixels, size_t stride)
{
    uint8_t color = g->color, mode = g->mode, spray = GRIP->spray;
    VTGI_NEW_JOB;

    memcpy(&my->box, box, sizeof my->box);
    my->pixels = pixels;
    my->stride = stride;
    GRIP->spray = 0;
    write_strips(VTGI_MINE);
    GRIP->spray = spray;
    g->color = color;
    g->mode = mode;
    return 1;
}
