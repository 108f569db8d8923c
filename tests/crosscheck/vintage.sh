#!/usr/bin/env bash
# Runs the Z80 and 6502 binaries on emulators wired to the strict models. Each picture must equal
# that of the same source built for the host.
# needs: sdcc cc65 libz80ex-dev mame binutils python3
set -euo pipefail
"$VINTGFX_SOURCE/dev" vintage checks
built=$VINTGFX_SOURCE/build/vintage
vintgfx=$VINTGFX_BUILD/vintgfx
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"

# usage: same_picture HOST_OUTPUT DEVICE PROGRAM [ARGUMENT...]
same_picture() {
    local output=$1 device=$2 program=$3
    shift 3
    "$vintgfx" render "$output" -d "$device" -o host.png 2>/dev/null
    "$built/vintgfx-run" "$built/$program" "$@" -d "$device" -o machine.png
    cmp -s host.png machine.png || { echo "$program $*: not the host's picture" >&2; return 1; }
}

for said in "$("$built/vintgfx-run" "$built/fast/twins.com")" "$(sim65 "$built/fast/twins.sim")"; do
    [[ $said == . ]] || { echo "the twins differ from their C: ${said:0:60}" >&2; exit 1; }
done
echo "the arithmetic's assembly twins equal their C"

for device in crt3 vis3 grip4 tek4010 mfa cbm-a cbm-b; do
    ending=com scenes=com
    [[ $device == cbm-* ]] && ending=prg scenes=sim
    for library in fast small; do
        for program in lines demo; do
            "$built/host/$program-$device" >expected
            same_picture expected "$device" "$library/$program-$device.$ending"
        done
        for seed in 1 2 3; do
            "$built/host/scenes-$device" $seed >expected
            same_picture expected "$device" "$library/scenes-$device.$scenes" $seed
        done
    done
    echo "$device: lines, demo and three scenes equal the host's, with both libraries"
done

for seed in 1 2 3; do
    "$built/host/fills-cbm-b" $seed >expected
    same_picture expected cbm-b fast/fills-cbm-b.sim $seed
    "$built/host/fills-crt3" $seed >expected
    same_picture expected crt3 fast/fills-crt3.com $seed
done
echo "cbm-b and crt3: crowded and far polygons, floods and text equal the host's"

for job in "crt3 com" "cbm-b prg"; do
    read -r device ending <<<"$job"
    for program in strokes ovals contexts; do
        "$built/host/$program-$device" >expected
        for library in fast small; do
            same_picture expected "$device" "$library/$program-$device.$ending"
        done
    done
    same_picture expected "$device" "fast/other-convention.$ending"
    echo "$device: strokes, ovals, several contexts, own link and driver, other calling convention"
done

"$built/host/demo-crt3" >expected
"$vintgfx" render expected -d crt3 -o host.png 2>/dev/null
"$built/vintgfx-run" "$built/fast/demo-crt3.com" -d crt3:lit=high -o machine.png
cmp host.png machine.png
echo "crt3: the driver finds the readback's polarity"

plot=$built/lines-tek4010.tek
for job in "crt3:binary play.com" "vis3:binary play.com" "cbm-a:binary play.prg" \
    "grip4 play.com G" "grip4 play.com A" "tek4010 play.com C"; do
    read -r device player target <<<"$job"
    "$vintgfx" draw "$plot" -d "$device" -o picture
    same_picture picture "${device%:*}" "$player" picture ${target:+"$target"}
done

# usage: player_says MESSAGE FILE DEVICE
player_says() {
    [[ $("$built/vintgfx-run" "$built/play.com" "$2" -d "$3" 2>/dev/null) == "$1" ]] ||
        { echo "play.com did not say: $1" >&2; return 1; }
}
"$vintgfx" draw "$plot" -d crt3:binary -o whole
head -c 100 whole >short
player_says "no such file" absent crt3
player_says "not a binary trace" picture crt3
player_says "the trace is cut short" short crt3
echo "the players show what vintgfx draw made, and refuse what it did not"
