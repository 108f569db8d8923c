#!/usr/bin/env bash
# Sizes and emulated cycles on the Z80 and the 6502. Both are exact.
# needs: sdcc cc65 libz80ex-dev mame binutils python3-pycparser
set -euo pipefail
"$VINTGFX_SOURCE/dev" vintage checks
cd "$VINTGFX_SOURCE/build/vintage"
VECTORS=200

# usage: row WHAT FIGURE MUST AIM
row() {
    local verdict=missed
    (($2 <= $3)) && verdict=must
    (($2 <= $4)) && verdict=aim
    printf '| %s | %s | %s | %s | %s |\n' "$@" $verdict
}

size_row() {
    row "\`$1\`, bytes" "$(wc -c <"$1")" "$2" "$3"
}

# usage: cycles PROGRAM DEVICE ENDING
cycles() {
    ./vintgfx-run "$1-$2.$3" -d "$2" --cycles | grep -ao '[0-9]* cycles' | cut -d' ' -f1
}

# usage: vector_cycles LIBRARY DEVICE ENDING
vector_cycles() {
    echo $((($(cycles "$1/vectors" "${@:2}") - $(cycles "$1/setup" "${@:2}")) / VECTORS))
}

# The size of the variables that SDCC lays out for a context and a driver's state.
state_size() {
    printf '#include <vintgfx/%s.h>\nvtgx g;\nvtgx_%s board;\n' "$1" "$1" >z80/work/state.c
    sdcc -mz80 -Iinclude -c z80/work/state.c -o z80/work/
    echo $((16#$(sed -n 's/^A _DATA size \([0-9A-F]*\).*/\1/p' z80/work/state.rel)))
}

echo '| What | Measured | Must | Aim | Meets |'
echo '|---|---:|---:|---:|---|'
for library in fast small; do
    size_row $library/lines-crt3.com 6144 4096
    for program in "$library"/lines-{vis3,grip4,tek4010,mfa}.com "$library"/lines-cbm-{a,b}.prg; do
        size_row "$program" 8192 6144
    done
done
for program in small/demo-*; do
    size_row "$program" 20480 12288
done
for driver in *.[Pp][Rr][Ll]; do
    size_row "$driver" 16384 11776
done
for board in crt3 cbm vis3 grip tek mfa; do
    row "Context and \`vtgx_$board\`, bytes" "$(state_size $board)" 256 128
done
for library in fast small; do
    row "A polyline vector on crt3, $library, T-states" "$(vector_cycles $library crt3 com)" 2500 1000
    row "A polyline vector on cbm-a, $library, cycles" "$(vector_cycles $library cbm-a prg)" 3000 1200
done

echo
echo '| Device | Library | lines, bytes | demo, bytes | demo, seconds |'
echo '|---|---|---:|---:|---:|'
for machine in {crt3,vis3,grip4,tek4010,mfa}" com 4000000" "cbm-a prg 1000000"; do
    read -r device ending hertz <<<"$machine"
    for library in fast small; do
        printf '| %s | %s | %s | %s | %s |\n' "$device" $library \
            "$(wc -c <"$library/lines-$device.$ending")" "$(wc -c <"$library/demo-$device.$ending")" \
            $((($(cycles $library/demo "$device" "$ending") + hertz / 2) / hertz))
    done
done
