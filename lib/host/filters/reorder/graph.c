/*
 * Finds the ends that meet. Where some strokes must keep their direction, the others are turned so
 * that about as many arrive at each vertex as leave it: each one too many costs a jump.
 */
#include "plan.h"

enum {
    END_BITS = 16,
    LONGEST_SEARCH = 400, /* in vertices */
    SEARCH_STEPS_PER_END = 24
};

static void find_vertices(vtgi_plan *plan)
{
    for (int end = 0; end < plan->ends; end++) {
        const vtgx_point *at = &plan->at[end];
        plan->keys[end] =
            ((uint64_t)at->y << VTGI_COORDINATE_BITS | (uint64_t)at->x) << END_BITS | (uint64_t)end;
    }
    vtgi_sort_keys(plan, plan->keys, plan->ends, END_BITS);
    plan->vertices = 0;
    for (int i = 0; i < plan->ends; i++) {
        int end = (int)(plan->keys[i] & ((1 << END_BITS) - 1));
        if (!i || plan->keys[i] >> END_BITS != plan->keys[i - 1] >> END_BITS)
            plan->first[plan->vertices++] = i;
        plan->by_vertex[i] = end;
        plan->vertex[end] = plan->vertices - 1;
    }
    plan->first[plan->vertices] = plan->ends;
}

typedef enum stroke_state {
    FIXED,
    FORWARDS,
    BACKWARDS
} stroke_state;

typedef struct flow {
    const vtgi_plan *plan;
    int *surplus; /* by vertex: strokes that leave, less those that arrive */
    int *state;   /* by stroke */
    int *came_by; /* by vertex: the end by which the search left the one before */
    int *queue;
    long steps_left;
} flow;

static void turn_path(flow *f, int source, int sink)
{
    for (int v = sink; v != source; v = f->plan->vertex[f->came_by[v]])
        f->state[f->came_by[v] / 2] ^= FORWARDS ^ BACKWARDS;
    f->surplus[source] -= 2;
    f->surplus[sink] += 2;
}

/* Turns the shortest path from `source` that evens out both of its ends. */
static bool relieve(flow *f, int source)
{
    const vtgi_plan *plan = f->plan;
    int found = 0, sink = VTGI_NO_END;
    f->queue[found++] = source;
    for (int next = 0; next < found && next < LONGEST_SEARCH && sink < 0; next++) {
        int v = f->queue[next];
        for (int i = plan->first[v]; i < plan->first[v + 1] && sink < 0 && f->steps_left-- > 0;
             i++) {
            int end = plan->by_vertex[i], w = plan->vertex[end ^ 1];
            if (f->state[end / 2] != (end & 1 ? BACKWARDS : FORWARDS) || w == source ||
                f->came_by[w] != VTGI_NO_END)
                continue;
            f->came_by[w] = end;
            f->queue[found++] = w;
            if (f->surplus[w] < 0 && f->surplus[source] - f->surplus[w] > 2)
                sink = w;
        }
    }
    if (sink >= 0)
        turn_path(f, source, sink);
    while (found--)
        f->came_by[f->queue[found]] = VTGI_NO_END;
    return sink >= 0;
}

static void balance(vtgi_plan *plan, flow *f)
{
    for (int v = 0; v < plan->vertices; v++) {
        f->surplus[v] = 0;
        f->came_by[v] = VTGI_NO_END;
    }
    for (int end = 0; end < plan->ends; end++)
        f->surplus[plan->vertex[end]] += end & 1 ? -1 : 1;
    /* The worst first: they are sure to gain, and the steps may run out. */
    for (int least = 2; least > 0; least--)
        for (int v = 0; v < plan->vertices; v++)
            while (f->surplus[v] >= least && relieve(f, v))
                continue;

    for (int end = 0; end < plan->ends; end += 2) {
        if (f->state[end / 2] == BACKWARDS) {
            vtgx_point start = plan->at[end];
            plan->at[end] = plan->at[end + 1];
            plan->at[end + 1] = start;
        }
    }
}

void vtgi_build_graph(vtgi_plan *plan)
{
    flow f = {plan,           plan->spare[0], plan->spare[1],
              plan->spare[2], plan->spare[3], (long)plan->ends * SEARCH_STEPS_PER_END};
    find_vertices(plan);
    plan->directed = false;
    for (int end = 0; end < plan->ends; end += 2) {
        bool reversible = vtgi_is_reversible(plan, &plan->at[end], &plan->at[end + 1]);
        f.state[end / 2] = reversible ? FORWARDS : FIXED;
        plan->directed |= !reversible;
    }
    if (plan->directed) {
        balance(plan, &f);
        find_vertices(plan);
    }
}
