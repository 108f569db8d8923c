/*
 * Flood fill by reading back, a run at a time and eight pixels to a byte. The scratch memory holds
 * a stack of seeds. A solid fill marks what is done by its new colour; a pattern leaves gaps, so it
 * needs a bit for each pixel. A pixel that is still to be filled is called open.
 */
#include <string.h>

#include "core/context/host_state.h"
#include "core/context/job.h"
#include "core/fill/bit_runs.h"
#include "core/fill/fill.h"
#include "core/math/arithmetic.h"

#define FEWEST_SEEDS 32
#define KEPT_BYTES 32

struct job {
    size_t stride;      /* of the bits that mark what is done; 0 if there are none */
    size_t bottom, top; /* of the stack, which follows them in the scratch memory */
    uint8_t target;
    const uint8_t *pattern;
    const char *failure;

    vtgx_point seed;
    vtgx_box run, before; /* the run being filled, and the last one */
    vtgx_box group;       /* eight pixels of the row being looked at */
#if !VTGI_FOR_SIZE
    /* The stretch last searched for seeds is mostly where the next run lies. */
    vtgx_box kept;
    uint8_t kept_bits[KEPT_BYTES];
#endif
};
VTGI_JOB_STORAGE;

#define SCRATCH ((uint8_t *)g->core.scratch)

/* Whether `size` bytes are free above the stack. A context from vtgx_open() finds more. */
static uint8_t has_room(VTGI_JOB_AND(size_t size))
{
#if !VTGI_SMALL_MACHINE
    if (g->core.scratch_size - my->top < size && g->core.host && g->core.host->grow_scratch)
        g->core.host->grow_scratch(g, 2 * my->top + size);
#endif
    if (g->core.scratch_size - my->top >= size)
        return 1;
    my->failure = "the flood needs more scratch memory";
    return 0;
}

/* The pixels of my->group that have the target's colour. */
static uint8_t read_group(VTGI_JOB)
{
    VTGI_LOCAL uint8_t pixels[8];
    VTGI_LOCAL uint8_t bits, pixel;

#if !VTGI_FOR_SIZE
    if (my->group.y0 == my->kept.y0 && my->group.x0 >= my->kept.x0 && my->kept.x1 >= my->group.x0)
        return my->kept_bits[(uint8_t)(my->group.x0 - my->kept.x0) >> 3];
#endif
    my->group.x1 = my->group.x0 | 7;
    if (my->group.x1 >= g->info.memory_width)
        my->group.x1 = g->info.memory_width - 1;
    my->group.y1 = my->group.y0;
#if !VTGI_FOR_SIZE
    if (VTGI_NEW_HOOK(g, match)) {
        g->driver->match(g, &my->group, my->target, &bits);
        return bits;
    }
#endif
    memset(pixels, 0, sizeof pixels);
    g->driver->read(g, &my->group, pixels, sizeof pixels);
    for (bits = pixel = 0; pixel < 8; ++pixel) {
        bits <<= 1;
        if (pixels[pixel] == my->target)
            ++bits;
    }
    return bits;
}

static uint8_t *done_byte(VTGI_JOB)
{
    return SCRATCH + (size_t)my->group.y0 * my->stride + ((unsigned)my->group.x0 >> 3);
}

/* The pixels of my->group from x on. */
static uint8_t bits_from(VTGI_JOB_AND(int x))
{
    x -= my->group.x0;
    if (x < 0)
        return 0xFF;
    return x < 8 ? vtgi_bits_from[(uint8_t)x] : 0;
}

/* Those that belong to `box`. */
static uint8_t bits_within(VTGI_JOB_AND(const vtgx_box *box))
{
    VTGI_LOCAL int x0, x1;

    x0 = box->x0;
    x1 = box->x1 + 1;
#if !VTGI_FOR_SIZE
    if (my->group.x0 >= x0 && x1 - 8 >= my->group.x0)
        return 0xFF;
#endif
    return bits_from(VTGI_MINE_AND(x0)) & (uint8_t)~bits_from(VTGI_MINE_AND(x1));
}

static uint8_t open_bits(VTGI_JOB)
{
    VTGI_LOCAL uint8_t bits;

    bits = bits_within(VTGI_MINE_AND(&g->clip));
    if (bits && my->stride)
        bits &= (uint8_t) ~*done_byte(VTGI_MINE);
    if (bits)
        bits &= read_group(VTGI_MINE);
    return bits;
}

/* Moves my->group to the seed, and returns its open pixels; none unless the seed is among them. */
static uint8_t open_at_seed(VTGI_JOB)
{
    VTGI_LOCAL uint8_t bits;

    my->group.x0 = my->seed.x & ~7;
    my->group.y0 = my->seed.y;
    bits = open_bits(VTGI_MINE);
    return (uint8_t)(bits << ((uint8_t)my->seed.x & 7)) & 0x80 ? bits : 0;
}

/* Finds the run round the seed; 0 if that has been filled meanwhile. */
static uint8_t find_run(VTGI_JOB)
{
    VTGI_LOCAL uint8_t first, bits, from_seed;

    first = open_at_seed(VTGI_MINE);
    if (!first)
        return 0;
    from_seed = bits_from(VTGI_MINE_AND(my->seed.x));
    for (bits = first | from_seed; bits == 0xFF; bits = open_bits(VTGI_MINE))
        my->group.x0 -= 8;
    for (my->run.x0 = my->group.x0 + 8; bits & 1; bits >>= 1)
        --my->run.x0;
    my->group.x0 = my->seed.x & ~7;
    for (bits = first | (uint8_t)~from_seed; bits == 0xFF; bits = open_bits(VTGI_MINE))
        my->group.x0 += 8;
    for (my->run.x1 = my->group.x0 - 1; bits & 0x80; bits <<= 1)
        ++my->run.x1;
    my->run.y0 = my->run.y1 = my->seed.y;
    return 1;
}

