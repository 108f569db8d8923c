#!/usr/bin/env bash
# The unit's checks, the example and the program in the manual.
# needs: fp-compiler
set -euo pipefail
LD_LIBRARY_PATH=$("$VINTGFX_SOURCE/tests/bindings/plain_library.sh")
export LD_LIBRARY_PATH
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"

compile() {
    fpc -Sew -Cro -Fu"$VINTGFX_SOURCE/bindings/pascal" -Fl"$LD_LIBRARY_PATH" -FE. "$1" >log ||
        { cat log; return 1; }
}

compile "$VINTGFX_SOURCE/tests/bindings/pascal/checks.pas"
./checks

# shellcheck disable=SC2016 # these backquotes are Markdown's
sed -n '/^```pascal/,/^```$/{/```/!p}' "$VINTGFX_SOURCE/docs/pascal.md" >hello.pas
compile hello.pas
./hello
"$VINTGFX_BUILD/vintgfx" render hello.grip -d grip4 -o hello.png

compile "$VINTGFX_SOURCE/examples/pascal/mountains.pas"
for device in grip4 grip5:color tek4014; do
    for seed in 1 2; do
        ./mountains "$device" stream "$seed"
        "$VINTGFX_BUILD/vintgfx" render stream -d "$device" -o "$seed.png" 2>messages
        [[ ! -s messages ]] || { cat messages; exit 1; }
    done
    if cmp -s 1.png 2.png; then
        echo "$device: two seeds gave one picture"
        exit 1
    fi
done
