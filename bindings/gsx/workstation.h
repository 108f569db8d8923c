/* What the files of the GSX binding share. Indices count from 0, where GSX's guide counts from 1.
 */
#ifndef VTGI_GSX_WORKSTATION_H
#define VTGI_GSX_WORKSTATION_H

#include "core/driver/context.h"

#include <vintgfx/driver.h>

#include <vintgfx/gsx.h>

/* contrl */
enum {
    GSX_OPCODE,
    GSX_POINTS_IN,
    GSX_POINTS_OUT,
    GSX_WORDS_IN,
    GSX_WORDS_OUT,
    GSX_FUNCTION
};

/* intout of Open Workstation, and its ptsout */
enum {
    GSX_LAST_X,
    GSX_LAST_Y,
    GSX_PIXEL_WIDTH = 3,
    GSX_PIXEL_HEIGHT,
    GSX_LINE_WIDTHS = 7,
    GSX_FONTS = 10,
    GSX_COLORS = 13,
    GSX_GDP_COUNT,
    GSX_GDP_IDS,
    GSX_GDP_ATTRIBUTES = 25,
    GSX_HAS_COLOR = 35,
    GSX_HAS_PIXELS = 38,
    GSX_PALETTE_SIZE,
    GSX_LOCATORS,
    GSX_VALUATORS,
    GSX_CHOICES,
    GSX_STRINGS,
    GSX_KIND
};
#define GSX_WIDEST_LINE_AT 6

enum {
    GSX_BAR = 1,
    GSX_ARC,
    GSX_PIE,
    GSX_CIRCLE
};
enum {
    GSX_HOLLOW,
    GSX_SOLID,
    GSX_PATTERN,
    GSX_HATCH
};
enum {
    GSX_REPLACE = 1,
    GSX_OVERSTRIKE,
    GSX_XOR,
    GSX_ERASE
};
enum {
    GSX_USES_LINE = 0,
    GSX_USES_FILL = 3
};

#define GSX_NDC_RANGE 0x8000U
#define GSX_LINE_TYPES 5
#define GSX_MARKER_TYPES 5
#define GSX_FILL_STYLES 6
#define GSX_TEXT_SIZES 16
#define GSX_WHITE 7
/* In dots. The capitals of the cell font stand on the row above its descenders. */
#define GSX_CAPITAL_HEIGHT 7
#define GSX_LEAST_MARKER 5
#define GSX_LARGEST_MARKER 63

/* The value last chosen with an opcode. Sizes count dots, and the text height counts steps. */
#define GSX_ATTRIBUTE(gsx, opcode) ((gsx)->state.attributes[(opcode)-VTGX_GSX_TEXT_HEIGHT])
#define GSX_IS_SAMPLED(gsx, opcode) ((gsx)->state.sampled[(opcode)-VTGX_GSX_LOCATOR])

/* What the full form and the lean one do differently. */
struct vtgi_gsx_kit {
    void (*run)(vtgx_gsx *gsx);
    /* Takes on a vtgx_write_mode, g->core.color, gsx->dash and gsx->pattern. */
    void (*ink)(vtgx_gsx *gsx, uint8_t mode);
    void (*polyline)(vtgx_gsx *gsx, const vtgx_point *points, int count);
    /* Of gsx->points, where the first is repeated after the last. */
    void (*fill_polygon)(vtgx_gsx *gsx, int count);
    void (*fill_box)(vtgx_gsx *gsx, const vtgx_point *corners);
    void (*marker)(vtgx_gsx *gsx, const vtgx_point *centre, uint8_t kind, int size);
    /* In the cell font, with the cell's corner at gsx->points[0]. */
    void (*character)(vtgx_gsx *gsx, uint8_t code);
    /* NULL hides it. */
    void (*cross)(vtgx_gsx *gsx, const vtgx_point *at);
    void (*get_color)(vtgx *g, int index, vtgx_rgb *rgb);
    uint8_t fonts;
};

/* ---- call.c ---- */

