/* The driver's state; starting and clearing the chip. */
#include "ef9365/chip.h"

#if VTGI_SMALL_MACHINE
vtgx_ef9365 vtgi_ef_chip[1];

#ifdef __CC65__
#define ASSEMBLY_REACHES(base) ((base) == CBM_CHIP)
#else
#define ASSEMBLY_REACHES(base) (!((uint8_t)(base) % EF_REGISTERS))
#endif

static void resume(void)
{
    vtgi_check_ports();
    if (!ASSEMBLY_REACHES(CHIP->base))
        vtgi_direct_ports = 0;
}

const vtgi_residence vtgi_ef_residence = {vtgi_ef_chip, sizeof vtgi_ef_chip, resume};
#endif

#ifdef __SDCC
/* As chip.inc has them. */
VTGI_CHECK_OFFSET(vtgx_ef9365, at, 4);
VTGI_CHECK_OFFSET(vtgx_ef9365, style, 11);
VTGI_CHECK_OFFSET(vtgx_ef9365, invert, 21);
#endif

void vtgi_ef_attach(VTGI_CONTEXT, unsigned base)
{
    CHIP->base = base;
    /* At power-on the chip may be in the middle of anything. */
    CHIP->busy = 1;
#if VTGI_SMALL_MACHINE
    resume();
#endif
}

void vtgi_ef_reset(VTGI_CONTEXT)
{
    vtgi_ef_command(g, EF_RESET);
    vtgi_ef_put(g, VTGI_PAIR(EF_CTRL1, EF_DOWN | EF_PEN));
}

void vtgi_ef_clear(VTGI_CONTEXT)
{
    /* No source says what the CBM board's inverter, if it may be on, makes of a clear. */
    if (CHIP->mode >= VTGX_MODE_INVERT)
        vtgi_ef_set_mode(g, VTGX_MODE_SET);
    vtgi_ef_command(g, EF_CLEAR);
}

void vtgi_ef_close(VTGI_CONTEXT)
{
    vtgi_ef_wait(g);
}
