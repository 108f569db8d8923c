/* The key table and the melody. Two zeros end either. */
#include "grip/command.h"

#define END_SIZE 2

/* In hexadecimal, as the manual sends them: keys above 7Fh pass even a line of seven bits. */
static void send_table(VTGI_CONTEXT, vtgx_grip_channel channel, const uint8_t *data, size_t size)
{
    vtgx_grip_target(g, channel);
    vtgi_grip_command(g, GRIP_PUT);
    for (; size; --size)
        vtgi_grip_send_hex(g, *data++);
    vtgi_grip_send_hex(g, 0);
    vtgi_grip_send_hex(g, 0);
    vtgi_send(g, GRIP_CR);
    vtgx_grip_target(g, VTGX_GRIP_CHANNEL_PRINTER);
}

void vtgx_grip_key_table(VTGI_CONTEXT, const uint8_t *entries, size_t size)
{
    size_t at = 0;

    VTGI_ENTER();
    if (!vtgi_grip_check_data(g, entries, size, GRIP_TABLE_SIZE - END_SIZE,
                              "the key table holds 1022 bytes"))
        return;
    while (at + 2 <= size && (entries[at] | entries[at + 1]))
        at += 2U + entries[at + 1];
    if (GRIP_CHECK(g, at == size, "an entry of the key table is cut short or is two zeros"))
        send_table(g, VTGX_GRIP_CHANNEL_KEY_TABLE, entries, size);
}

void vtgx_grip_melody(VTGI_CONTEXT, const uint8_t *notes, int count)
{
    size_t size = (size_t)count * 2, at = 0;

    VTGI_ENTER();
    if (!GRIP_CHECK(g, GRIP_WITHIN(count, 0, (GRIP_TABLE_SIZE - END_SIZE) / 2),
                    "a melody has 511 notes at most") ||
        !GRIP_CHECK(g, notes || !size, "the data are missing"))
        return;
    while (at < size && (notes[at] | notes[at + 1]) && notes[at + 1] < GRIP_HIGH_BIT)
        at += 2;
    if (GRIP_CHECK(g, at == size, "a note is two zeros or has a volume above 3"))
        send_table(g, VTGX_GRIP_CHANNEL_SOUND, notes, size);
}
