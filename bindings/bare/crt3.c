/* The CRT3. backends/ef9365/registers.h describes the chip. */
#include "board.h"

#define put(offset, value) port_put_when_ready(value, offset)
#define DOT EF_SMALL_VECTOR

static void command(uint8_t code)
{
    put(EF_COMMAND, code);
}

static void move_to_start(void)
{
    put(EF_X_HIGH, (uint8_t)(line.start.x >> 8));
    put(EF_X_LOW, (uint8_t)line.start.x);
    put(EF_Y_LOW, (uint8_t)line.start.y);
}

static void take_ink(uint8_t style)
{
    put(EF_CTRL2, style);
    command(ink.mode == VTGX_MODE_ERASE ? EF_SELECT_ERASER : EF_SELECT_PEN);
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
    command(EF_VECTOR | EF_SLOPED | (line.direction & (EF_MINUS_X | EF_MINUS_Y)));
}

/* Only x can be too long for one vector. The chip goes on from where it stopped. */
static void draw_vector(uint8_t style)
{
    take_ink(style);
    move_to_start();
    measure_line();
    if (line.dx > EF_MAX_DELTA) {
        send_vector(line.dx >> 1, line.dy >> 1);
        if (line.dx & 1)
            send_vector(1, line.dy & 1);
        else
            line.dy++;
        line.dx >>= 1;
        line.dy >>= 1;
    }
    send_vector(line.dx, line.dy);
}

uint8_t board_line(void)
{
    static const uint8_t styles[DASH_LONG] = {EF_SOLID, EF_DOTTED, EF_DOT_DASHED, EF_DASHED};
    uint8_t dash = named_dash();

#if !BARE_LEAST
    /* A row is inverted much faster than a line. */
    if (ink.mode == VTGX_MODE_INVERT && dash == DASH_SOLID && line.start.y == line.end.y &&
        line.start.x < line.end.x) {
        board_dots(0xFF);
        return 1;
    }
#endif
    if (dash >= DASH_LONG || ink.mode == VTGX_MODE_INVERT)
        return 0;
    draw_vector(styles[dash]);
    return 1;
}

static const uint8_t masks[8] = {0x80, 0x40, 0x20, 0x10, 0x08, 0x04, 0x02, 0x01};

/* The eight dots around the chip's position, 1 where lit, in the board's own order. */
static uint8_t fetch(void)
{
    command(EF_FETCH);
    port_await(EF_READY, EF_READY);
    return board_flags & VTGX_CRT3_LIT_HIGH ? port_get(CRT3_READBACK) : ~port_get(CRT3_READBACK);
}

static uint8_t fetched_bit(uint8_t x)
{
    return masks[(uint8_t)(board_flags & VTGX_CRT3_MSB_LEFT ? x : ~x) & 7];
}

/* The chip cannot invert, so each dot is read, and drawn with the eraser if it is lit. */
#if BARE_LEAST
/* Here it only ever gets a single pixel. */
void board_dots(uint8_t bits)
{
    take_ink(EF_SOLID);
    move_to_start();
    if (ink.mode == VTGX_MODE_INVERT && fetch() & fetched_bit((uint8_t)line.start.x))
        command(EF_SELECT_ERASER);
    command(DOT);
}
#else
void board_dots(uint8_t bits)
{
    static uint8_t pattern, fetched, is_fetched;
    static unsigned x;

    pattern = bits;
    x = (unsigned)line.start.x;
    if (pattern == 0xFF && ink.mode != VTGX_MODE_INVERT && x != (unsigned)line.end.x) {
        draw_vector(EF_SOLID);
        return;
    }
    take_ink(EF_SOLID);
    move_to_start();
    is_fetched = 0;
    do {
        if (!((uint8_t)x & 7))
            is_fetched = 0;
        if (!(uint8_t)x)
            put(EF_X_HIGH, (uint8_t)(x >> 8));
        if (!(pattern & masks[(uint8_t)x & 7]))
            continue;
        put(EF_X_LOW, (uint8_t)x);
        if (ink.mode == VTGX_MODE_INVERT) {
            if (!is_fetched++)
                fetched = fetch();
            command(fetched & fetched_bit((uint8_t)x) ? EF_SELECT_ERASER : EF_SELECT_PEN);
        }
        command(DOT);
    } while (x++ != (unsigned)line.end.x);
}

/* Rows of one vector each, which share their length. */
uint8_t board_box(void)
{
    line.dx = (unsigned)(line.end.x - line.start.x);
    if (ink.pattern || ink.mode == VTGX_MODE_INVERT || line.dx > EF_MAX_DELTA)
        return 0;
    take_ink(EF_SOLID);
    put(EF_DELTA_X, (uint8_t)line.dx);
    do {
        move_to_start();
        command(EF_VECTOR | EF_EAST);
    } while (line.start.y++ != line.end.y);
    return 1;
}
#endif

/* The ROM has arrows and a bar for ^, _ and ~. A size of 16 is written as 0. */
uint8_t board_character(uint8_t code)
{
#if !BARE_LEAST
    /* Forms are full of these. */
    if (code == '_' && !text.turns && text.size == 1) {
        COPY_POINT(&line.start, &text.at);
        COPY_POINT(&line.end, &text.at);
        line.end.x += VTGI_GLYPH_COLUMNS - 1;
        return board_line();
    }
#endif
    if (ink.mode == VTGX_MODE_INVERT || text.turns > 1 || code < EF_FIRST_CHARACTER ||
        code == '^' || code == '_' || code >= '~')
        return 0;
    take_ink(text.turns ? EF_VERTICAL : 0);
    put(EF_CSIZE, (uint8_t)(((uint8_t)text.size & 15) * 0x11));
    COPY_POINT(&line.start, &text.at);
    move_to_start();
    command(code);
    return 1;
}

#if !BARE_LEAST
/* The screen is white for one frame. The chip is one byte ahead of the beam. */
uint8_t board_pen(vtgx_point *position)
{
    uint8_t column;

    command(EF_SEEK_PEN_WHITE);
    port_await(EF_READY, EF_READY);
    port_await(EF_PEN_DONE, EF_PEN_DONE);
    column = port_get(EF_PEN_X);
    if ((column & EF_PEN_X_FLAGS) != EF_PEN_SEEN)
        return 0;
    position->x = (uint8_t)(column - EF_PEN_SEEN - 2) * 2;
    position->y = port_get(EF_PEN_Y);
    return 1;
}
#endif

#if BARE_MOST
/* The monitor switch, if it is fitted. */
void board_show(uint8_t visible)
{
    put(visible ? CRT3_MONITOR_GRAPHICS : CRT3_MONITOR_TEXT, 0);
}

void board_read(const vtgx_point *at, uint8_t *colors)
{
    static uint8_t dots, x;

    COPY_POINT(&line.start, at);
    move_to_start();
    dots = fetch();
    for (x = 0; x < 8; x++)
        *colors++ = (dots & fetched_bit(x)) != 0;
}
#endif
