/* Video RAM as channels 3 and 8 see it (manual IV.5.5). */
#include "grip/host/card.h"

enum {
    COLOR_BYTES = 4
};

/* The eight pixels at the video address. Assumed: 0 is the top left corner even after scrolling. */
static uint8_t *addressed(grip_card *card, bool writing)
{
    unsigned address = card->now.channels.video_address;
    bool behind = !card->now.interlaced && (address & GRIP_BACK_PAGE);

    if (behind)
        address ^= GRIP_BACK_PAGE;
    if (writing)
        card->drawn[card->now.bank][vtgi_grip_half(card, behind)] = true;
    unsigned row = address / GRIP_BLOCK_ROW_BYTES * GRIP_BLOCK + address % GRIP_BLOCK;

    return vtgi_grip_page_row(card, behind, (int)row) + (address % GRIP_BLOCK_ROW_BYTES & ~7U);
}

/* Returns the plane of this byte, and steps on. Channel 8 has the ground plane last. */
static unsigned next_plane(grip_card *card, bool in_color)
{
    grip_channels *channels = &card->now.channels;
    unsigned plane = card->now.plane;

    if (in_color)
        plane = channels->color_plane = (channels->color_plane + 1) % COLOR_BYTES;
    if (!in_color || !plane)
        channels->video_address++;
    return plane;
}

/*
 * The manual says both that channel 3 writes the foreground and that it writes the chosen plane.
 * Assumed: the first in the colour emulations, the second in the others.
 */
void vtgi_grip_write_video(grip_card *card, bool in_color, uint8_t byte)
{
    uint8_t *pixels = addressed(card, true);
    uint8_t bit = (uint8_t)(1 << next_plane(card, in_color) & (card->colors - 1));

    for (int i = 0; i < GRIP_BLOCK; i++) {
        bool lit = byte >> i & 1;
        grip_ink ink = {(uint8_t)~bit, lit != (!in_color && card->now.plane_inverted) ? bit : 0};

        if (!in_color && card->now.in_color)
            ink = vtgi_grip_mode_ink(card, GRIP_REPLACE, lit);
        pixels[i] = (pixels[i] & ink.keep) ^ ink.flip;
    }
}

uint8_t vtgi_grip_read_video(grip_card *card, bool in_color)
{
    const uint8_t *pixels = addressed(card, false);
    unsigned plane = next_plane(card, in_color), byte = 0;

    for (int i = 0; i < GRIP_BLOCK; i++)
        byte |= (pixels[i] >> plane & 1U) << i;
    return (uint8_t)(!in_color && card->now.plane_inverted ? ~byte : byte);
}
