/* TSTVIS3 [BASE] */
#include "card.h"

#include <vintgfx/cpm.h>
#include <vintgfx/vis3.h>

#define FRAMES 250

static vtgx_vis3 board;
static vtgx_link link;

static void check_ports(void)
{
    begin_tile("Ports");
    vtgx_fill_rect(&card, x + 1, y, x + 4, y + 31);
    note_rows(x, y, 1);
    expect("78");
}

static void check_palette(void)
{
    vtgx_rgb rgb;
    int index;

    begin_tile("Levels");
    for (index = 0; index < 16; index++) {
        vtgx_color(&card, index);
        vtgx_fill_rect(&card, x + index % 8 * 9, y + index / 8 * 24, x + index % 8 * 9 + 7,
                       y + index / 8 * 24 + 22);
    }
    expect("bright colours below, dim ones and two greys above");
    begin_tile("Palette");
    for (index = 2; index < 5; index++) {
        vtgx_get_palette(&card, index, &rgb);
        note_number(!!rgb.red * 100 + !!rgb.green * 10 + !!rgb.blue);
    }
    expect("100 10 1");
}

static void check_dma(void)
{
    static const uint8_t block[] = {1, 2, 3, 4, 5, 6, 7, 8};
    static uint8_t back[sizeof block];
    size_t index;

    begin_tile("DACK");
    vtgx_vis3_dma(&card, 1);
    vtgx_put_block(&card, x, y, sizeof block, 1, block);
    vtgx_get_block(&card, x, y, sizeof back, 1, back);
    vtgx_vis3_dma(&card, 0);
    for (index = 0; index < sizeof back; index++)
        note_number(back[index]);
    expect("1 2 3 4 5 6 7 8");
}

static void check_generators(void)
{
    static const uint8_t bar[8] = {0x80, 0x80, 0x80, 0x80, 0x80, 0x80, 0x80, 0x80};

    begin_tile("Arc");
    vtgx_circle(&card, x + 24, y + 24, 7);
    note_rows(x + 24, y + 24, 8);
    expect("01 01 01 02 02 04 18 E0");
    begin_tile("Slant");
    vtgx_vis3_character(&card, x, y, bar, 0, 2, 1);
    note_rows(x, y, 4);
    expect("C0 60 30 18");
}

/* Word 0 is the screen's top left corner, so this line passes from it to the end of the memory. */
static void check_wrapping(void)
{
    const int top = vtgx_get_info(&card)->height;

    begin_tile("Below 0");
    vtgx_line(&card, 370, top - 4, 370, top + 9);
    note_lit(370, top, 1, 16);
    expect("10");
}

static void check_timing(void)
{
    int frame;

    begin_tile("SYNC");
    expect("a steady, whole card, and a bar that grows for 5.0 s");
    for (frame = 0; frame < FRAMES; frame++) {
        vtgx_wait_blank(&card);
        vtgx_plot(&card, x + frame / 4, y + frame % 4);
    }
}

static void check_split(void)
{
    begin_tile("Split");
    expect("after a key, two equal halves at twice the size");
    await_key();
    vtgx_zoom(&card, 2);
    vtgx_split(&card, 144, 0, 0);
    await_key();
    vtgx_split(&card, 0, 0, 0);
    vtgx_zoom(&card, 1);
}

int main(int count, char **arguments)
{
    vtgx_cpm_port_link(&link);
    vtgx_vis3_init(&card, &board, &link, BASE_FROM(count, arguments, VTGX_VIS3_BASE), 0);
    check_ports();
    check_palette();
    check_dma();
    check_generators();
    check_wrapping();
    check_timing();
    check_locator();
    check_split();
    return report();
}
