/*
 * The GDP64 round its chip. Port 60h chooses the pages. On the GDP64HS its bit 0 makes the pen
 * invert, reading it gives the dots that command 0Fh has latched, and port 61h scrolls.
 */
#include "ef9365/host/board.h"
#include <vintgfx/gdp64.h>

static bool is_chip(unsigned address)
{
    return (address & 0xF0) == GDP64_CHIP;
}

static bool is_later(const vtgi_ef_board *board)
{
    return board->flags & VTGX_GDP64_HS;
}

static uint8_t decode(vtgi_ef_board *board, unsigned address, const char **name)
{
    if (is_chip(address)) {
        *name = vtgi_gdp_register_name(address % EF_REGISTERS, false);
        return vtgi_gdp_read(&board->gdp, address % EF_REGISTERS);
    }
    if ((uint8_t)address != GDP64_READBACK || !is_later(board))
        return 0xFF;
    *name = "readback latch";
    return vtgi_ef_board_latch(board);
}

static void write_pages(vtgi_ef_board *board, uint8_t value)
{
    const unsigned drawn = value >> GDP64_DRAWN_SHIFT;
    const unsigned shown = (value >> GDP64_SHOWN_SHIFT) % GDP64_PAGE_COUNT;
    const bool inverts = value & GDP64_INVERT;

    vtgi_model_list(board->gdp.model, "PAGES draw%s on %u, show %u", inverts ? " inverting" : "",
                    drawn, shown);
    if (inverts && !is_later(board))
        vtgi_model_warn(board->gdp.model, "only the GDP64HS inverts: see the option hs");
    if (drawn != board->drawn || inverts != board->gdp.inverting)
        vtgi_gdp_require_ready(&board->gdp, "PAGES");
    board->gdp.inverting = inverts && is_later(board);
    vtgi_ef_board_select(board, drawn, shown, false);
}

static void load_latch(vtgi_ef_board *board)
{
    const uint8_t dots = vtgi_ef_board_dots(board, board->drawn);

    board->latch = 0xFF;
    for (int dot = 0; dot < 8; dot++)
        board->latch ^= (dots >> dot & 1) << (7 - dot);
}

static void write_port(void *state, unsigned address, uint8_t value)
{
    vtgi_ef_board *board = state;

    vtgi_ef_board_access(board);
    if (is_chip(address)) {
        vtgi_ef_board_write_chip(board, address % EF_REGISTERS, value);
        if (address % EF_REGISTERS == EF_COMMAND && value == EF_FETCH)
            load_latch(board);
    } else if ((uint8_t)address == GDP64_PAGES) {
        write_pages(board, value);
    } else if ((uint8_t)address == GDP64_SCROLL && is_later(board)) {
        board->scroll = value & GDP64_SCROLL_BITS;
        vtgi_model_list(board->gdp.model, "SCROLL row %u to the bottom", board->scroll);
    } else {
        vtgi_ef_board_stray(board, address);
    }
}

static bool init(void *state, vtgx_model *model, vtgi_spec *spec)
{
    vtgi_ef_board *board = state;

    board->base = GDP64_CHIP;
    board->flags = vtgi_gdp64_flags(spec);
    board->decode = decode;
    return vtgi_ef_board_init(board, model, EF9366_HEIGHT, GDP64_PAGE_COUNT);
}

const vtgi_model_type vtgi_gdp64_model = VTGI_EF_MODEL(init, write_port);
