/*
 * The GRIP-4 on the ECB bus. backends/grip/protocol.h describes the card.
 * It is usually the console too, so it is in its text emulation whenever the program has control.
 */
#include "board.h"

#define STATUS 0
#define DATA 1
#define CAN_READ 0x80
#define GROUND_PLANE 0x40

/* The manual asks for "a short delay" after a reset. This is half a second at 4 MHz. */
#define RESET_LOOKS 20000U

#define HAS_COLOR (BOARD_COLORS > 2)
#define send(byte) port_put_when_ready(byte, DATA)

int board_height;
/* The Tektronix emulation in force, or 0. */
static uint8_t plotter;
/* What the card was told last, or 0. */
static uint8_t write_mode, line_type, plot_mode, foreground;

/* grip4_address.s */
void send_address(int x, int y);
/* An address for each bit that is set, from `bottom` and bit 0 upwards. */
void send_column(uint8_t dots, const vtgx_point *bottom);
extern uint8_t held_high_y;

static void escape(uint8_t code)
{
    send(GRIP_ESC);
    send(code);
}

static void command(uint8_t code)
{
    send(GRIP_ESC);
    escape(code);
}

static void command_with_digit(uint8_t code, uint8_t digit)
{
    command(code);
    send(GRIP_ZERO + digit);
}

static void begin_plotting(uint8_t emulation)
{
    if (plotter == emulation)
        return;
    command(plotter = emulation);
    plot_mode = held_high_y = 0;
}

void board_end_call(void)
{
    if (plotter)
        command(GRIP_TVI);
    plotter = 0;
}

void board_print(uint8_t byte)
{
    board_end_call();
    send(byte);
}

#if BARE_MOST
static void start_pages_and_colors(void);
#endif

/* Choosing the resolution resets the card. */
void board_start(void)
{
    unsigned looks;

    board_height = BOARD_TALL_PIXELS ? GRIP_HEIGHT / 2 : GRIP_HEIGHT;
    write_mode = line_type = 0;
    command_with_digit(GRIP_RESOLUTION, board_flags & VTGX_GRIP_INTERLACE);
    for (looks = RESET_LOOKS; looks; looks--)
        port_get(STATUS);
    command_with_digit(GRIP_STATUS, 0);
#if BARE_MOST
    start_pages_and_colors();
#endif
}

void board_clear(void)
{
    begin_plotting(HAS_COLOR ? GRIP_TEK_COLOR : GRIP_TEK);
    escape(GRIP_FF);
    plot_mode = held_high_y = 0;
}

static void take_ink(uint8_t dash)
{
    static const uint8_t modes[] = {GRIP_DRAW, GRIP_ERASE, GRIP_INVERT};

    dash += GRIP_SOLID;
    /* Only the ground plane can be inverted, and the colour emulation would paint the others. */
    begin_plotting(HAS_COLOR && ink.mode != VTGX_MODE_INVERT ? GRIP_TEK_COLOR : GRIP_TEK);
    if (BARE_MOST && plotter == GRIP_TEK_COLOR && foreground != ink.color) {
        foreground = ink.color;
        escape(GRIP_FOREGROUND);
        /* The card has the ground plane in bit 6, and the library in bit 0. */
        send(foreground & 1 ? foreground >> 1 | GROUND_PLANE : foreground >> 1);
    }
    if (line_type != dash)
        escape(line_type = dash);
    if (write_mode != ink.mode + 1) {
        write_mode = ink.mode + 1;
        send(modes[ink.mode]);
    }
}

/* Where the last vector ended. */
static vtgx_point pen;

static void draw_vector(uint8_t dash)
{
    take_ink(dash);
    if (plot_mode != GRIP_GS || pen.x != line.start.x || pen.y != line.start.y) {
        send(plot_mode = GRIP_GS);
        send_address(line.start.x, line.start.y);
    }
    pen.x = line.end.x;
    pen.y = line.end.y;
    send_address(pen.x, pen.y);
}

uint8_t board_line(void)
{
    uint8_t dash = line.dash == VTGX_DASH_SOLID ? DASH_SOLID : named_dash();

    if (dash == DASH_OTHER)
        return 0;
    draw_vector(dash);
    return 1;
}

static void begin_points(void)
{
    take_ink(DASH_SOLID);
    if (plot_mode != GRIP_FS)
        send(plot_mode = GRIP_FS);
}

#if !BARE_LEAST
void board_dots(uint8_t bits)
{
    static uint8_t pattern;
    uint8_t turns;

    if (bits != 0xFF) {
        for (turns = (uint8_t)line.start.x & 7; turns; turns--)
            bits = (uint8_t)(bits << 1 | bits >> 7);
        pattern = bits;
        begin_points();
        pen.x = line.start.x;
        do {
            pattern = (uint8_t)(pattern << 1 | pattern >> 7);
            if (pattern & 1)
                send_address(pen.x, line.start.y);
        } while (pen.x++ != line.end.x);
        return;
    }
    draw_vector(DASH_SOLID);
}

uint8_t board_box(void)
{
    if (ink.pattern)
        return 0;
    take_ink(DASH_SOLID);
    plot_mode = 0;
    do {
        send(GRIP_GS);
        send_address(line.start.x, line.start.y);
        send_address(line.end.x, line.start.y);
    } while (line.start.y++ != line.end.y);
    return 1;
}
#endif

