/* What the examples share: each is run as `NAME [DEVICE [OUTPUT]]` and reports its errors. */
#ifndef EXAMPLE_H
#define EXAMPLE_H

#include <stdio.h>
#include <string.h>
#include <vintgfx/vintgfx.h>

enum {
    BLACK,
    WHITE,
    RED,
    GREEN,
    BLUE,
    CYAN,
    MAGENTA,
    YELLOW,
    ORANGE
};

/*
 * Without arguments the picture goes to `png_name`. With only a device it goes to standard output,
 * unless that device has a window. On a Z80 or a 6502, vintgfx-cc has chosen the device already.
 */
static inline vtgx *open_example(int count, char **arguments, const char *png_name)
{
    if (count < 2)
        return vtgx_open("png", png_name);
    if (count > 2)
        return vtgx_open(arguments[1], arguments[2]);
    return strstr(arguments[1], "window") ? vtgx_open(arguments[1], NULL)
                                          : vtgx_open(arguments[1], "-");
}

/* Returns the exit status. */
static inline int close_example(vtgx *g)
{
    static char message[256];

    if (vtgx_finish(g) != VTGX_OK) {
        fputs(vtgx_error_message(g, message, sizeof message), stderr);
        fputs("\n", stderr);
    }
    return vtgx_close(g) == VTGX_OK ? 0 : 1;
}

#endif
