#!/usr/bin/env bash
# Prints the folder of a shared library that Python and Pascal can load: the build's own, or, if
# that needs a sanitizer's runtime, one built here without.
set -euo pipefail
folder=$VINTGFX_BUILD
if grep -q '^VINTGFX_SANITIZE:STRING=.' "$folder/CMakeCache.txt"; then
    folder=$VINTGFX_BUILD/plain
    exec 9>"$VINTGFX_BUILD/plain.lock"
    flock 9
    cmake -S "$VINTGFX_SOURCE" -B "$folder" -DCMAKE_BUILD_TYPE=None >/dev/null
    cmake --build "$folder" --target vintgfx_shared -j "$(getconf _NPROCESSORS_ONLN)" >/dev/null
fi
echo "$folder"
