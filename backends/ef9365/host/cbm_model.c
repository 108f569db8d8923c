/* The CBM board round its chip: mode register, readback latch and light-pen contact. */
#include "ef9365/host/board.h"
#include <vintgfx/cbm.h>

/* Each of the board's registers is taken to fill 16 addresses, as the chip does. */
static unsigned slot(unsigned address)
{
    return address - address % EF_REGISTERS;
}

static uint8_t decode(vtgi_ef_board *board, unsigned address, const char **name)
{
    const bool manual = board->flags & VTGX_CBM_MANUAL_LAYOUT;

    if (slot(address) == CBM_CHIP) {
        *name = vtgi_gdp_register_name(address % EF_REGISTERS, false);
        return vtgi_gdp_read(&board->gdp, address % EF_REGISTERS);
    }
    if (slot(address) == (manual ? CBM_MANUAL_READBACK : CBM_READBACK)) {
        *name = "readback latch";
        return vtgi_ef_board_latch(board);
    }
    if (slot(address) == (manual ? CBM_MANUAL_CONTACT : CBM_CONTACT)) {
        const bool high = board->flags & VTGX_CBM_CONTACT_HIGH;

        *name = "light-pen contact";
        return board->gdp.pen.held == high ? 0xFF : 0xFF ^ CBM_CONTACT_BIT;
    }
    return 0xFF;
}

static void write_mode(vtgi_ef_board *board, uint8_t mode)
{
    if (board->flags & VTGX_CBM_MANUAL_LAYOUT)
        mode = (mode & CBM_COMMON_BITS) | (mode >> 1 & ~CBM_COMMON_BITS);
    if (!board->pages[1])
        mode &= ~(CBM_DRAWN_PAGE | CBM_SHOWN_PAGE);
    const unsigned drawn = !!(mode & CBM_DRAWN_PAGE), shown = !!(mode & CBM_SHOWN_PAGE);

    vtgi_model_list(board->gdp.model, "MODE %s%s, page %u; show %s, page %u",
                    mode & CBM_DRAWING ? "draw" : "read back",
                    mode & CBM_INVERT ? " inverting" : "", drawn,
                    mode & CBM_GRAPHICS ? "graphics" : "text", shown);
    if ((mode ^ board->mode) & (CBM_DRAWING | CBM_DRAWN_PAGE | CBM_INVERT))
        vtgi_gdp_require_ready(&board->gdp, "MODE");
    board->mode = mode;
    board->gdp.inverting = mode & CBM_INVERT;
    /* The page that shows for the moment of a readback is no new picture. */
    vtgi_ef_board_select(board, drawn, mode & CBM_DRAWING ? shown : board->shown,
                         !(mode & CBM_GRAPHICS));
}

static void write_command(vtgi_ef_board *board, uint8_t command)
{
    const bool drawing = board->mode & CBM_DRAWING;

    vtgi_ef_board_write_chip(board, EF_COMMAND, command);
    if (command == EF_FETCH && drawing)
        vtgi_model_warn(board->gdp.model, "command 0Fh latches nothing while MODE bit 0 is set");
    else if (command == EF_FETCH)
        board->latch = ~vtgi_ef_board_dots(board, !!(board->mode & CBM_SHOWN_PAGE));
    else if (!drawing && (vtgi_gdp_draws(command) || vtgi_gdp_wipes(command)))
        vtgi_model_warn(board->gdp.model, "command %02Xh draws while MODE bit 0 is clear", command);
}

static void write_memory(void *state, unsigned address, uint8_t value)
{
    vtgi_ef_board *board = state;

    vtgi_ef_board_access(board);
    if (slot(address) == CBM_MODE)
        write_mode(board, value);
    else if (address == CBM_CHIP + EF_COMMAND)
        write_command(board, value);
    else if (slot(address) == CBM_CHIP)
        vtgi_ef_board_write_chip(board, address % EF_REGISTERS, value);
    else
        vtgi_ef_board_stray(board, address);
}

/* A trace that never writes the mode register still draws and shows. */
static void wire(vtgi_ef_board *board, vtgi_spec *spec)
{
    board->base = CBM_CHIP;
    board->flags = vtgi_cbm_flags(spec);
    board->mode = CBM_DRAWING | CBM_GRAPHICS;
    board->decode = decode;
}

static bool init_a(void *state, vtgx_model *model, vtgi_spec *spec)
{
    wire(state, spec);
    return vtgi_ef_board_init(state, model, EF9365_HEIGHT, 1);
}

static bool init_b(void *state, vtgx_model *model, vtgi_spec *spec)
{
    wire(state, spec);
    return vtgi_ef_board_init(state, model, EF9366_HEIGHT, 2);
}

const vtgi_model_type vtgi_cbm_a_model = VTGI_EF_MODEL(init_a, write_memory);
const vtgi_model_type vtgi_cbm_b_model = VTGI_EF_MODEL(init_b, write_memory);
