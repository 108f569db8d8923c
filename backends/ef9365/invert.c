/* Inverting on a board that cannot: the dots are read back, and drawn as their opposites. */
#include "ef9365/chip.h"

VTGI_HOT;

#define LEFTMOST 0x80

void vtgi_ef_invert(VTGI_CONTEXT, const vtgx_box *box)
{
    VTGI_LOCAL vtgx_box area;
    VTGI_LOCAL vtgx_point start, at;
    VTGI_LOCAL uint8_t dots, lit;

    area = *box;
    vtgi_ef_set_style(g, EF_SOLID);
    for (at.y = area.y0; (unsigned)area.y1 >= (unsigned)at.y; ++at.y) {
        start.y = at.y;
        at.x = area.x0;
        dots = vtgi_ef_fetch(g, &at);
        dots = (uint8_t)(dots << ((uint8_t)at.x & 7));
        /* Each run of like dots is one vector, which only changes dots that have been read. */
        do {
            start.x = at.x;
            lit = dots & LEFTMOST;
            while ((unsigned)area.x1 >= (unsigned)++at.x) {
                dots <<= 1;
                if (!((uint8_t)at.x & 7))
                    dots = vtgi_ef_fetch(g, &at);
                if ((uint8_t)(dots & LEFTMOST) != lit)
                    break;
            }
            vtgi_ef_set_mode(g, lit ? VTGX_MODE_ERASE : VTGX_MODE_SET);
            vtgi_ef_move(g, &start);
            --at.x;
            vtgi_ef_draw(g, &at);
        } while (at.x++ != area.x1);
    }
}
