/*
 * The VIS3 under a GSX-80 driver. backends/vis3/registers.h describes the card. Only the part of
 * the memory that is on the screen is used, in the layout of 64K words, which suits either size.
 */
#include "board.h"

#include <vintgfx/vis3.h>

#define DIM_LEVEL 170
#define GRAY_LEVEL 85
#define PRIMARIES (VIS3_RED | VIS3_GREEN | VIS3_BLUE)
#define SCREEN_WORDS ((unsigned)VIS3_HEIGHT * VIS3_PITCH)
#define FILLS 3
#define WORDS_A_FILL (SCREEN_WORDS / FILLS)

/* The colour mask in the high half, and the GDC's write mode. */
static uint8_t pass;
/* Those written to since the last clear. */
static uint8_t used_planes;

static void command(uint8_t code)
{
    port_put_when_ready(code, VIS3_COMMAND);
}

static void put_byte(uint8_t value)
{
    port_put_when_ready(value, VIS3_PARAMETER);
}

static void put_word(unsigned value)
{
    put_byte((uint8_t)value);
    put_byte((uint8_t)(value >> 8));
}

static void put_value(unsigned value)
{
    put_word(value & GDC_VALUE_BITS);
}

/* Each command is preceded by its length, and 0 ends them. */
static void send_script(const uint8_t *script)
{
    static const uint8_t *next;
    static uint8_t left;

    for (next = script; (left = *next++) != 0;) {
        command(*next++);
        while (--left)
            put_byte(*next++);
    }
}

/* The colour mask acts at once, so all that is queued must be done first. */
static void begin_pass(uint8_t next)
{
    uint8_t changes = pass ^ next;

    if (!changes)
        return;
    pass = next;
    command(GDC_WDAT | (next & GDC_MODE_BITS));
    if (changes & VIS3_ALL_PLANES) {
        port_await(GDC_FIFO_EMPTY, GDC_FIFO_EMPTY);
        port_put(pass & VIS3_ALL_PLANES, VIS3_COLOR_MASK);
    }
}

/* A colour takes two passes: one sets its planes, and one clears the others if they are in use. */
static void draw_in_passes(void (*draw)(void))
{
    static uint8_t first, second;

    first = VIS3_ALL_PLANES | GDC_CLEAR;
    second = 0;
    if (ink_mode != VTGX_MODE_ERASE) {
        first = (uint8_t)(ink_color << 4);
        used_planes |= first;
        if (ink_mode == VTGX_MODE_SET && used_planes != first)
            second = first ^ (VIS3_ALL_PLANES | GDC_CLEAR);
        first |= ink_mode == VTGX_MODE_SET ? GDC_SET : GDC_COMPLEMENT;
    }
    /* Beginning with the pass that the last figure ended on halves the waits. */
    if (second == pass) {
        draw();
        second = 0;
    }
    begin_pass(first);
    draw();
    if (second) {
        begin_pass(second);
        draw();
    }
}

void board_clear(void)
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
    uint8_t left;

    begin_pass(VIS3_ALL_PLANES | GDC_CLEAR);
    send_script(home);
    for (left = FILLS; left; left--)
        send_script(fill);
    used_planes = 0;
}

static unsigned palette_port(uint8_t index)
{
    return (unsigned)index << 8 | VIS3_PALETTE;
}

