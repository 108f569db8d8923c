#!/usr/bin/env bash
# Each real Tektronix file in $VINTGFX_TEK_FILES is read without a warning, and redrawn on a
# 4014 it gives the same picture in no more than a twentieth more bytes.
set -euo pipefail
files=${VINTGFX_TEK_FILES:-}
[[ -d $files ]] || exit 77
vintgfx=$VINTGFX_BUILD/vintgfx
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

fail() {
    echo "$name: $*" >&2
    exit 1
}

for file in "$files"/*.tek; do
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
