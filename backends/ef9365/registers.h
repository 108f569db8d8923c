/*
 * The registers of the Thomson EF9365 and EF9366 (data sheet NT8132R1), and of the boards that
 * carry them.
 *
 * The chip draws from (X, Y), with y up, when a command is written, and leaves X and Y at the
 * end of what it drew. Nothing may be written until STATUS shows that it is ready again.
 * A vector lights both of its ends, and its dashes start afresh at its origin.
 */
#ifndef VTGI_EF9365_REGISTERS_H
#define VTGI_EF9365_REGISTERS_H

#define EF_WIDTH 512
#define EF9365_HEIGHT 512
#define EF9366_HEIGHT 256
#define EF_FRAME_MILLISECONDS 20

/* Offsets from the chip's address. */
#define EF_COMMAND 0x0 /* write */
#define EF_STATUS 0x0  /* read */
#define EF_CTRL1 0x1
#define EF_CTRL2 0x2
#define EF_CSIZE 0x3 /* P << 4 | Q, the size of a character's dot; 0 stands for 16 */
#define EF_DELTA_X 0x5
#define EF_DELTA_Y 0x7
#define EF_X_HIGH 0x8
#define EF_X_LOW 0x9
#define EF_Y_HIGH 0xA
#define EF_Y_LOW 0xB
#define EF_PEN_X 0xC /* (x / 8 + 1) << 2 | EF_PEN_SEEN */
#define EF_PEN_Y 0xD /* the line of one field: y, or y / 2 with 512 lines */
#define EF_REGISTERS 16

/* STATUS. Bits 4 to 6 repeat bits 0 to 2 as interrupts, which the same bits of CTRL1 enable. */
#define EF_PEN_DONE 0x01
#define EF_BLANKING 0x02
#define EF_READY 0x04
#define EF_OFF_SCREEN 0x08
#define EF_INTERRUPT_BITS 0x70
#define EF_INTERRUPT 0x80

/* CTRL1 */
#define EF_DOWN 0x01
#define EF_PEN 0x02 /* otherwise the eraser */
#define EF_HIGH_SPEED 0x04
#define EF_CYCLIC 0x08

/* CTRL2 */
#define EF_SOLID 0x00
#define EF_DOTTED 0x01
#define EF_DASHED 0x02
#define EF_DOT_DASHED 0x03
#define EF_LINE_STYLE 0x03
#define EF_TILTED 0x04
#define EF_VERTICAL 0x08

#define EF_PEN_SEEN 0x01
#define EF_PEN_X_FLAGS 0x03 /* bit 1 is always 0 */

/* Commands. 20h to 7Fh draw their ASCII character. */
#define EF_SELECT_PEN 0x00
#define EF_SELECT_ERASER 0x01
#define EF_LOWER 0x02
#define EF_LIFT 0x03
#define EF_CLEAR 0x04
#define EF_HOME 0x05
#define EF_CLEAR_HOME 0x06
#define EF_RESET 0x07 /* clears the screen, and all registers but CSIZE, which becomes 11h */
#define EF_SEEK_PEN_WHITE 0x08
#define EF_SEEK_PEN 0x09
#define EF_BLOCK_5X8 0x0A
#define EF_BLOCK_4X4 0x0B
#define EF_SCAN 0x0C /* the pen or eraser over the whole screen */
#define EF_ZERO_X 0x0D
#define EF_ZERO_Y 0x0E
#define EF_FETCH 0x0F        /* the board latches the eight dots around (X, Y) */
#define EF_VECTOR 0x10       /* | direction */
#define EF_EQUAL_DELTAS 0x08 /* with EF_VECTOR: the larger delta serves for both */
#define EF_FIRST_CHARACTER 0x20
#define EF_SMALL_VECTOR 0x80 /* | dx << 5 | dy << 3 | direction */

/* Directions: EF_SLOPED with the signs, or one of the four along an axis. */
#define EF_SLOPED 0x01
#define EF_MINUS_X 0x02
#define EF_MINUS_Y 0x04
#define EF_EAST 0x00
#define EF_NORTH 0x02
#define EF_SOUTH 0x04
#define EF_WEST 0x06
#define EF_DIRECTION 0x07

#define EF_MAX_DELTA 255
#define EF_MAX_SMALL_DELTA 3
#define EF_MAX_SCALE 16
#define EF_SMALLEST_SIZE 0x11
#define EF_CELL_WIDTH 6
#define EF_CELL_HEIGHT 8
#define EF_BLOCK_SIDE 4

/* The CRT3 uses the chip's two reserved addresses. Both read as the latch that EF_FETCH loads. */
#define CRT3_MONITOR_TEXT 0xE
#define CRT3_MONITOR_GRAPHICS 0xF
#define CRT3_READBACK 0xE
#define CRT3_LAST_BASE 0xF0

/* The GDP64. Only the later GDP64HS has the inverting bit, the latch and the scroll register. */
#define GDP64_CHIP 0x70
#define GDP64_PAGES 0x60    /* write */
#define GDP64_READBACK 0x60 /* read: the dots inverted, with the leftmost in bit 7 */
#define GDP64_SCROLL 0x61   /* write: the row at the bottom of the screen */
#define GDP64_SCROLL_BITS 0xFE

/* GDP64_PAGES */
#define GDP64_PAGE_COUNT 4
#define GDP64_DRAWN_SHIFT 6
#define GDP64_SHOWN_SHIFT 4
#define GDP64_INVERT 0x01

/* The CBM board as it is wired. Its latch holds the dots inverted, with the leftmost in bit 0. */
#define CBM_MODE 0xAF00U
#define CBM_READBACK 0xAF20U
#define CBM_CONTACT 0xAF30U
#define CBM_CHIP 0xAF70U

/* CBM_MODE, which cannot be read. */
#define CBM_DRAWING 0x01 /* 0 only around EF_FETCH */
#define CBM_DRAWN_PAGE 0x02
#define CBM_INVERT 0x04
#define CBM_GRAPHICS 0x08
#define CBM_SHOWN_PAGE 0x10

/* Its manual has other addresses, and all but these two bits of CBM_MODE one place higher. */
#define CBM_MANUAL_READBACK 0xAF30U
#define CBM_MANUAL_CONTACT 0xAF10U
#define CBM_COMMON_BITS (CBM_DRAWING | CBM_DRAWN_PAGE)
#define CBM_CONTACT_BIT 0x01

#endif
