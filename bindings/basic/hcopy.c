#include <vintgfx/hardcopy.h>

#include "commands.h"

#if VTGX_BASIC_REALS
#include <vintgfx/host.h>

/* On a host, the model knows what a device without readback shows. */
static uint8_t print_from_model(vtgx *g, vtgx_link *printer)
{
    const vtgx_image *screen = vtgi_has(g, VTGX_FEATURE_READBACK) ? NULL : vtgx_get_screen(g);
    vtgx_status status;

    if (screen == NULL)
        return 0;
    status = vtgx_image_hardcopy(screen, printer, 0);
    if (status != VTGX_OK)
        vtgx_fail(g, status, "the printer failed");
    return 1;
}
#endif

void vtgx_basic_hcopy(vtgx_basic *basic, vtgx_link *printer)
{
#if VTGX_BASIC_REALS
    if (print_from_model(basic->g, printer))
        return;
#endif
    vtgx_hardcopy(basic->g, printer, 0);
}
