/* After a flush a program may use the ports itself, so the driver trusts no register. */
#include "ef9365/chip.h"

void vtgi_ef_flush(vtgx *g)
{
    vtgx_ef9365 *chip = g->board;

    vtgi_ef_wait(chip);
    chip->at.x = -1;
    chip->busy = 1;
    /* No delta of 0 is ever written. */
    chip->delta_x = 0;
    chip->delta_y = 0;
    chip->style = EF_UNKNOWN;
    chip->mode = EF_UNKNOWN;
    chip->scales = 0;
    chip->latch |= EF_UNKNOWN;
}
