/* Reading through the FIFO. */
#include "chip.h"

uint8_t vtgi_vis3_reply(vtgx_vis3 *board)
{
    vtgx_link *link = board->link;

    VIS3_AWAIT(board, GDC_DATA_READY, GDC_DATA_READY);
    return link->read(link, board->base | VIS3_DATA);
}

/*
 * Only a command turns the FIFO round again, and until then it may never seem to have room. This
 * one also restores the write mode, which RDAT and DMAR change.
 */
void vtgi_vis3_end_reply(vtgx_vis3 *board)
{
    VIS3_OUT(board, VIS3_COMMAND, GDC_WDAT | (board->ink & GDC_MODE_BITS));
    board->room = 0;
}
