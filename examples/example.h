/* What the examples share: each is run as `NAME [DEVICE [OUTPUT]]` and reports its errors. */
#ifndef EXAMPLE_H
#define EXAMPLE_H

#include <stdio.h>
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

/* Without arguments the picture goes to `png_name`; with only a device, to standard output. */
static inline vtgx *open_example(int count, char **arguments, const char *png_name)
{
    if (count < 2)
        return vtgx_open("png", png_name);
    return vtgx_open(arguments[1], count > 2 ? arguments[2] : "-");
}

/* Returns the exit status. */
static inline int close_example(vtgx *g)
{
    char message[256];

    if (vtgx_finish(g) != VTGX_OK)
        fprintf(stderr, "%s\n", vtgx_error_message(g, message, sizeof message));
    return vtgx_close(g) == VTGX_OK ? 0 : 1;
}

#endif
