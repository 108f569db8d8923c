/* Both terminals with nothing but clearing and white lines. */
#include "terminal.h"

/* clang-format off */
static const vtgx_driver driver = {
    VTGX_DRIVER_VERSION,
    /* clear */       vtgi_tek_clear,
    /* point */       NULL,
    /* box */         NULL,
    /* line */        vtgi_tek_line,
    /* flush */       NULL,
    /* close */       vtgi_tek_close
};
/* clang-format on */

void vtgx_tek4010_init_lean(VTGI_CONTEXT, vtgx_tek *board, vtgx_link *link, unsigned baud,
                            unsigned flags)
{
    VTGI_INIT(&driver, &vtgi_tek4010_info, board, link, TEK_RESIDENCE);
    vtgi_tek_start(g, baud, flags);
}

void vtgx_tek4014_init_lean(VTGI_CONTEXT, vtgx_tek *board, vtgx_link *link, unsigned baud,
                            unsigned flags)
{
    VTGI_INIT(&driver, &vtgi_tek4014_info, board, link, TEK_RESIDENCE);
    vtgi_tek_start(g, baud, flags);
}
