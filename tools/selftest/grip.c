/* TSTGRIP4 [BASE] and, with FIRMWARE_5, TSTGRIP5 [BASE]: for a GRIP on the ECB bus. */
#include "card.h"

#include <vintgfx/cpm.h>
#include <vintgfx/grip_commands.h>

#define ESCAPE 0x1B
#define REPLY_MILLISECONDS 100
#define LAST_ROW 279

static vtgx_grip board;
static vtgx_grip_bus bus;

/* The card's addresses count half rows. */
static void send_figure(vtgx_grip_plot_kind kind, int x0, int y0, int x1, int y1)
{
    vtgx_grip_plot_mode(&card, kind);
    vtgx_grip_address(&card, x + x0, 2 * (y + y0));
    vtgx_grip_address(&card, x + x1, 2 * (y + y1));
}

static void check_reset(void)
{
    vtgx_grip_reset(&card);
    begin_tile("Reset");
    note_rows(0, y, 1); /* the tile's frame, drawn straight after it */
    expect("80");
}

static void check_vectors(void)
{
    begin_tile("Vectors");
    send_figure(VTGX_GRIP_VECTORS, 0, 0, 6, 3);
    send_figure(VTGX_GRIP_VECTORS, 14, 3, 8, 0);
    note_rows(x, y, 4);
    note_rows(x + 8, y, 4);
    expect("C0 30 0C 02 C0 30 0C 02");
}

static void check_dashes(void)
{
    int kind;

    begin_tile("Dashes");
    for (kind = VTGX_GRIP_DOTTED; kind <= VTGX_GRIP_LONG_DASH; kind++) {
        vtgx_grip_line_type(&card, (vtgx_grip_line_kind)kind);
        send_figure(VTGX_GRIP_VECTORS, 0, 8 * kind, 71, 8 * kind);
        note_rows(x, y + 8 * kind, 1);
        note_rows(x + 8, y + 8 * kind, 1);
    }
    expect("CC CC FF CC F0 F0 FF F0");
}

static void check_label(void)
{
    begin_tile("Tektronix text");
    send_figure(VTGX_GRIP_VECTORS, 0, 8, 7, 8);
    vtgx_grip_plot_mode(&card, VTGX_GRIP_ALPHA);
    vtgx_grip_label(&card, "Lg");
    expect("Lg, with the tail of the g level with the line before it");
}

static void check_video_memory(void)
{
    static uint8_t byte;

    begin_tile("Video RAM");
    vtgx_line(&card, 0, LAST_ROW, 2, LAST_ROW);
    vtgx_grip_read_video(&card, VTGX_GRIP_CHANNEL_VIDEO, 0, &byte, 1);
    note_byte(byte);
    expect("07");
}

/* The pages are swapped twice, and a dot is drawn in between. */
static void check_pages(void)
{
    begin_tile("Pages");
    vtgx_grip_memory(&card, VTGX_GRIP_FRONT_PAGE);
    vtgx_grip_memory(&card, VTGX_GRIP_SWAP_PAGES);
    send_figure(VTGX_GRIP_VECTORS, 0, 0, 7, 0);
    vtgx_grip_memory(&card, VTGX_GRIP_SWAP_PAGES);
    note_rows(x, y, 1);
    expect("00");
}

/* Asks for one byte of video RAM, and counts what comes. Keys would be counted too. */
static void check_reply(void)
{
    vtgx_link *link = &bus.link;
    int count = 0;

    begin_tile("ESC ESC E");
    vtgx_grip_source(&card, VTGX_GRIP_CHANNEL_VIDEO);
    while (vtgx_key(&card, REPLY_MILLISECONDS) >= 0)
        continue;
    link->send(link, ESCAPE);
    link->send(link, ESCAPE);
    link->send(link, 'E');
    while (count < 9 && link->receive(link, REPLY_MILLISECONDS) >= 0)
        count++;
    note_number(count);
    expect("3");
}

#ifdef FIRMWARE_5
static void check_fills(void)
{
    static vtgx_point corners[3];
    static const uint8_t left_column[8] = {0x80, 0x80, 0x80, 0x80, 0x80, 0x80, 0x80, 0x80};

    begin_tile("Fills");
    corners[0].x = corners[2].x = x;
    corners[1].x = x + 3;
    corners[0].y = corners[1].y = 2 * y;
    corners[2].y = 2 * (y + 3);
    vtgx_grip_triangle(&card, corners);
    note_rows(x, y, 4);
    send_figure(VTGX_GRIP_BLOCKS, 9, 0, 12, 1);
    note_rows(x + 8, y, 3);
    vtgx_pattern(&card, left_column);
    vtgx_fill_rect(&card, x + 19, y, x + 70, y + 30);
    vtgx_pattern(&card, NULL);
    note_rows(x + 24, y, 1);
    expect("F0 E0 C0 80 78 78 00 80");
    begin_tile("Spray");
    vtgx_grip_spray(&card, 5);
    send_figure(VTGX_GRIP_BLOCKS, 0, 0, 70, 40);
    vtgx_grip_line_type(&card, VTGX_GRIP_SOLID);
    expect("a third of the dots lit, at random");
}
#endif

int main(int count, char **arguments)
{
    vtgx_cpm_grip_link(&bus, (uint8_t)BASE_FROM(count, arguments, VTGX_GRIP_BUS_BASE));
#ifdef FIRMWARE_5
    vtgx_grip5_init(&card, &board, &bus.link, 0);
#else
    vtgx_grip4_init(&card, &board, &bus.link, 0);
#endif
    check_reset();
    check_vectors();
    check_dashes();
    check_label();
    check_video_memory();
    check_pages();
    check_reply();
    check_pixel_shape();
    check_glyphs();
#ifdef FIRMWARE_5
    check_fills();
#endif
    await_key();
    return report();
}
