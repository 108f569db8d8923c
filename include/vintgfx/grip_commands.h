/*
 * Every command of the GRIP, for a context of the device grip4 or grip5 without filters.
 *
 * These calls mix freely with drawing: each side changes to the emulation that it needs. A call
 * with a bad argument, or one that the card lacks, sends nothing and leaves an error in the
 * context. Calls that wait for the card need a link that can receive, and return -1 after an error.
 */
#ifndef VINTGFX_GRIP_COMMANDS_H
#define VINTGFX_GRIP_COMMANDS_H

#include <vintgfx/grip.h>

VTGX_BEGIN_API

/* ---- The card as a whole ---- */

typedef enum VTGX_TAG(vtgx_grip_emulation_kind) {
    VTGX_GRIP_TVI,
    VTGX_GRIP_TVI_COLOR,
    VTGX_GRIP_TEK,
    VTGX_GRIP_TEK_COLOR
} vtgx_grip_emulation_kind;

/* The console calls go on using the TVI emulation that was chosen last. */
void VTGX_API vtgx_grip_emulation(vtgx *g, vtgx_grip_emulation_kind kind) VTGX_CALL;

/* Resets the card, unless that would change the line's baud rate, and sets it up as init did. */
void VTGX_API vtgx_grip_reset(vtgx *g) VTGX_CALL;

/* Clears the screen, and on 4.1 resets. Changes the context's size, so also its window and font. */
void VTGX_API vtgx_grip_interlace(vtgx *g, int interlaced) VTGX_CALL;

typedef enum VTGX_TAG(vtgx_grip_memory_use) {
    VTGX_GRIP_SPOOLER, /* the second page is the printer's spooler */
    VTGX_GRIP_SPOOLER_DARK,
    VTGX_GRIP_DARK,
    VTGX_GRIP_FRONT_PAGE, /* write to the page that shows */
    VTGX_GRIP_BACK_PAGE,
    VTGX_GRIP_SWAP_PAGES,
    VTGX_GRIP_SWAP_BANKS /* GRIP-5 with 128 KB; the only one that works with interlace */
} vtgx_grip_memory_use;

void VTGX_API vtgx_grip_memory(vtgx *g, vtgx_grip_memory_use use) VTGX_CALL;
void VTGX_API vtgx_grip_clear_spooler(vtgx *g) VTGX_CALL;

/* Each of the first three is 0 to 3. The card starts with 2, 1, 1. */
void VTGX_API vtgx_grip_monitor(vtgx *g, int sync_width, int rightwards, int downwards,
                                int pseudo_interlace) VTGX_CALL;
void VTGX_API vtgx_grip_test_picture(vtgx *g) VTGX_CALL;

void VTGX_API vtgx_grip_set_clock(vtgx *g, int hours, int minutes, int seconds) VTGX_CALL;
int VTGX_API vtgx_grip_get_clock(vtgx *g, int *hours, int *minutes, int *seconds) VTGX_CALL;

#define VTGX_GRIP_PEN_SEEN 0x01 /* `position`, in pixels, is valid */
#define VTGX_GRIP_PEN_SENSE 0x02
#define VTGX_GRIP_PRINTER_ERROR 0x04

/* Asks once, and returns the bits above. */
int VTGX_API vtgx_grip_light_pen(vtgx *g, vtgx_point *position) VTGX_CALL;

/* ---- The serial line and the keyboard. The host must follow a change to its own line. ---- */

typedef enum VTGX_TAG(vtgx_grip_line) {
    VTGX_GRIP_RECEIVER,
    VTGX_GRIP_SENDER,
    VTGX_GRIP_KEYBOARD_LINE /* up to 4800 */
} vtgx_grip_line;

/* 50, 75, 110, 150, 300, 600, 1200, 2400, 4800, 9600, 30000, or 0 for what the jumpers say. */
void VTGX_API vtgx_grip_baud(vtgx *g, vtgx_grip_line line, int baud) VTGX_CALL;

typedef enum VTGX_TAG(vtgx_grip_parity) {
    VTGX_GRIP_NO_PARITY,
    VTGX_GRIP_ODD_PARITY,
    VTGX_GRIP_EVEN_PARITY
} vtgx_grip_parity;

/* 5 to 8 data bits; 2, 3 or 4 halves of a stop bit. */
void VTGX_API vtgx_grip_serial(vtgx *g, int data_bits, int half_stop_bits, vtgx_grip_parity parity,
                               int xon_xoff) VTGX_CALL;

