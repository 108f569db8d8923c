/* The GDC's pattern bytes and zoom factors, sent only when they change. */
#include <string.h>

#include "chip.h"

VTGI_HOT;

void vtgi_vis3_tile(VTGI_CONTEXT, const uint8_t *bytes, unsigned first_and_count)
{
    VTGI_LOCAL uint8_t count;
    uint8_t *held = VIS3->tile + VTGI_HIGH(first_and_count);

    for (count = VTGI_LOW(first_and_count); *bytes == *held; ++bytes, ++held)
        if (!--count)
            return;
    while (bytes[count - 1] == held[count - 1])
        --count;
    memcpy(held, bytes, count);
    vtgi_vis3_command(g, (uint8_t)(GDC_PRAM + GDC_TILE + (held - VIS3->tile)));
    vtgi_vis3_bytes(g, held, count);
}

void vtgi_vis3_solid_lines(VTGI_CONTEXT)
{
    static const uint8_t solid[2] = {0xFF, 0xFF};

    if ((VIS3->tile[0] & VIS3->tile[1]) != 0xFF)
        vtgi_vis3_tile(g, solid, VTGI_PAIR(0, sizeof solid));
}

void vtgi_vis3_set_zoom(VTGI_CONTEXT, unsigned mask_and_value)
{
    uint8_t zoom = (uint8_t)((VIS3->zoom & ~VTGI_HIGH(mask_and_value)) | VTGI_LOW(mask_and_value));

    if (zoom == VIS3->zoom)
        return;
    VIS3->zoom = zoom;
    vtgi_vis3_command(g, GDC_ZOOM);
    vtgi_vis3_byte(g, VIS3->zoom);
}
