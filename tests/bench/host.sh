#!/usr/bin/env bash
# Speed on the host beside libgd, cairo and tek2plot. Each ratio is against the fastest peer.
# needs: libgd-dev libcairo2-dev plotutils gnuplot-nox
set -euo pipefail
programs=$VINTGFX_BUILD/tests/bench
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

render_row() {
    local file=$1 ours theirs
    ours=$("$programs/time_process" 60 "$work/ours.png" \
        "$VINTGFX_BUILD/vintgfx" render "$file" -d tek4014 -o -)
    theirs=$("$programs/time_process" 15 "$work/theirs.png" \
        tek2plot -T png --bitmap-size 1024x1024 "$file")
    awk -v name="${file##*/}" -v ours="$ours" -v theirs="$theirs" 'BEGIN {
        printf "| %s | %s ms | %s ms | %.1fx |\n", name, ours, theirs, theirs / ours
    }'
}

echo '| Work at 768x560 in 16 colours | vintgfx | libgd | cairo | Ratio | Must | Aim | Reached |'
echo '|---|---|---|---|---|---|---|---|'
"$programs/host_speed"

gnuplot -e 'set terminal tek40xx; set isosamples 50; set hidden3d;
            splot sin(sqrt(x*x + y*y)) / sqrt(x*x + y*y)' >"$work/surface.tek"
echo
echo '| Render to PNG, whole process | vintgfx | tek2plot | Ratio |'
echo '|---|---|---|---|'
for file in "$work/surface.tek" "${VINTGFX_TEK_FILES:-$work}"/{usmap,ocpred}.tek; do
    [[ ! -f $file ]] || render_row "$file"
done
