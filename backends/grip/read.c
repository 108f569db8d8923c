/* Reading pixels from video RAM, in hexadecimal: that cannot be taken for keys, XON or XOFF. */
#include <string.h>

#include "core/driver/job.h"
#include "grip/grip.h"

struct job {
    vtgx_box box, strip;
    uint8_t *pixels; /* of the strip */
    size_t stride;
    uint8_t plane;
    uint8_t rows; /* of the strip */

    /* The block being read. */
    uint8_t *block;
    uint8_t skipped, wanted; /* its columns left of the box, and a mask of those not right of it */
};
VTGI_JOB_STORAGE;

void vtgi_grip_request(VTGI_CONTEXT, const vtgx_box *strip, uint8_t plane)
{
    VTGI_LOCAL vtgx_box part;

    memcpy(&part, strip, sizeof part);
    part.x0 &= ~7;
    if (GRIP->source != GRIP_CHANNEL_VIDEO || GRIP->plane != plane) {
        vtgi_grip_choose(g, GRIP_SOURCE, &GRIP->source, GRIP_CHANNEL_VIDEO);
        vtgi_grip_choose(g, GRIP_PLANE, &GRIP->plane, plane);
    }
    vtgi_grip_seek(g, part.x0, part.y1);
    vtgi_grip_command_hex(g, GRIP_GET,
                          (unsigned)((part.x1 & ~7) - part.x0 + part.y1 - part.y0 + 1));
}

/* Sets `bit` in each pixel whose bit of `dots` is set, from bit 0 on. */
static void spread(uint8_t *pixel, uint8_t dots, uint8_t bit)
{
    do {
        if (dots & 1)
            *pixel |= bit;
        ++pixel;
    } while ((dots >>= 1) != 0);
}

/* Returns 0 after an error. */
static uint8_t read_block(VTGI_JOB)
{
    VTGI_LOCAL uint8_t rows, dots;
    uint8_t *row = my->block;

    for (rows = my->rows;; row += my->stride) {
        int byte = vtgi_grip_hex_reply(g);

        if (byte < 0)
            return 0;
        dots = (uint8_t)((uint8_t)byte & my->wanted) >> my->skipped;
        if (dots)
            spread(row, dots, (uint8_t)(1 << my->plane));
        if (!--rows)
            return 1;
    }
}

static void read_strip(VTGI_JOB)
{
    VTGI_LOCAL uint8_t blocks;

    vtgi_grip_request(g, &my->strip, my->plane);
    my->block = my->pixels;
    my->skipped = (uint8_t)my->strip.x0 & 7;
    my->wanted = 0xFF;
    for (blocks = (uint8_t)((unsigned)(my->strip.x1 - (my->strip.x0 & ~7)) >> 3); blocks;
         --blocks) {
        if (!read_block(VTGI_MINE) || !vtgi_grip_skip_reply(g, GRIP_BLOCK - my->rows))
            return;
        my->block += (uint8_t)(GRIP_BLOCK - my->skipped);
        my->skipped = 0;
    }
    my->wanted = (uint8_t)((2 << ((uint8_t)my->strip.x1 & 7)) - 1);
    if (read_block(VTGI_MINE))
        vtgi_grip_end_reply(g);
}

static void read_plane(VTGI_JOB)
{
    memcpy(&my->strip, &my->box, sizeof my->strip);
    for (;;) {
        my->strip.y0 = my->strip.y1 & ~7;
        if (my->strip.y0 < my->box.y0)
            my->strip.y0 = my->box.y0;
        my->rows = (uint8_t)((uint8_t)my->strip.y1 - (uint8_t)my->strip.y0 + 1);
        read_strip(VTGI_MINE);
        if (my->strip.y0 == my->box.y0)
            return;
        my->strip.y1 = my->strip.y0 - 1;
        my->pixels += my->rows * my->stride;
    }
}

void vtgi_grip_read(VTGI_CONTEXT, const vtgx_box *box, uint8_t *pixels, size_t stride)
{
    VTGI_NEW_JOB;

    memcpy(&my->box, box, sizeof my->box);
    my->stride = stride;
    my->pixels = pixels;
    for (my->strip.y0 = my->box.y0;; ++my->strip.y0, my->pixels += my->stride) {
        memset(my->pixels, 0, (size_t)(my->box.x1 - my->box.x0) + 1);
        if (my->strip.y0 == my->box.y1)
            break;
    }
    for (my->plane = 0; (uint8_t)(1 << my->plane) < g->info.colors; ++my->plane) {
        my->pixels = pixels;
        read_plane(VTGI_MINE);
    }
}
