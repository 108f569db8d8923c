/* Text in the cell font. What the board does not draw itself is made of lines up each column. */
#include "draw.h"

#include <string.h>

/* No row holds more, and so no sum below can overflow. */
#define MOST_CHARACTERS 255

/* One pixel up from the baseline, and one dot. */
static vtgx_point pixel_up, dot_up;

static void find_step(vtgx_point *step, int up)
{
    gsx->points[0].x = gsx->points[0].y = 0;
    vtgi_gsx_step(gsx, 0, up);
    memcpy(step, gsx->points, sizeof *step);
}

/* One column of pixels from gsx->points[0] on. Bit 0 is the lowest dot. */
static void draw_column(uint8_t dots)
{
    static uint8_t bits;
    static vtgx_point at;

    bits = dots;
    at.x = gsx->points[0].x;
    at.y = gsx->points[0].y;
    while (bits) {
        uint8_t is_lit = bits & 1;

        line_start.x = at.x;
        line_start.y = at.y;
        do {
            at.x += dot_up.x;
            at.y += dot_up.y;
            bits >>= 1;
        } while ((bits & 1) == is_lit);
        if (is_lit) {
            line_end.x = at.x - pixel_up.x;
            line_end.y = at.y - pixel_up.y;
            draw_line();
        }
    }
}

static void draw_glyph(uint8_t code)
{
    static const uint8_t *column;
    static uint8_t columns_left, pixels_left;

    column = vtgx_cell_glyph(code);
    for (columns_left = VTGI_GLYPH_COLUMNS; columns_left; columns_left--, column++) {
        for (pixels_left = (uint8_t)gsx->text.size; pixels_left; pixels_left--) {
            draw_column(*column);
            /* Along the baseline is a quarter turn to the right of up. */
            gsx->points[0].x += pixel_up.y;
            gsx->points[0].y -= pixel_up.x;
        }
    }
    vtgi_gsx_step(gsx, gsx->text.size, 0);
}

static vtgx_point corner;
static int cell_width;

/* Puts the corners of the box that is `width` long into gsx->points, the first corner first. */
static void span_cells(int width)
{
    memcpy(&corner, gsx->points, sizeof corner);
    vtgi_gsx_step(gsx, width - 1, (gsx->text.size << 3) - 1);
    memcpy(gsx->points + 1, gsx->points, sizeof corner);
    memcpy(gsx->points, &corner, sizeof corner);
}

static void erase_cells(int width)
{
    static uint8_t mode;

    span_cells(width);
    mode = ink_mode;
    ink_mode = VTGX_MODE_ERASE;
    vtgi_gsx_draw_box(gsx, 1);
    ink_mode = mode;
}

static void draw_character(uint8_t code)
{
#if BOARD_HAS_CHARACTERS
    span_cells(cell_width);
    if (is_on_screen(gsx->points) && is_on_screen(gsx->points + 1) && board_character(code)) {
        vtgi_gsx_step(gsx, cell_width, 0);
        return;
    }
#endif
    draw_glyph(code);
}

void vtgi_gsx_draw_text(vtgx_gsx *gsx, const int16_t *codes, int count)
{
    static const int16_t *next;
    static uint8_t left;

    next = codes;
    left = (uint8_t)vtgi_gsx_limit(count, MOST_CHARACTERS);
    if (!left)
        return;
    memcpy(&corner, gsx->points, sizeof corner);
    find_step(&pixel_up, 1);
    find_step(&dot_up, gsx->text.size);
    memcpy(gsx->points, &corner, sizeof corner);
    cell_width = gsx->text.size * VTGI_CELL_WIDTH;
    if (ink_replaces)
        erase_cells((int)vtgi_muldiv((unsigned)cell_width, left, 0, 1));
    for (; left; left--, next++)
        draw_character((unsigned)*next < VTGI_STAND_IN ? (uint8_t)*next : VTGI_STAND_IN);
}
