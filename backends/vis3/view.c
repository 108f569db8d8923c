/* Zoom, pan and the second window: what the GDC's two display areas show. */
#include "chip.h"

#define LONGEST_AREA 0x3FF

static int at_most(int value, int limit)
{
    return value < limit ? value : limit;
}

/* An area of `lines` lines at the top of a window that is `rows` high and shows `corner`. */
static void send_area(vtgx *g, const vtgx_point *corner, unsigned rows, unsigned lines)
{
    vtgx_vis3 *board = VIS3_BOARD(g);
    unsigned zoom = (board->zoom >> 4) + 1U;
    int last_column = (int)((VIS3_WIDTH - 1) / zoom);
    int last_row = (int)((rows - 1) / zoom);
    vtgx_point top;

    top.x = at_most(corner->x, g->info.memory_width - 1 - last_column);
    top.y = at_most(corner->y + last_row, g->info.memory_height - 1);
    vtgi_vis3_word(board, vtgi_vis3_address(board, &top) | lines << 4);
}

/* Just after vertical sync, so that no frame shows half of the change. */
static void await_frame(vtgx_vis3 *board)
{
    vtgi_vis3_settle(board);
    VIS3_AWAIT(board, GDC_VERTICAL_SYNC, GDC_VERTICAL_SYNC);
    VIS3_AWAIT(board, GDC_VERTICAL_SYNC, 0);
}

static void send_areas(vtgx *g)
{
    vtgx_vis3 *board = VIS3_BOARD(g);
    unsigned rows = (unsigned)board->split_rows;

    vtgi_vis3_command(board, GDC_PRAM);
    if (rows < VIS3_HEIGHT)
        send_area(g, &board->pan, VIS3_HEIGHT, rows ? VIS3_HEIGHT - rows : LONGEST_AREA);
    if (rows)
        send_area(g, &board->split, rows, LONGEST_AREA);
}

/* The GDC repeats lines and slows its fetches; the card has to slow its dot clock to match. */
void vtgi_vis3_zoom(vtgx *g, uint8_t factor)
{
    vtgx_vis3 *board = VIS3_BOARD(g);
    uint8_t bits = (uint8_t)((factor - 1) << 4);

    if (bits == (board->zoom & 0xF0))
        return;
    await_frame(board);
    vtgi_vis3_set_zoom(board, 0xF000U | bits);
    VIS3_OUT(board, VIS3_ZOOM, bits);
    send_areas(g);
}

void vtgi_vis3_pan(vtgx *g, int x, int y)
{
    vtgx_vis3 *board = VIS3_BOARD(g);

    board->pan.x = x;
    board->pan.y = y;
    await_frame(board);
    send_areas(g);
}

void vtgi_vis3_split(vtgx *g, int rows, int x, int y)
{
    vtgx_vis3 *board = VIS3_BOARD(g);

    board->split_rows = rows;
    board->split.x = x;
    board->split.y = y;
    await_frame(board);
    send_areas(g);
}
