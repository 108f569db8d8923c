/* Commands, parameters and figures on their way into the FIFO. z80/fifo.s is this file's twin. */
#include "chip.h"

void vtgi_vis3_command(VTGI_CONTEXT, uint8_t code)
{
    vtgi_vis3_queue(g, VTGI_PAIR(VIS3_COMMAND, code));
}

void vtgi_vis3_byte(VTGI_CONTEXT, uint8_t value)
{
    vtgi_vis3_queue(g, VTGI_PAIR(VIS3_PARAMETER, value));
}

void vtgi_vis3_bytes(VTGI_CONTEXT, const uint8_t *values, unsigned count)
{
    for (; count; --count)
        vtgi_vis3_byte(g, *values++);
}

void vtgi_vis3_word(VTGI_CONTEXT, unsigned value)
{
    vtgi_vis3_byte(g, VTGI_LOW(value));
    vtgi_vis3_byte(g, VTGI_HIGH(value));
}

uint8_t vtgi_vis3_address(VTGI_CONTEXT, const vtgi_vis3_figure *figure)
{
    unsigned line = (unsigned)(VIS3_HEIGHT - 1 - figure->start.y);
    unsigned word = (unsigned)figure->start.x >> 2;

    /* The address is 256 * line + word from here on, which needs no 32-bit arithmetic. */
    if (VIS3->flags & VTGX_VIS3_256K) {
        word += 2 * 256 - line;
        line += (word >> 8) - 2;
    } else {
        if (line & 1)
            word += VIS3_PITCH;
        line >>= 1;
    }
    vtgi_vis3_word(g, VTGI_PAIR(line, word));
    return VTGI_HIGH(line) & 3;
}

void vtgi_vis3_cursor(VTGI_CONTEXT, const vtgi_vis3_figure *figure)
{
    uint8_t page;

    vtgi_vis3_command(g, GDC_CURS);
    page = vtgi_vis3_address(g, figure);
    vtgi_vis3_byte(g, page);
    vtgi_vis3_command(g, GDC_MASK);
    vtgi_vis3_word(g, figure->mask ? figure->mask : VIS3_LEFT_PIXEL << (figure->start.x & 3));
}

void vtgi_vis3_describe(VTGI_CONTEXT, const vtgi_vis3_figure *figure, uint8_t command)
{
    uint8_t index;

    vtgi_vis3_command(g, GDC_FIGS);
    vtgi_vis3_byte(g, figure->type);
    for (index = 0; index < figure->count; index++)
        vtgi_vis3_word(g, (unsigned)figure->values[index] & GDC_VALUE_BITS);
    vtgi_vis3_command(g, command);
}

void vtgi_vis3_run(VTGI_CONTEXT, const vtgi_vis3_figure *figure)
{
    vtgi_vis3_cursor(g, figure);
    vtgi_vis3_describe(g, figure, figure->type & GDC_AREA ? GDC_GCHRD : GDC_FIGD);
}
