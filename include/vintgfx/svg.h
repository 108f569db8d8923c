/*
 * Draws an SVG file on any device, as lines, fills and text. Host only.
 *
 *     vtgx_svg *svg = vtgx_svg_read(data, size);
 *     if (vtgx_svg_error(svg) != VTGX_OK)
 *         puts(vtgx_svg_error_message(svg));
 *     else
 *         vtgx_svg_draw(svg, g, NULL);
 *     vtgx_svg_free(svg);
 *
 * Nothing outside `data` is ever loaded: no entity, style sheet, font, file or address.
 */
#ifndef VINTGFX_SVG_H
#define VINTGFX_SVG_H

#include <vintgfx/picture.h>

VTGX_BEGIN_API

/* The size of a file, and of all that is drawn once each `use` is expanded. */
#define VTGX_SVG_MAX_BYTES (64L << 20)
#define VTGX_SVG_MAX_ELEMENTS 500000L
#define VTGX_SVG_MAX_DEPTH 128

typedef struct vtgx_svg vtgx_svg;

/* 1 if the bytes begin an SVG file, 0 if they do not, and -1 if it takes more of them to tell. */
int vtgx_svg_identify(const void *data, size_t size);

/* Reads and checks a whole file, and keeps no pointer to it. Never NULL: a failure is kept. */
vtgx_svg *vtgx_svg_read(const void *data, size_t size);
void vtgx_svg_free(vtgx_svg *svg);

/* How many bytes the drawing took, since another may follow it; 0 if its end was not reached. */
size_t vtgx_svg_length(const vtgx_svg *svg);

/* The message belongs to `svg`, and is "" if there is no error. */
vtgx_status vtgx_svg_error(const vtgx_svg *svg);
const char *vtgx_svg_error_message(const vtgx_svg *svg);

/* Names what the file uses and is not supported, each kind once, from index 0; NULL past the last.
 */
const char *vtgx_svg_warning(const vtgx_svg *svg, int index);

/*
 * Draws it in the viewport, centred and in shape, and leaves the drawing state as it was. `options`
 * may be NULL; its background is the paper, and its dither serves embedded pictures. On a device
 * with a full palette, a drawing that has the whole screen sets entries 0 and 1 to paper and ink,
 * unless the palette is to be kept or the background is neither black nor white. `g` keeps the
 * cause of an error.
 */
vtgx_status vtgx_svg_draw(const vtgx_svg *svg, vtgx *g, const vtgx_picture_options *options);

/* Reads, draws and frees, for a program that needs neither warnings nor line numbers. */
vtgx_status vtgx_draw_svg(vtgx *g, const void *data, size_t size,
                          const vtgx_picture_options *options);

VTGX_END_API

#endif
