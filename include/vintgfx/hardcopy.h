/* The screen on paper: Epson ESC/P bit-image data, which nearly every dot-matrix printer takes. */
#ifndef VINTGFX_HARDCOPY_H
#define VINTGFX_HARDCOPY_H

#include <vintgfx/image.h>
#include <vintgfx/link.h>

VTGX_BEGIN_API

/* Colour 0 is printed and the other colours are left white, as on the screen. */
#define VTGX_HARDCOPY_NEGATIVE 0x01
/* The paper stays where the picture ends, without a form feed. */
#define VTGX_HARDCOPY_NO_FEED 0x02
/* The printer lacks ESC *, as the MX series does: only 60 and 120 dots an inch are used. */
#define VTGX_HARDCOPY_OLD_PRINTER 0x04

/*
 * Reads the drawing page back from the board and sends it through `printer`, which needs only
 * `send`. Every colour but 0 is printed black, at the density that best keeps the picture's shape.
 * `g` keeps the error of a device without readback, and of a printer that fails.
 */
void VTGX_API vtgx_hardcopy(vtgx *g, vtgx_link *printer, unsigned flags) VTGX_CALL;

/*
 * Host only. Writes the same data for any image, such as that of vtgx_get_screen(), to a file,
 * whole or not at all, or to "-". After VTGX_ERROR_IO errno tells why.
 */
vtgx_status VTGX_API vtgx_image_save_hardcopy(const vtgx_image *image, const char *path,
                                              unsigned flags) VTGX_CALL;

/* Host only. The same, sent through a link. Returns the link's status. */
vtgx_status VTGX_API vtgx_image_hardcopy(const vtgx_image *image, vtgx_link *printer,
                                         unsigned flags) VTGX_CALL;

VTGX_END_API

#endif
