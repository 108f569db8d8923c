/* Choosing channels, and the numbers that their commands take. */
#include "grip/grip.h"

#define IS_NARROW(g) (GRIP->flags & VTGX_GRIP_7_BITS)

#if VTGI_SMALL_MACHINE
#define send_hex_digit(g, ...) send_hex_digit(__VA_ARGS__)
#endif

void vtgi_grip_choose(VTGI_CONTEXT, uint8_t code, uint8_t *setting, uint8_t choice)
{
    if (*setting != choice) {
        *setting = choice;
        vtgi_grip_command_with(g, code, GRIP_DIGIT(choice));
    }
}

void vtgi_grip_command_word(VTGI_CONTEXT, uint8_t code, unsigned word)
{
    if (IS_NARROW(g)) {
        vtgi_grip_command_hex(g, code, word);
        return;
    }
    vtgi_grip_command_with(g, code | GRIP_SMALL, (uint8_t)word);
    vtgi_send(g, (uint8_t)(word >> 8));
}

static void send_hex_digit(VTGI_CONTEXT, uint8_t digit)
{
    vtgi_send(g, digit < 10 ? GRIP_DIGIT(digit) : (uint8_t)(GRIP_LETTER_A - 10 + digit));
}

void vtgi_grip_send_hex(VTGI_CONTEXT, uint8_t byte)
{
    send_hex_digit(g, byte >> 4);
    send_hex_digit(g, byte & 15);
}

void vtgi_grip_command_hex(VTGI_CONTEXT, uint8_t code, unsigned word)
{
    vtgi_grip_command(g, code);
    vtgi_grip_send_hex(g, (uint8_t)(word >> 8));
    vtgi_grip_send_hex(g, (uint8_t)word);
}

unsigned vtgi_grip_piece(const VTGI_CONTEXT, unsigned count)
{
    uint8_t bits = GRIP->line & GRIP_PIECE_BITS;

    return bits && count >> bits ? 1U << bits : count;
}

void vtgi_grip_begin_data(VTGI_CONTEXT, unsigned count)
{
    if (IS_NARROW(g))
        vtgi_grip_command(g, GRIP_PUT);
    else
        vtgi_grip_command_word(g, GRIP_PUT, count);
}

void vtgi_grip_data(VTGI_CONTEXT, uint8_t byte)
{
    if (IS_NARROW(g))
        vtgi_grip_send_hex(g, byte);
    else
        vtgi_send(g, byte);
}

void vtgi_grip_end_data(VTGI_CONTEXT)
{
    if (IS_NARROW(g))
        vtgi_send(g, GRIP_CR);
}

uint8_t vtgi_grip_mirror(uint8_t bits)
{
    uint8_t mirrored = 0, count;

    for (count = 8; count; --count, bits >>= 1)
        mirrored = (uint8_t)(mirrored << 1 | (bits & 1));
    return mirrored;
}

void vtgi_grip_seek(VTGI_CONTEXT, int x, int y)
{
    unsigned row = (unsigned)(g->info.height - 1 - y);
    unsigned address = (row >> 3) * GRIP_BLOCK_ROW_BYTES + ((unsigned)x & ~7U) + (row & 7);

    if (GRIP->switches & GRIP_DRAWING_BEHIND)
        address |= GRIP_BACK_PAGE;
    vtgi_grip_command_word(g, GRIP_VIDEO_ADDRESS, address);
}
