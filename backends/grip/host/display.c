/*
 * What the monitor shows. Memory holds lines of text eight rows apart; a wider spacing adds dark
 * rows as they are displayed. A still picture has one phase of the blinking: the cursor off and the
 * plain hues, or with the option `blink` the other.
 */
#include <stdio.h>
#include <string.h>

#include "grip/host/card.h"

enum {
    SYSTEM_STATUS = 1,
    USER_STATUS = 2,
    LINES_PER_STATUS = 2,
    CURSOR_LINE = 3, /* the first style that is a line, and the first that is the user's */
    CURSOR_USER = 5,
    CURSOR_TWINKLING = 7
};

static int magnification(const grip_card *card)
{
    return card->now.interlaced || (card->now.spacing & GRIP_SPACING_SINGLE) ? 1 : 2;
}

/* The rows of the screen from one line of text to the next. */
static int pitch(const grip_card *card)
{
    if (card->now.interlaced)
        return 2 * GRIP_BLOCK;
    return (int)(card->now.spacing & GRIP_SPACING_HEIGHT) * magnification(card);
}

static int rows_of(const grip_card *card, int height)
{
    return card->now.interlaced ? height : height / 2;
}

int vtgi_grip_lines_above(const grip_card *card)
{
    return card->now.status_lines & SYSTEM_STATUS ? LINES_PER_STATUS : 0;
}

int vtgi_grip_lines_below(const grip_card *card)
{
    return card->now.status_lines & USER_STATUS ? LINES_PER_STATUS : 0;
}

int vtgi_grip_most_lines(const grip_card *card)
{
    return rows_of(card, card->is_5 ? GRIP_TALL_HEIGHT : GRIP_HEIGHT) / pitch(card);
}

/* A GRIP-5's last rows are left out of the picture until graphics or text can reach them. */
int vtgi_grip_screen_rows(const grip_card *card)
{
    int lines = card->now.console.rows + vtgi_grip_lines_above(card) + vtgi_grip_lines_below(card);
    bool tall = card->now.origin > GRIP_HEIGHT || lines * pitch(card) > rows_of(card, GRIP_HEIGHT);

    return rows_of(card, card->is_5 && tall ? GRIP_TALL_HEIGHT : GRIP_HEIGHT);
}

int vtgi_grip_screen_lines(const grip_card *card)
{
    return vtgi_grip_screen_rows(card) / pitch(card);
}

static void system_status(const grip_card *card, char *text, size_t size)
{
    const grip_state *now = &card->now;
    const char *firmware = card->is_5 ? "5.53" : card->is_53 ? "4.53" : "4.1";

    snprintf(text, size, " GRIP-%-55s%-10s%-9s%-4s%X%X %02X:%02X:%02X", firmware,
             now->interlaced ? "interlace" : "", now->spooler ? "spooler" : "",
             now->tek ? "Tek" : "TVI", now->channels.target, now->channels.source, card->clock[0],
             card->clock[1], card->clock[2]);
}

static void show_status(const grip_card *card, const uint8_t *text, int row, uint8_t *pixels)
{
    for (int column = 0; column < GRIP_COLUMNS; column++) {
        uint8_t shape[GRIP_BLOCK];

        vtgi_grip_latin_shape(text[column] < ' ' ? ' ' : text[column] & 0x7FU, shape);
        for (int i = 0; i < GRIP_BLOCK; i++)
            *pixels++ = shape[card->now.interlaced ? row / 2 : row] >> i & 1;
    }
}

/* The cursor inverts the ground plane. Odd styles blink. */
static void show_cursor(grip_card *card, int row, uint8_t *pixels)
{
    unsigned style = card->now.console.cursor_style, bits = 0xFF;

    if (style == CURSOR_TWINKLING)
        bits = card->glyphs[0][0][card->blink_phase][row];
    else if (!style || (style % 2 && !card->blink_phase))
        bits = 0;
    else if (style >= CURSOR_USER)
        bits = card->glyphs[0][0][0][row];
    else if (style >= CURSOR_LINE)
        bits = row == vtgi_grip_cell_rows(card) - 1 ? 0xFF : 0;
    for (int i = 0; i < GRIP_BLOCK; i++)
        pixels[i] ^= bits >> i & 1;
}

static void show_row(grip_card *card, int line, int row, uint8_t *pixels)
{
    const vtgx_point *cursor = vtgi_grip_cursor(card, false);

    if (line == 0 && vtgi_grip_lines_above(card)) {
        char text[2 * GRIP_COLUMNS] = "";

        system_status(card, text, sizeof text);
        show_status(card, (const uint8_t *)text, row, pixels);
    } else if (line == vtgi_grip_screen_lines(card) - 1 && vtgi_grip_lines_below(card)) {
        show_status(card, card->now.channels.status_text, row, pixels);
    } else {
        memcpy(pixels, vtgi_grip_page_row(card, false, line * vtgi_grip_cell_rows(card) + row),
               GRIP_WIDTH);
        if (!card->now.tek && line == vtgi_grip_lines_above(card) + cursor->y)
            show_cursor(card, row, pixels + cursor->x * GRIP_BLOCK);
    }
}

const vtgx_image *vtgi_grip_screen(void *state)
{
    grip_card *card = state;
    vtgx_image *image = card->image;

    image->height = vtgi_grip_screen_rows(card);
    image->aspect_y = card->now.interlaced ? 1 : 2;
    vtgi_grip_fill_palette(card, image->palette);
    if (card->now.dark)
        image->palette[0] = (vtgx_rgb){0, 0, 0};
    for (int y = 0; y < image->height; y++) {
        uint8_t *pixels = image->pixels + y * GRIP_WIDTH;
        int row = y % pitch(card) / magnification(card);

        if (card->now.dark || row >= vtgi_grip_cell_rows(card))
            memset(pixels, 0, GRIP_WIDTH);
        else
            show_row(card, y / pitch(card), row, pixels);
    }
    return image;
}

/* Only a blinking cursor is missing from the picture. */
bool vtgi_grip_cursor_cell(void *state, vtgx_box *cell)
{
    grip_card *card = state;
    const vtgx_point *cursor = vtgi_grip_cursor(card, false);
    unsigned style = card->now.console.cursor_style;
    int x = cursor->x * GRIP_BLOCK, top = (vtgi_grip_lines_above(card) + cursor->y) * pitch(card);
    int bottom = top + vtgi_grip_cell_rows(card) * magnification(card) - 1;

    *cell = (vtgx_box){x, style == CURSOR_LINE ? bottom : top, x + GRIP_BLOCK - 1, bottom};
    return !card->now.tek && !card->now.dark && !card->blink_phase && style % 2 &&
           style != CURSOR_TWINKLING;
}
