/* sim65 has no hooks on memory, so this stands in for cbm/ports.s and talks to vintgfx-run. */
#include "core/link/link_timeout.h"

#include <stdlib.h>
#include <unistd.h>

static void say_end(void)
{
    write(STDOUT_FILENO, "E\0\0000\n", 5);
}

static void say(char kind, unsigned address, uint8_t value)
{
    static uint8_t message[3];

    if (!message[0])
        atexit(say_end);
    message[0] = (uint8_t)kind;
    message[1] = (uint8_t)address;
    message[2] = value;
    write(STDOUT_FILENO, message, sizeof message);
}

void vtgi_port_write(vtgx_link *link, unsigned address, uint8_t value)
{
    (void)link;
    say('W', address, value);
}

uint8_t vtgi_port_read(vtgx_link *link, unsigned address)
{
    uint8_t value = 0;

    (void)link;
    say('R', address, 0);
    read(STDIN_FILENO, &value, 1);
    return value;
}

void vtgi_port_poll(vtgx_link *link, unsigned address, uint8_t mask, uint8_t wanted)
{
    uint16_t looks = 0;

    while ((vtgi_port_read(link, address) & mask) != wanted) {
        if (!++looks) {
            vtgi_link_timeout(link);
            return;
        }
    }
}
