/*
 * The VIS3. backends/vis3/registers.h describes the card. The memory is used in the
 * layout of 64K words, which suits either size, with its top row at address 0.
 */
#include "board.h"

#define DIM_LEVEL 170
#define GRAY_LEVEL 85
#define PRIMARIES (VIS3_RED | VIS3_GREEN | VIS3_BLUE)
#define ROW_ADDRESS(y) ((unsigned)(BOARD_MEMORY_HEIGHT - 1 - (y)) * VIS3_PITCH)
#define SCREEN_ADDRESS ROW_ADDRESS(VIS3_HEIGHT - 1)
#define FILLS 4
#define WORDS_A_FILL (BOARD_MEMORY_HEIGHT / FILLS * VIS3_PITCH)
#define LONGEST_AREA 0x3FF0U
#define RUNNING (VIS3_MONITOR_ON | VIS3_PALETTE_WAITS)

/* The colour mask in the high half, and the GDC's write mode. */
static uint8_t pass;
/* Those written to since the last clear. */
static uint8_t used_planes;
/* The display's, as the high half of the parameter of ZOOM. */
static uint8_t zoom_bits;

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
    uint8_t left;

    while ((left = *script++) != 0) {
        command(*script++);
        while (--left)
            put_byte(*script++);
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
    static void (*draw_figure)(void);
    static uint8_t first, second;

    draw_figure = draw;
    first = VIS3_ALL_PLANES | GDC_CLEAR;
    second = 0;
    if (ink.mode != VTGX_MODE_ERASE) {
        first = (uint8_t)(ink.color << 4);
        used_planes |= first;
        if (ink.mode == VTGX_MODE_SET && used_planes != first)
            second = first ^ (VIS3_ALL_PLANES | GDC_CLEAR);
        first |= ink.mode == VTGX_MODE_SET ? GDC_SET : GDC_COMPLEMENT;
    }
    /* Beginning with the pass that the last figure ended on halves the waits. */
    if (!BARE_LEAST && second == pass) {
        draw_figure();
        second = 0;
    }
    begin_pass(first);
    draw_figure();
    if (second) {
        begin_pass(second);
        draw_figure();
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
    static const uint8_t timings[2][8] = {{0x5E, 0x69, 0x20, 0x11, 0x03, 0x20, 0x4D, 0},
                                          {0x5E, 0x69, 0x18, 0x0E, 0x02, 0x20, 0x4D, 0}};
    static const uint8_t settings[] = {
        2, GDC_PITCH, VIS3_PITCH,
        4, GDC_CCHAR, 0x00, 0xC0, 0x00,
        5, GDC_PRAM, SCREEN_ADDRESS & 0xFF, SCREEN_ADDRESS >> 8,
                     LONGEST_AREA & 0xFF, LONGEST_AREA >> 8,
        2, GDC_ZOOM, 0x00,
        1, GDC_START,
        0};
    static const uint8_t entries[VIS3_COLORS] = {
        0xF0, 0x00, 0x60, 0x50, 0x30, 0x10, 0x20, 0x40,
        0xC0, 0xD0, 0x90, 0xB0, 0xA0, 0xE0, 0x70, 0x80};
    /* clang-format on */
    const uint8_t *byte;
    uint8_t index;

    port_put(0, VIS3_CONTROL);
    /* The status means nothing before the first RESET, which bypasses the FIFO. */
    port_put(GDC_RESET, VIS3_COMMAND);
    put_byte(board_flags & VTGX_VIS3_FLASH ? GDC_GRAPHICS | GDC_REFRESH
                                           : GDC_GRAPHICS | GDC_REFRESH | GDC_BLANKING_ONLY);
    for (byte = board_flags & VTGX_VIS3_8MHZ ? timings[1] : timings[0]; *byte; byte++)
        put_byte(*byte);
    command(board_flags & VTGX_VIS3_SLAVE ? GDC_VSYNC : GDC_VSYNC + 1);
    send_script(settings);
    if (BARE_MOST)
        zoom_bits = 0;
    port_put(0, VIS3_ZOOM);
    for (index = 0; index < VIS3_COLORS; index++)
        port_put(entries[index], palette_port(index));
    /* A slave's GDC must have let go of its sync pin before the card takes another's. */
    pass = 0;
    begin_pass(VIS3_ALL_PLANES | GDC_CLEAR);
    port_put(board_flags & VTGX_VIS3_SLAVE ? RUNNING | VIS3_EXTERNAL_SYNC : RUNNING, VIS3_CONTROL);
}

void board_end_call(void)
{
}

static unsigned address_of(const vtgx_point *pixel)
{
    return ROW_ADDRESS(pixel->y) + ((unsigned)pixel->x >> 2);
}

/* Puts the cursor at line.start, and describes a figure up to its first value. */
static void begin_figure(uint8_t type)
{
    static const uint8_t dots[VIS3_WORD_PIXELS] = {0x11, 0x22, 0x44, 0x88};
    static uint8_t figure;

    figure = type;
    command(GDC_CURS);
    put_word(address_of(&line.start));
    put_byte(0);
    command(GDC_MASK);
    put_byte(dots[(uint8_t)line.start.x & 3]);
    put_byte(dots[(uint8_t)line.start.x & 3]);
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
    begin_figure(GDC_LINE | octants[line.direction]);
    put_word(line.major);
    put_value(line.error + line.minor - line.major);
    put_value(line.minor - line.major);
    put_word(line.minor);
    command(GDC_FIGD);
}

static void draw_line_in(uint16_t dash)
{
    uint8_t left;

    /* Dashes that start afresh with each line look the same backwards. */
    line_pattern = dash;
    if (!BARE_LEAST && dash != VTGX_DASH_SOLID) {
        for (left = 16; left; left--, dash >>= 1)
            line_pattern = line_pattern << 1 | (dash & 1);
    }
    measure_line();
    draw_in_passes(send_line);
}

uint8_t board_line(void)
{
    draw_line_in(line.dash);
    return 1;
}

#if !BARE_LEAST
static void send_dot(void)
{
    command(GDC_PRAM + GDC_TILE);
    put_word(line_pattern);
    begin_figure(0);
    command(GDC_FIGD);
}

void board_dots(uint8_t bits)
{
    uint8_t turns;

    for (turns = (uint8_t)line.start.x & 7; turns; turns--)
        bits = (uint8_t)(bits << 1 | bits >> 7);
    /* A line that is being drawn dot by dot must keep its measures. */
    if (line.start.x == line.end.x) {
        line_pattern = bits >> 7;
        draw_in_passes(send_dot);
        return;
    }
    draw_line_in((uint16_t)bits << 8 | bits);
}
#endif

static void set_writing_zoom(uint8_t factor)
{
    command(GDC_ZOOM);
    put_byte((factor - 1) | (BARE_MOST ? zoom_bits : 0));
}

#if !BARE_LEAST
/* Rows run leftwards from the top right corner, which spares reversing the pattern's bits. */
static void send_area(void)
{
    begin_figure(GDC_AREA | GDC_LEFT);
    put_word(line.dy);
    put_word(line.dx);
    put_word(line.dx);
    command(GDC_GCHRD);
}

/* NULL is solid. The GDC takes its bytes from the last one backwards. */
static void fill_area(const uint8_t *pattern)
{
    static const uint8_t *rows;
    static uint8_t left;

    rows = pattern;
    command(GDC_PRAM + GDC_TILE);
    for (left = 8; left; left--) {
        uint8_t bits = 0xFF, turns;

        if (rows) {
            bits = rows[(uint8_t)(left - 2 - (uint8_t)line.start.y) & 7];
            for (turns = ((uint8_t)line.start.x + 1) & 7; turns; turns--)
                bits = (uint8_t)(bits << 1 | bits >> 7);
        }
        put_byte(bits);
    }
    draw_in_passes(send_area);
}

static void fill_solid_area(void)
{
    fill_area(NULL);
}

uint8_t board_box(void)
{
    line.dx = (unsigned)(line.end.x - line.start.x) + 1;
    line.dy = (unsigned)(line.end.y - line.start.y);
    COPY_POINT(&line.start, &line.end);
    set_writing_zoom(1);
    if (ink.pattern && ink.replaces)
        erase_with(fill_solid_area);
    fill_area(ink.pattern);
    return 1;
}
#endif

/* The five columns serve as the GDC's rows, from the right. */
static void send_glyph(void)
{
    begin_figure(GDC_AREA | ((GDC_UP + 2 * text.turns) & 7));
    put_word(VTGI_GLYPH_COLUMNS - 1);
    command(GDC_GCHRD);
}

uint8_t board_character(uint8_t code)
{
    const uint8_t *column = vtgx_cell_glyph(code);
    uint8_t left;
    int8_t reach;

    command(GDC_PRAM + GDC_TILE + 8 - VTGI_GLYPH_COLUMNS);
    for (left = VTGI_GLYPH_COLUMNS; left; left--)
        put_byte(*column++);
    set_writing_zoom((uint8_t)text.size);
    reach = (int8_t)((uint8_t)text.size * VTGI_GLYPH_COLUMNS - 1);
    if (text.turns & 2)
        reach = -reach;
    COPY_POINT(&line.start, &text.at);
    if (text.turns & 1)
        line.start.y += reach;
    else
        line.start.x += reach;
    draw_in_passes(send_glyph);
    return 1;
}

/* Bits that are 0 are on. Bright alone is grey. */
static uint8_t level_of(uint8_t entry, uint8_t primary)
{
    if (!BARE_LEAST && entry == PRIMARIES)
        return GRAY_LEVEL;
    if (entry & primary)
        return 0;
    return entry & VIS3_BRIGHT ? DIM_LEVEL : UINT8_MAX;
}

void board_get_palette(uint8_t index, vtgx_rgb *rgb)
{
    uint8_t *level = &rgb->red;
    uint8_t entry = port_get(palette_port(index)) & VIS3_ALL_PLANES, primary;

    for (primary = VIS3_RED; primary != VIS3_BRIGHT; primary <<= 1)
        *level++ = level_of(entry, primary);
}

#if BARE_LEAST
/* Each primary is on or off, and brightly so. */
void board_set_palette(uint8_t index, const vtgx_rgb *rgb)
{
    const uint8_t *level = &rgb->red;
    uint8_t entry = 0, primary;

    for (primary = VIS3_RED; primary != VIS3_BRIGHT; primary <<= 1)
        if (!(*level++ & 0x80))
            entry |= primary;
    port_put(entry == PRIMARIES ? VIS3_ALL_PLANES : entry, palette_port(index));
}
#else
void board_set_palette(uint8_t index, const vtgx_rgb *rgb)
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

static uint8_t get_reply(void)
{
    port_await(GDC_DATA_READY, GDC_DATA_READY);
    return port_get(VIS3_DATA);
}

/* Only a command turns the FIFO round again. This one also restores the write mode. */
static void end_reply(void)
{
    port_put(GDC_WDAT | (pass & GDC_MODE_BITS), VIS3_COMMAND);
}

/* The GDC keeps the address of the word that the pen last saw. */
uint8_t board_pen(vtgx_point *position)
{
    static unsigned word;

    /* An empty slot reads as FFh. */
    if (!(port_get(VIS3_STATUS) & GDC_PEN_SEEN) || port_get(VIS3_STATUS) == 0xFF)
        return 0;
    command(GDC_LPRD);
    word = get_reply();
    word |= (unsigned)get_reply() << 8;
    get_reply();
    end_reply();
    position->x = (int)(word % VIS3_PITCH * VIS3_WORD_PIXELS);
    position->y = BOARD_MEMORY_HEIGHT - 1 - (int)(word / VIS3_PITCH);
    return position->y >= 0;
}
#endif

#if BARE_MOST
void board_show(uint8_t visible)
{
    command(visible ? GDC_BCTRL + 1 : GDC_BCTRL);
}

/* The view stays inside the memory. It changes just after vertical sync, so no frame is torn. */
void board_view(uint8_t zoom, const vtgx_point *corner)
{
    static vtgx_point top;

    top.x = limit(corner->x, BOARD_MEMORY_WIDTH - 1 - (int)((VIS3_WIDTH - 1U) / zoom));
    top.y = limit(corner->y + (int)((VIS3_HEIGHT - 1U) / zoom), BOARD_MEMORY_HEIGHT - 1);
    zoom_bits = (uint8_t)((zoom - 1) << 4);
    command(GDC_WDAT | (pass & GDC_MODE_BITS));
    port_await(GDC_FIFO_EMPTY, GDC_FIFO_EMPTY);
    port_await(GDC_VERTICAL_SYNC, GDC_VERTICAL_SYNC);
    port_await(GDC_VERTICAL_SYNC, 0);
    command(GDC_ZOOM);
    put_byte(zoom_bits);
    port_put(zoom_bits, VIS3_ZOOM);
    command(GDC_PRAM);
    put_word(address_of(&top));
    put_word(LONGEST_AREA);
}

/* A word has a nibble for each plane. The manuals differ on whether one more comes. */
void board_read(const vtgx_point *at, uint8_t *colors)
{
    /* clang-format off */
    static const uint8_t two_words[] = {
        3, GDC_MASK, 0xFF, 0xFF,
        4, GDC_FIGS, GDC_RIGHT, 2, 0,
        1, GDC_RDAT,
        0};
    /* clang-format on */
    static uint8_t low, high, x;

    command(GDC_CURS);
    put_word(address_of(at));
    put_byte(0);
    send_script(two_words);
    for (x = 0; x < 8; x++, low >>= 1, high >>= 1) {
        uint8_t pairs;

        if (!(x % VIS3_WORD_PIXELS)) {
            low = get_reply();
            high = get_reply();
        }
        pairs = (low & 0x11) | (uint8_t)((high & 0x11) << 2);
        *colors++ = (pairs | pairs >> 3) & (VIS3_COLORS - 1);
    }
    end_reply();
}
#endif
