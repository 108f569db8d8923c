/* Which pixels the batch lights, and how many of its strokes pass over each. */
#include "plan.h"

#include <string.h>

enum {
    OUTSIDE_PICTURE,
    BARE /* each stroke over a pixel adds one to this */
};

/* Follows the reference line through plan->ink. */
typedef struct walker {
    uint16_t *pixel;
    ptrdiff_t along, aside;
    unsigned left, major, minor, error;
} walker;

/* As vtgi_segment_init(), a call to which takes longer than most walks do. */
static inline walker start_walk(const vtgi_plan *plan, const vtgx_point *from, const vtgx_point *to)
{
    ptrdiff_t width = plan->target->info.memory_width;
    unsigned across = (unsigned)abs(to->x - from->x), up = (unsigned)abs(to->y - from->y);
    ptrdiff_t sideways = to->x < from->x ? -1 : 1, upwards = to->y < from->y ? -width : width;
    bool steep = up > across;
    walker w = {.pixel = plan->ink + from->y * width + from->x,
                .along = steep ? upwards : sideways,
                .aside = steep ? sideways : upwards,
                .major = steep ? up : across,
                .minor = steep ? across : up};
    w.left = w.major;
    w.error = (w.major - (w.along > 0)) / 2;
    return w;
}

static inline bool step(walker *w)
{
    if (!w->left--)
        return false;
    w->error += w->minor;
    bool turns = w->error >= w->major;
    w->error -= turns ? w->major : 0;
    w->pixel += w->along + (turns ? w->aside : 0);
    return true;
}

void vtgi_ink_add(vtgi_plan *plan, const vtgx_point *from, const vtgx_point *to)
{
    walker w = start_walk(plan, from, to);
    do
        *w.pixel += *w.pixel == OUTSIDE_PICTURE ? BARE + 1 : 1;
    while (step(&w));
}

int vtgi_ink_remove(vtgi_plan *plan, const vtgx_point *from, const vtgx_point *to)
{
    walker w = start_walk(plan, from, to);
    int bare = 0;
    do
        bare += --*w.pixel == BARE;
    while (step(&w));
    return bare;
}

int vtgi_ink_try(const vtgi_plan *plan, const vtgx_point *from, const vtgx_point *to)
{
    walker w = start_walk(plan, from, to);
    int bare = 0;
    do {
        if (*w.pixel == OUTSIDE_PICTURE)
            return -1;
        bare += *w.pixel == BARE;
    } while (step(&w));
    return bare;
}

static bool is_covered(const vtgi_plan *plan, const vtgx_point *from, const vtgx_point *to)
{
    walker w = start_walk(plan, from, to);
    do {
        if (*w.pixel < BARE + 2)
            return false;
    } while (step(&w));
    return true;
}

static void wipe(vtgi_plan *plan, const vtgx_point *from, const vtgx_point *to)
{
    walker w = start_walk(plan, from, to);
    do
        *w.pixel = OUTSIDE_PICTURE;
    while (step(&w));
}

/* Of a stroke that cannot be traced, only the ends are sure. */
static void visit_strokes(vtgi_plan *plan,
                          void (*visit)(vtgi_plan *, const vtgx_point *, const vtgx_point *))
{
    for (const vtgx_point *ends = plan->inked; ends < plan->inked + plan->inked_ends; ends += 2) {
        if (vtgi_is_traceable(plan, ends, ends + 1)) {
            visit(plan, ends, ends + 1);
        } else {
            visit(plan, ends, ends);
            visit(plan, ends + 1, ends + 1);
        }
    }
}

/* Where pixels are finer than dots, a covered line is mostly a tiny link that holds a trail
 * together. */
static bool is_needless(const vtgi_plan *plan, const vtgx_point *ends)
{
    return (plan->target->info.dot == 1 || vtgi_same_point(ends, ends + 1)) &&
           vtgi_is_traceable(plan, ends, ends + 1) && is_covered(plan, ends, ends + 1);
}

void vtgi_ink_batch(vtgi_plan *plan)
{
    plan->inked_ends = plan->ends;
    memcpy(plan->inked, plan->at, (size_t)plan->ends * sizeof *plan->at);
    visit_strokes(plan, vtgi_ink_add);

    plan->ends = 0;
    for (const vtgx_point *ends = plan->inked; ends < plan->inked + plan->inked_ends; ends += 2) {
        if (is_needless(plan, ends)) {
            vtgi_ink_remove(plan, ends, ends + 1);
        } else {
            plan->at[plan->ends++] = ends[0];
            plan->at[plan->ends++] = ends[1];
        }
    }
}

void vtgi_ink_wipe(vtgi_plan *plan)
{
    visit_strokes(plan, wipe);
}
