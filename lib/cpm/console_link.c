#include "bdos.h"

#include <vintgfx/cpm.h>

/* A BDOS call that finds no key takes roughly 500 T-states. */
#define TRIES_PER_MILLISECOND 8

static void send(vtgx_link *link, uint8_t byte)
{
    (void)link;
    if (byte != BDOS_CONSOLE_INPUT)
        vtgx_cpm_bdos(BDOS_DIRECT_CONSOLE, byte);
}

static int receive(vtgx_link *link, unsigned milliseconds)
{
    uint8_t tries, byte;

    (void)link;
    do {
        for (tries = TRIES_PER_MILLISECOND; tries; tries--) {
            byte = (uint8_t)vtgx_cpm_bdos(BDOS_DIRECT_CONSOLE, BDOS_CONSOLE_INPUT);
            if (byte)
                return byte;
        }
    } while (milliseconds--);
    return -1;
}

void vtgx_cpm_console_link(vtgx_link *link)
{
    static const vtgx_link console = {NULL, NULL, NULL, send, receive};

    *link = console;
}
