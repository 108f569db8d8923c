/* The console, through BDOS function 6. */
#include "bdos.h"
#include "core/driver/bytes.h"
#include "wait.h"

#include <string.h>
#include <vintgfx/cpm.h>

/* A BDOS call that finds no key takes roughly 500 T-states. */
#define TRIES_PER_MILLISECOND 8

/* Function 6 takes FFh and FEh, and in CP/M 3 also FDh, as requests for input. */
#define FIRST_REQUEST 0xFD

static void send(vtgx_link *link, uint8_t byte)
{
    if (byte >= FIRST_REQUEST) {
        link->status = VTGX_ERROR_IO;
        link->cause = "the console cannot send FDh-FFh";
    }
    if (!link->status)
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

/* console_send.s */
void vtgi_console_send(uint8_t byte);

/* The program may have put a function of its own in the link. */
static void connect(void)
{
    if (g->link->send == send)
        vtgi_sender = vtgi_console_send;
}

void vtgx_cpm_console_link(vtgx_link *link)
{
    static const vtgi_own_link console = {connect, vtgi_cpm_wait};

    memset(link, 0, sizeof *link);
    link->send = send;
    link->receive = receive;
    VTGI_OWN_LINK(link) = (void *)&console;
}
