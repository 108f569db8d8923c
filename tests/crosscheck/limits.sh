#!/usr/bin/env bash
# The limits of docs/limits.md in 256 MB of address space. What is beyond them is refused at once,
# with its cause and without a file, and what is large but within them works.
# needs: python3
# shellcheck disable=SC2016 # The backquotes and dollars are Tektronix addresses and BASIC.
set -euo pipefail
vintgfx=$VINTGFX_BUILD/vintgfx
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"
mkdir made
checks=0 failures=0

# usage: expect STATUS WORDS CPU_SECONDS COMMAND...    The command's output file is made/out.
expect() {
    local wanted=$1 words=$2 seconds=$3 status=0 files=
    shift 3
    (ulimit -v 262144 -t "$seconds" && exec "$@") >/dev/null 2>said || status=$?
    ((wanted)) || files=out
    checks=$((checks + 1))
    if ((status != wanted)) || [[ $(<said) != *"$words"* || $(ls -A made) != "$files" ]]; then
        echo "limits: wanted status $wanted and '$words' from: ${*:2}" | cut -c 1-200
        echo "  got status $status, the files '$(ls -A made)' and: $(head -c 300 said)"
        failures=$((failures + 1))
    fi
    find made -type f -delete
}
works() { expect 0 '' 60 "$vintgfx" "$@" -o made/out; }
refused() { expect 1 "$1" 2 "$vintgfx" "${@:2}" -o made/out; }
misused() { expect 2 "$1" 2 "$vintgfx" "${@:2}" -o made/out; }

# usage: repeat COUNT TEXT [BEFORE [AFTER]]    With Python's escapes.
repeat() {
    /usr/bin/python3 -c 'import os, sys
text, before, after = (os.fsencode(a).decode("unicode_escape").encode("latin-1") for a in sys.argv[2:])
sys.stdout.buffer.write(before + text * int(sys.argv[1]) + after)' "$1" "$2" "${3:-}" "${4:-}"
}

# usage: blank_png WIDTH HEIGHT ROWS    A PNG that holds only so many of its rows.
blank_png() {
    /usr/bin/python3 -c 'import struct, sys, zlib
width, height, rows = map(int, sys.argv[1:])
def chunk(data): return struct.pack(">I", len(data) - 4) + data + struct.pack(">I", zlib.crc32(data))
sys.stdout.buffer.write(b"\x89PNG\r\n\x1a\n"
    + chunk(b"IHDR" + struct.pack(">II5B", width, height, 1, 0, 0, 0, 0))
    + chunk(b"IDAT" + zlib.compress(bytes(rows * (1 + (width + 7) // 8)))) + chunk(b"IEND"))' "$@"
}

repeat 1 '\x1d ` @8k?_' >line.tek

# ---- Pictures ----
works draw line.tek -d png:size=8192x8192
works draw line.tek -d png:size=32767x2048
misused 32767 draw line.tek -d png:size=32768x1
misused 67108864 draw line.tek -d png:size=8193x8192
misused 67108864 draw line.tek -d png:memory=32767x32767
works render line.tek -d tek4010 --scale 9
refused 67108864 render line.tek -d tek4010 --scale 10
misused 64 render line.tek -d tek4010 --scale 65
blank_png 8192 8192 8192 >large.png
works draw large.png -d png
works draw large.png -d png:size=4096x4096
blank_png 8193 8192 1 >wide.png
refused 8192 draw wide.png -d png
blank_png 2000000000 2000000000 0 >vast.png
refused 32767 draw vast.png -d png
truncate -s 300M large.png
refused '256 MB' draw large.png -d png
# Within the limits, but not within this memory.
refused 'out of memory' draw line.tek -d png:size=8192x8192,buffered,reorder

# ---- SVG ----
repeat 499999 '<path d="M1 1L5 9" stroke="red"/>' '<svg viewBox="0 0 99 99">' '</svg>' >many.svg
works draw many.svg -d png
repeat 500000 '<g/>' '<svg>' '</svg>' >many.svg
refused 500,000 draw many.svg -d png
repeat 1000000 ' 1,1 90,9' '<svg viewBox="0 0 9999 9999"><polyline stroke="red" fill="none" points="' '"/></svg>' >long.svg
works draw long.svg -d png
repeat 100000 '<g>' '<svg>' >deep.svg
refused 128 draw deep.svg -d png
truncate -s 65M deep.svg
refused '64 MB' draw deep.svg -d png

# ---- Pages ----
works draw line.tek -d png:pages=16
misused '1 to 16' draw line.tek -d png:pages=17
repeat 2000 '\x1b\x0c\x1d ` @8k?_' >pages.tek
works draw pages.tek -d png --page 2000
works render pages.tek -d tek4010
refused 2000 draw pages.tek -d png --page 2001

# ---- Points ----
repeat 250000 ' ` @!a!A"c F#`#B' '\x1d' >points.tek
for device in png grip4 tek4014:reorder tek4014:buffered; do
    works draw points.tek -d "$device"
    expect 0 '' 60 "$VINTGFX_BUILD/tests/many_points" "$device" 1000000 made/out
done

# ---- Streams and traces longer than the memory ----
works draw - -d png < <(cat line.tek && head -c 300M /dev/zero)
works render - -d crt3 < <(printf 'W 30 11 #' && head -c 300M /dev/zero | tr '\0' x)
works render - -d crt3 < <(repeat 1000000 'P 30 4 4\nW 30 F9\n')
refused 'line 1' render - -d crt3 < <(yes 1 | tr -d '\n')

# ---- Device names, also in a trace's header ----
works draw line.tek -d "$(repeat 251 , png:)"
misused 255 draw line.tek -d "$(repeat 252 , png:)"
refused 'line 1' render - -d crt3 < <(repeat 9999 , '# vintgfx trace 1 crt3:')
refused 'header' render - -d crt3 < <(repeat 9999 , '\x89VGT\x01crt3:')

# ---- BASIC ----
basic() { "$1" "${@:2}" draw - -d png; }
basic works < <(repeat 65536 'iplot 99, 99, 1\n')
basic refused '1 MB' < <(yes 'iplot 99, 99, 1')
basic works < <(repeat 4088 ' ' 'print 1' '2')
basic refused 4096 < <(repeat 4089 ' ' 'print 1' '2')
basic works <<<'10 dim a(1999, 1999) : a(1999, 1999) = 1'
basic refused memory <<<'10 dim a(2999, 1999)'
basic refused memory <<<'10 dim a(32767, 32767, 32767, 32767, 32767)'
basic refused memory <<<'10 dim a$(999, 999) : for i = 1 to 255 : b$ = b$ + "x" : next
20 for i = 0 to 999 : for j = 0 to 999 : a$(i, j) = b$ : next j, i'
basic refused 'too long' <<<'10 a$ = a$ + "x" : goto 10'
basic refused 256 <<<'10 gosub 10'
basic refused 256 <<<'10 def fn f(x) = fn f(x) : print fn f(1)'
basic refused 256 < <(repeat 2000 '(' '10 print ')
basic works <<<'10 for i = 1 to 10000000 : next'
for loop in 'a = a + 1 :' 'cscr :' 'iplot 511, 511, 3 : iplot 0, 0, 3 :' 'box 1, 1, 3 :' 'fill 3 :' \
    'linwid 255 : iplot 200, 200, 3 :'; do
    expect 1 'step limit' 20 "$vintgfx" draw - -d png -o made/out <<<"10 $loop goto 10"
done

echo "limits: $((checks - failures)) of $checks checks hold in 256 MB"
((failures == 0))
