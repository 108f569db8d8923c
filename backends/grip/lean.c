/* The smallest drivers: solid vectors in the ground plane. */
#include "grip/grip.h"

static int draw_line(vtgx *g, const vtgx_segment *segment)
{
    vtgx_grip *board = GRIP_BOARD(g);
    int y = GRIP_ADDRESS_Y(board, segment->y0);

    if (segment->dash != VTGX_DASH_SOLID)
        return 0;
    vtgi_grip_enter(g);
    vtgi_grip_write_mode(g);
    if (board->state != GRIP_GS || board->pen.x != segment->x0 || board->pen.y != y) {
        board->state = GRIP_GS;
        vtgi_grip_send(g, GRIP_GS);
        vtgi_grip_address(g, segment->x0, y);
    }
    vtgi_grip_pixel_address(g, segment->x1, segment->y1);
    return 1;
}

static const vtgx_driver driver = {
    VTGX_DRIVER_VERSION, vtgi_grip_clear, NULL, NULL, draw_line, NULL, vtgi_grip_leave};

#define LEAN_FLAGS (~(unsigned)(VTGX_GRIP_COLOR | VTGX_GRIP_TWO_CARDS | GRIP_IS_5))

void vtgx_grip4_init_lean(vtgx *g, vtgx_grip *board, vtgx_link *link, unsigned flags)
{
    vtgi_grip_start(g, &driver, board, link, (uint8_t)(flags & LEAN_FLAGS));
}

void vtgx_grip5_init_lean(vtgx *g, vtgx_grip *board, vtgx_link *link, unsigned flags)
{
    vtgi_grip_start(g, &driver, board, link, (uint8_t)((flags & LEAN_FLAGS) | GRIP_IS_5));
}
