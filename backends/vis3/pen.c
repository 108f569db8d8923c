/* The light pen. The GDC keeps the address of the word that the pen last saw. */
#include "chip.h"

#define FRAME_MILLISECONDS 20
/* The 736 lines above the screen in the large memory are 2DD20h words. */
#define LARGE_TOP_PAGES 0x2DD
#define LARGE_TOP_WORDS 0x20

static void read_position(vtgx *g, vtgx_event *event)
{
    vtgx_vis3 *board = VIS3_BOARD(g);
    unsigned word, page, line;

    vtgi_vis3_command(board, GDC_LPRD);
    word = vtgi_vis3_reply(board);
    page = vtgi_vis3_reply(board);
    page |= (unsigned)vtgi_vis3_reply(board) << 8;
    vtgi_vis3_end_reply(board);
    if (board->flags & VTGX_VIS3_256K) {
        /* 256 * page + word is 255 * page + (page + word). */
        word += LARGE_TOP_WORDS;
        page = (page + LARGE_TOP_PAGES + (word >> 8)) & 0x3FF;
        word = (word & 0xFF) + page;
        for (line = page; word >= VIS3_LARGE_PITCH; word -= VIS3_LARGE_PITCH)
            line++;
        line = ~line;
    } else {
        line = VIS3_HEIGHT - 1 - (page << 1 | word >> 7);
        word &= VIS3_PITCH - 1;
    }
    event->x = (int)(word << 2);
    event->y = (int)(line & (unsigned)(g->info.memory_height - 1));
    event->key = ' ';
}

/* Frames are the only clock that the card has. */
int vtgi_vis3_locate(vtgx *g, vtgx_event *event, unsigned milliseconds)
{
    vtgx_vis3 *board = VIS3_BOARD(g);
    vtgx_link *link = board->link;

    while (!(link->read(link, board->base | VIS3_STATUS) & GDC_PEN_SEEN)) {
        if (!milliseconds || link->status)
            return 0;
        VIS3_AWAIT(board, GDC_VERTICAL_SYNC, 0);
        VIS3_AWAIT(board, GDC_VERTICAL_SYNC, GDC_VERTICAL_SYNC);
        milliseconds -= milliseconds < FRAME_MILLISECONDS ? milliseconds : FRAME_MILLISECONDS;
    }
    read_position(g, event);
    return !link->status;
}
