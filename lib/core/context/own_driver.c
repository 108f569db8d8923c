/* The start of a context with the program's own driver. */
#include "core/context/own_call.h"

void vtgx_init(VTGI_CONTEXT, const vtgx_driver *driver, const vtgx_info *info, void *board,
               vtgx_link *link)
{
#if VTGI_SMALL_MACHINE
    static const vtgi_residence residence = {NULL, 0, vtgi_stand_in_for_driver};

    vtgi_init(vtgi_caller, driver, info, board, link, &residence);
    /* The driver's init function may go on to change `info`. */
    vtgi_leave();
#else
    vtgi_init(g, driver, info, board, link, 0);
#endif
}
