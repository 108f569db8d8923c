/* Writing the palette. */
#include "chip.h"

#define SIGNALS 3
#define GRAY_ENTRY (VIS3_RED | VIS3_GREEN | VIS3_BLUE)

/* An entry, whose bits are low for on, and how far its colour is from the one wanted. */
typedef struct choice {
    uint8_t wanted[SIGNALS];
    uint8_t entry;
    unsigned distance;
} choice;

static uint8_t difference(uint8_t a, uint8_t b)
{
    return (uint8_t)(a > b ? a - b : b - a);
}

/* Tries each signal at `level` or off, whichever is nearer. The grey has no signal to turn off. */
static void try_level(choice *best, uint8_t level, uint8_t entry)
{
    uint8_t signal = VIS3_RED, index, miss;
    unsigned distance = 0;

    for (index = 0; index < SIGNALS; ++index, signal = (uint8_t)(signal << 1)) {
        miss = difference(best->wanted[index], level);
        if (level != VIS3_GRAY_LEVEL && miss >= best->wanted[index]) {
            miss = best->wanted[index];
            entry |= signal;
        }
        distance += miss;
    }
    if (distance <= best->distance) {
        best->distance = distance;
        best->entry = entry;
    }
}

void vtgi_vis3_set_palette(VTGI_CONTEXT, uint8_t index, const vtgx_rgb *rgb)
{
    VTGI_LOCAL choice best;

    best.wanted[0] = rgb->red;
    best.wanted[1] = rgb->green;
    best.wanted[2] = rgb->blue;
    best.entry = 0;
    best.distance = 0xFFFFU;
    /* Of equally near ones the last wins, so black is not taken for bright with all signals off. */
    try_level(&best, VIS3_BRIGHT_LEVEL, 0);
    try_level(&best, VIS3_GRAY_LEVEL, GRAY_ENTRY);
    try_level(&best, VIS3_DIM_LEVEL, VIS3_BRIGHT);
    vtgi_out(g, VIS3_PALETTE_PORT(g, index), best.entry);
}
