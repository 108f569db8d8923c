/* Inverting must touch each pixel once, though the parts of a figure overlap. */
#ifndef VTGI_CORE_INVERT_H
#define VTGI_CORE_INVERT_H

#include "core/line/line.h"

/* Draws a figure. It may be called many times, with different clip boxes. */
typedef void (*vtgi_painter)(VTGI_CONTEXT, const void *figure);

/* Installed while the write mode is invert. */
struct vtgi_inverter {
    void (*figure)(VTGI_CONTEXT, vtgi_painter paint, const void *figure);
    void (*path)(VTGI_CONTEXT, const vtgi_path *path);
};
extern const struct vtgi_inverter vtgi_invert_once;

/* Paints a figure whose parts may overlap. */
void vtgi_paint_once(VTGI_CONTEXT, vtgi_painter paint, const void *figure);

#endif
