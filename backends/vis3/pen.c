/* The light pen. The GDC keeps the address of the word that the pen last saw. */
#include "chip.h"

#define FRAME_MILLISECONDS 20
/* The 736 lines above the screen in the large memory are 2DD20h words. */
#define LARGE_TOP_PAGES 0x2DD
#define LARGE_TOP_WORDS 0x20

#if VTGI_SMALL_MACHINE
#define read_position(g, ...) read_position(__VA_ARGS__)
#endif

static void read_position(VTGI_CONTEXT, vtgx_event *event)
{
    unsigned word, page, line;

    vtgi_vis3_command(g, GDC_LPRD);
    word = vtgi_vis3_reply(g);
    page = vtgi_vis3_reply(g);
    page |= (unsigned)vtgi_vis3_reply(g) << 8;
    vtgi_vis3_end_reply(g);
    if (VIS3->flags & VTGX_VIS3_256K) {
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
int vtgi_vis3_locate(VTGI_CONTEXT, vtgx_event *event, unsigned milliseconds)
{
    while (!(vtgi_in(g, VIS3->base | VIS3_STATUS) & GDC_PEN_SEEN)) {
        if (!milliseconds || g->link->status)
            return 0;
        VIS3_AWAIT(g, GDC_VERTICAL_SYNC, 0);
        VIS3_AWAIT(g, GDC_VERTICAL_SYNC, GDC_VERTICAL_SYNC);
        milliseconds -= milliseconds < FRAME_MILLISECONDS ? milliseconds : FRAME_MILLISECONDS;
    }
    read_position(g, event);
    return !g->link->status;
}
