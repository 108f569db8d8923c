/* Filled boxes, from the chip's 4x4 block scaled up to 64x64. No pixel is touched twice. */
#include "ef9365/chip.h"

#include <string.h>

void vtgi_ef_set_size(vtgx_ef9365 *chip, uint8_t across, uint8_t up)
{
    uint8_t size = (uint8_t)(across << 4 | (up & 15));

    if (size != chip->size) {
        chip->size = size;
        vtgi_ef_put(chip, EF_CSIZE, size);
    }
}

/* The scale of the next block, where `span` + 1 pixels are left. */
static uint8_t block_scale(unsigned span)
{
    return span >= EF_MAX_SCALE * EF_BLOCK_SIDE ? EF_MAX_SCALE
                                                : (uint8_t)((uint8_t)span / EF_BLOCK_SIDE + 1);
}

/* Fills the box's lowest rows, as many as one block is high, and takes them off it. */
static void fill_band(vtgx_ef9365 *chip, vtgx_box *box)
{
    uint8_t up = block_scale(box->y1 - box->y0);

    vtgi_ef_move(chip, box->x0, box->y0);
    box->y0 += (uint8_t)(up * EF_BLOCK_SIDE);
    while (chip->at.x <= box->x1) {
        uint8_t across = block_scale(box->x1 - chip->at.x);

        vtgi_ef_set_size(chip, across, up);
        vtgi_ef_command(chip, EF_BLOCK_4X4);
        chip->at.x += (uint8_t)(across * EF_BLOCK_SIDE);
    }
}

void vtgi_ef_fill(vtgx_ef9365 *chip, const vtgx_box *box)
{
    vtgx_box rest;

    /* Lines trim the box until blocks fit it both ways. */
    memcpy(&rest, box, sizeof rest);
    for (;;) {
        int width = rest.x1 - rest.x0 + 1, height = rest.y1 - rest.y0 + 1;
        uint8_t odd_columns = (uint8_t)width & (EF_BLOCK_SIDE - 1);

        if (!width || !height)
            return;
        if (height & (EF_BLOCK_SIDE - 1) && (width >= height || !odd_columns)) {
            /* Going to and fro saves writing X. */
            if (chip->at.x == rest.x1)
                vtgi_ef_vector(chip, rest.x1, rest.y0, rest.x0, rest.y0);
            else
                vtgi_ef_vector(chip, rest.x0, rest.y0, rest.x1, rest.y0);
            ++rest.y0;
        } else if (odd_columns) {
            vtgi_ef_vector(chip, rest.x0, rest.y0, rest.x0, rest.y1);
            ++rest.x0;
        } else {
            fill_band(chip, &rest);
        }
    }
}

int vtgi_ef_box(vtgx *g, const vtgx_box *box, const uint8_t *pattern)
{
    vtgx_ef9365 *chip = vtgi_ef_begin(g, EF_SOLID);

    if (pattern)
        return vtgi_ef_hatch(chip, box, pattern);
    if (box->x1 - box->x0 == EF_WIDTH - 1 && box->y1 - box->y0 == g->info.height - 1 &&
        g->mode != VTGX_MODE_INVERT)
        vtgi_ef_command(chip, EF_SCAN);
    else
        vtgi_ef_fill(chip, box);
    return 1;
}
