/* The device `vis3`. */
#include "card.h"

#include <stdlib.h>
#include <vintgfx/vis3.h>

#define MOVE_WRITES 7   /* CURS and MASK */
#define FIGURE_WRITES 3 /* FIGS with its type, and FIGD */

static const vtgi_option options[] = {
    {"base", "PORT", "first of the card's 16 ports (A0)"},
    {"crystal", "8.34|8", "its clock in MHz (8.34)"},
    {"memory", "64k|256k", "words fitted: 512x512 or 1020x1024 pixels (64k)"},
    {"slave", NULL, "take vertical sync from another card"},
    {"flash", NULL, "draw outside the blanking too: faster, but it streaks the picture"},
    {"dma", NULL, "move blocks by DMA"},
    {NULL, NULL, NULL}};

unsigned vtgi_vis3_base_option(vtgi_spec *spec)
{
    long base = vtgi_spec_address(spec, "base", 0xF0, VTGX_VIS3_BASE);

    if (base % 16 == 0)
        return (unsigned)base;
    vtgi_spec_refuse(spec, "base must be a multiple of 10h, not %lXh", base);
    return VTGX_VIS3_BASE;
}

unsigned vtgi_vis3_flag_options(vtgi_spec *spec)
{
    /* Every second choice sets the flag. */
    static const char *const crystals[] = {"8.34", "8", "8340", "8000", NULL};
    static const char *const memories[] = {"64k", "256k", "64", "256", NULL};

    return (vtgi_spec_choice(spec, "crystal", crystals) % 2 ? VTGX_VIS3_8MHZ : 0U) |
           (vtgi_spec_choice(spec, "memory", memories) % 2 ? VTGX_VIS3_256K : 0U) |
           (vtgi_spec_has(spec, "slave") ? VTGX_VIS3_SLAVE : 0U) |
           (vtgi_spec_has(spec, "flash") ? VTGX_VIS3_FLASH : 0U);
}

static void open_card(vtgx *g, void *board, vtgx_link *link, vtgi_spec *spec)
{
    unsigned base = vtgi_vis3_base_option(spec);
    unsigned flags = vtgi_vis3_flag_options(spec);

    if (vtgi_spec_refused(spec))
        return;
    vtgx_vis3_init(g, board, link, base, flags);
    vtgx_vis3_dma(g, vtgi_spec_has(spec, "dma"));
}

/* Within one polyline a joint needs no move; any other move costs the same however far it goes. */
static unsigned stroke_cost(const vtgx_point *pen, const vtgx_point *from, const vtgx_point *to)
{
    int across = abs(to->x - from->x), up = abs(to->y - from->y);
    unsigned values = !across && !up ? 0 : across == up ? 1 : !across || !up ? 2 : 4;
    bool joined = pen->x == from->x && pen->y == from->y;

    return (joined ? 0 : MOVE_WRITES) + FIGURE_WRITES + 2 * values;
}

const vtgi_device vtgi_vis3_devices[] = {{.name = "vis3",
                                          .summary = "VIS3 card for the K1520 bus (U82720)",
                                          .output = VTGI_OUTPUT_PORTS,
                                          .options = options,
                                          .board_size = sizeof(vtgx_vis3),
                                          .open = open_card,
                                          .model = &vtgi_vis3_model,
                                          .stroke_cost = stroke_cost},
                                         {.name = NULL}};