typedef enum VTGX_TAG(vtgx_grip_keyboard_kind) {
    VTGX_GRIP_PARALLEL_KEYBOARD,
    VTGX_GRIP_IBM_KEYBOARD,
    VTGX_GRIP_SERIAL_KEYBOARD,
    VTGX_GRIP_NO_KEYBOARD
} vtgx_grip_keyboard_kind;

#define VTGX_GRIP_KEYS_INVERTED 0x20
#define VTGX_GRIP_KEYS_7_BITS 0x40
#define VTGX_GRIP_HOST_8_BITS 0x04 /* then keys above 7Fh cannot be told from replies */

/* The click's volume is 0 to 3. */
void VTGX_API vtgx_grip_keyboard(vtgx *g, vtgx_grip_keyboard_kind kind, int click, unsigned flags)
    VTGX_CALL;

/* Entries of a key's code, a length, and that many bytes to send for it. 1022 bytes at most. */
void VTGX_API vtgx_grip_key_table(vtgx *g, const uint8_t *entries, size_t size) VTGX_CALL;

/* ---- The TVI 950 console. Rows and columns count from 0 at the top left. ---- */

/*
 * UTF-8 text, in whichever national set, Greek set or line graphics has each character. A newline
 * starts a new line. Other control codes, and characters that no set has, show as a question mark.
 */
void VTGX_API vtgx_grip_print(vtgx *g, const char *text) VTGX_CALL;

/* One character, 20h to 7Fh, of the set in force. */
void VTGX_API vtgx_grip_print_code(vtgx *g, int code) VTGX_CALL;

typedef enum VTGX_TAG(vtgx_grip_action) {
    VTGX_GRIP_CURSOR_LEFT,
    VTGX_GRIP_CURSOR_RIGHT,
    VTGX_GRIP_CURSOR_UP,
    VTGX_GRIP_CURSOR_DOWN,
    VTGX_GRIP_LINE_FEED,
    VTGX_GRIP_CARRIAGE_RETURN,
    VTGX_GRIP_NEW_LINE,
    VTGX_GRIP_HOME,
    VTGX_GRIP_CLEAR_SCREEN,
    VTGX_GRIP_FORM_FEED, /* clear and home */
    VTGX_GRIP_BELL,
    VTGX_GRIP_INSERT_LINE,
    VTGX_GRIP_DELETE_LINE,
    VTGX_GRIP_ERASE_TO_LINE_END,
    VTGX_GRIP_ERASE_TO_PAGE_END,
    VTGX_GRIP_CLEAR_AND_HOME /* a form feed, sent as ESC + */
} vtgx_grip_action;

void VTGX_API vtgx_grip_console(vtgx *g, vtgx_grip_action action) VTGX_CALL;
void VTGX_API vtgx_grip_set_cursor(vtgx *g, int row, int column) VTGX_CALL;
int VTGX_API vtgx_grip_get_cursor(vtgx *g, int *row, int *column) VTGX_CALL;

typedef enum VTGX_TAG(vtgx_grip_cursor_kind) {
    VTGX_GRIP_NO_CURSOR,
    VTGX_GRIP_BLINKING_BLOCK,
    VTGX_GRIP_STEADY_BLOCK,
    VTGX_GRIP_BLINKING_LINE,
    VTGX_GRIP_STEADY_LINE,
    VTGX_GRIP_BLINKING_USER, /* character 0 */
    VTGX_GRIP_STEADY_USER,
    VTGX_GRIP_TWINKLING_USER /* characters 0 and 1 in turn */
} vtgx_grip_cursor_kind;

void VTGX_API vtgx_grip_cursor_style(vtgx *g, vtgx_grip_cursor_kind kind) VTGX_CALL;
void VTGX_API vtgx_grip_inverse(vtgx *g, int on) VTGX_CALL;
void VTGX_API vtgx_grip_display(vtgx *g, int on) VTGX_CALL;

/* While on, vtgx_grip_print_code() draws lines and blocks for A to Z. */
void VTGX_API vtgx_grip_line_graphics(vtgx *g, int on) VTGX_CALL;

/* Up to 96 columns, and as many rows as fit: a status line takes two. The card starts with 24x80.
 */
void VTGX_API vtgx_grip_text_format(vtgx *g, int rows, int columns) VTGX_CALL;

#define VTGX_GRIP_DOUBLE_HEIGHT 0x01
#define VTGX_GRIP_HARD_SCROLL 0x02
#define VTGX_GRIP_STEADY_SCROLL 0x04 /* smooth, at one speed */

/* Without interlace: 8 to 10 pixels; on a GRIP-5 7 to 11, and the flags. Graphics need 8. */
void VTGX_API vtgx_grip_line_spacing(vtgx *g, int pixels, unsigned flags) VTGX_CALL;

