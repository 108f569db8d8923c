/* Choosing channels, and the numbers that their commands take. */
#include "grip/grip.h"

void vtgi_grip_choose(vtgx *g, uint8_t code, uint8_t *setting, uint8_t choice)
{
    if (*setting != choice) {
        *setting = choice;
        vtgi_grip_command_with(g, code, GRIP_DIGIT(choice));
    }
}

#define IS_NARROW(g) (GRIP_BOARD(g)->flags & VTGX_GRIP_7_BITS)

void vtgi_grip_command_word(vtgx *g, uint8_t code, unsigned word)
{
    if (IS_NARROW(g)) {
        vtgi_grip_command_hex(g, code, word);
        return;
    }
    vtgi_grip_command_with(g, code | GRIP_SMALL, (uint8_t)word);
    vtgi_grip_send(g, (uint8_t)(word >> 8));
}

static void send_hex_digit(vtgx *g, uint8_t digit)
{
    vtgi_grip_send(g, digit < 10 ? GRIP_DIGIT(digit) : (uint8_t)(GRIP_LETTER_A - 10 + digit));
}

void vtgi_grip_send_hex(vtgx *g, uint8_t byte)
{
    send_hex_digit(g, byte >> 4);
    send_hex_digit(g, byte & 15);
}

void vtgi_grip_command_hex(vtgx *g, uint8_t code, unsigned word)
{
    vtgi_grip_command(g, code);
    vtgi_grip_send_hex(g, (uint8_t)(word >> 8));
    vtgi_grip_send_hex(g, (uint8_t)word);
}

unsigned vtgi_grip_piece(const vtgx *g, unsigned count)
{
    uint8_t bits = GRIP_BOARD(g)->line & GRIP_PIECE_BITS;

    return bits && count >> bits ? 1U << bits : count;
}

void vtgi_grip_begin_data(vtgx *g, unsigned count)
{
    if (IS_NARROW(g))
        vtgi_grip_command(g, GRIP_PUT);
    else
        vtgi_grip_command_word(g, GRIP_PUT, count);
}

void vtgi_grip_data(vtgx *g, uint8_t byte)
{
    if (IS_NARROW(g))
        vtgi_grip_send_hex(g, byte);
    else
        vtgi_grip_send(g, byte);
}

void vtgi_grip_end_data(vtgx *g)
{
    if (IS_NARROW(g))
        vtgi_grip_send(g, GRIP_CR);
}

void vtgi_grip_seek(vtgx *g, int x, int y)
{
    unsigned row = (unsigned)(g->info.height - 1 - y);
    unsigned address = (row >> 3) * GRIP_BLOCK_ROW_BYTES + ((unsigned)x & ~7U) + (row & 7);

    if (GRIP_BOARD(g)->switches & GRIP_DRAWING_BEHIND)
        address |= GRIP_BACK_PAGE;
    vtgi_grip_command_word(g, GRIP_VIDEO_ADDRESS, address);
}
