/* Waiting for the chip and for the screen. */
#include "ef9365/chip.h"

/* After a flush a program may use the ports itself, so the driver trusts no register. */
void vtgi_ef_flush(VTGI_CONTEXT)
{
    vtgi_ef_wait(g);
#if !VTGI_SMALL_MACHINE
    CHIP->at.x = -1;
    CHIP->busy = 1;
    /* No delta of 0 is ever written. */
    CHIP->delta_x = 0;
    CHIP->delta_y = 0;
#endif
    CHIP->style = EF_UNKNOWN;
    CHIP->mode = EF_UNKNOWN;
    CHIP->scales = 0;
    CHIP->latch |= EF_UNKNOWN;
}

int vtgi_ef_wait_blank(VTGI_CONTEXT)
{
    vtgi_ef_wait(g);
    vtgi_poll(g, CHIP->base, VTGI_PAIR(EF_BLANKING, 0));
    vtgi_poll(g, CHIP->base, VTGI_PAIR(EF_BLANKING, EF_BLANKING));
    return 1;
}
