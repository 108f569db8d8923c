#!/usr/bin/env bash
# Runs each GSX-80 driver on an emulated Z80, at two addresses, beside the host build.
# needs: sdcc libz80ex-dev python3
set -euo pipefail
cd "$VINTGFX_SOURCE"
LARGEST_FILE=16384
# What the BDOS's caller and an interrupt may add.
STACK_MARGIN=48
boards=(crt3 vis3 grip4)
work=$VINTGFX_BUILD/gsx_prl
mkdir -p "$work"

drivers=("${boards[@]/#/build/vintage/dd}")
make -s -j "${JOBS:-2}" -f tools/vintage/Makefile "${drivers[@]/%/.prl}"
read -ra flags <<<"${CFLAGS:--O2}"
"${CC:-cc}" "${flags[@]}" -Wall -Wextra -Iinclude tests/crosscheck/gsx_loader.c -o "$work/loader" \
    -L"$VINTGFX_BUILD" -Wl,-rpath,"$VINTGFX_BUILD" -lvintgfx -lz80ex
stack=$(sed -n 's/^STACK_SIZE = //p' bindings/gsx/cpm/entry.s)

for board in "${boards[@]}"; do
    driver=build/vintage/dd$board.prl
    size=$(wc -c <"$driver")
    for page in 41 A7; do
        "$work/loader" "$driver" "$board" "$page" "$work/$board.png" >"$work/figures"
        read -r image deepest cycles <"$work/figures"
        echo "$board at ${page}00h: file $size, image $image, stack $deepest of $stack, $cycles T"
        ((size <= LARGEST_FILE && deepest + STACK_MARGIN <= stack))
    done
done
