#!/usr/bin/env bash
# usage: gallery.sh BUILD FOLDER    Draws demo.c on every device, with a preview from its model.
set -euo pipefail
build=$1
folder=$2
mkdir -p "$folder"

"$build/examples/demo" png "$folder/png.png"
echo "$folder/png.png"
for job in tek4010/tek tek4014/tek grip4/grip grip5:color,interlace/grip crt3/trace cbm-a/trace \
    cbm-b/trace gdp64/trace vis3/trace mfa/mfa; do
    device=${job%/*}
    name=$folder/${device%:*}
    stream=$name.${job#*/}
    "$build/examples/demo" "$device" "$stream"
    "$build/vintgfx" render "$stream" -d "$device" -o "$name.png" --scale 1
    echo "$name.png  from $stream, $(wc -c <"$stream") bytes"
done
"$build/vintgfx" render "$folder/grip5.grip" -d grip5:color,interlace --real-time \
    --animate "$folder/animation.png"
echo "$folder/animation.png  the GRIP-5's picture as it builds up"
