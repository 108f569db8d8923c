/* Writing the palette. */
#include "chip.h"

#define ENTRY_STEP 0x10

static uint8_t difference(uint8_t a, uint8_t b)
{
    return (uint8_t)(a > b ? a - b : b - a);
}

void vtgi_vis3_set_palette(VTGI_CONTEXT, uint8_t index, const vtgx_rgb *rgb)
{
    vtgx_rgb shown;
    unsigned distance, least = 0xFFFFU;
    uint8_t entry = 0, nearest = 0;

    do {
        vtgi_vis3_entry_color(entry, &shown);
        distance = difference(shown.red, rgb->red);
        distance += difference(shown.green, rgb->green);
        distance += difference(shown.blue, rgb->blue);
        if (distance <= least) {
            least = distance;
            nearest = entry;
        }
        entry = (uint8_t)(entry + ENTRY_STEP);
    } while (entry);
    vtgi_out(g, VIS3_PALETTE_PORT(g, index), nearest);
}
