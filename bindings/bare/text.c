/* Text in the cell font. What the board does not draw itself is made of lines up each column. */
#include "board.h"

/* A VIS3 draws every character that is wholly visible, and its reduced driver no others. */
#define DRAWS_GLYPHS (!BARE_LEAST || !BOARD_HAS_ALL_CHARACTERS)

/* The reduced drivers do without SDCC's own multiplication. */
#define TIMES(a, b) (BARE_LEAST ? (int)vtgi_muldiv((unsigned)(a), b, 0, 1) : (a) * (b))
#define LAST_CODE (BARE_MOST ? UINT8_MAX : VTGI_STAND_IN)

bare_text text;

static struct {
    const int16_t *next;
    uint8_t left, is_visible;
    int width; /* of a cell */
    vtgx_point at;
    /* Steps up from the baseline. */
    vtgx_point pixel, dot;
} string;

void step_text(int along, int up)
{
    static vtgx_point step;
    uint8_t turns;

    step.x = along;
    step.y = up;
    for (turns = text.turns; turns; turns--) {
        int was_up = step.y;

        step.y = step.x;
        step.x = -was_up;
    }
    text.at.x += step.x;
    text.at.y += step.y;
}

#if DRAWS_GLYPHS

static void find_step(vtgx_point *step, int up)
{
    COPY_POINT(&string.at, &text.at);
    text.at.x = 0;
    text.at.y = 0;
    step_text(0, up);
    COPY_POINT(step, &text.at);
    COPY_POINT(&text.at, &string.at);
}

/* One column of pixels from text.at on. Bit 0 is the lowest dot. */
static void draw_column(uint8_t dots)
{
    static uint8_t bits;

    bits = dots;
    COPY_POINT(&string.at, &text.at);
    while (bits) {
        uint8_t is_lit = bits & 1;

        COPY_POINT(&line.start, &string.at);
        do {
            string.at.x += string.dot.x;
            string.at.y += string.dot.y;
            bits >>= 1;
        } while ((bits & 1) == is_lit);
        if (is_lit) {
            line.end.x = string.at.x - string.pixel.x;
            line.end.y = string.at.y - string.pixel.y;
            draw_line();
        }
    }
}

static void draw_glyph(uint8_t code)
{
    const uint8_t *column = vtgx_cell_glyph(code);
    uint8_t columns_left, pixels_left;

    find_step(&string.pixel, 1);
    find_step(&string.dot, text.size);
    for (columns_left = VTGI_GLYPH_COLUMNS; columns_left; columns_left--, column++) {
        for (pixels_left = (uint8_t)text.size; pixels_left; pixels_left--) {
            draw_column(*column);
            /* Along the baseline is a quarter turn to the right of up. */
            text.at.x += string.pixel.y;
            text.at.y -= string.pixel.x;
        }
    }
    step_text(text.size, 0);
}

#else
#define draw_glyph(code) step_text(string.width, 0)
#endif

/* Makes `corners` those of the next `width` pixels of text. Returns whether all is visible. */
static uint8_t span_cells(int width)
{
    COPY_POINT(corners, &text.at);
    step_text(width - 1, (text.size << 3) - 1);
    COPY_POINT(corners + 1, &text.at);
    COPY_POINT(&text.at, corners);
    return is_visible(corners) && is_visible(corners + 1);
}

static void fill_cells(void)
{
    draw_box(1);
}

static void draw_character(uint8_t code)
{
    if ((string.is_visible || span_cells(string.width)) && board_character(code))
        step_text(string.width, 0);
    else
        draw_glyph(code);
}

/* The ink must have no pattern. */
void draw_text(uint8_t count, const int16_t *codes)
{
    if (!count)
        return;
    string.next = codes;
    string.left = count;
    string.width = text.size * VTGI_CELL_WIDTH;
    line.dash = VTGX_DASH_SOLID;
    string.is_visible = span_cells(TIMES(string.width, string.left));
    if (ink.replaces)
        erase_with(fill_cells);
    do {
        unsigned code = (unsigned)*string.next++;

        draw_character(code <= LAST_CODE ? (uint8_t)code : VTGI_STAND_IN);
    } while (--string.left);
}
