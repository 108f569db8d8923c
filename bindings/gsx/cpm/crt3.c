/* The CRT3 under a GSX-80 driver. backends/ef9365/registers.h describes the chip. */
#include "board.h"

#include <vintgfx/crt3.h>

#define put(offset, value) port_put_when_ready(value, offset)
#define DOT EF_SMALL_VECTOR

static void command(uint8_t code)
{
    put(EF_COMMAND, code);
}

static void move_to_start(void)
{
    put(EF_X_HIGH, (uint8_t)(line_start.x >> 8));
    put(EF_X_LOW, (uint8_t)line_start.x);
    put(EF_Y_LOW, (uint8_t)line_start.y);
}

static void take_ink(uint8_t style)
{
    put(EF_CTRL2, style);
    command(ink_mode == VTGX_MODE_ERASE ? EF_SELECT_ERASER : EF_SELECT_PEN);
}

void board_start(void)
{
    command(EF_RESET);
    put(EF_CTRL1, EF_DOWN | EF_PEN);
    put(CRT3_MONITOR_GRAPHICS, 0);
}

void board_clear(void)
{
    command(EF_CLEAR);
}

void board_end_call(void)
{
}

static void send_vector(unsigned dx, unsigned dy)
{
    put(EF_DELTA_Y, (uint8_t)dy);
    put(EF_DELTA_X, (uint8_t)dx);
    command(EF_VECTOR | EF_SLOPED | (line_direction & (EF_MINUS_X | EF_MINUS_Y)));
}

/* Only x can be too long for one vector. The chip goes on from where it stopped. */
static void draw_vector(uint8_t style)
{
    take_ink(style);
    move_to_start();
    measure_line();
    if (line_dx > EF_MAX_DELTA) {
        send_vector(line_dx >> 1, line_dy >> 1);
        if (line_dx & 1)
            send_vector(1, line_dy & 1);
        else
            line_dy++;
        line_dx >>= 1;
        line_dy >>= 1;
    }
    send_vector(line_dx, line_dy);
}

uint8_t board_line(void)
{
    static const uint8_t styles[DASH_LONG] = {EF_SOLID, EF_DOTTED, EF_DOT_DASHED, EF_DASHED};
    uint8_t dash = named_dash();

    if (dash >= DASH_LONG || ink_mode == VTGX_MODE_INVERT)
        return 0;
    draw_vector(styles[dash]);
    return 1;
}

static const uint8_t masks[8] = {0x80, 0x40, 0x20, 0x10, 0x08, 0x04, 0x02, 0x01};

/* The chip cannot invert, so the dot is read, and the eraser chosen if it is lit. */
static void choose_opposite(uint8_t x)
{
    uint8_t dots;

    command(EF_FETCH);
    port_await(EF_READY, EF_READY);
    dots = port_get(CRT3_READBACK);
    if (!(board_flags & VTGX_CRT3_LIT_HIGH))
        dots = ~dots;
    if (!(board_flags & VTGX_CRT3_MSB_LEFT))
        x = ~x;
    command(dots & masks[x & 7] ? EF_SELECT_ERASER : EF_SELECT_PEN);
}

void board_dots(uint8_t bits)
{
    static uint8_t pattern;
    static unsigned x;

    pattern = bits;
    x = (unsigned)line_start.x;
    if (pattern == 0xFF && ink_mode != VTGX_MODE_INVERT && x != (unsigned)line_end.x) {
        draw_vector(EF_SOLID);
        return;
    }
    take_ink(EF_SOLID);
    move_to_start();
    do {
        if (!(uint8_t)x)
            put(EF_X_HIGH, (uint8_t)(x >> 8));
        if (pattern & masks[(uint8_t)x & 7]) {
            put(EF_X_LOW, (uint8_t)x);
            if (ink_mode == VTGX_MODE_INVERT)
                choose_opposite((uint8_t)x);
            command(DOT);
        }
    } while (x++ != (unsigned)line_end.x);
}

/* The ROM has arrows and a bar for ^, _ and ~. A size of 16 is written as 0. */
uint8_t board_character(uint8_t code)
{
    static uint8_t character;

    character = code;
    if (ink_mode == VTGX_MODE_INVERT || gsx->text.turns > 1 || character < EF_FIRST_CHARACTER ||
        character == '^' || character == '_' || character >= '~')
        return 0;
    take_ink(gsx->text.turns ? EF_VERTICAL : 0);
    put(EF_CSIZE, (uint8_t)(((uint8_t)gsx->text.size & 15) * 0x11));
    line_start.x = gsx->points[0].x;
    line_start.y = gsx->points[0].y;
    move_to_start();
    command(character);
    return 1;
}

#if BOARD_CAN_LOCATOR
/* The screen is white for one frame. The chip is one byte ahead of the beam. */
uint8_t board_pen(void)
{
    uint8_t column;

    command(EF_SEEK_PEN_WHITE);
    port_await(EF_READY, EF_READY);
    port_await(EF_PEN_DONE, EF_PEN_DONE);
    column = port_get(EF_PEN_X);
    if ((column & EF_PEN_X_FLAGS) != EF_PEN_SEEN)
        return 0;
    gsx->state.locator.x = (uint8_t)(column - EF_PEN_SEEN - 2) * 2;
    gsx->state.locator.y = port_get(EF_PEN_Y);
    return 1;
}
#endif
