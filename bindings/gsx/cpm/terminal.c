/* A text screen that is a terminal: the CP/M console, or the one that a GRIP has built in. */
#include "gsx/workstation.h"

#define CODE_SIZE 6

enum {
    BEFORE_ROW,
    BETWEEN,
    AFTER_COLUMN,
    ERASE_RIGHT,
    ERASE_BELOW,
    ERASE_ALL,
    REVERSE_OFF,
    REVERSE_ON,
    CODES
};

typedef struct terminal_codes {
    /* The byte for the first row and column, or 0 if they are written in digits, from 1. */
    uint8_t first_place;
    /* Each ends with a 0. */
    uint8_t codes[CODES][CODE_SIZE];
} terminal_codes;

#ifdef BOARD_TERMINAL
static const terminal_codes terminal = BOARD_TERMINAL;
#else
/* head.s has them where they can be patched. */
extern const terminal_codes terminal;
#define board_print console
#endif

static void send_code(uint8_t which)
{
    const uint8_t *byte = terminal.codes[0] + (uint8_t)(which * CODE_SIZE);

    while (*byte)
        board_print(*byte++);
}

static void send_place(uint8_t place)
{
#ifndef BOARD_TERMINAL
    if (!terminal.first_place) {
        uint8_t tens = '0';

        for (place++; place >= 10; place -= 10)
            tens++;
        board_print(tens);
        place += '0';
    }
#endif
    board_print(place + terminal.first_place);
}

void vtgi_gsx_screen_move(vtgx_gsx *gsx)
{
    send_code(BEFORE_ROW);
    send_place((uint8_t)gsx->state.cell.y);
    send_code(BETWEEN);
    send_place((uint8_t)gsx->state.cell.x);
    send_code(AFTER_COLUMN);
}

void vtgi_gsx_screen_reverse(vtgx_gsx *gsx)
{
    send_code(REVERSE_OFF + gsx->state.reverse);
}

/* Text stays text: a control code would be a command to the terminal. */
void vtgi_gsx_screen_write(vtgx_gsx *gsx, const int16_t *codes, int count)
{
    for (; count; count--) {
        uint8_t code = (uint8_t)*codes++;

        board_print((uint8_t)(code - GSX_SPACE) < VTGI_STAND_IN - GSX_SPACE ? code : '?');
    }
}

void vtgi_gsx_screen_erase(vtgx_gsx *gsx, uint8_t below)
{
    send_code(ERASE_RIGHT + below);
}

void vtgi_gsx_screen_clear(vtgx_gsx *gsx)
{
    send_code(ERASE_ALL);
}
