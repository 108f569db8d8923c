/* CP/M's console, for vtgx_key() on a board without a keyboard. */
#include "bdos.h"
#include "core/context/current.h"
#include "wait.h"

#include <vintgfx/cpm.h>

/* Far less than lies between two keys, and far more than the BDOS takes to look. */
#define STEP_MILLISECONDS 8

int vtgi_machine_key(unsigned milliseconds)
{
    for (;;) {
        const uint8_t key = (uint8_t)vtgx_cpm_bdos(BDOS_DIRECT_CONSOLE, BDOS_CONSOLE_INPUT);
        const unsigned step = milliseconds < STEP_MILLISECONDS ? milliseconds : STEP_MILLISECONDS;

        if (key)
            return key;
        if (!step)
            return -1;
        vtgi_cpm_wait(step);
        milliseconds -= step;
    }
}
