/* The GRIP-4 with firmware 4.1 or 4.53. */
#include "grip/grip.h"

#if VTGI_FOR_SIZE
#define IF_FAST(hook) NULL
#else
#define IF_FAST(hook) hook
#endif

/* clang-format off */
static const vtgx_driver driver = {
    VTGX_DRIVER_VERSION,
    /* clear */       vtgi_grip_clear,
    /* point */       vtgi_grip_point,
    /* box */         vtgi_grip_box,
    /* line */        vtgi_grip_line,
    /* flush */       vtgi_grip_flush,
    /* close */       vtgi_grip_close,
    /* path */        vtgi_grip_path,
    /* frame */       vtgi_grip_frame,
    /* triangle */    NULL,
    /* oval */        NULL,
    /* flood */       NULL,
    /* glyph */       NULL,
    /* font */        vtgi_grip_font,
    /* character */   vtgi_grip_character,
    /* write */       vtgi_grip_write,
    /* read */        vtgi_grip_read,
    /* set_palette */ vtgi_grip_set_palette,
    /* get_palette */ vtgi_grip_get_palette,
    /* show */        vtgi_grip_show,
    /* page */        vtgi_grip_page,
    /* zoom */        NULL,
    /* pan */         NULL,
    /* split */       NULL,
    /* locate */      vtgi_grip_locate,
    /* key */         vtgi_grip_key,
    /* text */        vtgi_grip_text,
    /* dots */        IF_FAST(vtgi_grip_dots),
    /* match */       IF_FAST(vtgi_grip_match)
};
/* clang-format on */

void vtgx_grip4_init(VTGI_CONTEXT, vtgx_grip *board, vtgx_link *link, unsigned flags)
{
    vtgi_grip_start(VTGI_CALLER, &driver, board, link, (uint8_t)(flags & ~(unsigned)GRIP_IS_5));
    vtgi_grip_declare_full(g);
}
