/* z80/reach.s is this file's twin. */
#include "core/driver/arithmetic.h"
#include "terminal.h"

unsigned vtgi_tek_reach(const VTGI_CONTEXT, int x, int y)
{
    unsigned across = vtgi_distance(TEK->beam.x >> TEK_DOT_SHIFT, x);
    unsigned up = vtgi_distance(TEK->beam.y >> TEK_DOT_SHIFT, y);

    return across > up ? across : up;
}
