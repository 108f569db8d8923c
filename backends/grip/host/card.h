/*
 * The model of a GRIP card, written from chapter IV of its manual and sharing no code with the
 * driver. parser.c splits the stream into:
 *
 *     ESC ESC c ...   commands of the card: resets, pages, channels, transfers, hues
 *     ESC c ...       commands of the emulation in force, TVI 950 or Tektronix 4010
 *     00h-1Fh         that emulation's control codes
 *     20h-7Fh         text, or the bytes of a Tektronix address
 *     80h-FFh         data for the target channel
 *
 * The other files each end with a table of their commands. Rows count from the top, as in the
 * card's memory.
 */
#ifndef VTGI_GRIP_CARD_H
#define VTGI_GRIP_CARD_H

#include "grip/protocol.h"
#include "host/open/backend.h"

enum {
    GRIP_PAGE_ROWS = 344, /* 32 KB, in whole rows of blocks */
    GRIP_BANK_ROWS = 2 * GRIP_PAGE_ROWS,
    GRIP_BANKS = 2,
    GRIP_GLYPH_ROWS = 16,
    GRIP_CELL_HEIGHT = 16,        /* in addresses */
    GRIP_OUTPUT_KEPT = 96 * 1024, /* holds the longest hardcopy */
    GRIP_PROGRAM_ADDRESS = 0x4300,
    GRIP_LINE_MASK_ADDRESS = 0x464E
};

typedef struct grip_card grip_card;

/* ---- Commands ---- */

/* How a command begins. */
enum {
    TVI_CONTROL,
    TEK_CONTROL,
    TVI_ESCAPE,
    TEK_ESCAPE,
    DOUBLE_ESCAPE,
    GRIP_PREFIXES
};

/* grip_command.scope: where it works and what it needs. */
enum {
    IN_TVI = 1 << TVI_CONTROL,
    IN_TEK = 1 << TEK_CONTROL,
    ESC_TVI = 1 << TVI_ESCAPE,
    ESC_TEK = 1 << TEK_ESCAPE,
    ESC_BOTH = ESC_TVI | ESC_TEK,
    ESC_ESC = 1 << DOUBLE_ESCAPE,
    NEEDS_53 = 1 << GRIP_PREFIXES, /* firmware 4.53 or 5.53 */
    NEEDS_5 = NEEDS_53 << 1,       /* the GRIP-5's video controller */
    NEEDS_COLOR = NEEDS_5 << 1
};

/*
 * `arguments` has a letter for each, which `run` finds decoded in card->arguments:
 *
 *     x  a byte                w  two bytes, the low one first
 *     n  a number plus 20h     d  0 to 15 plus 30h
 *     h  two hex digits        H  four hex digits
 *     c  a choice plus 30h     k  a choice as a hex digit
 *     b  two decimal digits in BCD, plus 20h
 *
 * `choices` names the choices from 0 on, between bars. Any other is refused.
 */
typedef struct grip_command {
    uint8_t scope;
    uint8_t code;
    const char *arguments;
    const char *name;
    void (*run)(grip_card *card); /* NULL if there is nothing to model */
    const char *choices;
} grip_command;

/* Each file lists its own commands, up to a NULL name. */
extern const grip_command vtgi_grip_console_commands[];
extern const grip_command vtgi_grip_tek_commands[];
extern const grip_command vtgi_grip_color_commands[];
extern const grip_command vtgi_grip_font_commands[];
extern const grip_command vtgi_grip_channel_commands[];
extern const grip_command vtgi_grip_hardcopy_commands[];
extern const grip_command vtgi_grip_system_commands[];

enum {
    GRIP_COMMAND_TABLES = 7
};
extern const grip_command *const vtgi_grip_command_tables[GRIP_COMMAND_TABLES];

/* ---- State ---- */

typedef enum grip_phase {
    PHASE_GROUND,
    PHASE_ESCAPE,
    PHASE_DOUBLE_ESCAPE,
    PHASE_ARGUMENTS,
    PHASE_HEX_DATA,
    PHASE_COUNTED_DATA
} grip_phase;

/* Bytes of one kind that share a line of the listing. */
typedef enum grip_run_kind {
    RUN_TEXT,
    RUN_STEPS,
    RUN_DATA,
    RUN_PADDING
} grip_run_kind;

typedef struct grip_parser {
    const grip_command *lookup[GRIP_PREFIXES][128];
    const grip_command *command;
    grip_phase phase;
    int prefix;
    uint8_t bytes[4];
    size_t have, wanted;
    unsigned data_left;
    int nibble;             /* the first digit of a byte in hexadecimal, or -1 */
    uint64_t offset, start; /* of this byte, and of the command that it is part of */
    struct {
        grip_run_kind kind;
        uint64_t start, count;
        char text[72];
        size_t length;
    } run;
} grip_parser;

typedef enum grip_plot_mode {
    PLOT_ALPHA,
    PLOT_VECTORS,
    PLOT_POINTS,
    PLOT_STEPS,
    PLOT_BLOCKS
} grip_plot_mode;

