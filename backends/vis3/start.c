/* Starting, clearing and closing: what the full driver and the lean one have in common. */
#include "chip.h"

#include <string.h>

#define WORDS_A_FILL 0x4000U
#define FILLS_IN_64K 4
#define LARGE_HEIGHT 1024
#define PALETTE_ENTRY(lit) (VIS3_ALL_PLANES ^ (lit))

const vtgx_info vtgi_vis3_info = {
    "vis3",
    VIS3_WIDTH,
    VIS3_HEIGHT,
    VIS3_PITCH *VIS3_WORD_PIXELS,
    512,
    1,
    1,
    VIS3_COLORS,
    1,
    1,
    0,
    0,
    VTGX_FEATURE_BIT(VTGX_FEATURE_LINE) | VTGX_FEATURE_BIT(VTGX_FEATURE_ERASE) |
        VTGX_FEATURE_BIT(VTGX_FEATURE_INVERT) | VTGX_FEATURE_BIT(VTGX_FEATURE_COLOR),
    0};

/* The card lacks the hues of default colours 8 to 13: each takes a dim neighbour of its own. */
const uint8_t vtgi_vis3_default_palette[VIS3_COLORS] = {
    PALETTE_ENTRY(0),
    PALETTE_ENTRY(VIS3_BRIGHT | VIS3_RED | VIS3_GREEN | VIS3_BLUE),
    PALETTE_ENTRY(VIS3_BRIGHT | VIS3_RED),
    PALETTE_ENTRY(VIS3_BRIGHT | VIS3_GREEN),
    PALETTE_ENTRY(VIS3_BRIGHT | VIS3_BLUE),
    PALETTE_ENTRY(VIS3_BRIGHT | VIS3_GREEN | VIS3_BLUE),
    PALETTE_ENTRY(VIS3_BRIGHT | VIS3_RED | VIS3_BLUE),
    PALETTE_ENTRY(VIS3_BRIGHT | VIS3_RED | VIS3_GREEN),
    PALETTE_ENTRY(VIS3_RED | VIS3_GREEN),
    PALETTE_ENTRY(VIS3_GREEN),
    PALETTE_ENTRY(VIS3_GREEN | VIS3_BLUE),
    PALETTE_ENTRY(VIS3_BLUE),
    PALETTE_ENTRY(VIS3_RED | VIS3_BLUE),
    PALETTE_ENTRY(VIS3_RED),
    PALETTE_ENTRY(VIS3_BRIGHT),
    PALETTE_ENTRY(VIS3_RED | VIS3_GREEN | VIS3_BLUE)};

/* Each command is preceded by its length, and 0 ends them. */
static void send_commands(vtgx_vis3 *board, const uint8_t *script)
{
    uint8_t left;

    while ((left = *script++) != 0) {
        vtgi_vis3_command(board, *script++);
        while (--left)
            vtgi_vis3_byte(board, *script++);
    }
}

void vtgi_vis3_clear(vtgx *g)
{
    /* clang-format off */
    static const uint8_t home[] = {
        4, GDC_CURS, 0, 0, 0,
        3, GDC_MASK, 0xFF, 0xFF,
        0};
    static const uint8_t fill[] = {
        4, GDC_FIGS, GDC_RIGHT, (WORDS_A_FILL - 1) & 0xFF, (WORDS_A_FILL - 1) >> 8,
        3, GDC_WDAT | GDC_CLEAR, 0xFF, 0xFF,
        0};
    /* clang-format on */
    vtgx_vis3 *board = VIS3_BOARD(g);
    uint8_t fills = board->flags & VTGX_VIS3_256K ? 4 * FILLS_IN_64K : FILLS_IN_64K;

    vtgi_vis3_ink(board, VIS3_ALL_PLANES | GDC_CLEAR);
    send_commands(board, home);
    do
        send_commands(board, fill);
    while (--fills);
    board->used_planes = 0;
}

