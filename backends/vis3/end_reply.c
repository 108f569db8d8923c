/* The end of a reply. */
#include "chip.h"

/*
 * Only a command turns the FIFO round again, and until then it may never seem to have room. This
 * one also restores the write mode, which RDAT and DMAR change.
 */
void vtgi_vis3_end_reply(VTGI_CONTEXT)
{
    VIS3_OUT(g, VIS3_COMMAND, GDC_WDAT | (VIS3->ink & GDC_MODE_BITS));
    VIS3->room = 0;
}
