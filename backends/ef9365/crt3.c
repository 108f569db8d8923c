/* The full CRT3 driver: the chip's hooks, with inverting done by reading back. */
#include <vintgfx/crt3.h>

#include "ef9365/chip.h"

VTGI_HOT;

static uint8_t fetch(VTGI_CONTEXT)
{
    VTGI_LOCAL uint8_t dots;

    vtgi_ef_command(g, EF_FETCH);
    dots = vtgi_ef_get(g, CRT3_READBACK);
    if (!(CHIP->flags & VTGX_CRT3_LIT_HIGH))
        dots = (uint8_t)~dots;
    if (CHIP->flags & VTGX_CRT3_MSB_LEFT)
        return dots;
    return vtgi_ef_mirror(dots);
}

static void show(VTGI_CONTEXT, uint8_t visible)
{
    vtgi_ef_put(g, visible ? VTGI_PAIR(CRT3_MONITOR_GRAPHICS, 0) : VTGI_PAIR(CRT3_MONITOR_TEXT, 0));
}

static int locate(VTGI_CONTEXT, vtgx_event *event, unsigned milliseconds)
{
    return vtgi_ef_locate(g, event, milliseconds, NULL);
}

/* With VTGI_FOR_SIZE it has fewer hooks. */
static const vtgx_driver driver = EF_DRIVER(show, NULL /* page */, NULL /* pan */, locate);

static const vtgx_info info = EF_INFO("crt3", EF9366_HEIGHT, 1, VTGX_TRAIT_EF9365_PORTS,
                                      EF_FEATURES, VTGX_FEATURE_BIT(VTGX_FEATURE_INVERT));

void vtgx_crt3_init(VTGI_CONTEXT, vtgx_crt3 *board, vtgx_link *link, unsigned base, unsigned flags)
{
    VTGI_INIT(&driver, &info, board, link, &vtgi_ef_residence);
    vtgi_crt3_start(g, base);
    CHIP->flags = (uint8_t)flags;
    CHIP->fetch = fetch;
    CHIP->invert = vtgi_ef_invert;
    /* The screen has just been cleared, so dots that seem lit show the polarity to be wrong. */
    if (fetch(g) == 0xFF)
        CHIP->flags ^= VTGX_CRT3_LIT_HIGH;
}
