#!/usr/bin/env bash
# What gnuplot and plotutils write, and each file in $VINTGFX_TEK_FILES if that is set, is read
# without a warning. Redrawn on a 4014 it gives the same picture in at most a twentieth more bytes.
# needs: gnuplot-nox plotutils
set -euo pipefail
command -v gnuplot >/dev/null && command -v graph >/dev/null || exit 77
vintgfx=$VINTGFX_BUILD/vintgfx
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

fail() {
    echo "$name: $*" >&2
    exit 1
}

mkdir "$work/made"
for terminal in tek40xx vttek tek410x; do
    gnuplot -e "set terminal $terminal; set title 'Waves'; plot sin(x), cos(x) with points" \
        >"$work/made/gnuplot_$terminal.tek"
done
gnuplot -e 'set terminal tek40xx; set hidden3d; splot x*y' >"$work/made/surface.tek"
for terminal in tek4014 xterm kermit; do
    printf '%s\n' 0 0 1 1 2 4 3 9 | TERM=$terminal graph -T tek -C -m 1 -S 4 -L Squares \
        >"$work/made/graph_$terminal.tek"
done
files=("$work"/made/*.tek)
[[ ! -d ${VINTGFX_TEK_FILES:-} ]] || files+=("$VINTGFX_TEK_FILES"/*.tek)

for file in "${files[@]}"; do
    name=$(basename "$file" .tek)
    if [[ $name == *tek410x ]]; then
        ! "$vintgfx" render "$file" -d tek4014 -o "$work/a.png" 2>"$work/log" || fail "not refused"
        grep -q 41xx "$work/log" || fail "the refusal does not name the language"
        continue
    fi
    "$vintgfx" render "$file" -d tek4014 --page 1 -o "$work/a.png" 2>"$work/log"
    "$vintgfx" draw "$file" -d tek4014 --page 1 -o "$work/b.tek" --preview "$work/b.png" 2>>"$work/log"
    [[ ! -s $work/log ]] || fail "$(cat "$work/log")"
    (($(wc -c <"$work/b.tek") * 20 <= $(wc -c <"$file") * 21)) || fail "the stream has grown"
    # These three have what the driver cannot send: colours, a wide beam, or ends off the screen.
    [[ $name =~ ^(graph_kermit|plot10_4014|imtest)$ ]] || cmp -s "$work/a.png" "$work/b.png" ||
        fail "the picture has changed"
done
