/* The full driver. */
#include "chip.h"

#define BIT(feature) VTGX_FEATURE_BIT(VTGX_FEATURE_##feature)
#define FULL_FEATURES                                                                              \
    (BIT(DASH) | BIT(RECT) | BIT(ARC) | BIT(FILL_RECT) | BIT(PATTERN) | BIT(PUT_BLOCK) |           \
     BIT(REPLACE) | BIT(READBACK) | BIT(PALETTE) | BIT(SHOW) | BIT(ZOOM) | BIT(PAN) | BIT(SPLIT) | \
     BIT(LOCATOR))

/* Blanking keeps the sync signals going, which switching the monitor off would not. */
void vtgi_vis3_show(VTGI_CONTEXT, uint8_t visible)
{
    if (VIS3->blanked == !visible)
        return;
    VIS3->blanked = !visible;
    vtgi_vis3_command(g, visible ? GDC_BCTRL + 1 : GDC_BCTRL);
}

static void close_showing(VTGI_CONTEXT)
{
    vtgi_vis3_show(g, 1);
    vtgi_vis3_flush(g);
}

#if VTGI_FOR_SIZE
#define IF_FAST(hook) NULL
#else
#define IF_FAST(hook) hook
#endif

/* clang-format off */
static const vtgx_driver full_driver = {
    VTGX_DRIVER_VERSION,
    /* clear */       vtgi_vis3_clear,
    /* point */       vtgi_vis3_point,
    /* box */         vtgi_vis3_box,
    /* line */        vtgi_vis3_line,
    /* flush */       vtgi_vis3_flush,
    /* close */       close_showing,
    /* path */        vtgi_vis3_path,
    /* frame */       vtgi_vis3_frame,
    /* triangle */    NULL,
    /* oval */        vtgi_vis3_oval,
    /* flood */       NULL,
    /* glyph */       vtgi_vis3_glyph,
    /* font */        NULL,
    /* character */   NULL,
    /* write */       vtgi_vis3_write,
    /* read */        vtgi_vis3_read,
    /* set_palette */ vtgi_vis3_set_palette,
    /* get_palette */ vtgi_vis3_get_palette,
    /* show */        vtgi_vis3_show,
    /* page */        NULL,
    /* zoom */        vtgi_vis3_zoom,
    /* pan */         vtgi_vis3_pan,
    /* split */       vtgi_vis3_split,
    /* locate */      vtgi_vis3_locate,
    /* key */         NULL,
    /* text */        NULL,
    /* dots */        IF_FAST(vtgi_vis3_dots),
    /* match */       IF_FAST(vtgi_vis3_match),
    /* wait_blank */  vtgi_vis3_wait_blank
};
/* clang-format on */

void vtgx_vis3_init(VTGI_CONTEXT, vtgx_vis3 *board, vtgx_link *link, unsigned base, unsigned flags)
{
    vtgi_vis3_start(VTGI_CALLER, &full_driver, board, link, VTGI_PAIR(base, flags));
    g->info.native |= FULL_FEATURES;
    g->info.palette_bits = 4;
    VTGI_PUBLISH_INFO();
}