typedef enum grip_texture {
    TEXTURE_MASK,
    TEXTURE_PATTERN,
    TEXTURE_SPRAY
} grip_texture;

/* Its points are addresses. */
typedef struct grip_tek {
    grip_plot_mode plot;
    uint8_t write_mode; /* its control code */
    grip_texture texture;
    unsigned spray;
    uint32_t random;
    bool dark, pen_down;
    vtgx_point pen, alpha;
    vtgx_point next; /* the address being received */
    unsigned parts;  /* its tags so far, an octal digit each */
    uint64_t start;  /* and its offset */
    vtgx_point corners[3];
    int corners_wanted;
} grip_tek;

typedef struct grip_console {
    vtgx_point cursors[2]; /* column and row on each page */
    int rows, columns;
    unsigned cursor_style;
    bool line_graphics;
} grip_console;

typedef struct grip_table {
    uint8_t bytes[GRIP_TABLE_SIZE];
    size_t length;
} grip_table;

typedef enum grip_channel {
    CHANNEL_PRINTER,
    CHANNEL_BUS,
    CHANNEL_SERIAL, /* the host's own line */
    CHANNEL_VIDEO,
    CHANNEL_CHARSET,
    CHANNEL_PROGRAM,
    CHANNEL_KEYS,
    CHANNEL_SOUND,
    CHANNEL_COLOR_VIDEO,
    CHANNEL_STATUS,
    CHANNEL_PATCH,
    CHANNEL_PRINTER_PATCH
} grip_channel;

typedef struct grip_channels {
    unsigned target, source;
    size_t written, read; /* since the channel was chosen */
    bool overflowed;
    uint16_t video_address;
    unsigned color_plane;
    unsigned character, character_row;
    unsigned patch_address;
    grip_table keys, melody;
    uint8_t status_text[GRIP_COLUMNS];
    uint8_t printer_patch[GRIP_PRINTER_PATCH_SIZE];
    int hardcopy_column; /* -1 for all */
} grip_channels;

/* What a reset restores. */
typedef struct grip_state {
    bool tek, in_color, interlaced, dark, spooler;
    unsigned bank, front, behind;
    unsigned origin, spacing, status_lines;
    unsigned foreground, background; /* the card's indices */
    bool foreground_transparent, background_transparent;
    unsigned plane;
    bool plane_inverted;
    uint16_t hues[2][GRIP_HUES]; /* of each phase of blinking */
    unsigned attributes, charset;
    unsigned receive_baud, send_baud, keyboard_baud, serial, keyboard, monitor;
    grip_tek plotter;
    grip_console console;
    grip_channels channels;
} grip_state;

struct grip_card {
    vtgx_model *model;
    bool is_5, is_53; /* the card is a GRIP-5; its firmware is 4.53 or 5.53 */
    bool seven_bits;  /* the line to the host loses bit 7 */
    long odd_baud;    /* a rate of that line which the card lacks, until it is reported */
    long set_baud;    /* a rate of that line which a reset undoes */
    bool blink_phase, warned_of_color;
    int colors;
    grip_parser parser;
    unsigned code, arguments[4]; /* of the command being run */
    grip_state now;

    uint8_t clock[3]; /* BCD */
    bool pen_lit;
    vtgx_point light_pen;
    int typed_key;

    /* What leaves the card without showing. */
    uint8_t printed[GRIP_OUTPUT_KEPT]; /* to the printer or the bus */
    uint64_t printed_count, bells, melodies, program_runs;
    uint8_t ports[256];

    uint8_t ram[GRIP_RAM_SIZE];
    uint8_t glyphs[2][2][256][GRIP_GLYPH_ROWS]; /* Latin or Greek, standard or index, character */
    bool drawn[GRIP_BANKS][2];
    uint8_t memory[GRIP_BANKS][GRIP_BANK_ROWS][GRIP_WIDTH]; /* the library's colour indices */
    vtgx_image *image;
};

/* ---- parser.c, wind_up.c and listing.c ---- */

void vtgi_grip_index_commands(grip_parser *parser);
void vtgi_grip_feed(void *state, const uint8_t *bytes, size_t count, uint64_t offset);
void vtgi_grip_finish(void *state);
int vtgi_grip_wind_up(void *state, uint8_t bytes[VTGI_WIND_UP_SIZE]);

/* The name of a choice and its length, or NULL if there are not so many. */
const char *vtgi_grip_choice_name(const char *choices, unsigned choice, int *length);
void vtgi_grip_list_command(grip_card *card);
void vtgi_grip_list_byte(grip_card *card, grip_run_kind kind, uint8_t byte);
/* Lists the bytes gathered so far. Call it before listing or warning of anything else. */
void vtgi_grip_end_run(grip_card *card);

/* ---- paint.c ---- */

