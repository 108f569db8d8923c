/* Characters, each placed on its own at the terminal's pitch, in the font that suits their size. */
#include "tek/host/painter.h"

enum {
    CELL_FONT_WIDTH = 6,
    CELL_FONT_HEIGHT = 8,
    GLYPH_COLUMNS = 5,
    SMALL_GLYPH_HEIGHT = 6,
    /* Below this pitch or line height nothing can be read, and strokes at least keep in place. */
    LEGIBLE_DOTS = 4,
    /* Strokes need this many dots from descender to accent to beat the cell font. */
    LEGIBLE_STROKES = 12
};

/* The part of a Tektronix cell that a letter of the stroke font is given. */
static const double LETTER_WIDTH = 0.86, LETTER_HEIGHT = 0.8;

static int nearest(double pixels)
{
    return pixels < 1 ? 1 : (int)(pixels + 0.5);
}

/* Strict, because a board that keeps its text to a grid breaks words of another pitch. */
static bool try_board_font(vtgx *g, double pitch, double line)
{
    if (vtgx_support(g, VTGX_FEATURE_BOARD_FONT) != VTGX_NATIVE)
        return false;
    vtgx_board_font(g, nearest(pitch), nearest(line));
    if (g->text.width == 1)
        return true; /* a text terminal, where nothing else can be read */
    return g->text.width >= pitch - 1.05 && g->text.width <= 1.12 * pitch &&
           g->text.height >= 0.6 * line && g->text.height <= 1.15 * line;
}

static bool suits_dots(const vtgi_tek_painter *painter, double pitch, double line)
{
    return (!painter->on_tektronix || painter->g->exact) && painter->g->info.dot == 1 &&
           pitch >= LEGIBLE_DOTS && line >= LEGIBLE_DOTS && line * LETTER_HEIGHT < LEGIBLE_STROKES;
}

static void choose_font(vtgi_tek_painter *painter, int size)
{
    vtgx *g = painter->g;
    double pitch = (double)vtgi_tek_cell_widths[size] * painter->size.x / TEK_WIDTH;
    double line = (double)vtgi_tek_cell_heights[size] * painter->size.y / TEK_HEIGHT;
    vtgi_tek_font_choice *font = &painter->font;
    *font = (vtgi_tek_font_choice){.size = size, .last_from.y = -1};

    if (try_board_font(g, pitch, line)) {
        font->is_terminals = painter->on_tektronix;
    } else if (!suits_dots(painter, pitch, line)) {
        vtgx_stroke_font(g, nearest(pitch * LETTER_WIDTH), nearest(line * LETTER_HEIGHT));
    } else if (pitch >= GLYPH_COLUMNS && nearest(line) >= CELL_FONT_HEIGHT) {
        int scale = pitch < CELL_FONT_WIDTH ? 1 : (int)pitch / CELL_FONT_WIDTH;
        vtgx_cell_font(g, scale * CELL_FONT_WIDTH, CELL_FONT_HEIGHT);
    } else {
        font->is_small = true;
    }
    font->cell = (vtgx_point){g->text.width, g->text.height};
    if (font->is_small) {
        font->cell.x = pitch >= GLYPH_COLUMNS ? CELL_FONT_WIDTH : CELL_FONT_WIDTH - 1;
        font->cell.y = nearest(line) < SMALL_GLYPH_HEIGHT ? SMALL_GLYPH_HEIGHT : nearest(line);
    }
    font->indent = pitch > font->cell.x ? (int)(pitch - font->cell.x) / 2 : 0;
}

/* A text terminal has fewer columns than the tube, so a word goes on cell by cell. */
static int column_in_word(vtgi_tek_font_choice *font, const vtgi_tek_decoder *decoder, int column)
{
    int pitch = vtgi_tek_cell_widths[font->size];
    int gap = decoder->from.x - font->last_from.x;
    if (decoder->from.y == font->last_from.y && (gap == pitch || gap == 2 * pitch))
        column = font->last_column + gap / pitch;
    font->last_from = (vtgx_point){decoder->from.x, decoder->from.y};
    font->last_column = column;
    return column;
}

void vtgi_tek_paint_character(vtgi_tek_painter *painter, const vtgi_tek_decoder *decoder)
{
    vtgx *g = painter->g;
    const vtgi_tek_font_choice *font = &painter->font;
    vtgx_point at = vtgi_tek_to_pixels(painter, decoder->from.x, decoder->from.y);
    if (font->size != decoder->look.size)
        choose_font(painter, decoder->look.size);

    /* The core would not hand over the top line and last column, whose cells overhang the page. */
    if (font->is_terminals && g->mode == VTGX_MODE_SET && at.y <= g->clip.y1 &&
        g->driver->character(g, at.x, at.y, decoder->code))
        return;
    /* The tube has room above the page for the top line. Other screens have to move it down. */
    int highest = g->clip.y1 + 1 - font->cell.y;
    if (at.y > highest && decoder->from.y <= TEK_HOME_Y)
        at.y = highest;
    at.x += font->indent;
    if (font->cell.x == 1)
        at.x = column_in_word(&painter->font, decoder, at.x);
    if (font->is_small)
        vtgi_tek_draw_small_glyph(g, at, decoder->code, font->cell);
    else
        vtgx_text(g, at.x, at.y, (const char[]){(char)decoder->code, '\0'});
}
