/* The short way from a line to the driver. */
#include "core/line/line.h"

uint8_t vtgi_offer_line(VTGI_CONTEXT, const vtgx_point *ends)
{
    return VTGI_PLAIN_LINES(g) && vtgi_ends_visible(g, ends) && g->driver->path(g, ends, 1);
}
