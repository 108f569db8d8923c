/* The GRIP-4 on the ECB bus, for only.h. Its own TVI 950 emulation is the text screen. */
#include <vintgfx/grip.h>

#include "grip/protocol.h"

extern int board_height;
extern const uint8_t board_flags;
void board_print(uint8_t byte);

#define BOARD_WIDTH GRIP_WIDTH
#define BOARD_HEIGHT board_height
#define BOARD_TALL_PIXELS (!(board_flags & VTGX_GRIP_INTERLACE))
#define BOARD_COLORS 2
#define BOARD_ROWS GRIP_DEFAULT_ROWS
#define BOARD_COLUMNS GRIP_DEFAULT_COLUMNS
#define BOARD_PEN_FLASHES 0
#define BOARD_HAS_ANY_DASH 0
#define BOARD_HAS_CHARACTERS 0
#define BOARD_MEASURES_LINES 0
#define BOARD_DECLINES_LINES 0

/* clang-format off */
#define BOARD_TERMINAL {                                                                           \
    GRIP_BIAS, {                                                                                   \
        {GRIP_ESC, GRIP_GOTO}, {0}, {0},                                                           \
        {GRIP_ESC, GRIP_ERASE_LINE}, {GRIP_ESC, GRIP_ERASE_PAGE}, {GRIP_FF},                       \
        {GRIP_ESC, GRIP_INVERSE_OFF}, {GRIP_ESC, GRIP_INVERSE_ON}}}
/* clang-format on */