void vtgi_vis3_flush(vtgx *g)
{
    vtgx_vis3 *board = VIS3_BOARD(g);

    if (board->room != GDC_FIFO_SIZE)
        vtgi_vis3_settle(board);
}

/*
 * Television timing is an assumption, since the card's own values are lost: 96 visible words and
 * 288 lines, at 133 words by 313 lines with 8.34 MHz and 128 by 312 with 8 MHz.
 */
static void start_sync(vtgx_vis3 *board, uint8_t flags)
{
    static const uint8_t timings[2][7] = {{0x5E, 0x69, 0x20, 0x11, 0x03, 0x20, 0x4D},
                                          {0x5E, 0x69, 0x18, 0x0E, 0x02, 0x20, 0x4D}};
    const uint8_t *timing = flags & VTGX_VIS3_8MHZ ? timings[1] : timings[0];
    uint8_t left;

    /* The status means nothing before the first RESET, which bypasses the FIFO. */
    VIS3_OUT(board, VIS3_COMMAND, GDC_RESET);
    vtgi_vis3_byte(board, flags & VTGX_VIS3_FLASH ? GDC_GRAPHICS | GDC_REFRESH
                                                  : GDC_GRAPHICS | GDC_REFRESH | GDC_BLANKING_ONLY);
    for (left = sizeof timings[0]; left; left--)
        vtgi_vis3_byte(board, *timing++);
    vtgi_vis3_command(board, flags & VTGX_VIS3_SLAVE ? GDC_VSYNC : GDC_VSYNC + 1);
    vtgi_vis3_command(board, GDC_PITCH);
    vtgi_vis3_byte(board, flags & VTGX_VIS3_256K ? VIS3_LARGE_PITCH : VIS3_PITCH);
}

static void load_palette(vtgx_link *link, unsigned port)
{
    const uint8_t *entry = vtgi_vis3_default_palette;

    for (; port < VIS3_COLORS << 8; port += 1 << 8)
        link->write(link, port, *entry++);
}

void vtgi_vis3_start(vtgx *g, vtgx_vis3 *board, unsigned base, unsigned flags)
{
    /* clang-format off */
    static const uint8_t settings[] = {
        4, GDC_CCHAR, 0x00, 0xC0, 0x00,
        5, GDC_PRAM, 0x00, 0x00, 0xF0, 0x3F,
        9, GDC_PRAM + GDC_TILE, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF,
        2, GDC_ZOOM, 0x00,
        0};
    /* clang-format on */
    uint8_t control;

    memset(board, 0, sizeof *board);
    memset(board->tile, 0xFF, sizeof board->tile);
    board->link = g->link;
    board->base = (uint8_t)base & 0xF0;
    board->flags = (uint8_t)flags;
    if (flags & VTGX_VIS3_256K) {
        g->info.memory_width = VIS3_LARGE_PITCH * VIS3_WORD_PIXELS;
        g->info.memory_height = LARGE_HEIGHT;
        g->core.clip.x1 = g->clip.x1 = VIS3_LARGE_PITCH * VIS3_WORD_PIXELS - 1;
        g->core.clip.y1 = g->clip.y1 = LARGE_HEIGHT - 1;
    }
    control = VIS3_CONTROL_OF(board);

    VIS3_OUT(board, VIS3_CONTROL, 0);
    start_sync(board, (uint8_t)flags);
    send_commands(board, settings);
    VIS3_OUT(board, VIS3_ZOOM, 0);
    if (flags & VTGX_VIS3_SLAVE) {
        /* The GDC must let go of its sync pin first. It locks on while the memory is cleared. */
        vtgi_vis3_settle(board);
        VIS3_OUT(board, VIS3_CONTROL, VIS3_EXTERNAL_SYNC);
    }
    vtgi_vis3_clear(g);
    load_palette(board->link, board->base | VIS3_PALETTE);
    vtgi_vis3_command(board, GDC_START);
    vtgi_vis3_settle(board);
    VIS3_OUT(board, VIS3_CONTROL, control);
}
