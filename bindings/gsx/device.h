/* What the opcodes know of their device, where that is a context of the library. */
#ifndef VTGI_GSX_DEVICE_H
#define VTGI_GSX_DEVICE_H

#include <vintgfx/gsx.h>

#define GSX_WIDTH(gsx) ((gsx)->g->info.width)
#define GSX_HEIGHT(gsx) ((gsx)->g->info.height)
#define GSX_DOT(gsx) ((gsx)->g->info.dot)
#define GSX_COLOR_COUNT(gsx) ((gsx)->g->info.colors)
#define GSX_PALETTE_CHOICES(gsx) vtgi_gsx_palette_choices((gsx)->g)
#define GSX_PIXEL_MICROMETRES(gsx) vtgi_gsx_pixel_micrometres((gsx)->g)
/* How many pixels across are as long as `pixels` up. */
#define GSX_LEVEL(gsx, pixels)                                                                     \
    vtgi_scale(pixels, (unsigned)(gsx)->g->info.aspect_y, (unsigned)(gsx)->g->info.aspect_x)
#define GSX_FONT_COUNT(gsx) ((gsx)->kit->fonts)
#define GSX_ROWS(gsx) (GSX_HEIGHT(gsx) / (VTGI_CELL_HEIGHT * GSX_DOT(gsx)))
#define GSX_COLUMNS(gsx) (GSX_WIDTH(gsx) / (VTGI_CELL_WIDTH * GSX_DOT(gsx)))
#define GSX_CAN(gsx, feature) (vtgx_support((gsx)->g, VTGX_FEATURE_##feature) != VTGX_ABSENT)
#define GSX_HAS_KEYS(gsx) ((gsx)->key != NULL)
/* How long a locator waits for a key between two looks for the pen. */
#define GSX_LOOK_MILLISECONDS 20
#define GSX_GIVES_UP(gsx, looks_left) (!(looks_left) || vtgx_error((gsx)->g) != VTGX_OK)
/* Whether the screen goes white while the pen is sought. */
#define GSX_PEN_FLASHES(gsx) ((gsx)->pen_flashes)
#define GSX_MENU_COLOR(gsx) vtgi_gsx_menu_color(gsx)
/* For how many colours the levels are kept as they were asked for. */
#define GSX_KEPT_COLORS 16
/* How many halftones, and how many hatches. */
#define GSX_FILL_STYLES 6
/* Whether a height can come back from GDOS a pixel short. */
#define GSX_LOSES_PIXELS 1
#define GSX_FILLS_AREAS 1
/* Points may lie anywhere. */
#define GSX_ADD(a, b) vtgi_add(a, b)

typedef void (*vtgi_gsx_handler)(vtgx_gsx *gsx);
#define GSX_HANDLE(handler, gsx) (handler)(gsx)

/* What the full form and the lean one do differently. */
struct vtgi_gsx_kit {
    vtgi_gsx_handler run;
    uint8_t fonts;
};

/* ---- entry.c ---- */

void vtgi_gsx_attach(vtgx_gsx *gsx, vtgx *g, unsigned words, const struct vtgi_gsx_kit *kit);
/* Puts points from `first` on into gsx->points, in pixels, and returns how many. */
int vtgi_gsx_load_points(vtgx_gsx *gsx, int first);
/* `count` if the arrays hold so many words; otherwise 0, with an error. */
int vtgi_gsx_fitting(vtgx_gsx *gsx, int count);

/* ---- device.c ---- */

/* Brings `value` into 0 to `high`. */
int vtgi_gsx_limit(int value, int high);
int vtgi_gsx_palette_choices(const vtgx *g);
int vtgi_gsx_pixel_micrometres(const vtgx *g);
uint8_t vtgi_gsx_menu_color(vtgx_gsx *gsx);
/* One character of Latin-1 in the context's font. */
void vtgi_gsx_draw_character(vtgx *g, const vtgx_point *at, int code);

/* ---- cells.c ---- */

void vtgi_gsx_cell_array(vtgx_gsx *gsx);
void vtgi_gsx_inquire_cells(vtgx_gsx *gsx);

#endif
