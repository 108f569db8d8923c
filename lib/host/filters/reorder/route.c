/* Takes short cuts through the route wherever the same pixels stay lit, and draws it. */
#include "core/line/line.h"
#include "plan.h"

enum {
    MOST_LEGS_CUT = 48,
    MOST_MISSES = 4,  /* legs in a row that no short cut ends with */
    LONGEST_CUT = 256 /* in dots */
};

/* One leg that stands in for those from some point up to route[last]. */
typedef struct short_cut {
    int last;
    vtgi_leg_kind kind;
    int saving;
} short_cut;

static int leg_cost(const vtgi_plan *plan, const vtgx_point *from, const vtgx_point *to,
                    vtgi_leg_kind kind)
{
    return kind == VTGI_LEG_JUMP ? vtgi_jump_cost(plan, from, to) : vtgi_draw_cost(plan, from, to);
}

static bool is_short(const vtgi_plan *plan, const vtgx_point *from, const vtgx_point *to)
{
    return vtgi_span(from, to) <= LONGEST_CUT * plan->target->info.dot &&
           vtgi_is_traceable(plan, from, to);
}

static void consider(const vtgi_plan *plan, short_cut *best, int start, short_cut cut)
{
    cut.saving -= leg_cost(plan, &plan->route[start].to, &plan->route[cut.last].to, cut.kind);
    if (cut.saving > 0 && cut.saving >= best->saving)
        *best = cut;
}

/* Lifts the ink of one leg after another, to see whether a single leg would put it all back. */
static short_cut find_short_cut(vtgi_plan *plan, int start, int *lifted)
{
    const vtgi_leg *route = plan->route;
    short_cut best = {start, VTGI_LEG_JUMP, 0};
    int bare = 0, cost = 0, misses = 0, last = start + 1;
    for (; last < plan->legs && last <= start + MOST_LEGS_CUT && misses < MOST_MISSES; last++) {
        const vtgx_point *from = &route[last - 1].to, *to = &route[last].to;
        if (route[last].kind == VTGI_LEG_STROKE) {
            if (!is_short(plan, from, to))
                break;
            bare += vtgi_ink_remove(plan, from, to);
        }
        cost += leg_cost(plan, from, to, route[last].kind);
        bool fits = last > start + 1 && is_short(plan, &route[start].to, to) &&
                    vtgi_ink_try(plan, &route[start].to, to) == bare;
        if (fits)
            consider(plan, &best, start, (short_cut){last, VTGI_LEG_STROKE, cost});
        if (!bare)
            consider(plan, &best, start, (short_cut){last, VTGI_LEG_JUMP, cost});
        misses = fits || !bare ? 0 : misses + 1;
    }
    *lifted = last - 1;
    return best;
}

void vtgi_shorten_route(vtgi_plan *plan)
{
    vtgi_leg *route = plan->route;
    int kept = 1;
    for (int start = 0; start < plan->legs - 1;) {
        int lifted;
        short_cut cut = find_short_cut(plan, start, &lifted);
        for (int i = cut.last + 1; i <= lifted; i++)
            if (route[i].kind == VTGI_LEG_STROKE)
                vtgi_ink_add(plan, &route[i - 1].to, &route[i].to);
        if (cut.last > start) {
            if (cut.kind == VTGI_LEG_STROKE)
                vtgi_ink_add(plan, &route[start].to, &route[cut.last].to);
            route[cut.last].kind = cut.kind;
        }
        start = cut.last > start ? cut.last : start + 1;
        route[kept++] = route[start];
    }
    plan->legs = kept;
}

/* Some boards save the move at a joint only if given the whole trail; others have a point mode. */
static void draw_trail(vtgx *g, const vtgx_point *points, int lines)
{
    bool is_point = lines == 1 && vtgi_same_point(points, points + 1);
    for (int i = 0; i < lines; i++) {
        if (g->driver->path && !g->exact && !is_point)
            i += g->driver->path(g, points + i, lines - i);
        if (i < lines) {
            vtgx_segment line;
            vtgi_segment_init(&line, points + i);
            vtgx_lower_segment(g, &line);
        }
    }
}

static void draw_route(vtgi_plan *plan)
{
    vtgx_point *points = plan->at;
    for (int i = 0; i < plan->legs;) {
        int count = 0;
        do
            points[count++] = plan->route[i++].to;
        while (i < plan->legs && plan->route[i].kind != VTGI_LEG_JUMP);
        draw_trail(plan->target, points, count - 1);
        if (count > 1)
            plan->pen = points[count - 1];
    }
}

void vtgi_draw_plan(vtgi_plan *plan)
{
    vtgi_tidy_strokes(plan);
    vtgi_ink_batch(plan);
    vtgi_build_graph(plan);
    vtgi_join_trails(plan);
    vtgi_join_tour(plan);
    vtgi_shorten_route(plan);
    vtgi_ink_wipe(plan);
    draw_route(plan);
    plan->ends = 0;
}
