/*
 * The VIS3 and its graphics display controller (GDC), as the processor sees them. Sources: the
 * card's manual, section 1.4, and NEC's uPD7220/7220A User's Manual.
 *
 *   port   write                                   read
 *   +0     GDC command                             GDC data
 *   +1     GDC parameter                           GDC status
 *   +2     colour mask: bits 7-4 enable planes 3-0
 *   +3     palette entry A11-A8: bits 7-4, low = on  the same
 *   +4     control
 *   +5     display zoom - 1 in bits 7-4
 *   +6                                             bit 0 low: the GDC asks for a DMA byte
 *
 * Commands and parameters queue in a FIFO of 16 bytes. The card's own registers act at once.
 * A memory word holds four pixels, a nibble for each plane, with the leftmost pixel in bit 0.
 */
#ifndef VTGI_VIS3_REGISTERS_H
#define VTGI_VIS3_REGISTERS_H

#define VIS3_COMMAND 0
#define VIS3_DATA 0
#define VIS3_PARAMETER 1
#define VIS3_STATUS 1
#define VIS3_COLOR_MASK 2
#define VIS3_PALETTE 3
#define VIS3_CONTROL 4
#define VIS3_ZOOM 5
#define VIS3_DMA_REQUEST 6

#define VIS3_DACK 0x10
#define VIS3_PALETTE_WAITS 0x20
#define VIS3_EXTERNAL_SYNC 0x40
#define VIS3_MONITOR_ON 0x80
#define VIS3_NO_REQUEST 0x01

#define VIS3_RED 0x10
#define VIS3_GREEN 0x20
#define VIS3_BLUE 0x40
#define VIS3_BRIGHT 0x80

#define VIS3_WIDTH 384
#define VIS3_HEIGHT 288
#define VIS3_COLORS 16
#define VIS3_ALL_PLANES 0xF0
#define VIS3_WORD_PIXELS 4
#define VIS3_LEFT_PIXEL 0x1111U
#define VIS3_PITCH 128
/* 256 words would hold 1024 pixels, but PITCH has only eight bits. */
#define VIS3_LARGE_PITCH 255

#define GDC_FIFO_SIZE 16

#define GDC_DATA_READY 0x01
#define GDC_FIFO_FULL 0x02
#define GDC_FIFO_EMPTY 0x04
#define GDC_DRAWING 0x08
#define GDC_DMA_RUNNING 0x10
#define GDC_VERTICAL_SYNC 0x20
#define GDC_HORIZONTAL_BLANK 0x40
#define GDC_PEN_SEEN 0x80

#define GDC_RESET 0x00
#define GDC_BCTRL 0x0C /* + 1 to show */
#define GDC_SYNC 0x0E  /* + 1 to show */
#define GDC_WDAT 0x20  /* + transfer type + mode, as are DMAW, RDAT and DMAR */
#define GDC_DMAW 0x24
#define GDC_ZOOM 0x46
#define GDC_PITCH 0x47
#define GDC_CURS 0x49
#define GDC_MASK 0x4A
#define GDC_CCHAR 0x4B
#define GDC_FIGS 0x4C
#define GDC_GCHRD 0x68
#define GDC_START 0x6B
#define GDC_FIGD 0x6C
#define GDC_VSYNC 0x6E /* + 1 as master */
#define GDC_PRAM 0x70  /* + first byte */
#define GDC_RDAT 0xA0
#define GDC_DMAR 0xA4
#define GDC_LPRD 0xC0
#define GDC_CURD 0xE0

#define GDC_REPLACE 0
#define GDC_COMPLEMENT 1
#define GDC_CLEAR 2
#define GDC_SET 3
#define GDC_MODE_BITS 0x03

/* The first parameter of RESET and SYNC. */
#define GDC_GRAPHICS 0x02
#define GDC_REFRESH 0x04
#define GDC_BLANKING_ONLY 0x10

/* The first parameter of FIGS is a type plus a direction. Directions turn anticlockwise. */
#define GDC_LINE 0x08
#define GDC_AREA 0x10
#define GDC_ARC 0x20
#define GDC_RECTANGLE 0x40
#define GDC_SLANT 0x80
#define GDC_DOWN 0
#define GDC_RIGHT 2
#define GDC_UP 4
#define GDC_LEFT 6

/* Then come up to five values of 14 bits. Those left off are 0, 8, 8, -1 and -1. */
enum {
    GDC_DC,
    GDC_D,
    GDC_D2,
    GDC_D1,
    GDC_DM,
    GDC_VALUES
};
#define GDC_VALUE_BITS 0x3FFF
#define GDC_LARGEST_VALUE 0x1FFF

/* Where the line pattern and the rows of a character begin in the parameter RAM. */
#define GDC_TILE 8
#define GDC_WHOLE_WORD 0xFFFFU

#endif