#define VTGX_GRIP_SYSTEM_STATUS 0x01 /* at the top */
#define VTGX_GRIP_USER_STATUS 0x02   /* at the bottom */

void VTGX_API vtgx_grip_status_lines(vtgx *g, unsigned shown) VTGX_CALL;

/* Up to 96 characters. Those beyond ASCII show as a question mark. */
void VTGX_API vtgx_grip_status_text(vtgx *g, const char *text) VTGX_CALL;

/* ---- In either emulation. Drawing changes the attributes, set and colours as it needs. ---- */

/* Clockwise, as the card numbers them. */
typedef enum VTGX_TAG(vtgx_grip_direction) {
    VTGX_GRIP_UP,
    VTGX_GRIP_RIGHT,
    VTGX_GRIP_DOWN,
    VTGX_GRIP_LEFT
} vtgx_grip_direction;

/* Moves the whole picture by one character. */
void VTGX_API vtgx_grip_scroll(vtgx *g, vtgx_grip_direction direction) VTGX_CALL;

/* 0 is plain. Of the three sizes, one at most. */
#define VTGX_GRIP_INVISIBLE 0x01
#define VTGX_GRIP_STRUCK 0x02
#define VTGX_GRIP_INVERSE 0x04
#define VTGX_GRIP_UNDERLINED 0x08
#define VTGX_GRIP_SUPERSCRIPT 0x10
#define VTGX_GRIP_SMALL 0x20
#define VTGX_GRIP_SUBSCRIPT 0x30
#define VTGX_GRIP_WIDE 0x40

void VTGX_API vtgx_grip_attributes(vtgx *g, unsigned attributes) VTGX_CALL;

typedef enum VTGX_TAG(vtgx_grip_charset_choice) {
    VTGX_GRIP_USA,
    VTGX_GRIP_BRITISH,
    VTGX_GRIP_GERMAN,
    VTGX_GRIP_DANISH,
    VTGX_GRIP_FRENCH,
    VTGX_GRIP_SWEDISH,
    VTGX_GRIP_ITALIAN,
    VTGX_GRIP_SPANISH,
    VTGX_GRIP_GREEK,
    /* These restore the built-in shapes. */
    VTGX_GRIP_LOAD_ALL,
    VTGX_GRIP_LOAD_ASCII,
    VTGX_GRIP_LOAD_ASCII_SMALL,
    VTGX_GRIP_LOAD_GREEK,
    VTGX_GRIP_LOAD_GREEK_SMALL
} vtgx_grip_charset_choice;

void VTGX_API vtgx_grip_charset(vtgx *g, vtgx_grip_charset_choice choice) VTGX_CALL;

/*
 * Redefines `count` characters of the set and size in force, from `code` on. Each has 8 rows, or
 * 16 with interlace, top first and bit 0 on the left.
 */
void VTGX_API vtgx_grip_define_characters(vtgx *g, int code, const uint8_t *rows, int count)
    VTGX_CALL;

/* ---- Colour. `color` is an index as vtgx_color() takes it; bit 0 is the ground plane. ---- */

/* A transparent colour leaves the ground plane alone. */
void VTGX_API vtgx_grip_foreground(vtgx *g, int color, int transparent) VTGX_CALL;
void VTGX_API vtgx_grip_background(vtgx *g, int color, int transparent) VTGX_CALL;

/* Levels run from 0 to 15. Setting a hue ends its blinking. */
void VTGX_API vtgx_grip_hue(vtgx *g, int color, int red, int green, int blue) VTGX_CALL;
void VTGX_API vtgx_grip_blink(vtgx *g, int color, int red, int green, int blue) VTGX_CALL;

/* These load every entry, because the manual's short forms also mean colours 0 and 1. */
void VTGX_API vtgx_grip_default_hues(vtgx *g) VTGX_CALL;
void VTGX_API vtgx_grip_stop_blinking(vtgx *g) VTGX_CALL;

/* The bit of the colour index, 0 to 6, for channel 3, hardcopy and the border of an area. */
void VTGX_API vtgx_grip_plane(vtgx *g, int plane, int inverted) VTGX_CALL;

/* ---- The Tektronix emulation by hand. Addresses are 768x560 even without interlace. ---- */

typedef enum VTGX_TAG(vtgx_grip_plot_kind) {
    VTGX_GRIP_ALPHA,        /* text from the last address */
    VTGX_GRIP_ALPHA_RETURN, /* text from the start of its line */
    VTGX_GRIP_POINTS,
    VTGX_GRIP_VECTORS,        /* the first address is a move */
    VTGX_GRIP_JOINED_VECTORS, /* the first draws from the last */
    VTGX_GRIP_INCREMENTAL,
    VTGX_GRIP_BLOCKS /* GRIP-5 */
} vtgx_grip_plot_kind;

