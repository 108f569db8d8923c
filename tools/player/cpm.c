/*
 * PLAY FILE      sends a binary trace to the ports
 * PLAY FILE G    sends a byte stream to GRIP on the ECB bus; A to the punch; C to the console
 */
#include "cpm/bdos.h"
#include "player.h"

#include <vintgfx/cpm.h>

/* Where the CCP leaves the two arguments, and where the BDOS reads to. */
#define FILE_CONTROL_BLOCK 0x5C
#define SECOND_ARGUMENT 0x6D
#define RECORD_BUFFER 0x80

#define NAME_OFFSET 1
#define CURRENT_RECORD_OFFSET 32
#define RECORD_SIZE 128
#define NOT_FOUND 0xFF

static uint8_t *page_zero(size_t address)
{
    return (uint8_t *)address; /* NOLINT(performance-no-int-to-ptr): CP/M fixes these addresses */
}

int next_byte(void)
{
    static uint8_t left;

    if (!left) {
        if ((uint8_t)vtgx_cpm_bdos(BDOS_READ_RECORD, FILE_CONTROL_BLOCK))
            return -1;
        left = RECORD_SIZE;
    }
    return page_zero(RECORD_BUFFER)[RECORD_SIZE - left--];
}

/* The bus link's pause only counts, so it serves every target. */
void wait_milliseconds(unsigned milliseconds)
{
    vtgx_grip_bus clock;

    vtgx_cpm_grip_link(&clock, VTGX_GRIP_BUS_BASE);
    clock.link.pause(&clock.link, milliseconds);
}

static const char *play(void)
{
    static const char usage[] =
        "usage: PLAY TRACE, or PLAY STREAM G|A|C (GRIP, auxiliary, console)";
    static vtgx_grip_bus bus;
    uint8_t target = *page_zero(SECOND_ARGUMENT);

    if (page_zero(FILE_CONTROL_BLOCK)[NAME_OFFSET] == ' ')
        return usage;
    if ((uint8_t)vtgx_cpm_bdos(BDOS_OPEN_FILE, FILE_CONTROL_BLOCK) == NOT_FOUND)
        return "no such file";
    page_zero(FILE_CONTROL_BLOCK)[CURRENT_RECORD_OFFSET] = 0;
    if (target == ' ') {
        vtgx_cpm_port_link(&bus.link);
        return play_trace(&bus.link);
    }
    if (target == 'G')
        vtgx_cpm_grip_link(&bus, VTGX_GRIP_BUS_BASE);
    else if (target == 'A')
        vtgx_cpm_aux_link(&bus.link);
    else if (target == 'C')
        vtgx_cpm_console_link(&bus.link);
    else
        return usage;
    return play_stream(&bus.link, target == 'C');
}

int main(void)
{
    const char *failure = play();

    while (failure && *failure)
        vtgx_cpm_bdos(BDOS_DIRECT_CONSOLE, (uint8_t)*failure++);
    return 0;
}
