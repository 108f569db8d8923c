/*
 * TSTMFA: for the BFZ/MFA terminal as the console, at 1200 baud. It has only characters and cannot
 * be read, so this card is text, sent without the driver, and each line says what it should show.
 */
#include <stdint.h>
#include <vintgfx/cpm.h>

#define PATIENCE_MILLISECONDS 60000U

enum {
    NUL = 0x00,
    CLEAR = 0x0C,
    ROLL = 0x1B,
    CLEAR_PADDING = 16, /* 132 ms */
    COLUMNS = 64
};

static vtgx_link link;

static void repeat(uint8_t code, int count)
{
    for (; count; count--)
        link.send(&link, code);
}

static void send(const char *text)
{
    while (*text)
        link.send(&link, (uint8_t)*text++);
}

static void send_line(const char *text)
{
    send(text);
    send("\r\n");
}

int main(void)
{
    int code;

    vtgx_cpm_console_link(&link);
    repeat(CLEAR, 1);
    repeat(NUL, CLEAR_PADDING);
    send_line("1 TIME: THIS LINE BEGINS WITH ITS NUMBER, AND NO LETTER IS LOST");
    send("2 NUL: NOTHING IS BETWEEN THESE BRACKETS (");
    repeat(NUL, 4);
    send_line(")");
    send_line("3 LAST COLUMN: THE X FOLLOWS THE DASHES WITHOUT AN EMPTY ROW");
    repeat('-', COLUMNS);
    send_line("X");
    send_line("4 PIXEL SHAPE: THE COLONS MAKE A SQUARE");
    for (code = 0; code < 4; code++)
        send_line("::::::::::::");
    send_line("5 GLYPHS: SPACE TO UNDERLINE");
    for (code = ' '; code <= '_'; code++)
        repeat((uint8_t)code, 1);
    send_line("6 ESC: AFTER A KEY, LINE 1 MOVES TO THE BOTTOM ROW");
    link.receive(&link, PATIENCE_MILLISECONDS);
    repeat(ROLL, 3);
    link.receive(&link, PATIENCE_MILLISECONDS);
    return 0;
}
