/* The GRIP-4 with firmware 4.1. */
#include "grip/grip.h"

static const vtgx_driver driver = {
    VTGX_DRIVER_VERSION,
    vtgi_grip_clear,
    NULL, /* point */
    vtgi_grip_box,
    vtgi_grip_line,
    vtgi_grip_flush,
    vtgi_grip_close,
    vtgi_grip_path,
    vtgi_grip_frame,
    NULL, /* triangle */
    NULL, /* oval */
    NULL, /* flood: this firmware has none */
    NULL, /* glyph */
    vtgi_grip_font,
    vtgi_grip_character,
    vtgi_grip_write,
    vtgi_grip_read,
    vtgi_grip_set_palette,
    vtgi_grip_get_palette,
    vtgi_grip_show,
    vtgi_grip_page,
    NULL, /* zoom */
    NULL, /* pan */
    NULL, /* split */
    vtgi_grip_locate,
    vtgi_grip_key,
};

void vtgx_grip4_init(vtgx *g, vtgx_grip *board, vtgx_link *link, unsigned flags)
{
    vtgi_grip_start_full(g, &driver, board, link, (uint8_t)(flags & ~(unsigned)GRIP_IS_5));
}
