/*
 * Flood fill by reading back, one run at a time. The scratch memory holds a stack of seeds. A solid
 * fill marks what is done by its new colour; a pattern leaves gaps, so it needs a bit for each
 * pixel.
 */
#include <string.h>

#include "core/context/state.h"
#include "core/fill/fill.h"
#include "core/line/line.h"
#include "core/window/window.h"

/* Boards read eight pixels as cheaply as one. */
#define GROUP 8
#define FEWEST_SEEDS 32

typedef struct flood {
    vtgx *g;
    uint8_t *done; /* or NULL */
    size_t stride;
    uint8_t *seeds, *top, *end;
    vtgx_box cached;
    uint8_t pixels[GROUP];
    uint8_t target;
} flood;

void vtgx_scratch(VTGI_CONTEXT, void *memory, size_t size)
{
    VTGI_ENTER();
    g->core.scratch = memory;
    g->core.scratch_size = memory ? size : 0;
}

static uint8_t read_pixel(flood *fill, int x, int y)
{
    vtgx_box *cached = &fill->cached;

    if (y != cached->y0 || (x & ~(GROUP - 1)) != cached->x0) {
        cached->x0 = x & ~(GROUP - 1);
        cached->x1 = x | (GROUP - 1);
        cached->y0 = cached->y1 = y;
        if (cached->x1 >= fill->g->info.memory_width)
            cached->x1 = fill->g->info.memory_width - 1;
        fill->g->driver->read(fill->g, cached, fill->pixels, GROUP);
    }
    return fill->pixels[x & (GROUP - 1)];
}

static uint8_t *done_byte(const flood *fill, int x, int y)
{
    return fill->done + (size_t)y * fill->stride + (x >> 3);
}

static uint8_t is_open(flood *fill, int x, int y)
{
    vtgx_point point;

    point.x = x;
    point.y = y;
    if (!vtgi_point_visible(fill->g, &point))
        return 0;
    if (fill->done && *done_byte(fill, x, y) & 1 << (x & 7))
        return 0;
    return read_pixel(fill, x, y) == fill->target;
}

/* Pushes one seed for each open run of row `y` that touches `run`. Returns 0 if the stack is full.
 */
static uint8_t push_seeds(flood *fill, const vtgx_box *run, int y)
{
    vtgx_point seed;
    uint8_t was_open = 0;

    seed.y = y;
    for (seed.x = run->x0; seed.x <= run->x1; seed.x++) {
        uint8_t open = is_open(fill, seed.x, y);

        if (open && !was_open) {
            if ((size_t)(fill->end - fill->top) < sizeof seed)
                return 0;
            memcpy(fill->top, &seed, sizeof seed);
            fill->top += sizeof seed;
        }
        was_open = open;
    }
    return 1;
}

/* Returns the cause of a failure, or NULL. */
static const char *fill_run(flood *fill, int x, int y)
{
    vtgx_box run;

    if (!is_open(fill, x, y))
        return NULL;
    run.y0 = run.y1 = y;
    for (run.x0 = x; is_open(fill, run.x0 - 1, y);)
        run.x0--;
    for (run.x1 = x; is_open(fill, run.x1 + 1, y);)
        run.x1++;
    vtgi_fill(fill->g, &run, VTGI_FILL_PATTERN(fill->g));
    fill->cached.y0 = -1;
    for (x = run.x0; fill->done && x <= run.x1; x++)
        *done_byte(fill, x, y) |= 1 << (x & 7);
    if (is_open(fill, run.x0, y))
        return "the flood does not read back";
    if (!push_seeds(fill, &run, y - 1) || !push_seeds(fill, &run, y + 1))
        return "the flood needs more scratch memory";
    return NULL;
}

static void share_scratch(VTGI_CONTEXT, flood *fill)
{
    size_t size = g->core.scratch_size;
    size_t rows = (size_t)g->info.memory_height;

    fill->done = NULL;
    fill->seeds = (uint8_t *)g->core.scratch;
    fill->end = fill->seeds + size;
    fill->stride = ((size_t)g->info.memory_width + 7) >> 3;
    if (g->core.patterned && (size - FEWEST_SEEDS * sizeof(vtgx_point)) / fill->stride >= rows) {
        fill->done = fill->seeds;
        fill->seeds += rows * fill->stride;
        memset(fill->done, 0, rows * fill->stride);
    }
    fill->top = fill->seeds;
}

static const char *flood_from(VTGI_CONTEXT, vtgx_point *seed)
{
    flood fill;
    const char *failure;

    if (g->core.scratch_size < FEWEST_SEEDS * sizeof *seed)
        return "the flood needs more scratch memory";
    share_scratch(g, &fill);
    if (g->core.patterned && !fill.done)
        return "the flood needs more scratch memory";
    fill.g = g;
    fill.cached.x0 = fill.cached.y0 = -1;
    fill.target = read_pixel(&fill, seed->x, seed->y);
    if (!g->core.patterned && g->mode != VTGX_MODE_INVERT &&
        fill.target == (g->mode == VTGX_MODE_ERASE ? 0 : g->color))
        return NULL;
    while ((failure = fill_run(&fill, seed->x, seed->y)) == NULL && fill.top != fill.seeds) {
        fill.top -= sizeof *seed;
        memcpy(seed, fill.top, sizeof *seed);
    }
    return failure;
}

void vtgx_flood(VTGI_CONTEXT, int x, int y)
{
    const vtgx_driver *driver;
    const uint8_t *pattern;
    const char *failure;
    vtgx_point seed;

    VTGI_ENTER();
    driver = g->driver;
    pattern = VTGI_FILL_PATTERN(g);
    vtgi_map_point(g, &seed, x, y);
    if (!vtgi_point_visible(g, &seed))
        return;
    if (driver->flood && !(g->exact && driver->read) && vtgi_can_offer(g, pattern) &&
        driver->flood(g, seed.x, seed.y, pattern))
        return;
    if (!vtgi_require(g, VTGX_FEATURE_READBACK, "flood"))
        return;
    failure = flood_from(g, &seed);
    if (failure)
        vtgx_fail(g, VTGX_ERROR_LIMIT, failure);
}
