/* TSTCRT3 [BASE] */
#include "ef9365.h"

#include <vintgfx/cpm.h>
#include <vintgfx/crt3.h>

#define READBACK 0x0E

static vtgx_crt3 board;
static vtgx_link link;

/* The byte that a lit leftmost dot gives. The driver is started again to suit it. */
static uint8_t find_wiring(void)
{
    uint8_t byte;

    vtgx_crt3_init(&card, &board, &link, chip, 0);
    vtgx_plot(&card, 0, 0);
    vtgx_flush(&card);
    fetch_dots(0, 0);
    byte = read_port(chip + READBACK);
    vtgx_crt3_init(&card, &board, &link, chip,
                   (byte == 0x7F || byte == 0x80 ? VTGX_CRT3_MSB_LEFT : 0) |
                       (byte == 0x01 || byte == 0x80 ? VTGX_CRT3_LIT_HIGH : 0));
    return byte;
}

int main(int count, char **arguments)
{
    uint8_t wiring;

    chip = BASE_FROM(count, arguments, VTGX_CRT3_BASE);
    vtgx_cpm_port_link(&link);
    wiring = find_wiring();
    begin_tile("Readback");
    note_byte(wiring);
    expect("FE");
    check_chip();
    check_locator();
    begin_tile("Monitor");
    expect("the card until a key, then this text, if the switch is fitted");
    await_key();
    vtgx_show(&card, 0);
    return report();
}
