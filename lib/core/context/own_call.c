#include <string.h>

#include "core/context/own_call.h"

#if VTGI_SMALL_MACHINE

/* The copies lie in the free memory below the stack, which may still grow by this much. */
#define STACK_MARGIN 1280

/* Only the linker knows where the variables are. lib/cpm and lib/cbm each have this in statics.s.
 */
extern const struct {
    uint8_t *start;
    size_t size;
    uint8_t *free; /* where the program's variables end */
} vtgi_statics;

uint8_t vtgi_is_static(const void *memory)
{
    return (size_t)((const uint8_t *)memory - vtgi_statics.start) < vtgi_statics.size;
}

static void set_statics_aside(void)
{
    VTGI_ZERO_PAGE vtgi_own_call *call = vtgi_running_call;
    uint8_t *room = call->outer ? call->outer->set_aside : (uint8_t *)call - STACK_MARGIN;

    vtgi_reentered = NULL;
    vtgi_current = call->context;
    room -= vtgi_statics.size;
    if (room >= vtgi_statics.free)
        memcpy(room, vtgi_statics.start, vtgi_statics.size);
    else
        vtgx_fail(g, VTGX_ERROR_MEMORY, NULL);
    call->set_aside = room;
}

static void take_statics_back(VTGI_ZERO_PAGE const vtgi_own_call *call)
{
    uint8_t *room = call->set_aside;

    vtgi_leave();
    if (room >= vtgi_statics.free) {
        if (vtgi_is_static(call->output))
            memcpy(room + (call->output - vtgi_statics.start), call->output, call->output_size);
        memcpy(vtgi_statics.start, room, vtgi_statics.size);
        g->core.status = call->context->core.status;
        g->core.cause = call->context->core.cause;
        vtgi_stand_for(call->context);
    } else {
        vtgi_switch(call->context);
    }
}

void vtgi_begin_own_call(VTGI_ZERO_PAGE vtgi_own_call *call)
{
    call->outer = vtgi_running_call;
    call->context = vtgi_current;
    call->set_aside = call->output = NULL;
    memcpy(call->shown, vtgi_current, sizeof call->shown);
    vtgi_publish();
    vtgi_running_call = call;
    vtgi_reentered = set_statics_aside;
    vtgi_current = NULL;
}

int vtgi_end_own_call(int result)
{
    VTGI_ZERO_PAGE vtgi_own_call *call = vtgi_running_call;

    vtgi_reentered = NULL;
    if (call->set_aside)
        take_statics_back(call);
    vtgi_running_call = call->outer;
    vtgi_current = call->context;
    memcpy(vtgi_current, call->shown, sizeof call->shown);
    return result;
}

#endif
