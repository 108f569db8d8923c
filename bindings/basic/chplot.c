/*
 * CHPLOT, CHRORI and CHRSIZ.
 *
 * Characters are placed one by one in physical space, so that a label covers the same part of
 * every screen. Only where 5x8 dots would not fit the cell does the text take more room.
 */
#include "commands.h"
#include "core/driver/arithmetic.h"
#include "core/driver/characters.h"

#define CODE_BLOCK 10
#define CODE_SQUARE 11
#define CODE_NEXT_LINE 13
#define SQUARE_DOTS 4
#define MAX_SIZE 16
#define MAX_UTF8_BYTES 4

/* In all of these, x runs along the baseline and y up from it. */
typedef struct layout {
    vtgx_point screen; /* pixels */
    vtgx_point dot;    /* pixels to one dot of the font */
    vtgx_point cell;   /* physical units */
} layout;

void vtgx_basic_chrori(vtgx_basic *basic, int orientation)
{
    if (orientation < 0 || orientation > (VTGI_BASIC_SLANTED | VTGI_BASIC_UPWARDS))
        vtgx_fail(basic->g, VTGX_ERROR_ARGUMENT, "CHRORI takes 0 to 3");
    else
        basic->orientation = (uint8_t)orientation;
}

void vtgx_basic_chrsiz(vtgx_basic *basic, int x, int y)
{
    if (x < 1 || x > MAX_SIZE || y < 1 || y > MAX_SIZE) {
        vtgx_fail(basic->g, VTGX_ERROR_ARGUMENT, "CHRSIZ takes 1 to 16");
        return;
    }
    basic->size_x = (uint8_t)x;
    basic->size_y = (uint8_t)y;
}

static int larger(int a, int b)
{
    return a > b ? a : b;
}

/* A storage tube would have to hatch every dot of the cell font. 8-bit programs save the room. */
#define USES_STROKES(g) (!vtgx_support(g, VTGX_FEATURE_ERASE))

static int dot_pixels(const vtgx *g, uint8_t size, int screen)
{
    int pixels = larger(g->info.dot, (int)vtgi_muldiv(size, screen, 0, VTGI_BASIC_SIDE));

#if !VTGI_SMALL_MACHINE
    if (USES_STROKES(g))
        return pixels;
#endif
    return pixels - pixels % g->info.dot;
}

static int cell_units(uint8_t dots, uint8_t size, int screen)
{
    return larger(dots * size, (int)vtgi_muldiv(dots, VTGI_BASIC_SIDE, screen - 1, screen));
}

static void lay_out(const vtgx_basic *basic, layout *text)
{
    int width = larger(1, basic->g->info.width);
    int height = basic->on_cbm ? VTGI_BASIC_SIDE : larger(1, basic->g->info.height);
    uint8_t upwards = basic->orientation & VTGI_BASIC_UPWARDS;

    text->screen.x = upwards ? height : width;
    text->screen.y = upwards ? width : height;
    text->dot.x = dot_pixels(basic->g, basic->size_x, text->screen.x);
    text->dot.y = dot_pixels(basic->g, basic->size_y, text->screen.y);
    text->cell.x = cell_units(VTGI_CELL_WIDTH, basic->size_x, text->screen.x);
    text->cell.y = cell_units(VTGI_CELL_HEIGHT, basic->size_y, text->screen.y);
}

static void choose_font(const vtgx_basic *basic, const layout *text)
{
    vtgx *g = basic->g;
    int width = text->dot.x * VTGI_CELL_WIDTH;
    int height = text->dot.y * VTGI_CELL_HEIGHT;

    if (basic->on_cbm)
        vtgx_board_font(g, width, height);
#if !VTGI_SMALL_MACHINE
    else if (USES_STROKES(g))
        vtgx_stroke_font(g, width, height);
#endif
    else
        vtgx_cell_font(g, width, height);
    vtgx_text_angle(g, basic->orientation & VTGI_BASIC_UPWARDS ? VTGI_QUARTER_TURN : 0);
    vtgx_text_slant(g, basic->orientation & VTGI_BASIC_SLANTED);
    vtgx_text_align(g, VTGX_ALIGN_LEFT, VTGX_ALIGN_BOTTOM);
}

