#!/usr/bin/env bash
# Builds with clang, for big-endian 32-bit MIPS and for Windows. The first two run, and must send
# the very bytes that gcc's build sends.
# needs: clang qemu-user gcc-mips-linux-gnu libc6-dev-mips-cross gcc-mingw-w64-x86-64
set -euo pipefail
builds=$VINTGFX_SOURCE/build/portability
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

# usage: build NAME COMPILER [OPTION...]
build() {
    cmake -S "$VINTGFX_SOURCE" -B "$builds/$1" -DCMAKE_C_COMPILER="$2" -DVINTGFX_WERROR=ON \
        -DCMAKE_BUILD_TYPE=MinSizeRel "${@:3}" >/dev/null
    cmake --build "$builds/$1" -j 2 >/dev/null
}

# usage: streams BUILD [EMULATOR]    Draws on every device that needs no libpng, and lists the result.
streams() {
    local build=$1 device program
    shift
    for device in tek4010 tek4014:kermit grip4 grip5:color,interlace crt3 cbm-a:binary cbm-b vis3 mfa \
        tek4010:reorder crt3:buffered; do
        for program in demo plot cube; do
            "$@" "$build/examples/$program" $device "$work/stream"
            echo "$program $device $(cksum <"$work/stream")"
        done
        "$@" "$build/vintgfx" draw "$work/input.tek" -d $device -o - | cksum
        "$@" "$build/vintgfx" dump "$work/stream" -d $device | cksum
    done
}

"$VINTGFX_BUILD/examples/surface" tek4014 "$work/input.tek"
streams "$VINTGFX_BUILD" >"$work/expected"

build clang clang
streams "$builds/clang" | diff "$work/expected" -
echo "clang: the same streams"

build mips mips-linux-gnu-gcc -DCMAKE_SYSTEM_NAME=Linux -DVINTGFX_PNG=OFF
streams "$builds/mips" qemu-mips -L /usr/mips-linux-gnu | diff "$work/expected" -
echo "32-bit big-endian MIPS: the same streams"

build windows x86_64-w64-mingw32-gcc -DCMAKE_SYSTEM_NAME=Windows -DVINTGFX_PNG=OFF
[[ $(x86_64-w64-mingw32-objdump -p "$builds/windows/vintgfx.exe") == *_setmode* ]]
echo "MinGW: built, with standard output set to binary; not run"
