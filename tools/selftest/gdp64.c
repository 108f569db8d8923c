/* TSTGDP64: tries what only the later board is believed to have, on either board. */
#include "ef9365.h"

#include <vintgfx/cpm.h>
#include <vintgfx/gdp64.h>

#define PAGE_PORT 0x60
#define CHIP 0x70
#define INVERT 0x01
#define BLOCK_5X8 0x0A
#define LIT_LEFTMOST 0x7F

static vtgx_gdp64 board;
static vtgx_link link;

static uint8_t try_readback(void)
{
    vtgx_gdp64_init(&card, &board, &link, 0);
    vtgx_plot(&card, 0, 0);
    vtgx_flush(&card);
    fetch_dots(0, 0);
    return read_port(PAGE_PORT);
}

static void check_inverting(void)
{
    begin_tile("Inverting");
    vtgx_fill_rect(&card, x, y, x + 55, y + 47);
    take_chip(x + 8, y + 8, 0x84);
    write_port(PAGE_PORT, INVERT);
    write_port(chip + COMMAND, BLOCK_5X8);
    write_port(PAGE_PORT, 0);
    expect("a block with a hole on an HS, else a full one");
}

/* Each key shows the next page, and the last a scrolled card. */
static void check_pages(uint8_t can_scroll)
{
    static char name[] = "Page 0";
    uint8_t page;

    begin_tile("Pages");
    expect("Page 1, 2 and 3 in turn, for each key");
    begin_tile("Scroll");
    expect("the card 32 rows lower after that, on an HS");
    for (page = 1; page < 4; page++) {
        await_key();
        vtgx_page(&card, page, page);
        name[5] = (char)('0' + page);
        vtgx_text(&card, 240, 124, name);
    }
    await_key();
    vtgx_page(&card, 0, 0);
    if (can_scroll) {
        vtgx_gdp64_scroll(&card, 32);
        await_key();
        vtgx_gdp64_scroll(&card, 0);
    }
}

int main(void)
{
    uint8_t dots, is_later;

    chip = CHIP;
    vtgx_cpm_port_link(&link);
    dots = try_readback();
    is_later = dots == LIT_LEFTMOST;
    vtgx_gdp64_init(&card, &board, &link, is_later ? VTGX_GDP64_HS : 0);
    begin_tile("Readback");
    note_byte(dots);
    expect(is_later ? "7F" : "FF");
    check_chip();
    check_inverting();
    check_pages(is_later);
    return report();
}
