#!/usr/bin/env bash
# The shared library exports the symbols of symbols.txt and no others. Lines may be added to that
# list, but never taken out: programs depend on them.
# needs: binutils
set -euo pipefail
export LC_ALL=C

defined() {
    nm --defined-only --extern-only "$@" | awk 'NF == 3 && $3 !~ /^__(odr_)?asan/ { print $3 }' | sort -u
}

diff "$VINTGFX_SOURCE/tests/release/symbols.txt" <(defined -D "$VINTGFX_BUILD/libvintgfx.so")

# The static library shows its inner names too, so they must not clash with a program's.
if defined "$VINTGFX_BUILD/libvintgfx.a" | grep -v '^vtg[xi]_'; then
    echo "these symbols lack the prefix" >&2
    exit 1
fi
