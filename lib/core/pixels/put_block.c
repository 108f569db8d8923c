/* Blocks of colour indices, through the `write` hook or as runs, one colour after the other. */
#include "core/context/host_state.h"
#include "core/context/job.h"
#include "core/context/state.h"
#include "core/fill/fill.h"
#include "core/pixels/block.h"

VTGI_HOT;

struct job {
    vtgi_block block;
    const uint8_t *row, *row_end;
    vtgx_box run;
    uint8_t highest; /* of the block's indices, and then of the device's */
};
VTGI_JOB_STORAGE;

typedef void (*row_visitor)(VTGI_JOB);

static void for_each_row(VTGI_JOB_AND(row_visitor visit))
{
    my->row = my->block.pixels;
    for (my->run.y0 = my->block.box.y1;; --my->run.y0, my->row += my->block.stride) {
        my->row_end = my->row + (my->block.box.x1 - my->block.box.x0 + 1);
        visit(VTGI_MINE);
        if (my->run.y0 == my->block.box.y0)
            return;
    }
}

#if !VTGI_FOR_SIZE
static void find_highest(VTGI_JOB)
{
    VTGI_ZERO_PAGE const uint8_t *pixel = my->row;
    uint8_t highest = my->highest;

    do {
        if (highest < *pixel)
            highest = *pixel;
    } while (++pixel != my->row_end);
    my->highest = highest;
}
#endif

static void put_run(VTGI_JOB_AND(const uint8_t *end))
{
    my->run.x1 = my->block.box.x0 + (int)(end - my->row) - 1;
    vtgi_put_solid_box(g, &my->run);
}

/* Draws the pixels that come out as g->color. */
static void put_runs(VTGI_JOB)
{
    VTGI_ZERO_PAGE const uint8_t *pixel = my->row;
    VTGI_LOCAL uint8_t index, open;

    my->run.y1 = my->run.y0;
    open = 0;
    do {
        index = *pixel;
        if (my->highest < index)
            index = my->highest == 1 ? 1 : vtgi_fold_color(g, index);
        if (index != g->color) {
            if (open)
                put_run(VTGI_MINE_AND(pixel));
            open = 0;
        } else if (!open) {
            open = 1;
            my->run.x0 = my->block.box.x0 + (int)(pixel - my->row);
        }
    } while (++pixel != my->row_end);
    if (open)
        put_run(VTGI_MINE_AND(pixel));
}

static void put_pixels(VTGI_JOB)
{
#if VTGI_FOR_SIZE
    my->highest = (uint8_t)(g->info.colors - 1);
#else
    my->highest = 0;
    for_each_row(VTGI_MINE_AND(find_highest));
    if (my->highest >= g->info.colors)
        my->highest = (uint8_t)(g->info.colors - 1);
    else if (g->driver->write &&
             g->driver->write(g, &my->block.box, my->block.pixels, my->block.stride))
        return;
#endif
    /* A storage tube keeps what lies under colour 0. */
    if (vtgi_has(g, VTGX_FEATURE_ERASE)) {
        g->mode = VTGX_MODE_ERASE;
        vtgi_put_solid_box(g, &my->block.box);
        g->mode = VTGX_MODE_SET;
    }
    for (g->color = my->highest; g->color; --g->color)
        for_each_row(VTGI_MINE_AND(put_runs));
}

#if !VTGI_SMALL_MACHINE
static void note_colors(VTGI_CONTEXT, const vtgi_block *source)
{
    const vtgx_box *box = &source->box;
    const uint8_t *pixels = source->pixels;
    uint8_t seen[256] = {0};
    int last = box->x1 - box->x0;
    unsigned index;
    int x, y;

    if (!g->core.host)
        return;
    for (y = box->y0; y <= box->y1; y++, pixels += source->stride)
        for (x = 0; x <= last; x++)
            seen[pixels[x]] = 1;
    for (index = 0; index < sizeof seen; index++)
        if (seen[index])
            VTGI_USE_COLOR(g, vtgi_fold_color(g, index));
}
#endif

void vtgx_put_block(VTGI_CONTEXT, int x, int y, int width, int height, const uint8_t *pixels)
{
    VTGI_NEW_JOB;

    VTGI_ENTER();
    my->block.box.x0 = x;
    my->block.box.y0 = y;
    my->block.box.x1 = width;
    my->block.box.y1 = height;
    my->block.pixels = pixels;
    my->block.stride = (size_t)my->block.box.x1;
    if (g->core.finished || !vtgi_place_block(g, &my->block, &g->core.clip))
        return;
    my->block.pixels += my->block.first_row + my->block.first_column;
#if !VTGI_SMALL_MACHINE
    note_colors(g, &my->block);
#endif
    g->clip = g->core.clip;
    g->mode = VTGX_MODE_SET;
    put_pixels(VTGI_MINE);
    vtgi_apply_ink(g);
}
