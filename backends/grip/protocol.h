/*
 * The GRIP's byte protocol (GRIP-4 manual, chapter IV, and the addendum for 4.53 and 5.53).
 *
 * The card emulates a TVI 950 console or a Tektronix 4010 on one screen:
 *
 *     ESC ESC c ...   a command that works in either emulation
 *     ESC c ...       a command of the emulation in force
 *     GS a b c        move to address a, then draw vectors; after FS, points; after US, text
 *     80h-FFh         data for the target channel: never part of any text
 *
 * An address is hy ly hx lx, five bits each, in 768 x 560 from the bottom left. Without interlace
 * two values of y share a row. Only hy lx, ly hx lx, ly lx and lx may stand for it. The card does
 * not clip.
 *
 * Video RAM is made of 8x8 blocks, 96 to a row of blocks from the top left, a byte to each row of
 * a block, bit 0 on the left. Replies have bit 7 set, which tells them from keys.
 */
#ifndef VTGI_GRIP_PROTOCOL_H
#define VTGI_GRIP_PROTOCOL_H

#define GRIP_WIDTH 768
#define GRIP_HEIGHT 560
#define GRIP_TALL_HEIGHT 576
#define GRIP_ORIGIN_STEP 16
#define GRIP_BLOCK 8
#define GRIP_BLOCK_ROW_BYTES 768U
#define GRIP_BACK_PAGE 0x8000U
#define GRIP_COLUMNS 96
#define GRIP_DEFAULT_ROWS 24
#define GRIP_DEFAULT_COLUMNS 80

/* Assumed: the manual asks for "a short delay" after a reset. */
#define GRIP_RESET_MILLISECONDS 500

/* Jumper J3a chooses among these, and a reset returns to its choice. */
#define GRIP_IS_JUMPER_RATE(baud) ((baud) == 9600 || (baud) == 4800 || (baud) == 1200)

#define GRIP_BIAS 0x20 /* added to numbers so that they are printable */
#define GRIP_HIGH_BIT 0x80

/* Control codes. */
#define GRIP_BEL 0x07
#define GRIP_LEFT 0x08
#define GRIP_RIGHT 0x09
#define GRIP_LF 0x0A
#define GRIP_UP 0x0B
#define GRIP_FF 0x0C
#define GRIP_CR 0x0D
#define GRIP_REPLACE 0x10
#define GRIP_ERASE 0x11
#define GRIP_INVERT 0x12
#define GRIP_DRAW 0x13
#define GRIP_DOWN 0x16
#define GRIP_CLEAR 0x1A
#define GRIP_ESC 0x1B
#define GRIP_FS 0x1C
#define GRIP_GS 0x1D
#define GRIP_RS 0x1E
#define GRIP_US 0x1F

/* The tags of an address's bytes. */
#define GRIP_HIGH 0x20
#define GRIP_LOW_X 0x40
#define GRIP_LOW_Y 0x60

/* After ESC. Letters are ASCII codes, which cc65 would turn into PETSCII if they were quoted. */
#define GRIP_GRAPHICS_ON 0x24       /* $ */
#define GRIP_GRAPHICS_OFF 0x25      /* % */
#define GRIP_INVERSE_OFF 0x28       /* ( */
#define GRIP_INVERSE_ON 0x29        /* ) */
#define GRIP_CURSOR_STYLE 0x2E      /* . */
#define GRIP_SCROLL 0x31            /* 1 to 4 */
#define GRIP_GOTO 0x3D              /* = */
#define GRIP_WHERE 0x3F             /* ? */
#define GRIP_ORIGIN 0x41            /* A */
#define GRIP_BLOCKS 0x42            /* B */
#define GRIP_INSERT_LINE 0x45       /* E */
#define GRIP_FILL 0x46              /* F */
#define GRIP_ATTRIBUTES 0x47        /* G */
#define GRIP_PATTERN 0x50           /* P */
#define GRIP_DELETE_LINE 0x52       /* R */
#define GRIP_SPRAY 0x53             /* S */
#define GRIP_TRIANGLE 0x54          /* T, Tektronix */
#define GRIP_ERASE_LINE 0x54        /* T, TVI */
#define GRIP_FOREGROUND_PLANES 0x56 /* V */
#define GRIP_FOREGROUND 0x57        /* W */
#define GRIP_ERASE_PAGE 0x59        /* Y */
#define GRIP_SOLID 0x60             /* ` and the dashes a to d */
#define GRIP_DISPLAY_ON 0x6E        /* n */
#define GRIP_DISPLAY_OFF 0x6F       /* o */
#define GRIP_BACKGROUND_PLANES 0x76 /* v */
#define GRIP_BACKGROUND 0x77        /* w */

