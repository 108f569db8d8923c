/*
 * The GRIP-4 on the ECB bus under a GSX-80 driver. backends/grip/protocol.h describes the card.
 * It is usually the console too, so it is in its text emulation whenever the program has control.
 */
#include "board.h"

#define STATUS 0
#define DATA 1
#define CAN_READ 0x80

/* The manual asks for "a short delay" after a reset. This is half a second at 4 MHz. */
#define RESET_LOOKS 20000U

#define send(byte) port_put_when_ready(byte, DATA)

int board_height;
static uint8_t is_plotting;
/* What the card was told last, or 0. */
static uint8_t write_mode, line_type, plot_mode;
static uint8_t high_y, low_y, high_x, low_x;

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

static void begin_plotting(void)
{
    command(GRIP_TEK);
    is_plotting = 1;
    plot_mode = high_y = 0;
}

void board_end_call(void)
{
    if (is_plotting)
        command(GRIP_TVI);
    is_plotting = 0;
}

void board_print(uint8_t byte)
{
    board_end_call();
    send(byte);
}

/* Choosing the resolution resets the card. */
void board_start(void)
{
    unsigned looks;

    board_height = BOARD_TALL_PIXELS ? GRIP_HEIGHT / 2 : GRIP_HEIGHT;
    write_mode = line_type = 0;
    command(GRIP_RESOLUTION);
    send('0' + (board_flags & VTGX_GRIP_INTERLACE));
    for (looks = RESET_LOOKS; looks; looks--)
        port_get(STATUS);
    command(GRIP_STATUS);
    send('0');
}

void board_clear(void)
{
    begin_plotting();
    escape(GRIP_FF);
}

/* The card takes hy ly hx lx, ly hx lx, ly lx and lx. */
static void send_address(int x, int y)
{
    static uint8_t hy, ly, hx;

    if (BOARD_TALL_PIXELS)
        y <<= 1;
    ly = ((uint8_t)y & 31) | GRIP_LOW_Y;
    hy = (uint8_t)((unsigned)y << 3 >> 8) | GRIP_HIGH;
    low_x = ((uint8_t)x & 31) | GRIP_LOW_X;
    hx = (uint8_t)((unsigned)x << 3 >> 8) | GRIP_HIGH;
    if (hy != high_y) {
        send(high_y = hy);
        high_x = 0;
    }
    if (hx != high_x) {
        send(low_y = ly);
        send(high_x = hx);
    } else if (ly != low_y) {
        send(low_y = ly);
    }
    send(low_x);
}

static void take_ink(uint8_t dash)
{
    static const uint8_t modes[] = {GRIP_DRAW, GRIP_ERASE, GRIP_INVERT};

    dash += GRIP_SOLID;
    if (!is_plotting)
        begin_plotting();
    if (line_type != dash)
        escape(line_type = dash);
    if (write_mode != ink_mode + 1) {
        write_mode = ink_mode + 1;
        send(modes[ink_mode]);
    }
}

/* Where the last vector ended. */
static vtgx_point pen;

static void draw_vector(uint8_t dash)
{
    take_ink(dash);
    if (plot_mode != GRIP_GS || pen.x != line_start.x || pen.y != line_start.y) {
        send(plot_mode = GRIP_GS);
        send_address(line_start.x, line_start.y);
    }
    pen.x = line_end.x;
    pen.y = line_end.y;
    send_address(pen.x, pen.y);
}

uint8_t board_line(void)
{
    uint8_t dash = ink_dash == VTGX_DASH_SOLID ? DASH_SOLID : named_dash();

    if (dash == DASH_OTHER)
        return 0;
    draw_vector(dash);
    return 1;
}

void board_dots(uint8_t bits)
{
    static const uint8_t masks[8] = {0x80, 0x40, 0x20, 0x10, 0x08, 0x04, 0x02, 0x01};
    static uint8_t pattern;
    static int x;

    pattern = bits;
    if (pattern == 0xFF) {
        draw_vector(DASH_SOLID);
        return;
    }
    take_ink(DASH_SOLID);
    send(plot_mode = GRIP_FS);
    x = line_start.x;
    do {
        if (pattern & masks[(uint8_t)x & 7])
            send_address(x, line_start.y);
    } while (x++ != line_end.x);
}

#if BOARD_CAN_LOCATOR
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

uint8_t board_pen(void)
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
    gsx->state.locator.x = column * GRIP_BLOCK + (flags & 1) * 4;
    gsx->state.locator.y = y;
    return 1;
}
#endif
