#include <vintgfx/hardcopy.h>

#include "commands.h"

#if VTGX_BASIC_REALS
#include <vintgfx/host.h>

/* On a host, the model knows what a device without readback shows. */
static uint8_t print_from_model(const vtgx_basic *basic, vtgx_link *printer)
{
    vtgx *g = basic->g;
    const vtgx_image *screen;

    if (vtgx_support(g, VTGX_FEATURE_READBACK))
        return 0;
    if (basic->hidden)
        vtgx_show(g, 1);
    screen = vtgx_get_screen(g);
    if (screen != NULL && vtgx_image_hardcopy(screen, printer, 0) != VTGX_OK)
        vtgx_fail(g, VTGX_ERROR_IO, "the printer failed");
    if (basic->hidden)
        vtgx_show(g, 0);
    return screen != NULL;
}
#endif

void vtgx_basic_hcopy(vtgx_basic *basic, vtgx_link *printer)
{
#if VTGX_BASIC_REALS
    if (print_from_model(basic, printer))
        return;
#endif
    vtgx_hardcopy(basic->g, printer, 0);
}
