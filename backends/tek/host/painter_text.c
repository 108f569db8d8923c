/* Characters, each placed on its own at the terminal's pitch, in the font that suits their size. */
#include "tek/host/painter.h"

enum {
    CELL_FONT_WIDTH = 6,
    CELL_FONT_HEIGHT = 8,
    /* Strokes need this many dots from descender to accent to be more legible than the cell font.
     */
    LEGIBLE_STROKES = 12
};

/* The part of a line that its letters take, from descender to accent. */
static const double LETTER_HEIGHT = 0.77;

static int nearest(double pixels)
{
    return pixels < 1 ? 1 : (int)(pixels + 0.5);
}

static bool try_board_font(vtgx *g, double pitch, double line)
{
    if (vtgx_support(g, VTGX_FEATURE_BOARD_FONT) != VTGX_NATIVE)
        return false;
    vtgx_board_font(g, nearest(pitch), nearest(line));
    return g->text.width >= 0.75 * pitch && g->text.width <= 1.12 * pitch &&
           g->text.height >= 0.6 * line && g->text.height <= 1.15 * line;
}

/* Its glyphs are a column narrower than its cell, and few use the lowest row. */
static bool try_cell_font(vtgx *g, double pitch, double line)
{
    int dot = g->info.dot;
    if (line * LETTER_HEIGHT >= LEGIBLE_STROKES * dot || pitch < (CELL_FONT_WIDTH - 1) * dot ||
        line < (CELL_FONT_HEIGHT - 2) * dot)
        return false;
    int width = (int)pitch / CELL_FONT_WIDTH * CELL_FONT_WIDTH;
    vtgx_cell_font(g, width ? width : CELL_FONT_WIDTH, CELL_FONT_HEIGHT * dot);
    return true;
}

static void choose_font(vtgi_tek_painter *painter, int size)
{
    vtgx *g = painter->g;
    double pitch = (double)vtgi_tek_cell_widths[size] * painter->size.x / TEK_WIDTH;
    double line = (double)vtgi_tek_cell_heights[size] * painter->size.y / TEK_HEIGHT;
    painter->font_size = size;
    bool board = try_board_font(g, pitch, line);
    painter->font_is_native = board && painter->on_tektronix;
    if (!board && (painter->on_tektronix || !try_cell_font(g, pitch, line)))
        vtgx_stroke_font(g, nearest(pitch), nearest(line * LETTER_HEIGHT));
    painter->font_indent = pitch > g->text.width ? (int)(pitch - g->text.width) / 2 : 0;
}

void vtgi_tek_paint_character(vtgi_tek_painter *painter, const vtgi_tek_decoder *decoder)
{
    vtgx *g = painter->g;
    vtgx_point at = vtgi_tek_to_pixels(painter, decoder->from.x, decoder->from.y);
    if (painter->font_size != decoder->look.size)
        choose_font(painter, decoder->look.size);

    /* The core would not hand over the top line and last column, whose cells overhang the page. */
    if (painter->font_is_native && g->mode == VTGX_MODE_SET && at.y <= g->clip.y1 &&
        g->driver->character(g, at.x, at.y, decoder->code))
        return;
    /* The tube has room above the page for the top line. Other screens have to move it down. */
    int highest = g->clip.y1 + 1 - g->text.height;
    if (at.y > highest && decoder->from.y <= TEK_HOME_Y)
        at.y = highest;
    vtgx_text(g, at.x + painter->font_indent, at.y, (const char[]){(char)decoder->code, '\0'});
}
