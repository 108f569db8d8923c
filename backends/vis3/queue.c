/* The card's ports, through any link. */
#include "chip.h"

#if VTGI_SMALL_MACHINE
#define await_empty(g) await_empty()
#endif

void vtgi_vis3_out(VTGI_CONTEXT, unsigned port_and_value)
{
    vtgi_out(g, (uint8_t)(VIS3->base | VTGI_HIGH(port_and_value)), VTGI_LOW(port_and_value));
}

void vtgi_vis3_await(VTGI_CONTEXT, unsigned mask_and_value)
{
    vtgi_poll(g, (uint8_t)(VIS3->base | VIS3_STATUS), mask_and_value);
}

/* Asking for "not full" too exposes an empty slot, whose bus reads FFh. */
static void await_empty(VTGI_CONTEXT)
{
    VIS3_AWAIT(g, GDC_FIFO_EMPTY | GDC_FIFO_FULL, GDC_FIFO_EMPTY);
    VIS3->room = GDC_FIFO_SIZE;
}

void vtgi_vis3_queue(VTGI_CONTEXT, unsigned port_and_value)
{
    if (!VIS3->room)
        await_empty(g);
    VIS3->room--;
    vtgi_vis3_out(g, port_and_value);
}

/* The drawing flag has gaps, but a byte leaves the FIFO only when all before it is done. */
void vtgi_vis3_settle(VTGI_CONTEXT)
{
    vtgi_vis3_command(g, GDC_WDAT | (VIS3->ink & GDC_MODE_BITS));
    await_empty(g);
}
