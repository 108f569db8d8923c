/* The VIS3, for bare.h. It has room for 64 columns only, so the console is its text screen. */
#include <vintgfx/vis3.h>

#include "vis3/registers.h"

#define BOARD_WIDTH VIS3_WIDTH
#define BOARD_HEIGHT VIS3_HEIGHT
#define BOARD_HEIGHT_IS_POWER_OF_2 0
#define BOARD_MEMORY_WIDTH (VIS3_PITCH * VIS3_WORD_PIXELS)
#define BOARD_MEMORY_HEIGHT (BARE_MOST ? 512 : VIS3_HEIGHT)
#define BOARD_PAGES 1
#define BOARD_CAN_ZOOM 1
#define BOARD_HAS_PALETTE 1
#define BOARD_FLAGS (VTGX_VIS3_8MHZ | VTGX_VIS3_256K | VTGX_VIS3_SLAVE | VTGX_VIS3_FLASH)
#define BOARD_TALL_PIXELS 0
#define BOARD_COLORS VIS3_COLORS
#define BOARD_ROWS 24
#define BOARD_COLUMNS 80
#define BOARD_PEN_FLASHES 0
#define BOARD_HAS_ANY_DASH 1
#define BOARD_HAS_ALL_CHARACTERS 1
#define BOARD_DECLINES_LINES 0
