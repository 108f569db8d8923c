#!/usr/bin/env bash
# The example draws its chart on a colour board, a monochrome one and a storage tube.
set -euo pipefail
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

for device in vis3 crt3 tek4010; do
    "$VINTGFX_BUILD/examples/gsx_chart" "$device" "$work/chart"
    "$VINTGFX_BUILD/vintgfx" render "$work/chart" -d "$device" -o "$work/$device.png" 2>"$work/notes"
    [[ ! -s $work/notes ]] || { cat "$work/notes"; exit 1; }
    # A blank screen packs into far less.
    (($(wc -c <"$work/$device.png") > 700))
done
