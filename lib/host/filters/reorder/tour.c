/*
 * Joins the trails into one tour, cheapest links first.
 *
 * A jump is cheap when it leaves most bits of the address as they are, which is not the same as
 * being short. So the loose ends are sorted in several ways, and each is offered to its neighbours
 * in every one of them.
 */
#include "plan.h"

enum {
    END_BITS = 16,
    END_MASK = (1 << END_BITS) - 1,
    TILE_BITS = 5,         /* the low half of a Tektronix or GRIP address, in dots */
    LONGEST_RETRACE = 256, /* in dots */
    MOST_ENDS_SEARCHED = 8,
    NEARNESS_BITS = 4,
    SHARE_PER_ROUND = 35, /* links to a hundred loose ends */
    CROWD = 4096,         /* among so many loose ends the next neighbour is near enough */
    NEIGHBOURS = 4
};

typedef enum order {
    BY_ROW,
    BY_TILE,
    BY_COLUMN,
    BY_TILE_COLUMN,
    ORDERS
} order;

/* A trail with a stroke that cannot be reversed has an entry and an exit. */
typedef enum role {
    EITHER,
    ENTRY,
    EXIT
} role;

typedef struct tour {
    vtgi_plan *plan;
    int *far_end; /* of the same trail; for loose ends only */
    int *role;
    int *loose;
    int loose_count;
    int offers;
} tour;

/* ---- Links ---- */

static bool share_a_stroke(const vtgi_plan *plan, int a, int b)
{
    int v = plan->vertex[a];
    for (int i = plan->first[v]; i < plan->first[v + 1] && i < plan->first[v] + MOST_ENDS_SEARCHED;
         i++)
        if (plan->vertex[plan->by_vertex[i] ^ 1] == plan->vertex[b])
            return true;
    return false;
}

static bool can_retrace(const vtgi_plan *plan, int a, int b)
{
    const vtgx_point *from = &plan->at[a], *to = &plan->at[b];
    if (!vtgi_is_traceable(plan, from, to))
        return share_a_stroke(plan, a, b) && vtgi_is_reversible(plan, from, to);
    return vtgi_span(from, to) <= LONGEST_RETRACE * plan->target->info.dot &&
           vtgi_ink_try(plan, from, to) >= 0;
}

static int link_cost(const vtgi_plan *plan, int a, int b, vtgi_leg_kind *kind)
{
    *kind = VTGI_LEG_JUMP;
    if (plan->vertex[a] == plan->vertex[b])
        return 0;
    int jump = vtgi_jump_cost(plan, &plan->at[a], &plan->at[b]);
    if (!can_retrace(plan, a, b))
        return jump;
    int line = vtgi_draw_cost(plan, &plan->at[a], &plan->at[b]);
    if (line >= jump)
        return jump;
    *kind = VTGI_LEG_RETRACE;
    return line;
}

static bool can_link(const tour *t, int a, int b)
{
    const int *mate = t->plan->mate;
    return mate[a] == VTGI_NO_END && mate[b] == VTGI_NO_END && a != b && t->far_end[a] != b &&
           (t->role[a] == EITHER || t->role[a] != t->role[b]);
}

static int opposite(int end_role)
{
    return end_role == EITHER ? EITHER : ENTRY + EXIT - end_role;
}

static void link_ends(tour *t, int a, int b)
{
    int first = t->far_end[a], last = t->far_end[b];
    t->plan->mate[a] = b;
    t->plan->mate[b] = a;
    t->far_end[first] = last;
    t->far_end[last] = first;
    if (t->role[first] == EITHER)
        t->role[first] = opposite(t->role[last]);
    t->role[last] = opposite(t->role[first]);
}

/* ---- Offers ---- */

static void offer(tour *t, int a, int b)
{
    vtgi_plan *plan = t->plan;
    if (t->offers == VTGI_PLAN_OFFERS || !can_link(t, a, b))
        return;
    vtgi_leg_kind kind;
    uint64_t price = (uint64_t)link_cost(plan, a, b, &kind) << NEARNESS_BITS;
    /* Of equals, the nearer leaves better choices to the ends that remain. */
    for (int span = vtgi_span(&plan->at[a], &plan->at[b]); span; span >>= 1)
        price++;
    plan->offers[t->offers++] = (price << END_BITS | (uint64_t)a) << END_BITS | (uint64_t)b;
}

static uint64_t sort_key(const vtgx_point *at, order kind, int dot)
{
    uint64_t x = (uint64_t)at->x, y = (uint64_t)at->y, tile = (uint64_t)dot << TILE_BITS;
    uint64_t low = tile - 1;
    switch (kind) {
    case BY_ROW:
        return y << VTGI_COORDINATE_BITS | x;
    case BY_TILE:
        return (y & ~low) << VTGI_COORDINATE_BITS | x;
    case BY_COLUMN:
        return x << VTGI_COORDINATE_BITS | y;
    default:
        return (x & ~low) << VTGI_COORDINATE_BITS | y;
    }
}