/* After ESC ESC. Of a pair, the capital takes hexadecimal digits and the small letter bytes. */
#define GRIP_SMALL 0x20
#define GRIP_RECEIVE_BAUD 0x30  /* 0 */
#define GRIP_SEND_BAUD 0x31     /* 1 */
#define GRIP_SERIAL 0x32        /* 2 */
#define GRIP_KEYBOARD_BAUD 0x33 /* 3 */
#define GRIP_KEYBOARD 0x34      /* 4 */
#define GRIP_PAGES 0x35         /* 5 */
#define GRIP_SPACING 0x36       /* 6 */
#define GRIP_CHARSET 0x37       /* 7 */
#define GRIP_FORMAT 0x38        /* 8 */
#define GRIP_MONITOR 0x39       /* 9 */
#define GRIP_TVI 0x41           /* A */
#define GRIP_TARGET 0x43        /* C */
#define GRIP_PUT_BYTE 0x44      /* D d */
#define GRIP_GET_BYTE 0x45      /* E e */
#define GRIP_PUT 0x46           /* F f */
#define GRIP_GET 0x47           /* G g */
#define GRIP_HARDCOPY 0x48      /* H */
#define GRIP_VIDEO_ADDRESS 0x49 /* I i */
#define GRIP_CHARACTER 0x4A     /* J */
#define GRIP_LIGHT_PEN 0x4C     /* L */
#define GRIP_RUN 0x4D           /* M m */
#define GRIP_PORT 0x4F          /* O o */
#define GRIP_CLEAR_SPOOLER 0x50 /* P */
#define GRIP_TEST_PICTURE 0x51  /* Q */
#define GRIP_RESET 0x52         /* R */
#define GRIP_STATUS 0x53        /* S */
#define GRIP_TEK 0x54           /* T */
#define GRIP_SET_CLOCK 0x55     /* U */
#define GRIP_HUE 0x57           /* W, and w with the ground plane set */
#define GRIP_TEK_COLOR 0x58     /* X */
#define GRIP_BLINK 0x59         /* Y, and y with the ground plane set */
#define GRIP_TVI_COLOR 0x61     /* a */
#define GRIP_SOURCE 0x63        /* c */
#define GRIP_PRINTER 0x68       /* h */
#define GRIP_PATCH_ADDRESS 0x70 /* p */
#define GRIP_RESOLUTION 0x72    /* r */
#define GRIP_GET_CLOCK 0x75     /* u */
#define GRIP_PLANE 0x76         /* v */

/* Arguments. A choice is a digit: 30h and up. */
#define GRIP_ZERO 0x30
#define GRIP_LETTER_A 0x41
#define GRIP_CHANNEL_PRINTER 0
#define GRIP_CHANNEL_VIDEO 3
#define GRIP_CHANNEL_CHARSET 4
#define GRIP_CHANNEL_COLOR_VIDEO 8
#define GRIP_SPOOLER 0
#define GRIP_WRITE_FRONT 3
#define GRIP_WRITE_BACK 4
#define GRIP_SWAP_PAGES 5
#define GRIP_NATIONS 8
#define GRIP_GREEK 8
#define GRIP_LOAD_ALL 9
#define GRIP_PATTERN_CHARACTER 0x7F
#define GRIP_PLAIN 0x30 /* attributes */
#define GRIP_INVERSE 0x04
#define GRIP_WIDE 0x40
#define GRIP_DEFAULT_SPACING 0x38
#define GRIP_SPACING_HEIGHT 0x0F
#define GRIP_SPACING_SINGLE 0x10
#define GRIP_SERIAL_8N1_XON 0x0B

/* The first byte of the light pen's reply; its low three bits name a 4x2 part of the block. */
#define GRIP_PEN_DARK 0x20
#define GRIP_PEN_PRINTER_OK 0x10
#define GRIP_PEN_SENSE 0x08

#define GRIP_HUES 16 /* on each colour card */

/* The card's static RAM. */
#define GRIP_RAM_START 0x4000U
#define GRIP_RAM_SIZE 0x2000U
#define GRIP_PROGRAM_SIZE 256
#define GRIP_TABLE_SIZE 1024 /* of the key table, and of the melody */
#define GRIP_PRINTER_PATCH_SIZE 16

#endif
