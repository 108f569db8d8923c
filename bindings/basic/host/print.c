/* PRINT, and the printer. */
#include <limits.h>

#include "machine.h"

#define ZONE_WIDTH 10
#define CURSOR_RIGHT 29
#define DEVICE_SCREEN 3
#define DEVICE_PLOTTER 6

/* The PET's cursor and colour codes mean other things to a terminal, so they are left out. */
static void put_on_screen(machine *m, letter code)
{
    char bytes[UTF8_SIZE];

    if (code == CARRIAGE_RETURN)
        code = '\n';
    else if (code == CURSOR_RIGHT)
        code = ' ';
    else if ((code < ' ' && code != '\n' && code != '\t') || (code >= 0x7F && code < 0xA0))
        return;
    m->run.column = code == '\n' || m->run.column == INT_MAX ? 0 : m->run.column + 1;
    size_t length = vtgi_basic_encode(code, bytes);
    if (m->output != NULL && fwrite(bytes, 1, length, m->output) != length)
        vtgi_basic_fail(m, VTGX_ERROR_IO, "cannot write the printed text");
}

/* `printer` is NULL for the screen. A printer gets every byte as it is, for bit images. */
static void put(machine *m, FILE *printer, letter code)
{
    vtgi_basic_charge(m, 1);
    vtgi_basic_touch_world(m);
    if (printer == NULL)
        put_on_screen(m, code);
    else if (putc(code <= UINT8_MAX ? code : '?', printer) == EOF)
        vtgi_basic_fail(m, VTGX_ERROR_IO, "cannot write the hardcopy");
}

static void put_ascii(machine *m, FILE *printer, const char *text)
{
    for (; *text != '\0'; text++)
        put(m, printer, (letter)*text);
}

void vtgi_basic_say(machine *m, const char *text)
{
    put_ascii(m, NULL, text);
}

static void put_value(machine *m, FILE *printer)
{
    char text[NUMBER_SIZE];
    value item;

    vtgi_basic_evaluate(m, &item);
    if (item.is_string) {
        for (size_t i = 0; i < item.length; i++)
            put(m, printer, item.letters[i]);
    } else {
        vtgi_basic_format_number(item.number, text);
        put_ascii(m, printer, text);
        put(m, printer, ' ');
    }
}

static long parse_spaces(machine *m)
{
    long count = vtgi_basic_integer(m, 0, UINT8_MAX);

    expect(m, ')', "')'");
    return count;
}

/* As on a Commodore, a printer's column is not known and counts as 0. */
static void print_list(machine *m, FILE *printer)
{
    bool ends_line = true;

    while (!ends_statement(current(m))) {
        long column = printer == NULL ? m->run.column : 0, spaces = 0;
        ends_line = false;
        if (accept(m, ',')) {
            spaces = ZONE_WIDTH - column % ZONE_WIDTH;
        } else if (accept(m, T_TAB)) {
            spaces = parse_spaces(m) - column;
        } else if (accept(m, T_SPC)) {
            spaces = parse_spaces(m);
        } else if (!accept(m, ';')) {
            put_value(m, printer);
            ends_line = true;
        }
        for (; spaces > 0; spaces--)
            put(m, printer, ' ');
    }
    if (ends_line)
        put_ascii(m, printer, printer == NULL ? "\n" : "\r\n");
}

void vtgi_basic_lprint(machine *m)
{
    print_list(m, m->printer);
}

void vtgi_basic_print_file(machine *m)
{
    vtgi_basic_integer(m, 1, UINT8_MAX);
    if (!ends_statement(current(m)))
        expect(m, ',', "','");
    print_list(m, m->printer);
}

void vtgi_basic_print(machine *m)
{
    if (accept(m, '#'))
        vtgi_basic_print_file(m);
    else
        print_list(m, NULL);
}

void vtgi_basic_open(machine *m)
{
    value unused;

    vtgi_basic_integer(m, 1, UINT8_MAX);
    long device = accept(m, ',') ? vtgi_basic_integer(m, 0, UINT8_MAX) : 1;
    if (device <= DEVICE_SCREEN || device > DEVICE_PLOTTER)
        vtgi_basic_fail(m, VTGX_ERROR_UNSUPPORTED,
                        "device %ld is not present: OPEN reaches only printers, 4 to 6", device);
    while (accept(m, ','))
        vtgi_basic_evaluate(m, &unused);
}

void vtgi_basic_say_text(machine *m, text_span text)
{
    for (; text.at < text.end; text.at++)
        put(m, NULL, *text.at);
}
