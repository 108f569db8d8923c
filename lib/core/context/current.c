/* Changing the context that an 8-bit machine works on. */
#include <string.h>

#include "core/context/current.h"

#if VTGI_SMALL_MACHINE

vtgx g[1];
uint8_t vtgi_direct_ports;
uint8_t vtgi_axes_known;

static unsigned sum_when_entered;
static unsigned sum;

/* The current context's residence. */
static vtgi_residence board;

static void add_to_sum(const uint8_t *start, size_t size)
{
    while (size)
        sum += sum + sum + start[--size];
}

/*
 * A program may drop a context without closing it, and use its memory for something else. The
 * library does not touch these bytes while the context is current, so a change gives that away.
 */
static void sum_program_copy(void)
{
    sum = 0;
    add_to_sum((const uint8_t *)&vtgi_current->core, sizeof g->core);
    add_to_sum(g->board, board.size);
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
        memcpy(g->board, board.copy, board.size);
    }
    vtgi_current = NULL;
}

void vtgi_stand_for(const vtgx *context)
{
    vtgi_current = (vtgx *)context;
    sum_program_copy();
    sum_when_entered = sum;
}

void vtgi_switch(const vtgx *context)
{
    vtgi_leave();
    memcpy(g, context, sizeof g);
    vtgi_axes_known = 0;
    memcpy(&board, g->core.residence, sizeof board);
    vtgi_stand_for(context);
    memcpy(board.copy, g->board, board.size);
    if (board.resume)
        board.resume();
}

#endif
