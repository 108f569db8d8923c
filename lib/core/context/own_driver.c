/* The start of a context with the program's own driver. */
#include "core/driver/context.h"

void vtgx_init(VTGI_CONTEXT, const vtgx_driver *driver, const vtgx_info *info, void *board,
               vtgx_link *link)
{
#if VTGI_SMALL_MACHINE
    vtgi_init(vtgi_caller, driver, info, board, link, NULL);
#else
    vtgi_init(g, driver, info, board, link, 0);
#endif
}
