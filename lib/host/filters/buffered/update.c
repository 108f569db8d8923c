/*
 * Chooses how to send a change: by mending the page or by clearing it first, and for each busy
 * stretch of 8x8 tiles by a block write or by strokes. The meter prices each choice.
 */
#include <limits.h>
#include <vintgfx/driver.h>

#include "buffered.h"
#include "core/math/box.h"

#include <stdlib.h>
#include <string.h>

enum {
    TILE = 8,         /* counted from the top left, as GRIP's video RAM is */
    BUSY_STROKES = 2, /* in a tile, from which on a block is worth pricing */
    LONGEST_GAP = 1   /* of quiet tiles within one block */
};

typedef struct plan {
    const vtgi_update *update;
    bool clear;
    vtgx_box area; /* holds every pixel to be sent; empty when x0 > x1 */
    vtgx_box *blocks;
    size_t block_count;
} plan;

typedef struct survey {
    vtgx_box changed;
    bool overwrites, erases; /* some lit pixel changes, or goes dark */
} survey;

static const vtgx_box nothing = {INT_MAX, INT_MAX, INT_MIN, INT_MIN};

static int width_of(const vtgx_box *box)
{
    return box->x1 - box->x0 + 1;
}

static survey compare(const vtgi_update *update)
{
    survey result = {nothing, false, false};
    int width = update->wanted->width;
    for (int y = 0; y < update->wanted->height; y++) {
        const uint8_t *wanted = vtgi_raster_pixel(update->wanted, 0, y);
        const uint8_t *held = vtgi_raster_pixel(update->held, 0, y);
        if (!memcmp(wanted, held, width))
            continue;
        for (int x = 0; x < width; x++) {
            if (wanted[x] != held[x]) {
                vtgi_box_extend(&result.changed, x, y);
                result.overwrites |= held[x] != 0;
                result.erases |= !wanted[x];
            }
        }
    }
    return result;
}

static void mark_due(const plan *p, const vtgx_box *box)
{
    uint8_t kept = p->clear ? 0 : 0xFF;
    for (int y = box->y0; y <= box->y1; y++) {
        const uint8_t *wanted = vtgi_raster_pixel(p->update->wanted, box->x0, y);
        const uint8_t *held = vtgi_raster_pixel(p->update->held, box->x0, y);
        uint8_t *due = vtgi_raster_pixel(p->update->due, box->x0, y);
        for (int x = 0, width = width_of(box); x < width; x++)
            due[x] = wanted[x] != (held[x] & kept);
    }
}

static bool write_block(const vtgi_update *update, const vtgx_box *box, vtgx *to)
{
    if (!to->driver->write(to, box, vtgi_raster_pixel(update->wanted, box->x0, box->y1),
                           update->wanted->width))
        return false;
    for (int y = box->y0; y <= box->y1; y++)
        memset(vtgi_raster_pixel(update->due, box->x0, y), 0, width_of(box));
    return true;
}

/* Counts the due pixels that continue no stroke from the left or from above. */
static bool is_busy(const plan *p, const vtgx_box *tile)
{
    const vtgi_update *update = p->update;
    int starts = 0;
    for (int y = tile->y0; y <= tile->y1; y++) {
        const uint8_t *due = vtgi_raster_pixel(update->due, 0, y);
        const uint8_t *wanted = vtgi_raster_pixel(update->wanted, 0, y);
        for (int x = tile->x0; x <= tile->x1; x++) {
            if (!due[x] || (x > p->area.x0 && due[x - 1] && wanted[x - 1] == wanted[x]))
                continue;
            starts += y == tile->y1 || !due[x - update->due->width] ||
                      wanted[x - update->wanted->width] != wanted[x];
        }
    }
    return starts >= BUSY_STROKES;
}

static bool block_is_cheaper(const vtgi_update *update, const vtgx_box *box)
{
    vtgi_meter *meter = update->meter;
    vtgi_meter_read(meter);
    vtgi_cover(update, box, &meter->g);
    uint64_t strokes = vtgi_meter_read(meter);
    return write_block(update, box, &meter->g) && vtgi_meter_read(meter) < strokes;
}

static void add_block(plan *p, const vtgx_box *box)
{
    vtgx_box *last = p->block_count ? &p->blocks[p->block_count - 1] : NULL;
    if (last && last->x0 == box->x0 && last->x1 == box->x1 && last->y0 == box->y1 + 1)
        last->y0 = box->y0;
    else
        p->blocks[p->block_count++] = *box;
}