/* The timings and the colours are those of backends/vis3/start.c. */
void board_start(void)
{
    /* clang-format off */
    static const uint8_t timings[2][7] = {{0x5E, 0x69, 0x20, 0x11, 0x03, 0x20, 0x4D},
                                          {0x5E, 0x69, 0x18, 0x0E, 0x02, 0x20, 0x4D}};
    static const uint8_t settings[] = {
        2, GDC_PITCH, VIS3_PITCH,
        4, GDC_CCHAR, 0x00, 0xC0, 0x00,
        5, GDC_PRAM, 0x00, 0x00, 0xF0, 0x3F,
        2, GDC_ZOOM, 0x00,
        1, GDC_START,
        0};
    static const uint8_t entries[VIS3_COLORS] = {
        0xF0, 0x00, 0x60, 0x50, 0x30, 0x10, 0x20, 0x40,
        0xC0, 0xD0, 0x90, 0xB0, 0xA0, 0xE0, 0x70, 0x80};
    /* clang-format on */
    static uint8_t index;

    port_put(0, VIS3_CONTROL);
    /* The status means nothing before the first RESET, which bypasses the FIFO. */
    port_put(GDC_RESET, VIS3_COMMAND);
    put_byte(board_flags & VTGX_VIS3_FLASH ? GDC_GRAPHICS | GDC_REFRESH
                                           : GDC_GRAPHICS | GDC_REFRESH | GDC_BLANKING_ONLY);
    for (index = 0; index < sizeof timings[0]; index++)
        put_byte((board_flags & VTGX_VIS3_8MHZ ? timings[1] : timings[0])[index]);
    command(board_flags & VTGX_VIS3_SLAVE ? GDC_VSYNC : GDC_VSYNC + 1);
    send_script(settings);
    port_put(0, VIS3_ZOOM);
    for (index = 0; index < VIS3_COLORS; index++)
        port_put(entries[index], palette_port(index));
    /* A slave's GDC must have let go of its sync pin before the card takes another's. */
    pass = 0;
    begin_pass(VIS3_ALL_PLANES | GDC_CLEAR);
    port_put(board_flags & VTGX_VIS3_SLAVE ? VIS3_MONITOR_ON | VIS3_EXTERNAL_SYNC : VIS3_MONITOR_ON,
             VIS3_CONTROL);
}

void board_end_call(void)
{
}

/* Puts the cursor at line_start, and describes a figure up to its first value. */
static void begin_figure(uint8_t type)
{
    static const uint8_t dots[VIS3_WORD_PIXELS] = {0x11, 0x22, 0x44, 0x88};
    static uint8_t figure;

    figure = type;
    command(GDC_CURS);
    put_word((unsigned)(VIS3_HEIGHT - 1 - line_start.y) * VIS3_PITCH +
             ((unsigned)line_start.x >> 2));
    put_byte(0);
    command(GDC_MASK);
    put_byte(dots[(uint8_t)line_start.x & 3]);
    put_byte(dots[(uint8_t)line_start.x & 3]);
    command(GDC_FIGS);
    put_byte(figure);
}

/* Bit 0 is the first dot. */
static uint16_t line_pattern;

/*
 * The GDC steps diagonally and adds D2 while D is not negative, else straight and adds D1. That is
 * the library's line with D = error + minor - major.
 */
static void send_line(void)
{
    static const uint8_t octants[8] = {2, 3, 5, 4, 1, 0, 6, 7};

    command(GDC_PRAM + GDC_TILE);
    put_word(line_pattern);
    begin_figure(GDC_LINE | octants[line_direction]);
    put_word(line_major);
    put_value(line_error + line_minor - line_major);
    put_value(line_minor - line_major);
    put_word(line_minor);
    command(GDC_FIGD);
}

static void draw_line_in(uint16_t dash)
{
    uint8_t left;

    line_pattern = dash;
    if (dash != VTGX_DASH_SOLID) {
        for (left = 16; left; left--, dash >>= 1)
            line_pattern = line_pattern << 1 | (dash & 1);
    }
    measure_line();
    draw_in_passes(send_line);
}

uint8_t board_line(void)
{
    draw_line_in(ink_dash);
    return 1;
}

#if !GSX_REDUCED
static void send_dot(void)
{
    command(GDC_PRAM + GDC_TILE);
    put_word(line_pattern);
    begin_figure(0);
    command(GDC_FIGD);
}
#endif

void board_dots(uint8_t bits)
{
    uint8_t turns;

    for (turns = (uint8_t)line_start.x & 7; turns; turns--)
        bits = (uint8_t)(bits << 1 | bits >> 7);
#if !GSX_REDUCED
    /* A line that is being drawn dot by dot must keep its measures. */
    if (line_start.x == line_end.x) {
        line_pattern = bits >> 7;
        draw_in_passes(send_dot);
        return;
    }
#endif
    draw_line_in((uint16_t)bits << 8 | bits);
}

