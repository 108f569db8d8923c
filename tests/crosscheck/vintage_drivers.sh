#!/usr/bin/env bash
# The GRIP, VIS3 and Tektronix drivers on the Z80, with the options and links that their assembly
# treats apart, and the player on a console. Each picture must equal the host's.
# needs: sdcc libz80ex-dev binutils python3
set -euo pipefail
cd "$VINTGFX_SOURCE"
built=$VINTGFX_SOURCE/build/vintage
vintgfx=$VINTGFX_BUILD/vintgfx
./dev vintage build/vintage/{vintgfx-run,play.com,host/variants,fast/variants-{grip,vis3,tek}.com}
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"

# usage: same_picture HOST_OUTPUT DEVICE PROGRAM [ARGUMENT...]
same_picture() {
    local output=$1 device=$2 program=$3
    shift 3
    "$vintgfx" render "$output" -d "$device" -o host.png 2>/dev/null
    "$built/vintgfx-run" "$built/$program" "$@" -d "$device" -o machine.png </dev/null
    cmp -s host.png machine.png || { echo "$program $*: not the host's picture" >&2; return 1; }
}

while read -r family variant device option; do
    "$built/host/variants" "$device" >expected
    same_picture expected "$device" "fast/variants-$family.com" "$variant" ${option:+"$option"}
done <<'END'
grip B grip4
grip I grip4:interlace
grip O grip4:firmware=4.53
grip C grip5:color,bits=7 --console
vis3 P vis3
vis3 O vis3
vis3 D vis3:dma
vis3 M vis3:memory=256k,base=40
tek L tek4014:baud=9600
tek K tek4010:baud=4800,kermit
END
echo "every variant draws the host's picture"

# The stream has FFh in its counted transfers, which the BDOS would take for a request.
"$built/host/variants" grip5:color >binary
python3 -c 'import sys; sys.exit(b"\xff" not in open("binary", "rb").read())'
same_picture binary grip5:color play.com binary C --console
same_picture binary grip5:color play.com binary C --console --cpm3

# usage: cycles_to_play FILE
cycles_to_play() {
    "$built/vintgfx-run" "$built/play.com" "$1" G -d grip4 --cycles 2>&1 </dev/null | cut -d' ' -f1
}
printf '\033\033r0' >reset
printf '\033\033S0' >plain
(($(cycles_to_play reset) - $(cycles_to_play plain) > 1950000)) ||
    { echo "play.com does not wait half a second after a reset" >&2; exit 1; }
echo "the player converts a GRIP's transfers for the console, and waits after a reset"
