/* TSTTEK [BAUD]: for a Tektronix 4014, or an emulator, as the console. Nothing can be read back. */
#include "card.h"

#include <stdlib.h>
#include <vintgfx/cpm.h>
#include <vintgfx/tek.h>

#define USUAL_BAUD 9600

static vtgx_tek board;
static vtgx_link link;

static void send(const char *codes)
{
    vtgx_flush(&card);
    while (*codes)
        link.send(&link, (uint8_t)*codes++);
}

static void check_dashes(void)
{
    static const unsigned masks[] = {VTGX_DASH_DOTTED, VTGX_DASH_DOT_DASH, VTGX_DASH_SHORT,
                                     VTGX_DASH_LONG};
    int kind;

    begin_tile("Dashes");
    for (kind = 0; kind < 4; kind++) {
        vtgx_dash(&card, masks[kind]);
        vtgx_line(&card, x + 40, y + 60 + 180 * kind, x + 900, y + 60 + 180 * kind);
        vtgx_exact(&card, 1);
        vtgx_line(&card, x + 40, y + 100 + 180 * kind, x + 900, y + 100 + 180 * kind);
        vtgx_exact(&card, 0);
    }
    vtgx_dash(&card, VTGX_DASH_SOLID);
    expect("four pairs of equal lines");
}

/* The crosshair is put up, and left to the next line to take down. */
static void check_crosshair(void)
{
    begin_tile("Crosshair");
    vtgx_plot(&card, x, y);
    send("\033\032\035");
    vtgx_line(&card, x + 40, y + 40, x + 900, y + 700);
    expect("a line, and no crosshair once it is drawn");
}

static void check_wrapping(void)
{
    begin_tile("Backspace");
    expect("a B at the screen's right edge");
    vtgx_text(&card, x, y + 400, "see the right edge");
    send("\037\r\bB");
}

int main(int count, char **arguments)
{
    vtgx_cpm_console_link(&link);
    vtgx_tek4014_init(&card, &board, &link, count > 1 ? (unsigned)atoi(arguments[1]) : USUAL_BAUD,
                      0);
    vtgx_board_font(&card, 0, 0);
    begin_tile("Erase time");
    expect("its whole frame and title");
    check_dashes();
    check_crosshair();
    check_wrapping();
    await_key();
    vtgx_clear(&card);
    return report();
}