/* The five columns serve as the GDC's rows, from the right. */
static void send_glyph(void)
{
    begin_figure(GDC_AREA | ((GDC_UP + 2 * gsx->text.turns) & 7));
    put_word(VTGI_GLYPH_COLUMNS - 1);
    command(GDC_GCHRD);
}

uint8_t board_character(uint8_t code)
{
    static const uint8_t *column;
    static uint8_t left;
    static int reach;

    column = vtgx_cell_glyph(code);
    command(GDC_PRAM + GDC_TILE + 8 - VTGI_GLYPH_COLUMNS);
    for (left = VTGI_GLYPH_COLUMNS; left; left--)
        put_byte(*column++);
    command(GDC_ZOOM);
    put_byte((uint8_t)gsx->text.size - 1);
    reach = gsx->text.size * VTGI_GLYPH_COLUMNS - 1;
    vtgi_gsx_step(gsx, reach, 0);
    line_start.x = gsx->points[0].x;
    line_start.y = gsx->points[0].y;
    vtgi_gsx_step(gsx, -reach, 0);
    draw_in_passes(send_glyph);
    return 1;
}

/* Bits that are 0 are on. Bright alone is grey. */
static uint8_t level_of(uint8_t entry, uint8_t primary)
{
    if (entry == PRIMARIES)
        return GRAY_LEVEL;
    if (entry & primary)
        return 0;
    return entry & VIS3_BRIGHT ? DIM_LEVEL : UINT8_MAX;
}

void vtgi_gsx_get_palette(vtgx_gsx *gsx, uint8_t index, vtgx_rgb *rgb)
{
    static uint8_t *level;
    static uint8_t entry, primary;

    level = &rgb->red;
    entry = port_get(palette_port(index)) & VIS3_ALL_PLANES;
    for (primary = VIS3_RED; primary != VIS3_BRIGHT; primary <<= 1)
        *level++ = level_of(entry, primary);
}

void vtgi_gsx_set_palette(vtgx_gsx *gsx, uint8_t index, const vtgx_rgb *rgb)
{
    static const uint8_t *wanted;
    static unsigned port, distance, least;
    static uint8_t entry, nearest, primary;

    wanted = &rgb->red;
    port = palette_port(index);
    least = UINT16_MAX;
    entry = 0;
    do {
        distance = 0;
        for (primary = VIS3_RED; primary != VIS3_BRIGHT; primary <<= 1) {
            uint8_t level = level_of(entry, primary);

            distance += (uint8_t)(level > *wanted ? level - *wanted : *wanted - level);
            wanted++;
        }
        wanted -= sizeof *rgb;
        if (distance <= least) {
            least = distance;
            nearest = entry;
        }
        entry += VIS3_RED;
    } while (entry);
    port_put(nearest, port);
}

#if BOARD_CAN_LOCATOR
static uint8_t get_reply(void)
{
    port_await(GDC_DATA_READY, GDC_DATA_READY);
    return port_get(VIS3_DATA);
}

/* The GDC keeps the address of the word that the pen last saw. */
uint8_t board_pen(void)
{
    static unsigned word;

    if (!(port_get(VIS3_STATUS) & GDC_PEN_SEEN) || port_get(VIS3_STATUS) == 0xFF)
        return 0;
    command(GDC_LPRD);
    word = get_reply();
    word |= (unsigned)get_reply() << 8;
    get_reply();
    /* Only a command turns the FIFO round again. */
    port_put(GDC_WDAT | (pass & GDC_MODE_BITS), VIS3_COMMAND);
    gsx->state.locator.x = (int)(word % VIS3_PITCH * VIS3_WORD_PIXELS);
    gsx->state.locator.y = VIS3_HEIGHT - 1 - (int)(word / VIS3_PITCH);
    return word < SCREEN_WORDS;
}
#endif