/* Rounded up, so that blocks side by side leave no gap. */
static int block_pixels(uint8_t dots, uint8_t size, int dot, int screen)
{
    unsigned last = VTGI_BASIC_SIDE - 1;

    return larger(dots * dot, (int)vtgi_muldiv(dots * size, screen - 1, last - 1, last));
}

static void fill_strip(const vtgx_basic *basic, int along, int up, int length, int rows)
{
    int x, y;

    if (basic->orientation & VTGI_BASIC_UPWARDS) {
        x = vtgi_add(basic->pixel.x, -up);
        y = vtgi_add(basic->pixel.y, along);
        vtgx_fill_rect(basic->g, x, y, vtgi_add(x, 1 - rows), vtgi_add(y, length - 1));
    } else {
        x = vtgi_add(basic->pixel.x, along);
        y = vtgi_add(basic->pixel.y, up);
        vtgx_fill_rect(basic->g, x, y, vtgi_add(x, length - 1), vtgi_add(y, rows - 1));
    }
}

static void draw_block(const vtgx_basic *basic, const layout *text, uint8_t columns, uint8_t rows)
{
    int length = block_pixels(columns, basic->size_x, text->dot.x, text->screen.x);
    int height = block_pixels(rows, basic->size_y, text->dot.y, text->screen.y);
    int row;

    if (!(basic->orientation & VTGI_BASIC_SLANTED)) {
        fill_strip(basic, 0, 0, length, height);
        return;
    }
    for (row = 0; row < height; ++row)
        fill_strip(basic, row, row, length, 1);
}

static void draw_character(const vtgx_basic *basic, const layout *text, const char *character)
{
    if (*character == CODE_BLOCK)
        draw_block(basic, text, VTGI_GLYPH_COLUMNS, VTGI_CELL_HEIGHT);
    else if (*character == CODE_SQUARE)
        draw_block(basic, text, SQUARE_DOTS, SQUARE_DOTS);
    else if (*character != CODE_NEXT_LINE && *character != ' ')
        vtgx_text(basic->g, basic->pixel.x, basic->pixel.y, character);
}

/* Along one axis only: after PLOT the baseline may lie between physical points. */
static void advance(vtgx_basic *basic, const layout *text, char code)
{
    int step = code == CODE_SQUARE ? SQUARE_DOTS * basic->size_x : text->cell.x;
    int baseline;

    if (!(basic->orientation & VTGI_BASIC_UPWARDS)) {
        baseline = basic->pixel.y;
        if (code == CODE_NEXT_LINE) {
            vtgi_basic_move(basic, 0, vtgi_add(basic->at.y, -text->cell.y));
        } else {
            vtgi_basic_move(basic, vtgi_add(basic->at.x, step), basic->at.y);
            basic->pixel.y = baseline;
        }
    } else if (code != CODE_NEXT_LINE) {
        baseline = basic->pixel.x;
        vtgi_basic_move(basic, basic->at.x, vtgi_add(basic->at.y, step));
        basic->pixel.x = baseline;
    }
}

/* Copies one character of UTF-8 and returns what follows it. */
static const char *take_character(const char *text, char *character)
{
    uint8_t count = 0;

    do {
        character[count++] = *text++;
    } while (count < MAX_UTF8_BYTES && (uint8_t)character[0] >= 0xC0 && (*text & 0xC0) == 0x80);
    character[count] = '\0';
    return text;
}

void vtgx_basic_chplot(vtgx_basic *basic, const char *text, vtgx_basic_pen pen)
{
    char character[MAX_UTF8_BYTES + 1];
    layout sizes;
    uint8_t drawing;

    if (text == NULL) {
        vtgx_fail(basic->g, VTGX_ERROR_ARGUMENT, "CHPLOT takes a text");
        return;
    }
    lay_out(basic, &sizes);
    drawing = vtgi_basic_pen_down(basic, pen);
    if (drawing)
        choose_font(basic, &sizes);
    while (*text != '\0') {
        text = take_character(text, character);
        if (drawing)
            draw_character(basic, &sizes, character);
        advance(basic, &sizes, character[0]);
    }
    vtgi_basic_pen_up(basic);
}