/* Lasts until something else is drawn or printed. */
void VTGX_API vtgx_grip_plot_mode(vtgx *g, vtgx_grip_plot_kind kind) VTGX_CALL;

/* For points, vectors and blocks. Sent in its shortest form, and refused off the screen. */
void VTGX_API vtgx_grip_address(vtgx *g, int x, int y) VTGX_CALL;

/* In incremental mode: lifts the pen or lowers it to set, erase or invert; steps by -1, 0 or 1. */
void VTGX_API vtgx_grip_pen(vtgx *g, int down, vtgx_write_mode mode) VTGX_CALL;
void VTGX_API vtgx_grip_step(vtgx *g, int dx, int dy) VTGX_CALL;

/* In alpha mode: text as for vtgx_grip_print(), on one line; and on a GRIP-5 a move by one cell. */
void VTGX_API vtgx_grip_label(vtgx *g, const char *text) VTGX_CALL;
void VTGX_API vtgx_grip_move_label(vtgx *g, vtgx_grip_direction direction) VTGX_CALL;

void VTGX_API vtgx_grip_write_mode(vtgx *g, vtgx_write_mode mode) VTGX_CALL;

typedef enum VTGX_TAG(vtgx_grip_line_kind) {
    VTGX_GRIP_SOLID,
    VTGX_GRIP_DOTTED,
    VTGX_GRIP_DOT_DASH,
    VTGX_GRIP_SHORT_DASH,
    VTGX_GRIP_LONG_DASH,
    VTGX_GRIP_PATTERN /* GRIP-5: character 7Fh */
} vtgx_grip_line_kind;

void VTGX_API vtgx_grip_line_type(vtgx *g, vtgx_grip_line_kind kind) VTGX_CALL;

/* The rest needs a GRIP-5. */

/*
 * Lights `level` in 15 of the pixels at random, until vtgx_grip_line_type() is called. This also
 * applies to all that the drawing calls would make solid.
 */
void VTGX_API vtgx_grip_spray(vtgx *g, int level) VTGX_CALL;
void VTGX_API vtgx_grip_triangle(vtgx *g, const vtgx_point *corners) VTGX_CALL;

/* Fills a convex area from an address inside it, up to a border in the chosen plane. */
void VTGX_API vtgx_grip_fill_area(vtgx *g, int x, int y) VTGX_CALL;

/* Puts y = 0 `height` below the top: 16 to 576 in steps of 16. Changes the context's size. */
void VTGX_API vtgx_grip_origin(vtgx *g, int height) VTGX_CALL;

/* ---- Channels ---- */

typedef enum VTGX_TAG(vtgx_grip_channel) {
    VTGX_GRIP_CHANNEL_PRINTER, /* as a source: none */
    VTGX_GRIP_CHANNEL_BUS,
    VTGX_GRIP_CHANNEL_SERIAL,
    VTGX_GRIP_CHANNEL_VIDEO,
    VTGX_GRIP_CHANNEL_CHARSET,
    VTGX_GRIP_CHANNEL_PROGRAM,
    VTGX_GRIP_CHANNEL_KEY_TABLE,
    VTGX_GRIP_CHANNEL_SOUND,
    VTGX_GRIP_CHANNEL_COLOR_VIDEO, /* for each address: the planes 1, 2, 3 and 0 */
    VTGX_GRIP_CHANNEL_STATUS,
    VTGX_GRIP_CHANNEL_PATCH,
    VTGX_GRIP_CHANNEL_PRINTER_PATCH,
    /* Sources only. */
    VTGX_GRIP_CHANNEL_PARALLEL_KEYBOARD,
    VTGX_GRIP_CHANNEL_SERIAL_KEYBOARD,
    VTGX_GRIP_CHANNEL_IBM_KEYBOARD
} vtgx_grip_channel;

/* Binary replies cannot be told from keys, XON or XOFF: turn those off, or receive hexadecimal. */
typedef enum VTGX_TAG(vtgx_grip_form) {
    VTGX_GRIP_HEX,
    VTGX_GRIP_BINARY,
    VTGX_GRIP_HEX_SINGLY, /* one command for each byte */
    VTGX_GRIP_BINARY_SINGLY,
    /* For sending only. */
    VTGX_GRIP_DIRECT, /* no command, but only bytes below 80h */
    VTGX_GRIP_FAST    /* GRIP-5: binary, after the pause that starts its fast mode */
} vtgx_grip_form;

