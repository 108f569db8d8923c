/* Lets SDCC take the glue's branch for z88dk, whose <cpm.h> has this function. */
#include <vintgfx/cpm.h>

#define bdos(function, argument) vtgx_cpm_bdos(function, (unsigned)(argument))
