/* The CRT3 round its chip: address decoder, readback latch and monitor switch. */
#include "ef9365/host/board.h"
#include <vintgfx/crt3.h>

/* The board compares only address bits 4 to 7. */
static bool is_selected(const vtgi_ef_board *board, unsigned address)
{
    return (address & CRT3_LAST_BASE) == board->base;
}

static uint8_t decode(vtgi_ef_board *board, unsigned address, const char **name)
{
    const unsigned offset = address % EF_REGISTERS;

    if (!is_selected(board, address))
        return 0xFF;
    if (offset >= CRT3_READBACK) {
        *name = "readback latch";
        return vtgi_ef_board_latch(board);
    }
    *name = vtgi_gdp_register_name(offset, false);
    return vtgi_gdp_read(&board->gdp, offset);
}

static void load_latch(vtgi_ef_board *board)
{
    const uint8_t dots = vtgi_ef_board_dots(board, 0);

    board->latch = board->flags & VTGX_CRT3_LIT_HIGH ? 0x00 : 0xFF;
    for (int dot = 0; dot < 8; dot++)
        board->latch ^= (dots >> dot & 1) << (board->flags & VTGX_CRT3_MSB_LEFT ? 7 - dot : dot);
}

static void write_port(void *state, unsigned address, uint8_t value)
{
    vtgi_ef_board *board = state;
    const unsigned offset = address % EF_REGISTERS;

    vtgi_ef_board_access(board);
    if (!is_selected(board, address)) {
        vtgi_ef_board_stray(board, address);
    } else if (offset == CRT3_MONITOR_TEXT || offset == CRT3_MONITOR_GRAPHICS) {
        const bool hidden = offset == CRT3_MONITOR_TEXT;

        vtgi_model_list(board->gdp.model, "monitor to %s", hidden ? "text" : "graphics");
        vtgi_ef_board_select(board, 0, 0, hidden);
    } else {
        vtgi_ef_board_write_chip(board, offset, value);
        if (offset == EF_COMMAND && value == EF_FETCH)
            load_latch(board);
    }
}

/* The monitor switch is an extra, so the picture shows until a program switches it away. */
static bool init(void *state, vtgx_model *model, vtgi_spec *spec)
{
    vtgi_ef_board *board = state;

    board->base = vtgi_crt3_base(spec);
    board->flags = vtgi_crt3_flags(spec);
    board->decode = decode;
    return vtgi_ef_board_init(board, model, EF9366_HEIGHT, 1);
}

const vtgi_model_type vtgi_crt3_model = VTGI_EF_MODEL(init, write_port);
