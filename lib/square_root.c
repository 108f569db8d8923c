#include "core.h"

/* Rounds down. Each bit of the root is tried in turn, from the top. */
unsigned vtgi_square_root(vtgi_wide value)
{
    unsigned root = 0;
    unsigned bit;

    for (bit = ~(UINT_MAX >> 1); bit; bit >>= 1) {
        root |= bit;
        if ((vtgi_wide)root * root > value)
            root ^= bit;
    }
    return root;
}
