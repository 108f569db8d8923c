/* Solid boxes, from the chip's 4x4 block scaled up to 64x64. */
#include <string.h>

#include "ef9365/chip.h"

VTGI_HOT;

#if VTGI_SMALL_MACHINE
#define fill_band(g, ...) fill_band(__VA_ARGS__)
#endif

/* The scale of the next block, where a multiple of four pixels is left. */
static uint8_t block_scale(unsigned pixels)
{
    if (pixels >= EF_MAX_SCALE * EF_BLOCK_SIDE)
        return EF_MAX_SCALE;
    return (uint8_t)pixels >> 2;
}

/* Fills `width` pixels from the pen on with blocks of one height. */
static void fill_band(VTGI_CONTEXT, unsigned width, uint8_t up)
{
    VTGI_LOCAL uint8_t across;

    CHIP->at.x += (int)width;
    do {
        across = block_scale(width);
        width -= (uint8_t)(across * EF_BLOCK_SIDE);
        vtgi_ef_set_size(g, VTGI_PAIR(across, up));
        vtgi_ef_command(g, EF_BLOCK_4X4);
    } while (width);
}

/* Lines trim the box until blocks fit it both ways. */
void vtgi_ef_blocks(VTGI_CONTEXT, const vtgx_box *box)
{
    VTGI_LOCAL vtgx_point rest[2], end;
    VTGI_LOCAL unsigned width, height;
    VTGI_LOCAL uint8_t odd_columns, up;

    memcpy(rest, box, sizeof rest);
    width = (unsigned)(rest[1].x - rest[0].x) + 1;
    height = (unsigned)(rest[1].y - rest[0].y) + 1;
    do {
        odd_columns = (uint8_t)width & (EF_BLOCK_SIDE - 1);
        vtgi_ef_move(g, rest);
        if ((uint8_t)height & (EF_BLOCK_SIDE - 1) && (!odd_columns || width >= height)) {
            end.x = rest[1].x;
            end.y = rest[0].y;
            ++rest[0].y;
            --height;
        } else if (odd_columns) {
            end.x = rest[0].x;
            end.y = rest[1].y;
            ++rest[0].x;
            --width;
        } else {
            up = block_scale(height);
            fill_band(g, width, up);
            up *= EF_BLOCK_SIDE;
            rest[0].y += up;
            height -= up;
            continue;
        }
        vtgi_ef_draw(g, &end);
    } while (width && height);
}
