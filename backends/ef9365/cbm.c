/* The full driver of the CBM board: the chip's hooks, and the board's mode register. */
#include "ef9365/chip.h"
#include <vintgfx/cbm.h>

static void change_latch(vtgx_ef9365 *chip, uint8_t mask, uint8_t bits)
{
    bits |= chip->latch & (uint8_t) ~(mask | EF_UNKNOWN);
    if (bits != chip->latch) {
        chip->latch = bits;
        vtgi_cbm_put_mode(chip, bits);
    }
}

static void mode_changed(vtgx_ef9365 *chip)
{
    change_latch(chip, CBM_INVERT, chip->mode == VTGX_MODE_INVERT ? CBM_INVERT : 0);
}

static uint8_t read_board(vtgx_ef9365 *chip, unsigned wired, unsigned manual)
{
    return chip->link->read(chip->link, chip->flags & VTGX_CBM_MANUAL_LAYOUT ? manual : wired);
}

static uint8_t fetch(vtgx_ef9365 *chip)
{
    uint8_t bits = chip->latch & (CBM_GRAPHICS | CBM_DRAWN_PAGE);

    /* Version B latches from the page that it shows. */
    vtgi_cbm_put_mode(chip, bits & CBM_DRAWN_PAGE ? bits | CBM_SHOWN_PAGE : bits);
    vtgi_ef_command(chip, EF_FETCH);
    chip->latch &= (uint8_t)~EF_UNKNOWN;
    vtgi_cbm_put_mode(chip, chip->latch);
    return (uint8_t)~read_board(chip, CBM_READBACK, CBM_MANUAL_READBACK);
}

static void show(vtgx *g, uint8_t visible)
{
    change_latch(g->board, CBM_GRAPHICS, visible ? CBM_GRAPHICS : 0);
}

static void page(vtgx *g, uint8_t drawn, uint8_t shown)
{
    change_latch(g->board, CBM_DRAWN_PAGE | CBM_SHOWN_PAGE,
                 (drawn ? CBM_DRAWN_PAGE : 0) | (shown ? CBM_SHOWN_PAGE : 0));
}

static uint8_t pressed(vtgx_ef9365 *chip)
{
    uint8_t level = read_board(chip, CBM_CONTACT, CBM_MANUAL_CONTACT) & CBM_CONTACT_BIT;

    return chip->flags & VTGX_CBM_CONTACT_HIGH ? level : level ^ CBM_CONTACT_BIT;
}

static int locate(vtgx *g, vtgx_event *event, unsigned milliseconds)
{
    return vtgi_ef_locate(g, event, milliseconds, pressed);
}

static const vtgx_driver driver = {
    VTGX_DRIVER_VERSION,
    vtgi_ef_clear,
    NULL, /* point */
    vtgi_ef_box,
    vtgi_ef_line,
    vtgi_ef_flush,
    NULL, /* close */
    vtgi_ef_path,
    NULL, /* frame */
    NULL, /* triangle */
    NULL, /* oval */
    NULL, /* flood */
    NULL, /* glyph */
    vtgi_ef_font,
    vtgi_ef_character,
    NULL, /* write */
    vtgi_ef_read,
    NULL, /* set_palette */
    NULL, /* get_palette */
    show,
    page,
    NULL, /* zoom */
    NULL, /* pan */
    NULL, /* split */
    locate,
};

#define FEATURES (EF_FEATURES | VTGX_FEATURE_BIT(VTGX_FEATURE_INVERT))

static const vtgx_info info_a = EF_INFO("cbm-a", EF9365_HEIGHT, 1, FEATURES, 0);
static const vtgx_info info_b =
    EF_INFO("cbm-b", EF9366_HEIGHT, 2, FEATURES | VTGX_FEATURE_BIT(VTGX_FEATURE_PAGES), 0);

static void start(vtgx *g, unsigned flags)
{
    vtgx_ef9365 *chip = g->board;

    vtgi_cbm_start(g, flags);
    chip->mode_changed = mode_changed;
    chip->fetch = fetch;
}

void vtgx_cbm_a_init(vtgx *g, vtgx_cbm *board, vtgx_link *link, unsigned flags)
{
    vtgx_init(g, &driver, &info_a, &board->chip, link);
    start(g, flags);
}

void vtgx_cbm_b_init(vtgx *g, vtgx_cbm *board, vtgx_link *link, unsigned flags)
{
    vtgx_init(g, &driver, &info_b, &board->chip, link);
    start(g, flags);
    page(g, 1, 0);
    vtgi_ef_clear(g);
    page(g, 0, 0);
}
