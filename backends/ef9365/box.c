/* Filled boxes, from the chip's 4x4 block scaled up to 64x64. No pixel is touched twice. */
#include "ef9365/chip.h"

#include <string.h>

void vtgi_ef_set_size(vtgx_ef9365 *chip, unsigned scales)
{
    if (scales == chip->scales)
        return;
    chip->scales = scales;
    vtgi_ef_put(chip, EF_PAIR(EF_CSIZE, EF_HIGH(scales) << 4 | (EF_LOW(scales) & 15)));
}

/* The scale of the next block, where `span` + 1 pixels are left. */
static uint8_t block_scale(unsigned span)
{
    if (span >= EF_MAX_SCALE * EF_BLOCK_SIDE)
        return EF_MAX_SCALE;
    return (uint8_t)((uint8_t)span >> 2) + 1;
}

/* Fills the lowest rows between two corners, as many as one block is high, and takes them off. */
static void fill_band(vtgx_ef9365 *chip, vtgx_point *corners)
{
    uint8_t up = block_scale(corners[1].y - corners[0].y);
    int span;

    vtgi_ef_move(chip, corners);
    corners[0].y += (uint8_t)(up * EF_BLOCK_SIDE);
    while ((span = corners[1].x - chip->at.x) >= 0) {
        uint8_t across = block_scale(span);

        chip->at.x += (uint8_t)(across * EF_BLOCK_SIDE);
        vtgi_ef_set_size(chip, EF_PAIR(across, up));
        vtgi_ef_command(chip, EF_BLOCK_4X4);
    }
}

/* Lines trim the box until blocks fit it both ways. */
static void fill(vtgx_ef9365 *chip, const vtgx_box *box)
{
    vtgx_point rest[2], end;

    memcpy(rest, box, sizeof rest);
    for (;;) {
        unsigned width = rest[1].x - rest[0].x + 1, height = rest[1].y - rest[0].y + 1;
        uint8_t odd_columns = (uint8_t)width & (EF_BLOCK_SIDE - 1);

        if (!width || !height)
            return;
        end = rest[1];
        if (height & (EF_BLOCK_SIDE - 1) && (width >= height || !odd_columns)) {
            vtgi_ef_move(chip, rest);
            end.y = rest[0].y++;
        } else if (odd_columns) {
            vtgi_ef_move(chip, rest);
            end.x = rest[0].x++;
        } else {
            fill_band(chip, rest);
            continue;
        }
        vtgi_ef_draw(chip, &end);
    }
}

static uint8_t is_whole_screen(const vtgx *g, const vtgx_box *box)
{
    return !(box->x0 | box->y0) && box->x1 == EF_WIDTH - 1 && box->y1 + 1 == g->info.height;
}

int vtgi_ef_box(vtgx *g, const vtgx_box *box, const uint8_t *pattern)
{
    vtgx_ef9365 *chip = vtgi_ef_begin(g, EF_SOLID);

    if (pattern)
        return vtgi_ef_hatch(chip, box, pattern);
    if (chip->mode != VTGX_MODE_INVERT && is_whole_screen(g, box))
        vtgi_ef_command(chip, EF_SCAN);
    else
        fill(chip, box);
    return 1;
}
