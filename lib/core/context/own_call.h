/*
 * On an 8-bit machine, a call of a hook of the program's own driver. The hook gets the program's
 * context, and may call the library in its turn, on any context. That would overwrite the static
 * variables of the call in progress, so they are then set aside until the hook returns.
 */
#ifndef VTGI_CORE_OWN_CALL_H
#define VTGI_CORE_OWN_CALL_H

#include "core/context/current.h"

#if VTGI_SMALL_MACHINE

#define VTGI_KEPT_POINTS 7

typedef struct vtgi_own_call {
    struct vtgi_own_call *outer;
    vtgx *context;
    uint8_t *set_aside; /* where the static variables are, or NULL */
    uint8_t *output;    /* what the hook writes, which may lie among them */
    size_t output_size;
    uint8_t shown[VTGI_PUBLIC_SIZE]; /* the program's context as it was */

    /* Copies of the arguments, which may lie among them too. */
    uint8_t pattern[8];
    union {
        vtgx_segment segment;
        vtgx_oval oval;
        vtgx_point points[VTGI_KEPT_POINTS];
    } figure;
} vtgi_own_call;

/* The innermost call. */
extern vtgi_own_call *vtgi_running_call;

void vtgi_begin_own_call(vtgi_own_call *call);
/* Gives `result` back. */
int vtgi_end_own_call(int result);

/* Whether `memory` is one of the library's static variables. */
uint8_t vtgi_is_static(const void *memory);

/* A residence's `resume`: puts hooks that make such calls in the place of the program's. */
void vtgi_stand_in_for_driver(void);

#endif

#endif
