/* The full driver. */
#include "chip.h"

#define BIT(feature) VTGX_FEATURE_BIT(VTGX_FEATURE_##feature)
#define FULL_FEATURES                                                                              \
    (BIT(DASH) | BIT(RECT) | BIT(ARC) | BIT(FILL_RECT) | BIT(PATTERN) | BIT(PUT_BLOCK) |           \
     BIT(REPLACE) | BIT(READBACK) | BIT(PALETTE) | BIT(SHOW) | BIT(ZOOM) | BIT(PAN) | BIT(SPLIT) | \
     BIT(LOCATOR))

/* Blanking keeps the sync signals going, which switching the monitor off would not. */
void vtgi_vis3_show(vtgx *g, uint8_t visible)
{
    vtgx_vis3 *board = VIS3_BOARD(g);

    if (board->blanked == !visible)
        return;
    board->blanked = !visible;
    vtgi_vis3_command(board, visible ? GDC_BCTRL + 1 : GDC_BCTRL);
}

static void close_showing(vtgx *g)
{
    vtgi_vis3_show(g, 1);
    vtgi_vis3_flush(g);
}

static const vtgx_driver full_driver = {
    VTGX_DRIVER_VERSION,
    vtgi_vis3_clear,
    NULL, /* point */
    vtgi_vis3_box,
    vtgi_vis3_line,
    vtgi_vis3_flush,
    close_showing,
    vtgi_vis3_path,
    vtgi_vis3_frame,
    NULL, /* triangle */
    vtgi_vis3_oval,
    NULL, /* flood */
    vtgi_vis3_glyph,
    NULL, /* font */
    NULL, /* character */
    vtgi_vis3_write,
    vtgi_vis3_read,
    vtgi_vis3_set_palette,
    vtgi_vis3_get_palette,
    vtgi_vis3_show,
    NULL, /* page */
    vtgi_vis3_zoom,
    vtgi_vis3_pan,
    vtgi_vis3_split,
    vtgi_vis3_locate,
    NULL /* key */
};

void vtgx_vis3_init(vtgx *g, vtgx_vis3 *board, vtgx_link *link, unsigned base, unsigned flags)
{
    vtgx_init(g, &full_driver, &vtgi_vis3_info, board, link);
    g->info.native |= FULL_FEATURES;
    g->info.palette_bits = 4;
    vtgi_vis3_start(g, board, base, flags);
}
