/* Reading the palette: red, green, blue and brightness, one bit each. */
#include "chip.h"

void vtgi_vis3_entry_color(uint8_t entry, vtgx_rgb *rgb)
{
    uint8_t on = entry & VIS3_BRIGHT ? VIS3_DIM_LEVEL : VIS3_BRIGHT_LEVEL;
    uint8_t off = entry >> 4 == (VIS3_RED | VIS3_GREEN | VIS3_BLUE) >> 4 ? VIS3_GRAY_LEVEL : 0;

    rgb->red = entry & VIS3_RED ? off : on;
    rgb->green = entry & VIS3_GREEN ? off : on;
    rgb->blue = entry & VIS3_BLUE ? off : on;
}

void vtgi_vis3_get_palette(VTGI_CONTEXT, uint8_t index, vtgx_rgb *rgb)
{
    vtgi_vis3_entry_color(vtgi_in(g, VIS3_PALETTE_PORT(g, index)), rgb);
}
