/* What the plan may take for granted about a device's lines, and what they cost. */
#include "plan.h"

enum {
    /* A driver may cut a longer line into pieces that are not symmetric. */
    LONGEST_UNCUT = 255,
    LONGEST_TRACED_SLOPE = 64
};

/*
 * Line generators differ only where the true line passes midway between two pixels. That happens
 * when, with their common factors taken out, the longer extent is even.
 */
static bool has_tie(int across, int up)
{
    int major = across > up ? across : up, minor = across > up ? up : across;
    return (major & -major) > (minor & -minor);
}

bool vtgi_is_reversible(const vtgi_plan *plan, const vtgx_point *from, const vtgx_point *to)
{
    int across = abs(to->x - from->x), up = abs(to->y - from->y);
    if (!across || !up || !(plan->target->info.traits & VTGX_TRAIT_DIRECTED_LINES))
        return true;
    return (across | up) <= LONGEST_UNCUT && !has_tie(across, up);
}

/* Where a dot is several pixels wide, the dots of a sloped line depend on where its ends lie. */
bool vtgi_is_traceable(const vtgi_plan *plan, const vtgx_point *from, const vtgx_point *to)
{
    if (from->x == to->x || from->y == to->y)
        return true;
    return plan->target->info.dot == 1 && !plan->straight_only &&
           vtgi_span(from, to) <= LONGEST_TRACED_SLOPE && vtgi_is_reversible(plan, from, to);
}

int vtgi_draw_cost(const vtgi_plan *plan, const vtgx_point *from, const vtgx_point *to)
{
    return (int)plan->device->stroke_cost(from, from, to);
}

/* The device prices only whole strokes, so take one with and without the jump before it. */
int vtgi_jump_cost(const vtgi_plan *plan, const vtgx_point *from, const vtgx_point *to)
{
    const vtgx_point beyond = {to->x ^ 8, to->y};
    return (int)plan->device->stroke_cost(from, to, &beyond) - vtgi_draw_cost(plan, to, &beyond);
}
