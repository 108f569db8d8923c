/* Starting, clearing and closing: what the full driver and the lean one have in common. */
#include "chip.h"

#include <string.h>

#define WORDS_A_FILL 0x4000U
#define FILLS_IN_64K 4
#define LARGE_HEIGHT 1024
#define PALETTE_ENTRY(lit) (VIS3_ALL_PLANES ^ (lit))

#define LEAN_FEATURES                                                                              \
    (VTGX_FEATURE_BIT(VTGX_FEATURE_LINE) | VTGX_FEATURE_BIT(VTGX_FEATURE_ERASE) |                  \
     VTGX_FEATURE_BIT(VTGX_FEATURE_INVERT) | VTGX_FEATURE_BIT(VTGX_FEATURE_COLOR))

#if VTGI_SMALL_MACHINE
#define send_commands(g, ...) send_commands(__VA_ARGS__)
#define start_sync(g, ...) start_sync(__VA_ARGS__)
#define load_palette(g) load_palette()
#define start_card(g) start_card()
#endif

/* clang-format off */
static const vtgx_info lean_info = {
    "vis3", VIS3_WIDTH, VIS3_HEIGHT, VIS3_PITCH * VIS3_WORD_PIXELS, 512,
    1, 1,              /* aspect */
    VIS3_COLORS, 1, 1, /* colours, pages, dot */
    0, 0, LEAN_FEATURES, 0};
/* clang-format on */

/* The card lacks the hues of default colours 8 to 13: each takes a dim neighbour of its own. */
static const uint8_t default_palette[VIS3_COLORS] = {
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

#if VTGI_SMALL_MACHINE
vtgx_vis3 vtgi_vis3_board[1];
vtgi_vis3_figure figure[1];
static const vtgi_residence residence = {vtgi_vis3_board, sizeof vtgi_vis3_board, vtgi_check_ports};
#endif

#ifdef __SDCC
VTGI_CHECK_OFFSET(vtgx_vis3, base, 2);
VTGI_CHECK_OFFSET(vtgx_vis3, room, 4);
VTGI_CHECK_OFFSET(vtgx_vis3, tile, 10);
VTGI_CHECK_OFFSET(vtgi_vis3_figure, type, 6);
VTGI_CHECK_OFFSET(vtgi_vis3_figure, values, 8);
#endif

/* Each command is preceded by its length, and 0 ends them. */
static void send_commands(VTGI_CONTEXT, const uint8_t *script)
{
    uint8_t left;

    while ((left = *script++) != 0) {
        vtgi_vis3_command(g, *script++);
        while (--left)
            vtgi_vis3_byte(g, *script++);
    }
}

void vtgi_vis3_clear(VTGI_CONTEXT)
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
    uint8_t fills = VIS3->flags & VTGX_VIS3_256K ? 4 * FILLS_IN_64K : FILLS_IN_64K;

    vtgi_vis3_ink(g, VIS3_ALL_PLANES | GDC_CLEAR);
    send_commands(g, home);
    do
        send_commands(g, fill);
    while (--fills);
    VIS3->used_planes = 0;
}

void vtgi_vis3_flush(VTGI_CONTEXT)
{
    if (VIS3->room != GDC_FIFO_SIZE)
        vtgi_vis3_settle(g);
}

/*
 * Television timing is an assumption, since the card's own values are lost: 96 visible words and
 * 288 lines, at 133 words by 313 lines with 8.34 MHz and 128 by 312 with 8 MHz.
 */
static void start_sync(VTGI_CONTEXT, uint8_t flags)
{
    static const uint8_t timings[2][7] = {{0x5E, 0x69, 0x20, 0x11, 0x03, 0x20, 0x4D},
                                          {0x5E, 0x69, 0x18, 0x0E, 0x02, 0x20, 0x4D}};

    /* The status means nothing before the first RESET, which bypasses the FIFO. */
    VIS3_OUT(g, VIS3_COMMAND, GDC_RESET);
    vtgi_vis3_byte(g, flags & VTGX_VIS3_FLASH ? GDC_GRAPHICS | GDC_REFRESH
                                              : GDC_GRAPHICS | GDC_REFRESH | GDC_BLANKING_ONLY);
    vtgi_vis3_bytes(g, timings[flags & VTGX_VIS3_8MHZ], sizeof timings[0]);
    vtgi_vis3_command(g, flags & VTGX_VIS3_SLAVE ? GDC_VSYNC : GDC_VSYNC + 1);
    vtgi_vis3_command(g, GDC_PITCH);
    vtgi_vis3_byte(g, flags & VTGX_VIS3_256K ? VIS3_LARGE_PITCH : VIS3_PITCH);
}

static void load_palette(VTGI_CONTEXT)
{
    VTGI_LOCAL uint8_t index;

    for (index = 0; index < VIS3_COLORS; index++)
        vtgi_out(g, VIS3_PALETTE_PORT(g, index), default_palette[index]);
}

static void start_card(VTGI_CONTEXT)
{
    /* clang-format off */
    static const uint8_t settings[] = {
        4, GDC_CCHAR, 0x00, 0xC0, 0x00,
        5, GDC_PRAM, 0x00, 0x00, 0xF0, 0x3F,
        9, GDC_PRAM + GDC_TILE, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF,
        2, GDC_ZOOM, 0x00,
        0};
    /* clang-format on */

    VIS3_OUT(g, VIS3_CONTROL, 0);
    start_sync(g, VIS3->flags);
    send_commands(g, settings);
    VIS3_OUT(g, VIS3_ZOOM, 0);
    if (VIS3->flags & VTGX_VIS3_SLAVE) {
        /* The GDC must let go of its sync pin first. It locks on while the memory is cleared. */
        vtgi_vis3_settle(g);
        VIS3_OUT(g, VIS3_CONTROL, VIS3_EXTERNAL_SYNC);
    }
    vtgi_vis3_clear(g);
    load_palette(g);
    vtgi_vis3_command(g, GDC_START);
    vtgi_vis3_settle(g);
    VIS3_OUT(g, VIS3_CONTROL, VIS3_RUNNING(g));
}

void vtgi_vis3_start(VTGI_CONTEXT, const vtgx_driver *driver, vtgx_vis3 *board, vtgx_link *link,
                     unsigned base_and_flags)
{
    VTGI_LOCAL vtgx_info info;

    memcpy(&info, &lean_info, sizeof info);
    if (base_and_flags & VTGX_VIS3_256K) {
        info.memory_width = VIS3_LARGE_PITCH * VIS3_WORD_PIXELS;
        info.memory_height = LARGE_HEIGHT;
    }
    VTGI_INIT(driver, &info, board, link, &residence);
    memset(VIS3->tile, 0xFF, sizeof VIS3->tile);
    VIS3->base = VTGI_HIGH(base_and_flags) & 0xF0;
    VIS3->flags = VTGI_LOW(base_and_flags);
    start_card(g);
}