#if !VTGI_FOR_SIZE
/* Reads the stretch beside the run in one go, with the pixels that would end a run as long. */
static void keep_row(VTGI_JOB)
{
    if (!VTGI_NEW_HOOK(g, match))
        return;
    my->kept.y0 = my->kept.y1 = my->group.y0;
    my->kept.x0 = (my->run.x0 ? my->run.x0 - 1 : 0) & ~7;
    my->kept.x1 = (my->run.x1 + 1) | 7;
    if (my->kept.x1 - my->kept.x0 >= 8 * KEPT_BYTES)
        my->kept.x1 = my->kept.x0 + (8 * KEPT_BYTES - 1);
    if (my->kept.x1 >= g->info.memory_width)
        my->kept.x1 = g->info.memory_width - 1;
    g->driver->match(g, &my->kept, my->target, my->kept_bits);
}
#endif

static void push_seeds(VTGI_JOB_AND(uint8_t starts))
{
    for (my->seed.x = my->group.x0; starts; starts <<= 1, ++my->seed.x) {
        if (!(starts & 0x80))
            continue;
        if (!has_room(VTGI_MINE_AND(sizeof my->seed)))
            return;
        memcpy(SCRATCH + my->top, &my->seed, sizeof my->seed);
        my->top += sizeof my->seed;
    }
}

/* Pushes a seed for each open stretch of row `y` that touches the run. */
static void search_row(VTGI_JOB_AND(int y))
{
    VTGI_LOCAL uint8_t bits, open_before, starts;

    my->seed.y = my->group.y0 = y;
    if (my->seed.y < g->clip.y0 || g->clip.y1 < my->seed.y)
        return;
#if !VTGI_FOR_SIZE
    if (my->seed.y != my->before.y0)
        keep_row(VTGI_MINE);
    else if (my->run.x0 >= my->before.x0 && my->before.x1 >= my->run.x1)
        return;
#endif
    open_before = 0;
    for (my->group.x0 = my->run.x0 & ~7; my->run.x1 >= my->group.x0; my->group.x0 += 8) {
        bits = bits_within(VTGI_MINE_AND(&my->run));
#if !VTGI_FOR_SIZE
        if (my->seed.y == my->before.y0)
            bits &= (uint8_t)~bits_within(VTGI_MINE_AND(&my->before));
        if (bits)
#endif
            bits &= open_bits(VTGI_MINE);
        starts = bits & (uint8_t) ~(bits >> 1 | open_before);
        open_before = bits & 1 ? 0x80 : 0;
        if (starts)
            push_seeds(VTGI_MINE_AND(starts));
    }
}

static void fill_run(VTGI_JOB)
{
    vtgi_fill(g, &my->run, my->pattern);
    if (my->pattern)
        for (my->group.x0 = my->run.x0 & ~7; my->run.x1 >= my->group.x0; my->group.x0 += 8)
            *done_byte(VTGI_MINE) |= bits_within(VTGI_MINE_AND(&my->run));
#if !VTGI_FOR_SIZE
    if (my->kept.y0 == my->run.y0)
        my->kept.y0 = -1;
#endif
    /* On a board that is not there, the flood would never end. */
    if (open_at_seed(VTGI_MINE)) {
        my->failure = "the flood does not read back";
        return;
    }
    search_row(VTGI_MINE_AND(my->run.y0 - 1));
    search_row(VTGI_MINE_AND(my->run.y0 + 1));
#if !VTGI_FOR_SIZE
    my->before = my->run;
#endif
}

/* Returns 0 if there is too little. */
static uint8_t share_scratch(VTGI_JOB)
{
    my->stride = my->bottom = my->top = 0;
    if (my->pattern) {
        my->stride = ((size_t)g->info.memory_width + 7) >> 3;
        my->bottom = vtgi_muldiv((unsigned)my->stride, (unsigned)g->info.memory_height, 0, 1);
    }
    if (!has_room(VTGI_MINE_AND(my->bottom)))
        return 0;
    my->top = my->bottom;
    if (!has_room(VTGI_MINE_AND(FEWEST_SEEDS * sizeof my->seed)))
        return 0;
    memset(SCRATCH, 0, my->bottom);
    return 1;
}

static void flood_from_seed(VTGI_JOB)
{
    my->group.x0 = my->group.x1 = my->seed.x;
    my->group.y0 = my->group.y1 = my->seed.y;
    my->target = 0;
    g->driver->read(g, &my->group, &my->target, 1);
    if (!my->stride && g->mode != VTGX_MODE_INVERT &&
        my->target == (g->mode == VTGX_MODE_ERASE ? 0 : g->color))
        return;
#if !VTGI_FOR_SIZE
    memset(&my->before, 0xFF, sizeof my->before);
    my->kept = my->before;
#endif
    for (;;) {
        if (find_run(VTGI_MINE))
            fill_run(VTGI_MINE);
        if (my->failure || my->top == my->bottom)
            return;
        my->top -= sizeof my->seed;
        memcpy(&my->seed, SCRATCH + my->top, sizeof my->seed);
    }
}

const char *vtgi_flood_runs(VTGI_CONTEXT, const vtgx_point *seed, const uint8_t *pattern)
{
    VTGI_NEW_JOB;

    memcpy(&my->seed, seed, sizeof my->seed);
    my->pattern = pattern;
    my->failure = NULL;
    if (share_scratch(VTGI_MINE))
        flood_from_seed(VTGI_MINE);
    return my->failure;
}