void vtgi_gsx_attach(vtgx_gsx *gsx, vtgx *g, unsigned words, const struct vtgi_gsx_kit *kit);
/* Runs the call that the arrays hold. */
void vtgi_gsx_dispatch(vtgx_gsx *gsx);
/* Every opcode as the lean form has it. */
void vtgi_gsx_run(vtgx_gsx *gsx);
/* Puts points from `first` on into gsx->points, in pixels, and returns how many. */
int vtgi_gsx_load_points(vtgx_gsx *gsx, int first);
/* Append to intout and ptsout. */
void vtgi_gsx_put_word(vtgx_gsx *gsx, int word);
void vtgi_gsx_put_point(vtgx_gsx *gsx, int x, int y);
/* `count` if the arrays hold so many words; otherwise 0, with an error. */
int vtgi_gsx_fitting(vtgx_gsx *gsx, int count);
int vtgi_gsx_within(int value, int low, int high);
/* 0 if `value` is negative. */
int vtgi_gsx_quotient(int value, int divisor);

/* ---- attributes.c ---- */

/* Stores and returns the nearest that the device has to an attribute that is one word. */
int vtgi_gsx_choose(vtgx_gsx *gsx, uint8_t opcode, int wanted);
void vtgi_gsx_set_text_height(vtgx_gsx *gsx);
void vtgi_gsx_set_marker_height(vtgx_gsx *gsx);
int vtgi_gsx_text_angle(const vtgx_gsx *gsx);
/* Makes a GSX colour and writing mode those of the context, with solid lines and fills. */
void vtgi_gsx_ink(vtgx_gsx *gsx, int color, uint8_t mode);
void vtgi_gsx_use_white(vtgx_gsx *gsx, uint8_t mode);
/* In the current writing mode. */
void vtgi_gsx_use_color(vtgx_gsx *gsx, int color);
void vtgi_gsx_use_line(vtgx_gsx *gsx);
/* Returns 0 if the interior is hollow. */
uint8_t vtgi_gsx_use_fill(vtgx_gsx *gsx);

/* ---- color.c ---- */

/* The library's index for a GSX colour that the device has. */
uint8_t vtgi_gsx_palette_index(const vtgx *g, int color);
void vtgi_gsx_set_color(vtgx_gsx *gsx);
void vtgi_gsx_inquire_color(vtgx_gsx *gsx);

/* ---- open.c ---- */

void vtgi_gsx_reset(vtgx_gsx *gsx, const int16_t *choices);
void vtgi_gsx_open(vtgx_gsx *gsx);

/* ---- figures.c and text.c. The first points are in gsx->points already. ---- */

void vtgi_gsx_polyline(vtgx_gsx *gsx);
void vtgi_gsx_polymarker(vtgx_gsx *gsx);
void vtgi_gsx_filled_area(vtgx_gsx *gsx);
void vtgi_gsx_outline_box(vtgx_gsx *gsx);
void vtgi_gsx_bar(vtgx_gsx *gsx);
void vtgi_gsx_text(vtgx_gsx *gsx);
/* One character of the cell font at gsx->points[0], which moves on. */
void vtgi_gsx_character(vtgx_gsx *gsx, int code);
void vtgi_gsx_set_cell(vtgx *g, int size, int angle);
/* Moves a point `along` the baseline and `up` from it, in the cell font. */
void vtgi_gsx_step(vtgx_gsx *gsx, vtgx_point *point, int along, int up);

/* ---- escape.c and input.c ---- */

void vtgi_gsx_escape(vtgx_gsx *gsx);
/* At the text cursor. A backspace rubs out. */
void vtgi_gsx_type(vtgx_gsx *gsx, int code);
/* Does nothing on a device that cannot invert. */
void vtgi_gsx_cross(vtgx_gsx *gsx, const vtgx_point *at);
void vtgi_gsx_locator(vtgx_gsx *gsx);
void vtgi_gsx_string(vtgx_gsx *gsx);
void vtgi_gsx_input_mode(vtgx_gsx *gsx);
/* The next key for the input call being run, or -1. */
int vtgi_gsx_next_key(vtgx_gsx *gsx);

/* How long a request waits for one key, or for the device's own locator. */
#define GSX_PATIENCE 60000U

/* ---- cells.c ---- */

void vtgi_gsx_cell_array(vtgx_gsx *gsx);
void vtgi_gsx_inquire_cells(vtgx_gsx *gsx);

#endif
