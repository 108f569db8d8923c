/* Stops the build if figure_layout.inc is out of date. */
#include "core/fill/bit_runs.h"
#include "core/line/line.h"
#include "core/pixels/block.h"
#include "core/text/stroke_glyphs.h"
#include "core/text/text.h"

#ifdef __SDCC
#define CHECK(name, value) extern char vtgi_figure_check[(name) == (value) ? 1 : -1]

CHECK(VTGX_MODE_ERASE, 1);
CHECK(VTGX_MODE_INVERT, 2);
CHECK(VTGX_MODE_REPLACE, 3);

CHECK(offsetof(vtgi_path, in_pixels), 5);
CHECK(sizeof(vtgi_path), 7);

CHECK(offsetof(vtgi_bit_row, x1), 2);
CHECK(offsetof(vtgi_bit_row, y), 4);
CHECK(offsetof(vtgi_bit_row, bits), 6);
CHECK(offsetof(vtgi_bit_row, skip), 8);
CHECK(offsetof(vtgi_bit_row, advance), 9);

CHECK(offsetof(vtgi_block, pixels), 8);
CHECK(offsetof(vtgi_block, stride), 10);
CHECK(offsetof(vtgi_block, first_row), 12);
CHECK(offsetof(vtgi_block, first_column), 14);
CHECK(VTGX_FEATURE_ERASE, 12);
CHECK(VTGX_FEATURE_READBACK, 14);

CHECK(offsetof(vtgx_oval, sweep), 10);
CHECK(offsetof(vtgx_oval, filled), 14);

CHECK(sizeof(vtgi_label), 6);
CHECK(VTGI_CELL_WIDTH, 6);
CHECK(VTGI_CELL_HEIGHT, 8);
CHECK(VTGI_GLYPH_COLUMNS, 5);
CHECK(VTGI_STAND_IN, 127);

CHECK(VTGI_BASELINE, 3);
CHECK(VTGI_GRID_TOP, 15);
CHECK(VTGI_GRID_MIDDLE, 3);
CHECK(VTGI_COLUMN_BITS, 0x07);
CHECK(VTGI_CONTROL, 0x08);
CHECK(VTGI_GLYPH_END, 0x07);
CHECK(VTGI_PEN_UP, 0x17);
CHECK(VTGI_INCLUDE, 0x27);
CHECK(VTGI_GRAVE, 0x80);
CHECK(VTGI_RING, 0x85);
CHECK(VTGI_FIRST_COMPOSITE, 0xC0);
CHECK(VTGI_SMALL_LETTERS, 0x60);
#endif
