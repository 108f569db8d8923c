/* The palette: red, green, blue and brightness, one bit each. */
#include "chip.h"

#define ENTRY_STEP 0x10

void vtgi_vis3_entry_color(uint8_t entry, vtgx_rgb *rgb)
{
    uint8_t on = entry & VIS3_BRIGHT ? VIS3_DIM_LEVEL : VIS3_BRIGHT_LEVEL;
    uint8_t off = entry >> 4 == (VIS3_RED | VIS3_GREEN | VIS3_BLUE) >> 4 ? VIS3_GRAY_LEVEL : 0;

    rgb->red = entry & VIS3_RED ? off : on;
    rgb->green = entry & VIS3_GREEN ? off : on;
    rgb->blue = entry & VIS3_BLUE ? off : on;
}

static uint8_t difference(uint8_t a, uint8_t b)
{
    return (uint8_t)(a > b ? a - b : b - a);
}

static unsigned port_of(const vtgx *g, uint8_t index)
{
    return (unsigned)index << 8 | VIS3_BOARD(g)->base | VIS3_PALETTE;
}

void vtgi_vis3_set_palette(vtgx *g, uint8_t index, const vtgx_rgb *rgb)
{
    vtgx_rgb shown;
    unsigned distance, least = 0xFFFFU;
    uint8_t entry = 0, nearest = 0;

    do {
        vtgi_vis3_entry_color(entry, &shown);
        distance = difference(shown.red, rgb->red);
        distance += difference(shown.green, rgb->green);
        distance += difference(shown.blue, rgb->blue);
        if (distance < least) {
            least = distance;
            nearest = entry;
        }
        entry = (uint8_t)(entry + ENTRY_STEP);
    } while (entry);
    g->link->write(g->link, port_of(g, index), nearest);
}

void vtgi_vis3_get_palette(vtgx *g, uint8_t index, vtgx_rgb *rgb)
{
    vtgi_vis3_entry_color(g->link->read(g->link, port_of(g, index)), rgb);
}