/* Turns a pixel into (pixel & keep) ^ flip. */
typedef struct grip_ink {
    uint8_t keep, flip;
} grip_ink;

/* A write mode's ink for the 1 bits, or for the 0 bits. */
grip_ink vtgi_grip_mode_ink(const grip_card *card, uint8_t write_mode, bool lit);
int vtgi_grip_page_rows(const grip_card *card);
int vtgi_grip_cell_rows(const grip_card *card);
/* 0 or 1: which half of the memory is the front page, or the back page. */
unsigned vtgi_grip_half(const grip_card *card, bool behind);
uint8_t *vtgi_grip_page_row(grip_card *card, bool behind, int row);
/* A row of the page being written, which then counts as drawn on. */
uint8_t *vtgi_grip_drawing_row(grip_card *card, int row);
/* Whether a pixel is set in the plane chosen for reading. */
bool vtgi_grip_in_plane(const grip_card *card, uint8_t pixel);
/* Boxes have y0 at the top, and lie in the page. */
void vtgi_grip_erase(grip_card *card, const vtgx_box *box);
void vtgi_grip_shift(grip_card *card, const vtgx_box *box, int right, int down);
/* The picture is about to leave the screen: counts it as a page, if it is a new one. */
void vtgi_grip_end_page(grip_card *card);
/* The same, where it stays in the memory. */
void vtgi_grip_hide_page(grip_card *card);
void vtgi_grip_erase_page(grip_card *card);
void vtgi_grip_paint_character(grip_card *card, int x, int top, uint8_t code, uint8_t write_mode);

/* ---- shapes.c. Points are addresses. ---- */

int vtgi_grip_address_row(const grip_card *card, int y);
void vtgi_grip_paint_point(grip_card *card, vtgx_point at);
void vtgi_grip_paint_vector(grip_card *card, vtgx_point from, vtgx_point to);
void vtgi_grip_paint_block(grip_card *card, vtgx_point from, vtgx_point to);
void vtgi_grip_paint_triangle(grip_card *card, const vtgx_point *corners);
void vtgi_grip_paint_area(grip_card *card, vtgx_point inside);

/* ---- tek.c and console.c ---- */

void vtgi_grip_reset_tek(grip_card *card);
/* Bytes from 20h to 7Fh outside commands. */
void vtgi_grip_tek_byte(grip_card *card, uint8_t byte);
void vtgi_grip_console_byte(grip_card *card, uint8_t byte);
/* The console's cursor, kept within the format. */
vtgx_point *vtgi_grip_cursor(grip_card *card, bool behind);

/* ---- font.c and glyphs.c ---- */

/* The Latin-1 character that a code shows in one of the eight national sets. */
uint8_t vtgi_grip_national_character(unsigned nation, uint8_t code);
void vtgi_grip_load_fonts(grip_card *card);
/* The stored rows of a code in the set in force. */
uint8_t *vtgi_grip_glyph(grip_card *card, unsigned code);
/* The rows of a code as it is drawn, but for its width. */
void vtgi_grip_styled_glyph(grip_card *card, uint8_t code, uint8_t *rows);

/* Each gives eight rows, bit 0 on the left. */
void vtgi_grip_latin_shape(unsigned character, uint8_t *rows);
void vtgi_grip_greek_shape(unsigned code, uint8_t *rows);
void vtgi_grip_line_shape(unsigned letter, uint8_t *rows);

/* ---- color.c, channels.c, video.c and hardcopy.c ---- */

void vtgi_grip_reset_hues(grip_card *card);
void vtgi_grip_fill_palette(const grip_card *card, vtgx_rgb *palette);
extern const char vtgi_grip_target_names[];
void vtgi_grip_deliver(grip_card *card, uint8_t byte);
void vtgi_grip_transmit(grip_card *card, uint8_t byte);
/* Sends a byte with bit 7 set to the host. */
void vtgi_grip_answer(grip_card *card, unsigned byte);
void vtgi_grip_answer_hex(grip_card *card, unsigned byte);
void vtgi_grip_write_video(grip_card *card, bool in_color, uint8_t byte);
uint8_t vtgi_grip_read_video(grip_card *card, bool in_color);
void vtgi_grip_preset_printer(grip_card *card, unsigned printer);

/* ---- display.c ---- */

/* Lines of text, status lines included: the most that the card can show, and on this screen. */
int vtgi_grip_most_lines(const grip_card *card);
int vtgi_grip_screen_lines(const grip_card *card);
/* The lines that the status lines take above and below the console. */
int vtgi_grip_lines_above(const grip_card *card);
int vtgi_grip_lines_below(const grip_card *card);
int vtgi_grip_screen_rows(const grip_card *card);
const vtgx_image *vtgi_grip_screen(void *state);
bool vtgi_grip_cursor_cell(void *state, vtgx_box *cell);

/* ---- system.c ---- */

void vtgi_grip_reset(grip_card *card, bool interlaced);
void vtgi_grip_type_key(void *state, uint8_t key);

#endif
