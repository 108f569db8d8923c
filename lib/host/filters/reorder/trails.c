/*
 * Pairs the ends at each vertex, which makes trails and closed loops, then splices each loop into
 * whatever it touches, as in Hierholzer's construction of an Euler path.
 */
#include "plan.h"

#include <limits.h>

enum {
    MOST_ENDS_COMPARED = 8
};

static void join(vtgi_plan *plan, int a, int b)
{
    if (a != VTGI_NO_END)
        plan->mate[a] = b;
    if (b != VTGI_NO_END)
        plan->mate[b] = a;
}

/*
 * Going on most nearly as before is best: two such strokes can often be drawn as one, and a board
 * may still hold their extents in its registers.
 */
static int bend(const vtgi_plan *plan, int a, int b)
{
    const vtgx_point *before = &plan->at[a ^ 1], *corner = &plan->at[a], *after = &plan->at[b ^ 1];
    return abs(before->x - 2 * corner->x + after->x) + abs(before->y - 2 * corner->y + after->y);
}

static bool can_join(const vtgi_plan *plan, int a, int b)
{
    return plan->mate[a] == VTGI_NO_END && plan->mate[b] == VTGI_NO_END &&
           (!plan->directed || (a ^ b) & 1);
}

static bool pair_straightest(vtgi_plan *plan, const int *ends, int count)
{
    int least = INT_MAX, a = VTGI_NO_END, b = VTGI_NO_END;
    for (int i = 0; i < count; i++) {
        for (int j = i + 1; j < count; j++) {
            if (can_join(plan, ends[i], ends[j]) && bend(plan, ends[i], ends[j]) < least) {
                a = ends[i];
                b = ends[j];
                least = bend(plan, a, b);
            }
        }
    }
    join(plan, a, b);
    return a != VTGI_NO_END;
}

static void pair_in_order(vtgi_plan *plan, const int *ends, int count)
{
    int *waiting = plan->spare[0], waiters = 0;
    for (int i = 0; i < count; i++) {
        if (waiters && can_join(plan, waiting[waiters - 1], ends[i]))
            join(plan, waiting[--waiters], ends[i]);
        else
            waiting[waiters++] = ends[i];
    }
}

static void pair_ends(vtgi_plan *plan)
{
    for (int end = 0; end < plan->ends; end++)
        plan->mate[end] = VTGI_NO_END;
    for (int v = 0; v < plan->vertices; v++) {
        const int *ends = plan->by_vertex + plan->first[v];
        int count = plan->first[v + 1] - plan->first[v];
        if (count > MOST_ENDS_COMPARED)
            pair_in_order(plan, ends, count);
        else
            for (int left = count; left > 1 && pair_straightest(plan, ends, count); left -= 2)
                continue;
    }
}

/* Which trail or loop each stroke belongs to, as a union-find forest. */
typedef struct chains {
    int *parent;
    int *is_open; /* by root */
} chains;

static int chain_of(const chains *c, int end)
{
    int stroke = end / 2;
    while (c->parent[stroke] != stroke)
        stroke = c->parent[stroke] = c->parent[c->parent[stroke]];
    return stroke;
}

static void unite(const chains *c, int a, int b)
{
    a = chain_of(c, a);
    b = chain_of(c, b);
    c->parent[b] = a;
    c->is_open[a] |= c->is_open[b];
}

/* Both ends lie at one vertex. */
static void splice(vtgi_plan *plan, const chains *c, int a, int b)
{
    int first = chain_of(c, a), second = chain_of(c, b);
    if (first == second || (c->is_open[first] && c->is_open[second]))
        return;
    int in_loop = c->is_open[first] ? b : a, other = c->is_open[first] ? a : b;
    if (plan->directed && (in_loop ^ other) & 1)
        in_loop = plan->mate[in_loop];
    int after_loop = plan->mate[in_loop];
    join(plan, in_loop, plan->mate[other]);
    join(plan, other, after_loop);
    unite(c, a, b);
}

void vtgi_join_trails(vtgi_plan *plan)
{
    pair_ends(plan);
    const chains c = {plan->spare[0], plan->spare[1]};
    for (int end = 0; end < plan->ends; end += 2) {
        c.parent[end / 2] = end / 2;
        c.is_open[end / 2] = plan->mate[end] == VTGI_NO_END || plan->mate[end + 1] == VTGI_NO_END;
    }
    for (int end = 0; end < plan->ends; end++)
        if (plan->mate[end] > end)
            unite(&c, end, plan->mate[end]);

    for (int v = 0; v < plan->vertices; v++)
        for (int i = plan->first[v] + 1; i < plan->first[v + 1]; i++)
            splice(plan, &c, plan->by_vertex[i - 1], plan->by_vertex[i]);

    /* A loop that touches nothing must begin somewhere. */
    for (int end = 0; end < plan->ends; end += 2) {
        int chain = chain_of(&c, end);
        if (!c.is_open[chain]) {
            c.is_open[chain] = true;
            join(plan, plan->mate[end], VTGI_NO_END);
            join(plan, end, VTGI_NO_END);
        }
    }
}