static void offer_neighbours(tour *t, order kind, int reach)
{
    vtgi_plan *plan = t->plan;
    for (int i = 0; i < t->loose_count; i++)
        plan->keys[i] = sort_key(&plan->at[t->loose[i]], kind, plan->target->info.dot) << END_BITS |
                        (uint64_t)t->loose[i];
    vtgi_sort_keys(plan, plan->keys, t->loose_count, END_BITS);
    for (int i = 0; i < t->loose_count; i++)
        for (int j = i + 1; j <= i + reach && j < t->loose_count; j++)
            offer(t, (int)(plan->keys[i] & END_MASK), (int)(plan->keys[j] & END_MASK));
}

/* The loose ends that lie one stroke away. */
static void offer_retraces(tour *t, int a)
{
    const vtgi_plan *plan = t->plan;
    int v = plan->vertex[a];
    if (plan->first[v + 1] - plan->first[v] > MOST_ENDS_SEARCHED)
        return;
    for (int i = plan->first[v]; i < plan->first[v + 1]; i++) {
        int w = plan->vertex[plan->by_vertex[i] ^ 1];
        for (int j = plan->first[w];
             w > v && j < plan->first[w + 1] && j < plan->first[w] + MOST_ENDS_SEARCHED; j++)
            offer(t, a, plan->by_vertex[j]);
    }
}

static void keep_loose_ends(tour *t)
{
    int count = t->loose_count;
    t->loose_count = 0;
    for (int i = 0; i < count; i++)
        if (t->plan->mate[t->loose[i]] == VTGI_NO_END)
            t->loose[t->loose_count++] = t->loose[i];
}

/* Dear offers are left for the next round, when ends that were far apart have become neighbours. */
static void take_offers(tour *t)
{
    vtgi_plan *plan = t->plan;
    vtgi_sort_keys(plan, plan->offers, t->offers, 2 * END_BITS);
    int links_left = t->loose_count * SHARE_PER_ROUND / 100 + 1;
    for (int i = 0; i < t->offers && links_left; i++) {
        int a = (int)(plan->offers[i] >> END_BITS & END_MASK);
        int b = (int)(plan->offers[i] & END_MASK);
        if (can_link(t, a, b)) {
            link_ends(t, a, b);
            links_left--;
        }
    }
    keep_loose_ends(t);
}

/* A last resort, for when entries and exits have no neighbours of the other kind. */
static void link_in_order(tour *t)
{
    int last = t->role[t->loose[0]] == ENTRY ? t->far_end[t->loose[0]] : t->loose[0];
    for (int i = 0; i < t->loose_count; i++) {
        int end = t->loose[i];
        if (can_link(t, last, end)) {
            int next_last = t->far_end[end];
            link_ends(t, last, end);
            last = next_last;
        }
    }
    keep_loose_ends(t);
}

/* ---- The tour ---- */

static void find_trails(tour *t)
{
    const vtgi_plan *plan = t->plan;
    for (int end = 0; end < plan->ends; end++)
        t->far_end[end] = VTGI_NO_END;
    for (int start = 0; start < plan->ends; start++) {
        if (plan->mate[start] != VTGI_NO_END || t->far_end[start] != VTGI_NO_END)
            continue;
        bool fixed = false;
        int last = start;
        for (int end = start; end != VTGI_NO_END; end = plan->mate[last]) {
            last = end ^ 1;
            fixed |= plan->directed && !vtgi_is_reversible(plan, &plan->at[end], &plan->at[last]);
        }
        t->far_end[start] = last;
        t->far_end[last] = start;
        t->role[start] = !fixed ? EITHER : start & 1 ? EXIT : ENTRY;
        t->role[last] = opposite(t->role[start]);
        t->loose[t->loose_count++] = start;
        t->loose[t->loose_count++] = last;
    }
}

static int first_end(const tour *t)
{
    const vtgi_plan *plan = t->plan;
    int a = t->loose[0], b = t->loose[1];
    if (t->role[a] != EITHER)
        return t->role[a] == ENTRY ? a : b;
    return vtgi_jump_cost(plan, &plan->pen, &plan->at[a]) <=
                   vtgi_jump_cost(plan, &plan->pen, &plan->at[b])
               ? a
               : b;
}

static void write_route(vtgi_plan *plan, int end)
{
    plan->legs = 0;
    plan->route[plan->legs++] = (vtgi_leg){plan->at[end], VTGI_LEG_JUMP};
    for (;;) {
        int last = end ^ 1;
        plan->route[plan->legs++] = (vtgi_leg){plan->at[last], VTGI_LEG_STROKE};
        end = plan->mate[last];
        if (end == VTGI_NO_END)
            return;
        if (plan->vertex[end] != plan->vertex[last]) {
            vtgi_leg *leg = &plan->route[plan->legs++];
            leg->to = plan->at[end];
            link_cost(plan, last, end, &leg->kind);
        }
    }
}

void vtgi_join_tour(vtgi_plan *plan)
{
    tour t = {plan, plan->spare[0], plan->spare[1], plan->spare[2], 0, 0};
    find_trails(&t);
    while (t.loose_count > 2) {
        int before = t.loose_count;
        int reach = t.loose_count > CROWD ? 1 : NEIGHBOURS;
        t.offers = 0;
        for (order kind = BY_ROW; kind < ORDERS; kind++)
            offer_neighbours(&t, kind, reach);
        for (int i = 0; i < t.loose_count; i++)
            offer_retraces(&t, t.loose[i]);
        take_offers(&t);
        if (t.loose_count > before - before / 16 - 1)
            link_in_order(&t);
    }
    write_route(plan, first_end(&t));
}
