/* Reading through the FIFO. z80/reply.s is this file's twin. */
#include "chip.h"

uint8_t vtgi_vis3_reply(VTGI_CONTEXT)
{
    VIS3_AWAIT(g, GDC_DATA_READY, GDC_DATA_READY);
    return vtgi_in(g, VIS3->base | VIS3_DATA);
}
