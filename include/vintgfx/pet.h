/* The ready link for a 6502 in a Commodore PET or CBM. */
#ifndef VINTGFX_PET_H
#define VINTGFX_PET_H

#include <vintgfx/link.h>

/* Memory-mapped registers. A poll gives up after about a second. */
void VTGX_API vtgx_pet_memory_link(vtgx_link *link) VTGX_CALL;

#endif
