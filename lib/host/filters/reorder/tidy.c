/* Sorts the strokes so that duplicates, and runs on one row or column, come together. */
#include "plan.h"

typedef enum bearing {
    LEVEL,
    UPRIGHT,
    SLOPED
} bearing;

/* A stroke with x and y exchanged if it is level, so that `x` always names the row or column. */
typedef struct stroke {
    bearing bearing;
    vtgx_point from, to;
} stroke;

static vtgx_point transposed(vtgx_point point)
{
    return (vtgx_point){point.y, point.x};
}

static uint64_t pack(const vtgi_plan *plan, vtgx_point from, vtgx_point to)
{
    uint64_t key = from.y == to.y ? LEVEL : from.x == to.x ? UPRIGHT : SLOPED;
    if ((to.x != from.x ? to.x < from.x : to.y < from.y) && vtgi_is_reversible(plan, &from, &to)) {
        vtgx_point last = from;
        from = to;
        to = last;
    }
    if (key == LEVEL) {
        from = transposed(from);
        to = transposed(to);
    }
    const int fields[] = {from.x, from.y, to.x, to.y};
    for (int i = 0; i < 4; i++)
        key = key << VTGI_COORDINATE_BITS | (uint64_t)fields[i];
    return key;
}

static int field(uint64_t key, int index)
{
    return (int)(key >> index * VTGI_COORDINATE_BITS & ((1 << VTGI_COORDINATE_BITS) - 1));
}

static stroke unpack(uint64_t key)
{
    return (stroke){
        (bearing)field(key, 4), {field(key, 3), field(key, 2)}, {field(key, 1), field(key, 0)}};
}

static bool absorb(stroke *run, const stroke *next)
{
    if (next->bearing != run->bearing || next->from.x != run->from.x)
        return false;
    if (run->bearing == SLOPED)
        return next->from.y == run->from.y && vtgi_same_point(&next->to, &run->to);
    if (next->from.y > run->to.y + 1)
        return false;
    if (next->to.y > run->to.y)
        run->to.y = next->to.y;
    return true;
}

void vtgi_tidy_strokes(vtgi_plan *plan)
{
    int count = plan->ends / 2;
    for (int i = 0; i < count; i++)
        plan->keys[i] = pack(plan, plan->at[2 * i], plan->at[2 * i + 1]);
    vtgi_sort_keys(plan, plan->keys, count, 0);

    plan->ends = 0;
    for (int i = 0; i < count;) {
        stroke run = unpack(plan->keys[i]);
        while (++i < count) {
            stroke next = unpack(plan->keys[i]);
            if (!absorb(&run, &next))
                break;
        }
        plan->at[plan->ends++] = run.bearing == LEVEL ? transposed(run.from) : run.from;
        plan->at[plan->ends++] = run.bearing == LEVEL ? transposed(run.to) : run.to;
    }
}
