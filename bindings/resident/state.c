/* The calls that choose how to draw, and those for the screen as a whole. */
#include "package.h"

#include <string.h>

#define LARGEST_FACTOR 16
#define PATTERN_ROWS 8
#define HAS_PALETTE (BOARD_COLORS > 2)

/* A look for the pen lasts a frame on the CRT3. On the others, this loop does at 4 MHz. */
#define FRAME_MILLISECONDS 20
#define FRAME_LOOPS (BOARD_PEN_FLASHES ? 0 : 1200)

static struct {
    uint8_t color, mode, has_pattern, zoom;
    uint16_t dash;
    uint8_t pattern[PATTERN_ROWS];
    vtgx_point pan, located;
} state;

void reset_state(void)
{
    memset(&state, 0, sizeof state);
    state.color = state.zoom = 1;
    state.dash = VTGX_DASH_SOLID;
    text.size = 1;
    text.turns = 0;
    call_nowindow();
    call_noclip();
    reset_pen();
}

void use_ink(uint8_t fills)
{
    set_ink(state.color, state.mode);
    ink.dash = state.dash;
    ink.pattern = fills && state.has_pattern ? state.pattern : NULL;
}

uint8_t fold_color(unsigned index)
{
    return (uint8_t)(index < BOARD_COLORS ? index : (index - 1) % (BOARD_COLORS - 1U) + 1);
}

void call_color(void)
{
    if (check(given.words[0] >= 0, "negative colour"))
        state.color = fold_color((unsigned)given.words[0]);
}

void call_mode(void)
{
    if (check((unsigned)given.words[0] <= VTGX_MODE_REPLACE, "unknown mode"))
        state.mode = (uint8_t)given.words[0];
}

void call_dash(void)
{
    state.dash = (uint16_t)given.words[0];
}

static void choose_pattern(const uint8_t *rows)
{
    state.has_pattern = rows != NULL;
    if (rows)
        memcpy(state.pattern, rows, sizeof state.pattern);
}

void call_hatch(void)
{
    static const uint8_t hatches[][PATTERN_ROWS] = {
        {0x80, 0x80, 0x80, 0x80, 0x80, 0x80, 0x80, 0x80},
        {0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0xFF},
        {0x01, 0x02, 0x04, 0x08, 0x10, 0x20, 0x40, 0x80},
        {0x80, 0x40, 0x20, 0x10, 0x08, 0x04, 0x02, 0x01},
        {0x80, 0x80, 0x80, 0x80, 0x80, 0x80, 0x80, 0xFF},
        {0x41, 0x22, 0x14, 0x08, 0x14, 0x22, 0x41, 0x80}};

    if (check((unsigned)given.words[0] <= VTGX_HATCH_DIAGONAL_GRID, "unknown hatch"))
        choose_pattern(hatches[given.words[0]]);
}

void call_pattern(void)
{
    choose_pattern((const uint8_t *)given.words[0]);
}

void call_solid(void)
{
    choose_pattern(NULL);
}

static uint8_t check_factor(void)
{
    return check((unsigned)given.words[0] - 1 < LARGEST_FACTOR, "factor not in 1-16");
}

void call_size(void)
{
    if (check_factor())
        text.size = given.words[0];
}

void call_angle(void)
{
    text.turns = (uint8_t)((vtgi_angle(given.words[0]) + VTGI_EIGHTH_TURN) / VTGI_QUARTER_TURN) & 3;
}

void call_width(void)
{
    result = BOARD_WIDTH;
}

void call_height(void)
{
    result = BOARD_HEIGHT;
}

void call_inks(void)
{
    result = BOARD_COLORS;
}

void call_has(void)
{
    int feature = given.words[0];

    if (feature == VTGX_FEATURE_COLOR || feature == VTGX_FEATURE_PALETTE)
        result = HAS_PALETTE;
    else if (feature == VTGX_FEATURE_PAGES)
        result = BOARD_PAGES > 1;
    else if (feature == VTGX_FEATURE_ZOOM || feature == VTGX_FEATURE_PAN)
        result = BOARD_CAN_ZOOM;
    else if (feature != VTGX_FEATURE_BOARD_FONT && feature != VTGX_FEATURE_SPLIT)
        result = (unsigned)feature <= VTGX_FEATURE_LOCATOR;
}

void call_clear(void)
{
    is_cross_shown = 0;
    board_clear();
}

void call_show(void)
{
    board_show(given.words[0] != 0);
}

void call_page(void)
{
    unsigned pages = (unsigned)(given.words[0] | given.words[1]);

    if (pages && !(require(BOARD_PAGES > 1, "second page") && check(pages == 1, "no such page")))
        return;
    if (BOARD_PAGES > 1)
        board_page((uint8_t)given.words[0], (uint8_t)given.words[1]);
}

void call_zoom(void)
{
    if (check_factor() && require(BOARD_CAN_ZOOM, "zoom") && BOARD_CAN_ZOOM)
        board_view(state.zoom = (uint8_t)given.words[0], &state.pan);
}

void call_pan(void)
{
    if (!require(BOARD_CAN_ZOOM, "pan") || !BOARD_CAN_ZOOM)
        return;
    to_pixels(given.points);
    state.pan.x = limit(given.points[0].x, BOARD_MEMORY_WIDTH);
    state.pan.y = limit(given.points[0].y, BOARD_MEMORY_HEIGHT);
    board_view(state.zoom, &state.pan);
}

void call_palette(void)
{
    static vtgx_rgb rgb;

    if (!require(HAS_PALETTE, "palette") || !HAS_PALETTE ||
        !check((unsigned)given.words[0] < BOARD_COLORS, "no such palette entry") ||
        !check((unsigned)(given.words[1] | given.words[2] | given.words[3]) <= UINT8_MAX,
               "colour level not in 0-255"))
        return;
    rgb.red = (uint8_t)given.words[1];
    rgb.green = (uint8_t)given.words[2];
    rgb.blue = (uint8_t)given.words[3];
    board_set_palette((uint8_t)given.words[0], &rgb);
}

/* The cross ignores the clip box. */
static void move_cross(const vtgx_point *at)
{
    static vtgx_box before;

    memcpy(&before, &clip, sizeof clip);
    call_noclip();
    place_cross(at);
    memcpy(&clip, &before, sizeof clip);
}

void call_cursor(void)
{
    to_pixels(given.points);
    move_cross(is_near(given.points) ? given.points : NULL);
}

void call_nocursor(void)
{
    move_cross(NULL);
}

void call_locate(void)
{
    static vtgx_point position;
    unsigned left = (unsigned)given.words[0];
    volatile unsigned loops;

    for (; !board_pen(&position); left -= FRAME_MILLISECONDS) {
        if (left <= FRAME_MILLISECONDS || port_timed_out)
            return;
        for (loops = FRAME_LOOPS; loops; loops--)
            continue;
    }
    from_pixels(&position);
    memcpy(&state.located, &position, sizeof position);
    result = 1;
}

void call_locx(void)
{
    result = state.located.x;
}

void call_locy(void)
{
    result = state.located.y;
}
