#include "card.h"

#include <stdio.h>
#include <string.h>

enum {
    COLUMNS = 4,
    ROWS = 3,
    MARGIN = 8
};

typedef struct tile {
    const char *subject, *assumed;
    char reading[24]; /* empty if the owner has to look */
} tile;

vtgx card;
int x, y;

static tile tiles[COLUMNS * ROWS];
static int tile_count;

void begin_tile(const char *subject)
{
    const vtgx_info *info = vtgx_get_info(&card);
    const int width = info->width / COLUMNS, height = info->height / ROWS;
    static char title[24];

    x = tile_count % COLUMNS * width;
    y = (ROWS - 1 - tile_count / COLUMNS) * height;
    tiles[tile_count++].subject = subject;
    sprintf(title, "%d %s", tile_count, subject);
    vtgx_color(&card, 1);
    vtgx_rect(&card, x, y, x + width - 1, y + height - 1);
    vtgx_text(&card, x + 4, y + height - height / 7, title);
    x += MARGIN;
    y += MARGIN;
}

void expect(const char *assumed)
{
    tiles[tile_count - 1].assumed = assumed;
}

static void note(const char *format, int value)
{
    char *reading = tiles[tile_count - 1].reading;

    if (*reading)
        strcat(reading, " ");
    sprintf(reading + strlen(reading), format, value);
}

void note_number(int number)
{
    note("%d", number);
}

void note_byte(uint8_t byte)
{
    note("%02X", byte);
}

void note_rows(int left, int bottom, int rows)
{
    uint8_t bits, column;

    for (; rows; rows--, bottom++) {
        for (bits = column = 0; column < 8; column++)
            bits = (uint8_t)(bits << 1 | (vtgx_get_pixel(&card, left + column, bottom) > 0));
        note_byte(bits);
    }
}

void note_lit(int left, int bottom, int width, int height)
{
    int lit = 0, column;

    for (; height; height--, bottom++)
        for (column = 0; column < width; column++)
            lit += vtgx_get_pixel(&card, left + column, bottom) > 0;
    note_number(lit);
}

void check_pixel_shape(void)
{
    const vtgx_info *info = vtgx_get_info(&card);

    begin_tile("Pixel shape");
    vtgx_rect(&card, x, y, x + 55, y + 56 * info->aspect_x / info->aspect_y - 1);
    expect("a square");
}

void check_glyphs(void)
{
    begin_tile("Glyphs");
    vtgx_board_font(&card, 0, 0);
    vtgx_text(&card, x, y + 28, "AQgy 0179");
    vtgx_text(&card, x, y, "#$&*@{|}?");
    expect("AQgy 0179 above #$&*@{|}?");
}

void check_locator(void)
{
    static vtgx_event event;

    begin_tile("Point here");
    vtgx_fill_rect(&card, x + 32, y + 24, x + 39, y + 31);
    if (!vtgx_locate(&card, &event, PATIENCE_MILLISECONDS)) {
        expect("a block, at which nothing pointed in time");
        return;
    }
    /* In steps of the block's size, from the block. */
    note_number((event.x >> 3) - ((x + 32) >> 3));
    note_number((event.y + 1024 - y - 24) / 8 - 128);
    expect("0 0");
}

void await_key(void)
{
    vtgx_key(&card, 3 * PATIENCE_MILLISECONDS);
}

int report(void)
{
    static char message[80];
    const tile *each;
    int surprises = 0;

    vtgx_finish(&card);
    printf("vintgfx %s self-test of %s\n", vtgx_version(), vtgx_get_info(&card)->name);
    for (each = tiles; each < tiles + tile_count; each++) {
        printf("%2d %-13s ", (int)(each - tiles) + 1, each->subject);
        if (!*each->reading) {
            printf("should show %s\n", each->assumed);
        } else if (!strcmp(each->reading, each->assumed)) {
            printf("reads %s, as assumed\n", each->reading);
        } else {
            printf("reads %s, NOT %s\n", each->reading, each->assumed);
            surprises++;
        }
    }
    if (vtgx_error(&card) != VTGX_OK)
        printf("Error: %s\n", vtgx_error_message(&card, message, sizeof message));
    printf("%d not as assumed\n", surprises);
    return vtgx_close(&card) != VTGX_OK || surprises;
}
