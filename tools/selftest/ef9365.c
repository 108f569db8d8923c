#include "ef9365.h"

enum {
    READY = 0x04,
    PEN_DOWN = 0x03,
    TILTED_VERTICAL = 0x0C,
    DELTA_X = 5,
    DELTA_Y = 7,
    X_HIGH = 8,
    Y_HIGH = 10,
    BLOCK_4X4 = 0x0B,
    FETCH = 0x0F,
    RISING_VECTOR = 0x11,
    LETTER_F = 0x46
};

unsigned chip;

void write_port(unsigned address, uint8_t value)
{
    card.link->poll(card.link, chip, READY, READY);
    card.link->write(card.link, address, value);
}

uint8_t read_port(unsigned address)
{
    card.link->poll(card.link, chip, READY, READY);
    return card.link->read(card.link, address);
}

static void write_pair(unsigned high, int value)
{
    write_port(chip + high, (uint8_t)(value >> 8));
    write_port(chip + high + 1, (uint8_t)value);
}

static int read_pair(unsigned high)
{
    const int upper = read_port(chip + high) & 0x0F;

    return upper << 8 | read_port(chip + high + 1);
}

void take_chip(int left, int bottom, uint8_t size)
{
    vtgx_flush(&card);
    write_port(chip + CTRL1, PEN_DOWN);
    write_port(chip + CTRL2, 0);
    write_port(chip + CSIZE, size);
    write_pair(X_HIGH, left);
    write_pair(Y_HIGH, bottom);
}

void fetch_dots(int left, int bottom)
{
    write_pair(X_HIGH, left);
    write_pair(Y_HIGH, bottom);
    write_port(chip + COMMAND, FETCH);
}

/* Every second dot of this vector is a tie. */
static void check_ties(void)
{
    begin_tile("Ties");
    take_chip(x, y, 0x11);
    write_port(chip + DELTA_X, 6);
    write_port(chip + DELTA_Y, 3);
    write_port(chip + COMMAND, RISING_VECTOR);
    if (vtgx_support(&card, VTGX_FEATURE_READBACK) == VTGX_ABSENT) {
        expect("steps of 2, 2, 2 and 1 dots, from the bottom");
        return;
    }
    note_rows(x, y, 4);
    expect("C0 30 0C 02");
}

static void check_block(void)
{
    begin_tile("Command 0Bh");
    take_chip(x, y, 0x55);
    write_port(chip + COMMAND, BLOCK_4X4);
    note_number(read_pair(X_HIGH) - x);
    write_port(chip + COMMAND, BLOCK_4X4);
    expect("20");
}

static void check_vertical_text(void)
{
    begin_tile("Vertical text");
    take_chip(x + 48, y, 0x34);
    write_port(chip + CTRL2, TILTED_VERTICAL);
    write_port(chip + COMMAND, LETTER_F);
    note_number(read_pair(X_HIGH) - (x + 48));
    note_number(read_pair(Y_HIGH) - y);
    expect("0 18");
}

void check_chip(void)
{
    check_ties();
    check_block();
    check_vertical_text();
    check_pixel_shape();
    check_glyphs();
}
