#!/usr/bin/env bash
# Runs each GSX-80 driver on an emulated Z80 beside the host build, and holds its size and speed.
# needs: sdcc libz80ex-dev python3
set -euo pipefail
cd "$VINTGFX_SOURCE"
# DR Draw needs the first limit in 64K.
LARGEST_IMAGE=11264
LARGEST_REDUCED_IMAGE=6100
# In T-states: 4 ms, and 50 ms, which is about as fast as a key repeats.
MOST_FOR_A_CHARACTER=16000
MOST_FOR_A_STEP=200000
# What the BDOS's caller and an interrupt may add.
STACK_MARGIN=32
work=$VINTGFX_BUILD/gsx_prl
mkdir -p "$work"

make -s -j "${JOBS:-2}" -f tools/vintage/Makefile gsx
read -ra flags <<<"${CFLAGS:--O2}"
"${CC:-cc}" "${flags[@]}" -Wall -Wextra -Iinclude tests/crosscheck/gsx_loader.c -o "$work/loader" \
    -L"$VINTGFX_BUILD" -Wl,-rpath,"$VINTGFX_BUILD" -lvintgfx -lz80ex
stack=$(sed -n 's/^STACK_SIZE = //p' bindings/gsx/cpm/head.s)
cd "$work"

status=0
while read -r driver device page board_flags; do
    ./loader "$VINTGFX_SOURCE/build/vintage/$driver.prl" "$device" "$page" "$board_flags" >figures
    read -r image deepest character step <figures
    echo "$driver on $device: image $image, stack $deepest of $stack," \
        "$character T a character, $step T a step of the cross"
    largest=$LARGEST_IMAGE
    [[ $driver != *s ]] || largest=$LARGEST_REDUCED_IMAGE
    if ((image > largest || deepest + STACK_MARGIN > stack || character > MOST_FOR_A_CHARACTER ||
        step > MOST_FOR_A_STEP)); then
        echo "$driver is over a limit" >&2
        status=1
    fi
done <<END
ddcrt3 crt3 41 0
ddcrt3s crt3:leftmost=msb,lit=high A7 3
ddvis3 vis3 A7 0
ddvis3s vis3:crystal=8,memory=256k 41 3
ddgrip4 grip4 41 0
ddgrip4 grip4:interlace A7 1
ddgrip4s grip4 A7 0
END
exit $status
