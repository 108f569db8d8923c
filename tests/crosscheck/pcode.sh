#!/usr/bin/env bash
# The p-code compiler and both interpreters must compute what the host's C compiler does.
# needs: sdcc cc65 libz80ex-dev binutils python3-pycparser
set -euo pipefail
"$VINTGFX_SOURCE/dev" vintage
built=$VINTGFX_SOURCE/build/vintage
cases=$VINTGFX_SOURCE/tests/vintage/pcode
pcode=$VINTGFX_SOURCE/tools/pcode/pcode.py
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"

cc "$cases"/*.c -o host
./host >expected

sdcc -mz80 -E "$cases/cases.c" >cases.i
"$pcode" z80 . cases.i
sdasz80 -g -o cases.s
sdcc -mz80 -I"$built/include" -I"$VINTGFX_SOURCE/lib" -c "$cases/main.c"
sdcc -mz80 --no-std-crt0 --code-loc 0x100 --data-loc 0 -o cases.ihx \
    "$built/z80/crt0.rel" main.rel cases.rel "$built/z80/vintgfx-small.lib"
objcopy -I ihex -O binary cases.ihx cases.com
"$built/vintgfx-run" cases.com -d crt3 | diff expected -

cc65 -t none -E "$cases/cases.c" -o cases.i
"$pcode" 6502 . cases.i
cc65 -t sim6502 "$cases/main.c" -o main.s
cl65 -t sim6502 main.s cases.s "$built/6502/vintgfx-small.lib" -o cases.sim
sim65 cases.sim | diff expected -
echo "$(wc -l <expected) cases give the host's results on both processors"

# usage: refuses CAUSE SOURCE
refuses() {
    echo "$2" >refused.i
    if "$pcode" z80 . refused.i 2>message || ! grep -q "refused: no p-code for $1" message; then
        echo "not refused for $1: $2" >&2
        return 1
    fi
}
refuses "32-bit arithmetic" 'int f(int a) { return a * 70000 >> 8; }'
refuses "floating point" 'int f(int a) { return a * 1.5; }'
refuses "a static variable" 'int count; int f(void) { return count++; }'
refuses "a bit field" 'struct flags { int one : 1; };'
refuses "Label" 'void f(void) { again: goto again; }'
refuses "two leading bytes" 'int f(unsigned char a, unsigned char b) { return a + b; }'
refuses "more than 254 bytes" 'void f(void) { int many[200]; many[0] = 1; }'
echo "what p-code lacks is refused by name"
