#!/usr/bin/env bash
# Separate contexts on separate threads, on every device and filter, under ThreadSanitizer.
# needs: util-linux
set -euo pipefail
build=$VINTGFX_BUILD/tsan
cmake -S "$VINTGFX_SOURCE" -B "$build" -DVINTGFX_TESTS=ON -DVINTGFX_SANITIZE=thread \
    -DCMAKE_BUILD_TYPE=Debug >/dev/null
cmake --build "$build" -j "${JOBS:-2}" --target draw_on_threads >/dev/null

devices=(png tek4010 tek4014 grip4 grip5:color crt3 cbm-a cbm-b vis3 mfa
    grip4:buffered tek4010:reorder)
# gcc's TSan cannot start in the most random address layouts. Containers may forbid the cure.
launcher=(setarch -R)
"${launcher[@]}" true 2>/dev/null || launcher=(env)
TSAN_OPTIONS=halt_on_error=1 "${launcher[@]}" "$build/tests/draw_on_threads" "${devices[@]}"
echo "threads: no race and the same output on ${#devices[@]} devices"
