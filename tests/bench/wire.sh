#!/usr/bin/env bash
# Bytes and port writes with `reorder`, on plots by gnuplot and plotutils, and how work scales.
# needs: gnuplot-nox plotutils time
set -euo pipefail
vintgfx=$VINTGFX_BUILD/vintgfx
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"

# shellcheck source=tests/bench/wire/plots.sh
source "$VINTGFX_SOURCE/tests/bench/wire/plots.sh"

size() {
    wc -c <"$1"
}

writes() {
    grep -c '^W' "$1"
}

# usage: convert PLOT DEVICE    Makes plain.out and reordered.out, which must show the same picture.
convert() {
    "$vintgfx" draw "$1" -d "$2" -o plain.out --preview plain.png
    "$vintgfx" draw "$1" -d "$2:reorder" -o reordered.out --preview reordered.png
    cmp -s plain.png reordered.png || { echo "reorder changed $1 on $2" >&2; exit 1; }
}

# usage: measure GROUP DEVICE UNIT PLOT...    Appends "group plot before after" to the figures.
measure() {
    local group=$1 device=$2 unit=$3 plot
    for plot in "${@:4}"; do
        convert "$plot" "$device"
        if [[ $unit == bytes ]]; then
            echo "$group ${plot%.tek} $(size "$plot") $(size reordered.out)"
        else
            echo "$group ${plot%.tek} $(writes plain.out) $(writes reordered.out)"
        fi
    done >>figures
}

# usage: row GROUP TITLE MUST AIM
row() {
    awk -v group="$1" -v title="$2" -v must="$3" -v aim="$4" '
        $1 == group { sum += log($4 / $3); count++ }
        END {
            mean = exp(sum / count)
            printf "| %s (%d) | %.3f | %s | %s | %s |\n", title, count, mean, must, aim,
                mean <= aim ? "aim met" : mean <= must ? "must met" : "MISSED"
        }' figures
}

wire() {
    make_gnuplot_plots
    make_graph_plots
    measure gnuplot tek4010 bytes flat-*.tek surface-*.tek hidden-*.tek
    measure graph tek4014 bytes graph-*.tek
    measure crt3 crt3 writes hidden-*.tek
    measure vis3 vis3 writes hidden-*.tek

    echo '| Same picture, geometric mean (plots) | Ratio | Must | Aim | |'
    echo '|---|---|---|---|---|'
    row gnuplot 'gnuplot tek40xx to tek4010:reorder, over its own bytes' 0.40 0.30
    row graph 'graph -T tek to tek4014:reorder, over its own bytes' 0.95 0.80
    row crt3 'Hidden-line surfaces on crt3, port writes over plain' 0.75 0.55
    row vis3 'Hidden-line surfaces on vis3, port writes over plain' 0.75 0.55
    printf '\n| Series | Plot | Before | After | Ratio |\n|---|---|---|---|---|\n'
    awk '{ printf "| %s | %s | %d | %d | %.3f |\n", $1, $2, $3, $4, $4 / $3 }' figures
}

# usage: cost RUNS COMMAND...    Prints a run's CPU seconds and peak megabytes, best of three rounds.
cost() {
    local runs=$1
    shift
    for _ in 1 2 3; do
        seq "$runs" | /usr/bin/time -f '%U %S %M' -o usage xargs -I{} "$@" >/dev/null
        awk -v runs="$runs" '{ printf "%.3f %.1f\n", ($1 + $2) / runs, $3 / 1024 }' usage
    done | sort -n | sed -n 1p
}

# usage: scale_row TITLE SMALL LARGE VERB OPTION...
scale_row() {
    local small large
    # Ten small runs last as long as a large one, so both meet the same noise and rounding.
    small=$(cost 10 "$vintgfx" "$4" "$2" "${@:5}")
    large=$(cost 1 "$vintgfx" "$4" "$3" "${@:5}")
    echo "$small $large" | awk -v title="$1" '{
        printf "| %s | %.2f s, %.1f MB | %.2f s, %.1f MB | %.1f |\n", title, $1, $2, $3, $4, $3 / $1 }'
}

repeat() {
    for ((i = 0; i < $1; i++)); do cat "$2"; done
}

scale() {
    make_segments mesh 100000 mesh-small.tek
    make_segments mesh 1000000 mesh-large.tek
    make_segments scatter 100000 scatter-small.tek
    make_segments scatter 1000000 scatter-large.tek
    repeat 2 mesh-large.tek | head -c 10000000 >10MB.tek || true
    repeat 10 10MB.tek >100MB.tek

    printf '\n| Scale: CPU time and peak memory | Input | Ten times the input | Times as long |\n'
    echo '|---|---|---|---|'
    scale_row 'render, 10 MB' 10MB.tek 100MB.tek render -d tek4010 -o out.png
    scale_row 'draw to grip4, 10 MB' 10MB.tek 100MB.tek draw -d grip4 -o -
    scale_row 'draw to tek4010:reorder, meshes of 100,000 segments' mesh-{small,large}.tek \
        draw -d tek4010:reorder -o -
    scale_row 'draw to tek4010:reorder, 100,000 scattered segments' scatter-{small,large}.tek \
        draw -d tek4010:reorder -o -
    echo
    echo 'Limits: 11 times as long; 32 MB to render 100 MB; about 2 s to reorder a million segments.'
}

wire
scale
