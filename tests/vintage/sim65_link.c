/* sim65 has no hooks on memory, so this link of a program's own talks to vintgfx-run. */
#include <stdlib.h>
#include <string.h>
#include <unistd.h>
#include <vintgfx/pet.h>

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

static void write_port(vtgx_link *link, unsigned address, uint8_t value)
{
    (void)link;
    say('W', address, value);
}

static uint8_t read_port(vtgx_link *link, unsigned address)
{
    uint8_t value = 0;

    (void)link;
    say('R', address, 0);
    read(STDIN_FILENO, &value, 1);
    return value;
}

static void poll_port(vtgx_link *link, unsigned address, uint8_t mask, uint8_t wanted)
{
    uint16_t looks = 0;

    while (!link->status && (read_port(link, address) & mask) != wanted) {
        if (!++looks) {
            link->status = VTGX_ERROR_TIMEOUT;
            return;
        }
    }
}

/* In the place of the library's. */
void vtgx_pet_memory_link(vtgx_link *link)
{
    memset(link, 0, sizeof *link);
    link->write = write_port;
    link->read = read_port;
    link->poll = poll_port;
}
