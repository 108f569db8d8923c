/* Blocks of colour indices, through the `write` hook or as runs, one colour after the other. */
#include "core/context/host_state.h"
#include "core/context/state.h"
#include "core/fill/fill.h"
#include "core/pixels/block.h"

typedef struct block {
    vtgx_box box;
    const uint8_t *pixels;
    size_t stride;
} block;

static uint8_t highest_index(const block *source)
{
    const uint8_t *row = source->pixels;
    int last = source->box.x1 - source->box.x0;
    uint8_t highest = 0;
    int x, y;

    for (y = source->box.y0; y <= source->box.y1; y++, row += source->stride)
        for (x = 0; x <= last; x++)
            if (row[x] > highest)
                highest = row[x];
    return highest;
}

static void put_runs(VTGI_CONTEXT, const block *source)
{
    const uint8_t *row = source->pixels;
    const uint8_t *pixel;
    vtgx_box run;

    for (run.y0 = source->box.y1; run.y0 >= source->box.y0; run.y0--, row += source->stride) {
        run.y1 = run.y0;
        pixel = row;
        for (run.x0 = source->box.x0; run.x0 <= source->box.x1; run.x0 = run.x1 + 2) {
            run.x1 = run.x0 - 1;
            while (run.x1 < source->box.x1 && vtgi_fold_color(g, *pixel++) == g->color)
                run.x1++;
            if (run.x1 >= run.x0)
                vtgi_put_solid_box(g, &run);
        }
    }
}

static void put_pixels(VTGI_CONTEXT, const block *source)
{
    uint8_t color = highest_index(source);

    if (color >= g->info.colors)
        color = (uint8_t)(g->info.colors - 1);
    else if (g->driver->write && g->driver->write(g, &source->box, source->pixels, source->stride))
        return;
    /* A storage tube keeps what lies under colour 0. */
    if (vtgi_has(g, VTGX_FEATURE_ERASE)) {
        g->mode = VTGX_MODE_ERASE;
        vtgi_put_solid_box(g, &source->box);
        g->mode = VTGX_MODE_SET;
    }
    for (; color; color--) {
        g->color = color;
        put_runs(g, source);
    }
}

#if !VTGI_SMALL_MACHINE
static void note_colors(VTGI_CONTEXT, const block *source)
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
    block source;
    vtgx_point skipped;

    VTGI_ENTER();
    source.box.x0 = x;
    source.box.y0 = y;
    source.box.x1 = width;
    source.box.y1 = height;
    if (g->core.finished || !vtgi_place_block(g, &source.box, &g->core.clip, &skipped))
        return;
    source.stride = (size_t)width;
    source.pixels = pixels + (size_t)skipped.y * source.stride + skipped.x;
#if !VTGI_SMALL_MACHINE
    note_colors(g, &source);
#endif
    g->clip = g->core.clip;
    g->mode = VTGX_MODE_SET;
    put_pixels(g, &source);
    vtgi_apply_ink(g);
}
