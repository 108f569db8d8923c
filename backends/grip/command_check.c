/* The checks that come before every typed call. */
#include "grip/command.h"

static const char *missing(VTGI_CONTEXT, uint8_t needs)
{
    uint8_t flags;

    /* Every GRIP driver has this hook, and no other driver or filter has. */
    if (vtgi_is_finished(g) || g->driver->clear != vtgi_grip_clear)
        return "a GRIP command on anything but an open grip4 or grip5 without filters";
    flags = GRIP->flags;
    if ((needs & GRIP_NEEDS_5) && !(flags & GRIP_IS_5))
        return "a command of firmware 5.53";
    if ((needs & GRIP_NEEDS_COLOR) && !(flags & VTGX_GRIP_COLOR))
        return "a colour command without a colour card";
    if ((needs & GRIP_NEEDS_PAGES) && (flags & VTGX_GRIP_INTERLACE))
        return "this command with interlace";
    if ((needs & GRIP_NEEDS_REPLIES) && !g->link->receive)
        return "a reply over a one-way link";
    return NULL;
}

uint8_t vtgi_grip_has(VTGI_CONTEXT, uint8_t needs)
{
    const char *cause = missing(g, needs);

    if (cause)
        vtgx_fail(g, VTGX_ERROR_UNSUPPORTED, cause);
    return cause == NULL;
}

void vtgi_grip_refuse(VTGI_CONTEXT, const char *cause)
{
    if (vtgi_grip_has(g, 0))
        vtgx_fail(g, VTGX_ERROR_ARGUMENT, cause);
}

uint8_t vtgi_grip_switch(VTGI_CONTEXT, uint8_t which, int on)
{
    if (!(GRIP->switches & which) == !on)
        return 0;
    GRIP->switches ^= which;
    return 1;
}

void vtgi_grip_console(VTGI_CONTEXT)
{
    /* The Tektronix emulation of 5.53 has set the spacing to 8. */
    if (GRIP_IN_TEK(g) && (GRIP->flags & GRIP_IS_5))
        GRIP->spacing = (uint8_t)((GRIP->spacing & ~GRIP_SPACING_HEIGHT) | GRIP_BLOCK);
    vtgi_grip_emulate(g, GRIP->switches & GRIP_COLOR_CONSOLE ? GRIP_TVI_COLOR : GRIP_TVI);
}

int vtgi_grip_address_height(const VTGI_CONTEXT)
{
    return g->info.height * g->info.aspect_y;
}
