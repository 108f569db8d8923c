/* The GDC's pattern bytes and zoom factors, sent only when they change. */
#include "chip.h"

void vtgi_vis3_tile(vtgx_vis3 *board, const uint8_t *tile, uint8_t first, uint8_t last)
{
    uint8_t *held = board->tile;

    while (tile[first] == held[first])
        if (first++ == last)
            return;
    while (tile[last] == held[last])
        last--;
    vtgi_vis3_command(board, GDC_PRAM + GDC_TILE + first);
    do
        vtgi_vis3_byte(board, held[first] = tile[first]);
    while (first++ != last);
}

void vtgi_vis3_solid_lines(vtgx_vis3 *board)
{
    static const uint8_t solid[2] = {0xFF, 0xFF};

    vtgi_vis3_tile(board, solid, 0, 1);
}

void vtgi_vis3_set_zoom(vtgx_vis3 *board, unsigned mask_and_value)
{
    uint8_t zoom = (uint8_t)((board->zoom & ~(mask_and_value >> 8)) | mask_and_value);

    if (zoom == board->zoom)
        return;
    board->zoom = zoom;
    vtgi_vis3_command(board, GDC_ZOOM);
    vtgi_vis3_byte(board, zoom);
}
