#include "core/context/host_state.h"
#include "core/context/state.h"

static uint8_t is_entry(VTGI_CONTEXT, int index)
{
    if ((unsigned)index < (unsigned)g->info.colors)
        return 1;
    vtgi_bad_argument(g, "no such palette entry");
    return 0;
}

void vtgx_palette(VTGI_CONTEXT, int index, int red, int green, int blue)
{
    vtgx_rgb rgb;

    VTGI_ENTER();
    if (!vtgi_require(g, VTGX_FEATURE_PALETTE, "palette") || !is_entry(g, index))
        return;
    if ((unsigned)(red | green | blue) > 255) {
        vtgi_bad_argument(g, "colour level not in 0-255");
        return;
    }
    rgb.red = (uint8_t)red;
    rgb.green = (uint8_t)green;
    rgb.blue = (uint8_t)blue;
    VTGI_USE_COLOR(g, index);
    g->driver->set_palette(g, (uint8_t)index, &rgb);
}

void vtgx_get_palette(VTGI_CONTEXT, int index, vtgx_rgb *rgb)
{
    VTGI_ENTER();
    if (!rgb)
        vtgi_bad_argument(g, "no place for the colour");
    else if (!is_entry(g, index))
        vtgx_default_color(0, rgb);
    else if (g->driver->get_palette && !g->core.finished)
        g->driver->get_palette(g, (uint8_t)index, rgb);
    else
        vtgx_default_color((uint8_t)index, rgb);
}
