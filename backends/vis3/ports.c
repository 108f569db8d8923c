/* Feeding the FIFO, and addressing pixels. */
#include "chip.h"

void vtgi_vis3_out(vtgx_vis3 *board, unsigned port_and_value)
{
    vtgx_link *link = board->link;

    link->write(link, (uint8_t)(board->base | port_and_value >> 8), (uint8_t)port_and_value);
}

void vtgi_vis3_await(vtgx_vis3 *board, unsigned mask_and_value)
{
    vtgx_link *link = board->link;

    link->poll(link, (uint8_t)(board->base | VIS3_STATUS), (uint8_t)(mask_and_value >> 8),
               (uint8_t)mask_and_value);
}

/* Asking for "not full" too exposes an empty slot, whose bus reads FFh. */
static void await_empty(vtgx_vis3 *board)
{
    VIS3_AWAIT(board, GDC_FIFO_EMPTY | GDC_FIFO_FULL, GDC_FIFO_EMPTY);
    board->room = GDC_FIFO_SIZE;
}

/*
 * Every byte of a figure passes through here, so it calls the link itself. The command port has
 * offset 0, which lets a parameter come as a code with its port in the high byte.
 */
void vtgi_vis3_command(vtgx_vis3 *board, unsigned code)
{
    if (!board->room)
        await_empty(board);
    board->room--;
    board->link->write(board->link, (uint8_t)(board->base | code >> 8), (uint8_t)code);
}

void vtgi_vis3_byte(vtgx_vis3 *board, unsigned value)
{
    vtgi_vis3_command(board, VIS3_PARAMETER << 8 | (uint8_t)value);
}

void vtgi_vis3_word(vtgx_vis3 *board, unsigned value)
{
    vtgi_vis3_command(board, VIS3_PARAMETER << 8 | (uint8_t)value);
    vtgi_vis3_command(board, VIS3_PARAMETER << 8 | (uint8_t)(value >> 8));
}

/* The drawing flag has gaps, but a byte leaves the FIFO only when all before it is done. */
void vtgi_vis3_settle(vtgx_vis3 *board)
{
    vtgi_vis3_command(board, GDC_WDAT | (board->ink & GDC_MODE_BITS));
    await_empty(board);
}

uint8_t vtgi_vis3_address(vtgx_vis3 *board, const vtgx_point *pixel)
{
    unsigned line = (unsigned)(VIS3_HEIGHT - 1 - pixel->y);
    unsigned word = (unsigned)pixel->x >> 2;

    /* The address is 256 * line + word from here on, which needs no 32-bit arithmetic. */
    if (board->flags & VTGX_VIS3_256K) {
        word += 2 * 256 - line;
        line += (word >> 8) - 2;
    } else {
        if (line & 1)
            word += VIS3_PITCH;
        line >>= 1;
    }
    vtgi_vis3_byte(board, word);
    vtgi_vis3_byte(board, line);
    return (uint8_t)(line >> 8 & 3);
}

void vtgi_vis3_mask(vtgx_vis3 *board, unsigned mask)
{
    vtgi_vis3_command(board, GDC_MASK);
    vtgi_vis3_word(board, mask);
}

void vtgi_vis3_cursor(vtgx_vis3 *board, const vtgx_point *pixel, unsigned mask)
{
    vtgi_vis3_command(board, GDC_CURS);
    vtgi_vis3_byte(board, vtgi_vis3_address(board, pixel));
    vtgi_vis3_mask(board, mask ? mask : VIS3_LEFT_PIXEL << (pixel->x & 3));
}
