/* The VIS3, for only.h. It has room for 64 columns only, so the console is its text screen. */
#include "vis3/registers.h"

#define BOARD_WIDTH VIS3_WIDTH
#define BOARD_HEIGHT VIS3_HEIGHT
#define BOARD_TALL_PIXELS 0
#define BOARD_COLORS VIS3_COLORS
#define BOARD_ROWS 24
#define BOARD_COLUMNS 80
#define BOARD_PEN_FLASHES 0
#define BOARD_HAS_ANY_DASH 1
#define BOARD_HAS_CHARACTERS 1
#define BOARD_MEASURES_LINES 1
#define BOARD_DECLINES_LINES 0
