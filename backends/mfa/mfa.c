/* The full MFA driver: text, readback and keys. */
#include "mfa/driver.h"

#define FIRST_BRACE 0x7B

static uint8_t is_level(const vtgx *g)
{
    return !g->text.angle || g->text.angle == VTGX_DEGREES(180);
}

/* Characters cannot turn, so text that runs upwards needs a cell that is turned back. */
static void font(vtgx *g, vtgx_point *cell)
{
    cell->x = is_level(g) ? 1 : 2;
    cell->y = 3 - cell->x;
}

static uint8_t nearest_glyph(uint8_t code)
{
    /* ( ! ) - for the braces, the bar and the tilde. */
    static const uint8_t after_z[] = {0x28, 0x21, 0x29, 0x2D};

    if (code <= MFA_LAST_GLYPH)
        return code;
    if (code == MFA_LAST_GLYPH + 1)
        return MFA_UPPER_PIXEL; /* for the grave accent */
    if (code < FIRST_BRACE)
        return code - MFA_CASE_BIT;
    return code < MFA_DELETE ? after_z[code - FIRST_BRACE] : MFA_STAND_IN;
}

static int character(vtgx *g, int x, int y, uint8_t code)
{
    uint8_t *cell = vtgi_mfa_cell(g, (uint8_t)x, (uint8_t)y);

    if (g->text.width == 1 && !is_level(g)) {
        vtgx_fail(g, VTGX_ERROR_UNSUPPORTED, "turning the board font after choosing it");
        return 1;
    }
    code = nearest_glyph(code);
    if (g->mode == VTGX_MODE_INVERT) {
        /* Anything else in the cell stays, or inverting twice could not restore it. */
        if (*cell == code || *cell == MFA_BLANK)
            *cell ^= code ^ MFA_BLANK;
    } else if (g->mode != VTGX_MODE_ERASE) {
        *cell = code;
    } else if (code != MFA_BLANK) {
        *cell = MFA_BLANK;
    }
    ((vtgx_mfa *)g->board)->changed = 1;
    return 1;
}

static void read_box(vtgx *g, const vtgx_box *box, uint8_t *pixels, size_t stride)
{
    uint8_t width = (uint8_t)(box->x1 - box->x0 + 1), y = (uint8_t)box->y1, x;

    for (;; --y, pixels += stride) {
        const uint8_t *cell = vtgi_mfa_cell(g, (uint8_t)box->x0, y);

        for (x = 0; x != width; ++x)
            pixels[x] = vtgi_mfa_pixels(cell[x]) >> (y & 1) & 1;
        if (y == (uint8_t)box->y0)
            return;
    }
}

static int key(vtgx *g, unsigned milliseconds)
{
    int byte = g->link->receive != NULL ? g->link->receive(g->link, milliseconds) : -1;

    /* Bit 7 is the parity. */
    return byte < 0 ? -1 : byte & 0x7F;
}

static const vtgx_driver driver = {
    VTGX_DRIVER_VERSION,
    vtgi_mfa_clear,
    vtgi_mfa_point,
    NULL, /* box */
    NULL, /* line */
    vtgi_mfa_flush,
    NULL, /* close */
    NULL, /* path */
    NULL, /* frame */
    NULL, /* triangle */
    NULL, /* oval */
    NULL, /* flood */
    NULL, /* glyph */
    font,
    character,
    NULL, /* write */
    read_box,
    NULL, /* set_palette */
    NULL, /* get_palette */
    NULL, /* show */
    NULL, /* page */
    NULL, /* zoom */
    NULL, /* pan */
    NULL, /* split */
    NULL, /* locate */
    key,
};

static const vtgx_info info =
    MFA_INFO(VTGX_FEATURE_BIT(VTGX_FEATURE_BOARD_FONT) | VTGX_FEATURE_BIT(VTGX_FEATURE_KEYS),
             MFA_LEAN_FEATURES | VTGX_FEATURE_BIT(VTGX_FEATURE_READBACK));

void vtgx_mfa_init(vtgx *g, vtgx_mfa *board, vtgx_link *link, vtgx_mfa_cells *cells, unsigned baud,
                   unsigned flags)
{
    vtgx_init(g, &driver, &info, board, link);
    board->cells = cells;
    board->flags = (uint8_t)flags;
    vtgi_mfa_start(g, baud);
}
