#!/usr/bin/env bash
# Every public header compiles alone, as C and as C++.
# needs: g++
set -euo pipefail
cd "$VINTGFX_SOURCE"
warnings=(-Wall -Wextra -pedantic -Werror -fsyntax-only -Iinclude)
for header in include/vintgfx/*.h; do
    cc -std=c89 "${warnings[@]}" -x c - <<<"#include \"$header\""
    c++ -std=c++11 "${warnings[@]}" -x c++ - <<<"#include \"$header\""
done
