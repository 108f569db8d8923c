/* The hooks of every lean form. */
#include "ef9365/chip.h"

const vtgx_driver vtgi_ef_lean_driver = {
    VTGX_DRIVER_VERSION,
    vtgi_ef_clear,
    NULL, /* point */
    NULL, /* box */
    vtgi_ef_solid_line,
    NULL, /* flush */
    vtgi_ef_close,
    vtgi_ef_path,
    NULL, /* frame */
    NULL, /* triangle */
    NULL, /* oval */
    NULL, /* flood */
    NULL, /* glyph */
    NULL, /* font */
    NULL, /* character */
    NULL, /* write */
    NULL, /* read */
    NULL, /* set_palette */
    NULL, /* get_palette */
    NULL, /* show */
    NULL, /* page */
    NULL, /* zoom */
    NULL, /* pan */
    NULL, /* split */
    NULL, /* locate */
    NULL, /* key */
};
