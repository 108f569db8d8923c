/*
 * A greedy cover. From the first pixel that is due, reading as in a book, the best box or line of
 * its colour is taken. A stroke may pass over pixels that are right already.
 */
#include "buffered.h"

#include <string.h>

typedef struct candidate {
    vtgi_stroke_call call;
    long gain; /* due pixels covered */
} candidate;

typedef struct coverer {
    const vtgi_update *update;
    const vtgx_box *area;
    vtgx *to;
    int batched;
    int color; /* the last one sent */
} coverer;

/* The due pixels in a box that lies in the area and has only one colour; otherwise -1. */
static long due_in(const coverer *c, const vtgx_box *box, uint8_t color)
{
    if (box->x1 > c->area->x1 || box->y0 < c->area->y0)
        return -1;
    long count = 0;
    for (int y = box->y0; y <= box->y1; y++) {
        const uint8_t *wanted = vtgi_raster_pixel(c->update->wanted, 0, y);
        const uint8_t *due = vtgi_raster_pixel(c->update->due, 0, y);
        for (int x = box->x0; x <= box->x1; x++) {
            if (wanted[x] != color)
                return -1;
            count += due[x];
        }
    }
    return count;
}

/* Grows a box rightwards or downwards, up to the last slice that gains anything. */
static void grow(const coverer *c, candidate *best, bool downwards)
{
    /* Looking further for the next due pixel would make a large plain area quadratic. */
    const int max_idle_slices = 32;
    vtgx_box *box = &best->call.ends, slice = *box;
    for (int idle = 0; idle < max_idle_slices; idle++) {
        if (downwards)
            slice.y1 = --slice.y0;
        else
            slice.x0 = ++slice.x1;
        long gain = due_in(c, &slice, best->call.color);
        if (gain < 0)
            return;
        if (gain) {
            best->gain += gain;
            box->x1 = slice.x1;
            box->y0 = slice.y0;
            idle = -1;
        }
    }
}

static candidate grown_box(const coverer *c, const vtgx_point *at, bool downwards_first)
{
    uint8_t color = *vtgi_raster_pixel(c->update->wanted, at->x, at->y);
    candidate box = {{{at->x, at->y, at->x, at->y}, color, false}, 1};
    grow(c, &box, downwards_first);
    grow(c, &box, !downwards_first);
    return box;
}

static void try_line(const coverer *c, const vtgx_point *start, candidate *best)
{
    candidate line = {{.color = best->call.color, .sloped = true}, 0};
    line.gain = vtgi_trace_line(c->update, c->area, start, &line.call.ends);
    if (line.gain > best->gain)
        *best = line;
}

static vtgi_stroke_call best_stroke(const coverer *c, const vtgx_point *at)
{
    candidate wide = grown_box(c, at, false), tall = grown_box(c, at, true);
    candidate best = tall.gain > wide.gain ? tall : wide;
    if (c->update->sloped) {
        try_line(c, at, &best);
        /* A line that falls to the left begins at the other end of its top run. */
        if (wide.call.ends.x1 != at->x)
            try_line(c, &(vtgx_point){wide.call.ends.x1, at->y}, &best);
    }
    return best.call;
}

static void mark_sent(const vtgi_update *update, const vtgi_stroke_call *call)
{
    const vtgx_box *box = &call->ends;
    if (call->sloped) {
        vtgi_mark_line_sent(update, box);
        return;
    }
    for (int y = box->y0; y <= box->y1; y++)
        memset(vtgi_raster_pixel(update->due, box->x0, y), 0, box->x1 - box->x0 + 1);
}

static void send_color(coverer *c, int color)
{
    vtgx_color(c->to, color);
    c->color = color;
    for (int i = 0; i < c->batched; i++) {
        const vtgi_stroke_call *call = &c->update->batch[i];
        const vtgx_box *box = &call->ends;
        if (call->color == color)
            (call->sloped ? vtgx_line : vtgx_fill_rect)(c->to, box->x0, box->y0, box->x1, box->y1);
    }
}

/* Strokes of different colours never overlap, so each colour is chosen once. */
static void send_batch(coverer *c)
{
    bool used[256] = {false};
    for (int i = 0; i < c->batched; i++)
        used[c->update->batch[i].color] = true;
    for (int i = 0, first = c->color; i < 256; i++) {
        if (used[(first + i) % 256])
            send_color(c, (first + i) % 256);
    }
    c->batched = 0;
}

void vtgi_cover(const vtgi_update *update, const vtgx_box *area, vtgx *to)
{
    coverer c = {update, area, to, 0, to->mode == VTGX_MODE_ERASE ? 0 : to->color};
    for (int y = area->y1; y >= area->y0; y--) {
        const uint8_t *row = vtgi_raster_pixel(update->due, 0, y), *end = row + area->x1 + 1;
        for (const uint8_t *due = row + area->x0; (due = memchr(due, 1, end - due));) {
            vtgi_stroke_call call = best_stroke(&c, &(vtgx_point){(int)(due - row), y});
            mark_sent(update, &call);
            update->batch[c.batched++] = call;
            if (c.batched == VTGI_STROKE_BATCH)
                send_batch(&c);
        }
    }
    send_batch(&c);
}
