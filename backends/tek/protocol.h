/*
 * The byte protocol of the Tektronix 4010 and 4014. Units are 12-bit; a 4010 counts in fours.
 *
 *   US text            alpha mode: characters from the beam on, bottom left corner first
 *   GS address...      graph mode: the first address is a move, the others draw
 *   FS address...      a dot at each address (4014)
 *   RS P letter...     one step of one unit for each letter; a space for P lifts the pen (4014)
 *   ESC FF             erase
 *   ESC ` to ESC d     line style (4014)
 *   ESC 8 to ESC ;     character size (4014)
 *   ESC SUB            crosshair; a key then sends itself and HiX LoX HiY LoY, each tagged 20h
 *
 * An address is [HiY] [Extra] [LoY] [HiX] LoX, five bits and a tag each. The terminal remembers the
 * first four. HiX is told from HiY, and Extra from LoY, only by standing next to a LoY.
 */
#ifndef VTGI_TEK_PROTOCOL_H
#define VTGI_TEK_PROTOCOL_H

#define TEK_WIDTH 4096
#define TEK_HEIGHT 3120
#define TEK_HOME_Y 3071
#define TEK_DOT_SHIFT 2 /* a dot is the 4010's pixel, and about the width of the beam */
#define TEK_DOT (1 << TEK_DOT_SHIFT)

#define TEK_NUL 0x00
#define TEK_ETX 0x03
#define TEK_EOT 0x04
#define TEK_ENQ 0x05
#define TEK_BEL 0x07
#define TEK_BS 0x08
#define TEK_HT 0x09
#define TEK_LF 0x0A
#define TEK_VT 0x0B
#define TEK_FF 0x0C
#define TEK_CR 0x0D
#define TEK_SO 0x0E
#define TEK_SI 0x0F
#define TEK_SYN 0x16
#define TEK_ETB 0x17
#define TEK_CAN 0x18
#define TEK_SUB 0x1A
#define TEK_ESC 0x1B
#define TEK_FS 0x1C
#define TEK_GS 0x1D
#define TEK_RS 0x1E
#define TEK_US 0x1F
#define TEK_SPACE 0x20
#define TEK_DEL 0x7F

#define TEK_TAG_MASK 0xE0
#define TEK_TAG_HIGH 0x20
#define TEK_TAG_LOW_X 0x40
#define TEK_TAG_LOW_Y 0x60 /* Extra too */
#define TEK_FIVE_BITS 0x1F

/* Both take the ten bits above Extra's two. */
#define TEK_HIGH_BITS(dots) ((uint8_t)((dots) >> 5))
#define TEK_LOW_BITS(dots) ((uint8_t)(dots)&TEK_FIVE_BITS)

#define TEK_PEN_UP 0x20
#define TEK_PEN_DOWN 0x50
#define TEK_STEP 0x40
#define TEK_STEP_EAST 0x01
#define TEK_STEP_WEST 0x02
#define TEK_STEP_NORTH 0x04
#define TEK_STEP_SOUTH 0x08

#define TEK_FIRST_STYLE 0x60
#define TEK_STYLE_SOLID 0
#define TEK_STYLES 5
#define TEK_FIRST_SIZE 0x38
#define TEK_SIZES 4

/* Assumed: no source gives the hardware's dash lengths. A bit of these masks is one dot long. */
#define TEK_STYLE_MASKS                                                                            \
    VTGX_DASH_SOLID, VTGX_DASH_DOTTED, VTGX_DASH_DOT_DASH, VTGX_DASH_SHORT, VTGX_DASH_LONG
#define TEK_CELL_WIDTHS 56, 51, 34, 31
#define TEK_CELL_HEIGHTS 88, 82, 53, 48

#endif
