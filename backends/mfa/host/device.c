/* The device mfa. */
#include "host/open/spec.h"
#include "mfa/host/model.h"

typedef struct terminal_state {
    vtgx_mfa board;
    vtgx_mfa_cells cells;
} terminal_state;

static const vtgi_option options[] = {
    {"corner", NULL, "draw the bottom right character too, by rolling the screen round"},
    {NULL, NULL, NULL},
};

static void open_mfa(vtgx *g, void *board, vtgx_link *link, vtgi_spec *spec)
{
    terminal_state *state = board;
    const unsigned baud = (unsigned)vtgi_spec_baud(spec);
    const unsigned flags = vtgi_spec_has(spec, "corner") ? VTGX_MFA_CORNER : 0;

    if (!vtgi_spec_refused(spec))
        vtgx_mfa_init(g, &state->board, link, &state->cells, baud, flags);
}

const vtgi_device vtgi_mfa_devices[] = {
    {
        .name = "mfa",
        .summary = "BFZ/MFA 8.2 text terminal, two pixels to a character",
        .output = VTGI_OUTPUT_BYTES,
        .baud = VTGX_MFA_BAUD,
        .options = options,
        .board_size = sizeof(terminal_state),
        .open = open_mfa,
        .model = &vtgi_mfa_model,
    },
    {.name = NULL},
};
