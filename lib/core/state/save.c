/* Saving and restoring the drawing state. */
#include <string.h>
#include <vintgfx/state.h>

#include "core/context/current.h"
#include "core/context/state.h"

void vtgx_save_state(const VTGI_CONTEXT, vtgx_state *state)
{
    VTGI_ENTER();
    if (!state)
        return;
    memcpy(&state->context, g, sizeof *g);
    memset(state->reserved, 0, sizeof state->reserved);
}

/* These members of the core are no drawing state, so they stay as they are now. */
static void keep_life(vtgx *to, const vtgx *now)
{
    to->core.owner = now->core.owner;
    to->core.status = now->core.status;
    to->core.cause = now->core.cause;
    to->core.finished = now->core.finished;
    to->core.cursor = now->core.cursor;
    to->core.cursor_shown = now->core.cursor_shown;
    to->core.inverted = now->core.inverted;
    to->core.scratch = now->core.scratch;
    to->core.scratch_size = now->core.scratch_size;
    to->core.host = now->core.host;
    to->core.residence = now->core.residence;
}

void vtgx_restore_state(VTGI_CONTEXT, const vtgx_state *state)
{
    vtgx now;

    VTGI_ENTER();
    if (!state || state->context.board != g->board || state->context.link != g->link) {
        vtgi_bad_argument(g, "the state was not saved from this context");
        return;
    }
    memcpy(&now, g, sizeof now);
    memcpy(&g->core, &state->context.core, sizeof g->core);
    keep_life(g, &now);
    VTGI_SET_AXES_KNOWN(0);
    g->text = state->context.text;
    g->exact = state->context.exact;
    vtgi_apply_ink(g);
}
