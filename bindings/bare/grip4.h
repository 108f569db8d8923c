/* The GRIP-4 on the ECB bus, for bare.h. Its own TVI 950 emulation is the text screen. */
#include <vintgfx/grip.h>

#include "grip/protocol.h"

extern int board_height;
void board_print(uint8_t byte);

#define BOARD_WIDTH GRIP_WIDTH
#define BOARD_HEIGHT board_height
#define BOARD_HEIGHT_IS_POWER_OF_2 0
#define BOARD_MEMORY_WIDTH BOARD_WIDTH
#define BOARD_MEMORY_HEIGHT BOARD_HEIGHT
#define BOARD_PAGES (BOARD_TALL_PIXELS ? 2 : 1)
#define BOARD_CAN_ZOOM 0
#define BOARD_HAS_PALETTE BARE_MOST
#define BOARD_FLAGS (VTGX_GRIP_INTERLACE | VTGX_GRIP_COLOR)
#define BOARD_TALL_PIXELS (!(board_flags & VTGX_GRIP_INTERLACE))
#define BOARD_COLORS (BARE_MOST && board_flags & VTGX_GRIP_COLOR ? GRIP_HUES : 2)
#define BOARD_ROWS GRIP_DEFAULT_ROWS
#define BOARD_COLUMNS GRIP_DEFAULT_COLUMNS
#define BOARD_PEN_FLASHES 0
#define BOARD_HAS_ANY_DASH 0
#define BOARD_HAS_ALL_CHARACTERS 0
#define BOARD_DECLINES_LINES 0

/* clang-format off */
#define BOARD_TERMINAL {                                                                           \
    GRIP_BIAS, {                                                                                   \
        {GRIP_ESC, GRIP_GOTO}, {0}, {0},                                                           \
        {GRIP_ESC, GRIP_ERASE_LINE}, {GRIP_ESC, GRIP_ERASE_PAGE}, {GRIP_FF},                       \
        {GRIP_ESC, GRIP_INVERSE_OFF}, {GRIP_ESC, GRIP_INVERSE_ON}}}
/* clang-format on */