/* Choosing the program, key table, sound or status line as the target empties it. */
void VTGX_API vtgx_grip_target(vtgx *g, vtgx_grip_channel channel) VTGX_CALL;
void VTGX_API vtgx_grip_source(vtgx *g, vtgx_grip_channel channel) VTGX_CALL;

/* Up to 65535 bytes. Receiving in hexadecimal may end early; the result is how many came. */
void VTGX_API vtgx_grip_send(vtgx *g, vtgx_grip_form form, const uint8_t *data, size_t size)
    VTGX_CALL;
long VTGX_API vtgx_grip_receive(vtgx *g, vtgx_grip_form form, uint8_t *data, size_t size) VTGX_CALL;

/* Where the channels of video RAM, characters and the system patch go on. Forms: hex or binary. */
void VTGX_API vtgx_grip_video_address(vtgx *g, vtgx_grip_form form, unsigned address) VTGX_CALL;
void VTGX_API vtgx_grip_character_address(vtgx *g, int code) VTGX_CALL;
void VTGX_API vtgx_grip_patch_address(vtgx *g, unsigned address) VTGX_CALL;

/* Whole transfers. Those that write leave the printer as the target. */

/* `channel` is one of the two for video RAM. Without interlace the back page starts at 8000h. */
void VTGX_API vtgx_grip_write_video(vtgx *g, vtgx_grip_channel channel, unsigned address,
                                    const uint8_t *data, size_t size) VTGX_CALL;
long VTGX_API vtgx_grip_read_video(vtgx *g, vtgx_grip_channel channel, unsigned address,
                                   uint8_t *data, size_t size) VTGX_CALL;

/* Writes the card's own RAM, 4000h to 5FFFh. */
void VTGX_API vtgx_grip_patch(vtgx *g, unsigned address, const uint8_t *data, size_t size)
    VTGX_CALL;

/* The second byte of a note: a volume of 0 to 3, and 0 to 31 times 20 ms. */
#define VTGX_GRIP_NOTE(volume, duration) ((volume) << 5 | (duration))

/*
 * Plays up to 511 notes of two bytes, now and at each bell. The first byte divides 117.2 kHz if it
 * is even and 9.375 kHz if it is odd.
 */
void VTGX_API vtgx_grip_melody(vtgx *g, const uint8_t *notes, int count) VTGX_CALL;

/* Up to 256 bytes of Z80 code for 4300h. It gets `value` in A; calling it returns A. */
void VTGX_API vtgx_grip_load_program(vtgx *g, const uint8_t *code, size_t size) VTGX_CALL;
void VTGX_API vtgx_grip_start_program(vtgx *g, int value) VTGX_CALL;
int VTGX_API vtgx_grip_call_program(vtgx *g, int value) VTGX_CALL;

/* Writes one of the card's own ports. Forms: hex or binary. */
void VTGX_API vtgx_grip_port(vtgx *g, vtgx_grip_form form, int port, int value) VTGX_CALL;

/* ---- Hardcopy ---- */

typedef enum VTGX_TAG(vtgx_grip_printer_choice) {
    VTGX_GRIP_EPSON_FX80,
    VTGX_GRIP_STAR_10X,
    VTGX_GRIP_SIEMENS_PT88,
    VTGX_GRIP_NEC_P7, /* GRIP-5 */
    /* For colour printers: each hardcopy prints one column of 8 pixels. */
    VTGX_GRIP_FIRST_COLUMN,
    VTGX_GRIP_NEXT_COLUMN
} vtgx_grip_printer_choice;

void VTGX_API vtgx_grip_printer(vtgx *g, vtgx_grip_printer_choice choice) VTGX_CALL;

#define VTGX_GRIP_PRINT_STRETCHED 0x10 /* 840 dots, not 560 */
#define VTGX_GRIP_PRINT_BY_COLUMN 0x20
#define VTGX_GRIP_PRINT_DOUBLED 0x40    /* without interlace: each row twice, not a gap */
#define VTGX_GRIP_PRINT_UNMIRRORED 0x80 /* bit 0 is the top pin */

/* Describes another printer: `prefix`, up to 15 bytes, goes before each line of dots. */
void VTGX_API vtgx_grip_printer_patch(vtgx *g, unsigned flags, const uint8_t *prefix, size_t size)
    VTGX_CALL;

/* Prints the chosen plane through the target, which must be the printer, bus or serial line. */
void VTGX_API vtgx_grip_hardcopy(vtgx *g) VTGX_CALL;

VTGX_END_API

#endif
