/* The full MFA driver: text, readback and keys. */
#include "mfa/driver.h"

#define FIRST_BRACE 0x7B

#if VTGI_SMALL_MACHINE
#define is_level(g) is_level()
#define print(g, ...) print(__VA_ARGS__)
#endif

static uint8_t is_level(const VTGI_CONTEXT)
{
    return !g->text.angle || g->text.angle == VTGX_DEGREES(180);
}

/* Characters cannot turn, so text that runs upwards needs a cell that is turned back. */
static void font(VTGI_CONTEXT, vtgx_point *cell)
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

static void print(VTGI_CONTEXT, uint8_t code, uint8_t *cell)
{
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
}

static int character(VTGI_CONTEXT, int x, int y, uint8_t code)
{
    uint8_t *cell = vtgi_mfa_cell(g, (uint8_t)x, (uint8_t)y);

    MFA->changed |= MFA_BAND_OF(y);
    if (g->text.width == 1 && !is_level(g))
        vtgx_fail(g, VTGX_ERROR_UNSUPPORTED, "turning the board font after choosing it");
    else
        print(g, code, cell);
    return 1;
}

static int text(VTGI_CONTEXT, const vtgx_point *at, const char *codes, int count)
{
    uint8_t *cell = vtgi_mfa_cell(g, (uint8_t)at->x, (uint8_t)at->y);
    uint8_t left;

    if (g->text.angle || g->text.width != 1)
        return 0;
    MFA->changed |= MFA_BAND_OF(at->y);
    for (left = (uint8_t)count; left; --left)
        print(g, (uint8_t)*codes++, cell++);
    return count;
}

/* `other` is the character that has only the pixel which is not being read. */
static void read_row(const uint8_t *cell, uint8_t *pixel, uint8_t count, uint8_t other)
{
    do {
        *pixel = 0;
        if (*cell != MFA_BLANK && *cell != other)
            ++*pixel;
        ++cell;
        ++pixel;
    } while (--count);
}

static void read_box(VTGI_CONTEXT, const vtgx_box *box, uint8_t *pixels, size_t stride)
{
    VTGI_LOCAL uint8_t left, width, y;

    left = (uint8_t)box->x0;
    width = (uint8_t)((uint8_t)box->x1 - left + 1);
    for (y = (uint8_t)box->y1;; --y, pixels += stride) {
        const uint8_t *cell = vtgi_mfa_cell(g, left, y);

        read_row(cell, pixels, width, y & 1 ? MFA_LOWER_PIXEL : MFA_UPPER_PIXEL);
        if (y == (uint8_t)box->y0)
            return;
    }
}

static int key(VTGI_CONTEXT, unsigned milliseconds)
{
    int byte = g->link->receive != NULL ? g->link->receive(g->link, milliseconds) : -1;

    /* Bit 7 is the parity. */
    return byte < 0 ? -1 : byte & 0x7F;
}

/* clang-format off */
static const vtgx_driver driver = {
    VTGX_DRIVER_VERSION,
    /* clear */       vtgi_mfa_clear,
    /* point */       vtgi_mfa_point,
    /* box */         vtgi_mfa_box,
    /* line */        vtgi_mfa_line,
    /* flush */       vtgi_mfa_flush,
    /* close */       NULL,
    /* path */        NULL,
    /* frame */       NULL,
    /* triangle */    NULL,
    /* oval */        NULL,
    /* flood */       NULL,
    /* glyph */       NULL,
    /* font */        font,
    /* character */   character,
    /* write */       NULL,
    /* read */        read_box,
    /* set_palette */ NULL,
    /* get_palette */ NULL,
    /* show */        NULL,
    /* page */        NULL,
    /* zoom */        NULL,
    /* pan */         NULL,
    /* split */       NULL,
    /* locate */      NULL,
    /* key */         key,
    /* text */        text
};
/* clang-format on */

static const vtgx_info info =
    MFA_INFO(VTGX_FEATURE_BIT(VTGX_FEATURE_BOARD_FONT) | VTGX_FEATURE_BIT(VTGX_FEATURE_KEYS),
             MFA_LEAN_FEATURES | VTGX_FEATURE_BIT(VTGX_FEATURE_READBACK));

void vtgx_mfa_init(VTGI_CONTEXT, vtgx_mfa *board, vtgx_link *link, vtgx_mfa_cells *cells,
                   unsigned baud, unsigned flags)
{
    VTGI_INIT(&driver, &info, board, link, MFA_RESIDENCE);
    MFA->cells = cells;
    MFA->flags = (uint8_t)flags;
    vtgi_mfa_start(g, baud);
}
