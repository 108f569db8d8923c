/*
 * Colours. The GDC writes the same bit to every plane that the colour mask enables, so a colour
 * takes two passes: one sets its planes and one clears the others. The second is left out while
 * nothing has been drawn in those others.
 */
#include "chip.h"

VTGI_HOT;

#if VTGI_SMALL_MACHINE
#define plan_passes(g) plan_passes()
#endif

void vtgi_vis3_ink(VTGI_CONTEXT, uint8_t ink)
{
    uint8_t changes = VIS3->ink ^ ink;

    if (!changes)
        return;
    VIS3->ink = ink;
    VIS3->ready = 0;
    if (changes & VIS3_ALL_PLANES) {
        vtgi_vis3_settle(g);
        VIS3_OUT(g, VIS3_COLOR_MASK, VIS3->ink & VIS3_ALL_PLANES);
    } else {
        vtgi_vis3_command(g, GDC_WDAT | (ink & GDC_MODE_BITS));
    }
}

/* Returns the ink of the first pass, and leaves that of a second in next_ink. */
static uint8_t plan_passes(VTGI_CONTEXT)
{
    uint8_t planes;

    VIS3->next_ink = 0;
    if (g->mode == VTGX_MODE_ERASE)
        return VIS3_ALL_PLANES | GDC_CLEAR;
    planes = (uint8_t)(g->color << 4);
    VIS3->used_planes |= planes;
    if (g->mode == VTGX_MODE_INVERT)
        return planes | GDC_COMPLEMENT;
    if (VIS3->used_planes != planes)
        VIS3->next_ink = (planes ^ VIS3_ALL_PLANES) | GDC_CLEAR;
    if (g->mode == VTGX_MODE_REPLACE)
        return VIS3->used_planes | GDC_REPLACE;
    if (VIS3->next_ink != VIS3->ink)
        return planes | GDC_SET;
    /* Beginning with the pass that the last figure ended on halves the switches. */
    VIS3->next_ink = planes | GDC_SET;
    return VIS3->ink;
}

void vtgi_vis3_first_pass(VTGI_CONTEXT)
{
    uint8_t ink;

    if (VTGI_LOW(VIS3->ready) == g->color && VTGI_HIGH(VIS3->ready) == g->mode)
        return;
    ink = plan_passes(g);
    vtgi_vis3_ink(g, ink);
    VIS3->ready = VIS3->next_ink ? 0 : VTGI_PAIR(g->mode, g->color);
}

uint8_t vtgi_vis3_next_pass(VTGI_CONTEXT)
{
    if (!VIS3->next_ink)
        return 0;
    vtgi_vis3_ink(g, VIS3->next_ink);
    VIS3->next_ink = 0;
    return 1;
}

void vtgi_vis3_draw(VTGI_CONTEXT, const vtgi_vis3_figure *figure)
{
    vtgi_vis3_first_pass(g);
    vtgi_vis3_run(g, figure);
    if (VIS3->next_ink && vtgi_vis3_next_pass(g))
        vtgi_vis3_run(g, figure);
}
