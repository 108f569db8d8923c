/* RUN, or RUN:REM MANUAL for the registers as the manual prints them. VERSION_A is the EF9365. */
#include "ef9365.h"

#include <vintgfx/cbm.h>
#include <vintgfx/pet.h>

#define MODE 0xAF00U
#define CHIP 0xAF70U
#define DRAWING 0x01
#define SECOND_PAGE_DRAWN 0x02
#define ERASER_DOWN 0x01
#define BLOCK_5X8 0x0A

static vtgx_cbm board;
static vtgx_link link;
static uint8_t is_manual;

/* The manual has the bits from here on one place higher. */
#define INVERT (0x04 << is_manual)
#define GRAPHICS (0x08 << is_manual)

static uint8_t read_dots(uint8_t mode, int left, int bottom)
{
    vtgx_flush(&card);
    write_port(MODE, mode | GRAPHICS);
    fetch_dots(left, bottom);
    write_port(MODE, DRAWING | GRAPHICS);
    return read_port(is_manual ? 0xAF30U : 0xAF20U);
}

static void check_inverting(void)
{
    begin_tile("Inverting");
    vtgx_fill_rect(&card, x, y, x + 2, y + 7);
    vtgx_fill_rect(&card, x, y + 16, x + 2, y + 23);
    take_chip(x, y, 0x11);
    write_port(MODE, DRAWING | GRAPHICS | INVERT);
    write_port(chip + COMMAND, BLOCK_5X8);
    take_chip(x, y + 16, 0x11);
    write_port(chip + CTRL1, ERASER_DOWN);
    write_port(chip + COMMAND, BLOCK_5X8);
    write_port(MODE, DRAWING | GRAPHICS);
    note_rows(x, y, 1);
    note_rows(x, y + 16, 1);
    expect("18 00");
}

#ifndef VERSION_A
static void check_page_read(void)
{
    begin_tile("Page read");
    vtgx_plot(&card, x, y);
    note_byte(read_dots(SECOND_PAGE_DRAWN, x, y));
    expect("FE");
}
#endif

int main(int count, char **arguments)
{
    (void)arguments;
    is_manual = count > 1;
    chip = CHIP;
    vtgx_pet_memory_link(&link);
#ifdef VERSION_A
    vtgx_cbm_a_init(&card, &board, &link, is_manual ? VTGX_CBM_MANUAL_LAYOUT : 0);
#else
    vtgx_cbm_b_init(&card, &board, &link, is_manual ? VTGX_CBM_MANUAL_LAYOUT : 0);
#endif
    begin_tile("Readback");
    vtgx_plot(&card, x, y);
    note_byte(read_dots(0, x, y));
    expect("FE");
    check_chip();
    check_locator();
    check_inverting();
    begin_tile("Contact");
    note_number(read_port(is_manual ? 0xAF10U : 0xAF30U) & 1);
    expect("1");
#ifndef VERSION_A
    check_page_read();
#endif
    await_key();
    vtgx_show(&card, 0);
    return report();
}
