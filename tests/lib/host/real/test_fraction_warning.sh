#!/usr/bin/env bash
# A window with fractions gets a warning from GCC but still builds; any other stays quiet.
set -euo pipefail
command -v gcc >/dev/null && ! gcc --version | grep -q clang || exit 77

compile() {
    gcc "$1" -std=c99 -pedantic -Wall -Wextra -Werror -I"$VINTGFX_SOURCE/include" -c -o /dev/null \
        -xc - 2>&1 <<END
#include <vintgfx/vintgfx.h>
#define WORLD 0, 0, 9, 9
void draw(vtgx *g, size_t n, double x) { (void)n, (void)x; $2; }
END
}

for level in -O0 -O2; do
    said=$(compile $level 'vtgx_window(g, 0, -1.2, 6.28, 1.2)')
    [[ $said == *'use vtgx_real_window()'* ]]
    said=$(compile $level 'vtgx_fit_window(g, 0, 0, 1.5, 1)')
    [[ $said == *'use vtgx_real_fit_window()'* ]]
    said=$(compile $level 'vtgx_window(g, WORLD), vtgx_window(g, 0, x, n++, 2.0);
                           void (*call)(vtgx *, int, int, int, int) = vtgx_window; call(g, WORLD)')
    [[ -z $said ]]
done
