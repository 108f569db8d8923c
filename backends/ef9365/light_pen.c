/* The light pen. The chip notes where the beam was when the pen saw it, to eight dots across. */
#include "ef9365/chip.h"

#define SPACE 0x20

#if VTGI_SMALL_MACHINE
#define search(g, ...) search(__VA_ARGS__)
#endif

/* Searches for one frame and returns XLP. */
static uint8_t search(VTGI_CONTEXT, uint8_t command)
{
    vtgi_ef_command(g, command);
    vtgi_ef_wait(g);
    vtgi_poll(g, CHIP->base, VTGI_PAIR(EF_PEN_DONE, EF_PEN_DONE));
    return vtgi_ef_get(g, EF_PEN_X);
}

/* The searches are also the clock. */
int vtgi_ef_locate(VTGI_CONTEXT, vtgx_event *event, unsigned milliseconds,
                   uint8_t (*pressed)(vtgx *))
{
    VTGI_LOCAL vtgx_event found;
    VTGI_LOCAL uint8_t column;

    for (;; milliseconds -= EF_FRAME_MILLISECONDS) {
        /* The pen needs light, so the screen goes white, but only when a position is wanted. */
        if (pressed != NULL && !pressed(g))
            search(g, EF_SEEK_PEN);
        else if (((column = search(g, EF_SEEK_PEN_WHITE)) & EF_PEN_X_FLAGS) == EF_PEN_SEEN)
            break;
        if (milliseconds <= EF_FRAME_MILLISECONDS || g->link->status)
            return 0;
    }
    /* The chip is one byte ahead of the beam. Report that byte's middle. */
    found.x = (uint8_t)(column - EF_PEN_SEEN - 2) * 2;
    found.y = vtgi_ef_get(g, EF_PEN_Y);
    if (g->info.height == EF9365_HEIGHT)
        found.y *= 2;
    found.key = SPACE;
    found.reserved = 0;
    *event = found;
    return 1;
}