/* The card's own characters keep to a grid. The smallest of ours take fewest bytes as points. */
uint8_t board_character(uint8_t code)
{
    static const uint8_t *column;
    static uint8_t left;

    if (text.turns || (uint8_t)text.size != 1)
        return 0;
    column = vtgx_cell_glyph(code);
    begin_points();
    COPY_POINT(&pen, &text.at);
    for (left = VTGI_GLYPH_COLUMNS; left; left--, pen.x++)
        send_column(*column++, &pen);
    return 1;
}

#if !BARE_LEAST
/* Replies have bit 7 set. Anything else is a key. */
static uint8_t get_reply(void)
{
    uint8_t byte, patience = UINT8_MAX;

    do {
        port_await(CAN_READ, CAN_READ);
        byte = port_get(DATA);
        if (byte & GRIP_HIGH_BIT)
            break;
        if (!port_timed_out)
            early_key = byte;
    } while (--patience);
    return byte & ~GRIP_HIGH_BIT;
}

uint8_t board_pen(vtgx_point *position)
{
    static uint8_t flags, row, column;
    int y;

    command(GRIP_LIGHT_PEN);
    flags = get_reply();
    row = get_reply() - GRIP_BIAS;
    column = get_reply() - GRIP_BIAS;
    y = board_height - 2 - (row * GRIP_BLOCK + (flags & 6));
    if (port_timed_out || flags & GRIP_PEN_DARK || column >= GRIP_COLUMNS || y < 0)
        return 0;
    position->x = column * GRIP_BLOCK + (flags & 1) * 4;
    position->y = y;
    return 1;
}
#endif

#if BARE_MOST

#define LEVEL_STEP 17
#define PLANES (HAS_COLOR ? 4 : 1)

static uint8_t is_hidden, shown_page, is_drawing_behind, has_two_pages;

void board_show(uint8_t visible)
{
    is_hidden = !visible;
    board_end_call();
    escape(is_hidden ? GRIP_DISPLAY_OFF : GRIP_DISPLAY_ON);
}

static void draw_behind(uint8_t behind)
{
    is_drawing_behind = behind;
    command_with_digit(GRIP_PAGES, behind ? GRIP_WRITE_BACK : GRIP_WRITE_FRONT);
}

/* Until it is first used, the second page may be the spooler's. Choosing lights the screen. */
void board_page(uint8_t drawn, uint8_t shown)
{
    if (!has_two_pages && !(drawn | shown))
        return;
    if (!has_two_pages) {
        has_two_pages = 1;
        draw_behind(1);
        board_clear();
    }
    if (shown != shown_page)
        command_with_digit(GRIP_PAGES, GRIP_SWAP_PAGES);
    shown_page = shown;
    draw_behind(drawn != shown);
    board_show(!is_hidden);
}

static void send_level(uint8_t level)
{
    send(GRIP_ZERO + (uint8_t)((level + LEVEL_STEP / 2U) / LEVEL_STEP));
}

void board_set_palette(uint8_t index, const vtgx_rgb *rgb)
{
    command(index & 1 ? GRIP_HUE | GRIP_SMALL : GRIP_HUE);
    send(GRIP_BIAS + (index >> 1));
    send_level(rgb->red);
    send_level(rgb->green);
    send_level(rgb->blue);
}

static void start_pages_and_colors(void)
{
    static vtgx_rgb rgb;
    uint8_t index;

    is_hidden = shown_page = is_drawing_behind = has_two_pages = foreground = 0;
    if (!HAS_COLOR)
        return;
    for (index = 0; index < GRIP_HUES; index++) {
        vtgx_default_color(index, &rgb);
        board_set_palette(index, &rgb);
    }
    begin_plotting(GRIP_TEK_COLOR);
    escape(GRIP_BACKGROUND);
    send(0);
}

static uint8_t get_hex_digit(void)
{
    uint8_t digit = get_reply();

    return (digit >= 'A' ? digit + 9 : digit) & 15;
}

/* In hexadecimal, which cannot be taken for a key. Bit 0 is on the left. */
static uint8_t read_byte(unsigned address)
{
    const char *count = "0001";
    uint8_t byte;

    command(GRIP_VIDEO_ADDRESS | GRIP_SMALL);
    send((uint8_t)address);
    send((uint8_t)(address >> 8));
    command(GRIP_GET);
    while (*count)
        send(*count++);
    byte = (uint8_t)(get_hex_digit() << 4);
    byte |= get_hex_digit();
    get_reply(); /* CR */
    return byte;
}

void board_read(const vtgx_point *at, uint8_t *colors)
{
    static unsigned address;
    static uint8_t plane, bit, dots, x;
    unsigned row = (unsigned)(board_height - 1 - at->y);

    address = (row >> 3) * GRIP_BLOCK_ROW_BYTES + (unsigned)at->x + (row & 7);
    if (is_drawing_behind)
        address |= GRIP_BACK_PAGE;
    memset(colors, 0, 8);
    command_with_digit(GRIP_SOURCE, GRIP_CHANNEL_VIDEO);
    for (plane = 0, bit = 1; plane < PLANES; plane++, bit <<= 1) {
        command_with_digit(GRIP_PLANE, plane);
        for (x = 0, dots = read_byte(address); dots; x++, dots >>= 1)
            if (dots & 1)
                colors[x] |= bit;
    }
}

#endif