static vtgx_box tile_at(const vtgx_box *band, int x)
{
    return (vtgx_box){x, band->y0, x + TILE - 1 < band->x1 ? x + TILE - 1 : band->x1, band->y1};
}

static void choose_blocks_in_band(plan *p, const vtgx_box *band)
{
    mark_due(p, band);
    for (int x = band->x0; x <= band->x1; x += TILE) {
        vtgx_box block = tile_at(band, x);
        if (!is_busy(p, &block))
            continue;
        for (int gap = 0; gap <= LONGEST_GAP && x + TILE <= band->x1;) {
            x += TILE;
            vtgx_box tile = tile_at(band, x);
            gap = is_busy(p, &tile) ? 0 : gap + 1;
            if (!gap)
                block.x1 = tile.x1;
        }
        if (block_is_cheaper(p->update, &block))
            add_block(p, &block);
    }
}

static void widen_to_tiles(const vtgi_update *update, vtgx_box *area)
{
    const vtgx_image *wanted = update->wanted;
    int top = update->held->height - 1;
    area->x0 -= area->x0 % TILE;
    area->x1 |= TILE - 1;
    area->y0 = top - ((top - area->y0) | (TILE - 1));
    area->y1 += (top - area->y1) % TILE;
    vtgi_box_cut(area, &(vtgx_box){0, 0, wanted->width - 1, wanted->height - 1});
}

/* Inverting can leave an index beyond a number of colours that is no power of two. */
static bool takes_blocks(const vtgx *g)
{
    return g->driver->write && !(g->info.colors & (g->info.colors - 1));
}

static bool choose_blocks(plan *p, const vtgx *to)
{
    const vtgi_meter *meter = p->update->meter;
    if (p->area.x0 > p->area.x1 || !takes_blocks(to) || (meter->board && !takes_blocks(&meter->g)))
        return true;
    widen_to_tiles(p->update, &p->area);
    size_t tiles = (size_t)(width_of(&p->area) / TILE + 1) * ((p->area.y1 - p->area.y0) / TILE + 1);
    p->blocks = calloc(tiles, sizeof *p->blocks);
    if (!p->blocks)
        return false;
    if (!meter->board) {
        add_block(p, &p->area);
        return true;
    }
    for (vtgx_box band = p->area; band.y1 >= p->area.y0; band.y1 -= TILE) {
        band.y0 = band.y1 - TILE + 1 > p->area.y0 ? band.y1 - TILE + 1 : p->area.y0;
        choose_blocks_in_band(p, &band);
    }
    return true;
}

static void carry_out(const plan *p, vtgx *to)
{
    if (p->clear)
        vtgx_clear(to);
    if (p->area.x0 > p->area.x1)
        return;
    mark_due(p, &p->area);
    for (size_t i = 0; i < p->block_count; i++)
        write_block(p->update, &p->blocks[i], to);
    vtgi_cover(p->update, &p->area, to);
}

static uint64_t price(const plan *p)
{
    vtgi_meter *meter = p->update->meter;
    vtgi_meter_read(meter);
    carry_out(p, &meter->g);
    return vtgi_meter_read(meter);
}

static void remember(const plan *p)
{
    const vtgi_update *update = p->update;
    if (p->clear)
        memset(update->held->pixels, 0, (size_t)update->held->width * update->held->height);
    for (int y = p->area.y0; y <= p->area.y1; y++)
        memcpy(vtgi_raster_pixel(update->held, p->area.x0, y),
               vtgi_raster_pixel(update->wanted, p->area.x0, y), width_of(&p->area));
}

bool vtgi_send_update(const vtgi_update *update, vtgx *to, bool must_clear)
{
    survey found = compare(update);
    must_clear |= found.erases && vtgx_support(to, VTGX_FEATURE_ERASE) == VTGX_ABSENT;
    bool may_clear = must_clear || (found.overwrites && update->meter->board);

    vtgx_box all = {0, 0, update->wanted->width - 1, update->wanted->height - 1};
    plan mend = {update, false, found.changed, NULL, 0}, redraw = {update, true, all, NULL, 0};
    bool planned =
        (must_clear || choose_blocks(&mend, to)) && (!may_clear || choose_blocks(&redraw, to));
    if (planned) {
        if (may_clear && !must_clear) {
            uint64_t mending = price(&mend);
            must_clear = price(&redraw) < mending;
        }
        carry_out(must_clear ? &redraw : &mend, to);
        remember(must_clear ? &redraw : &mend);
    }
    free(mend.blocks);
    free(redraw.blocks);
    return planned;
}
