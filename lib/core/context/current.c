/* Changing the context that an 8-bit machine works on. */
#include <string.h>

#include "core/context/current.h"

#if VTGI_SMALL_MACHINE

vtgx g[1];
vtgx *vtgi_current;
void (*vtgi_reentered)(void);
uint8_t vtgi_direct_ports;

static unsigned sum_when_entered;
static unsigned sum;

static void add_to_sum(const void *start, size_t size)
{
    VTGI_ZERO_PAGE const uint8_t *byte = start;

    for (; size; --size)
        sum += (sum << 1) + *byte++;
}

/*
 * A program may drop a context without closing it, and use its memory for something else. The
 * library does not touch these bytes while the context is current, so a change gives that away.
 */
static void sum_program_copy(void)
{
    sum = 0;
    add_to_sum(&vtgi_current->core, sizeof g->core);
    if (g->core.residence)
        add_to_sum(g->board, g->core.residence->size);
}

void vtgi_leave(void)
{
    if (vtgi_reentered)
        vtgi_reentered();
    if (!vtgi_current)
        return;
    sum_program_copy();
    if (sum == sum_when_entered) {
        memcpy(&vtgi_current->core, &g->core, sizeof g->core);
        if (g->core.residence)
            memcpy(g->board, g->core.residence->copy, g->core.residence->size);
    }
    vtgi_current = NULL;
}

void vtgi_switch(const vtgx *context)
{
    VTGI_ZERO_PAGE const vtgi_residence *residence;

    vtgi_leave();
    vtgi_current = (vtgx *)context;
    memcpy(g, context, sizeof g);
    sum_program_copy();
    sum_when_entered = sum;
    residence = g->core.residence;
    if (residence) {
        memcpy(residence->copy, g->board, residence->size);
        if (residence->resume)
            residence->resume();
    }
}

void vtgi_publish(void)
{
    memcpy(vtgi_current, g, VTGI_PUBLIC_SIZE);
}

#endif
