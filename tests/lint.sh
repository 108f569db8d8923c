#!/usr/bin/env bash
# usage: lint.sh BUILD [FILE...]    Checks the files named, or all of them.
# needs: git clang-format clang-tidy cppcheck shellcheck flake8 mypy python3-matplotlib sdcc cc65
# needs: libgd-dev libcairo2-dev libz80ex-dev
set -uo pipefail
build=$1
shift
files=("$@")
(($#)) || mapfile -t files < <(git ls-files --cached --others --exclude-standard)
status=0

# usage: check PATTERN EXCEPT COMMAND...    Runs the command on the files that match.
check() {
    local pattern=$1 except=$2
    shift 2
    printf '%s\n' "${files[@]}" | { grep -E "$pattern" || true; } | { grep -Ev "$except" || true; } |
        xargs -r "$@" || status=1
}

portable='^(lib/core/.+|backends/[^/]+/[^/]+|bindings/(basic|gsx)/[^/]+)\.c$'
includes=(-Iinclude -Ilib -Ibackends -Ibindings -Itests/support)
read -ra peer_includes <<<"$(pkg-config --cflags cairo)"

check '\.[ch]$' '^tests/release/[0-9]' clang-format --dry-run --Werror
check '\.[ch]$' '^$' tests/layers.py
check '(\.sh|^dev|^\.ci/run)$' '^$' shellcheck -x
check '\.py$' '^$' /usr/bin/python3 -m flake8
check '\.py$' '^tests/' /usr/bin/python3 -m mypy --strict --cache-dir "$build/mypy"
check "$portable" '^$' gcc -std=c89 -pedantic -Wall -Wextra -Wno-missing-field-initializers -Werror \
    -fsyntax-only "${includes[@]}"
check "$portable" '^$' -n 1 cc65 -O -W error,-unused-param "${includes[@]}" -o /dev/null
check "$portable" '^$' -n 1 -P "$JOBS" \
    sdcc -mz80 --Werror --max-allocs-per-node 1 "${includes[@]}" -S -o "$build/"
check '^lib/cpm/runtime/.*\.c$' '^$' -n 1 -P "$JOBS" \
    sdcc -mz80 --Werror --max-allocs-per-node 1 "${includes[@]}" -Ilib/cpm/runtime/include -S -o "$build/"
# Clang cannot read what is written for SDCC or cc65 alone, so cppcheck lints that. The resident
# package's window reads a box as an array, so that one function serves both axes.
eight_bit_only='^(bindings/(bare|resident|gsx/cpm)/.*|lib/cpm/.*|tools/player/pet|tests/bench/vintage/floor)\.c$'
check "$eight_bit_only" '^$' cppcheck --quiet --error-exitcode=1 --enable=warning \
    --suppress=objectIndex:bindings/resident/window.c \
    --platform=avr8 -DUINT_MAX=0xFFFFU '-D__sfr=volatile char' '-D__at(address)=' -j "$JOBS" "${includes[@]}"
check '\.c$' "$eight_bit_only|^tests/release/[0-9]" -n 8 -P "$JOBS" clang-tidy --quiet -p "$build" \
    "${peer_includes[@]/#/--extra-arg=}" "${includes[@]/#-I/--extra-arg=-I$PWD/}" \
    2> >(grep -v 'warnings\? generated' >&2)
exit $status
