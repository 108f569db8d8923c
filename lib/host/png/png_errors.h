/* Handlers for libpng, which would otherwise print its messages. The caller names the cause. */
#ifndef VTGI_PNG_ERRORS_H
#define VTGI_PNG_ERRORS_H

#include <png.h>

static inline void vtgi_png_give_up(png_structp png, png_const_charp message)
{
    (void)message;
    png_longjmp(png, 1);
}

static inline void vtgi_png_ignore(png_structp png, png_const_charp message)
{
    (void)png;
    (void)message;
}

#endif
